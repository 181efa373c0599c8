import { strict as assert } from 'node:assert';
import { runOnPySpark } from '../../conformance/real-spark.js';
import { ensureSparkPython } from '../spark-environment.js';
import { ps } from './flintframe.js';
import { bestOf, printTable } from './timing.js';

const ROWS = 1_000_000;

/** The second run is the warm one. */
const PROGRAM = `
import time
import numpy as np
import pyspark.pandas as ps
s = ps.Series((np.arange(${ROWS}) * 7919 % 1000003).astype("float64"))
for _ in range(2):
    started = time.perf_counter()
    medians = s.rolling(100).quantile(0.5).to_numpy()
print((time.perf_counter() - started) * 1000, np.nansum(medians))
`;

export async function againstPySpark(): Promise<void> {
  const values = Float64Array.from({ length: ROWS }, (_, row) => (row * 7919) % 1_000_003);
  const ours = await bestOf(() => ps.Series(values).rolling(100).quantile(0.5).to_numpy() as Float64Array, 7);
  // The recorder's JVM leaves the optimising compiler off, which would flatter us.
  process.env._JAVA_OPTIONS = '-XX:TieredStopAtLevel=4';
  const [{ stdout, error }] = runOnPySpark([PROGRAM], ensureSparkPython()).results;
  assert.ifError(error);
  const [milliseconds, total] = stdout.split(' ').map(Number);
  assert.equal(
    ours.result.reduce((sum, value) => sum + (value || 0), 0),
    total,
  );
  const cells = [ours.milliseconds, milliseconds, milliseconds / ours.milliseconds].map((figure) => figure.toFixed(0));
  printTable('Rolling median, window 100, 1M rows', ['flintframe, ms', 'PySpark, warm, ms', 'times as fast'], [cells]);
}
