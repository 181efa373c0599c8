import { strict as assert } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BUILT } from './flintframe.js';
import { bestInTurns, printTable } from './timing.js';

const RUNS = 40;

const LIBRARY_PROGRAM = `import { ps } from ${JSON.stringify(BUILT)};
console.log(ps.Series([4, 3, 5, 2, 6]).rolling(3).quantile(0.5));`;

const PYTHON_PROGRAM = `from pyspark.sql import Window, functions as F
df = spark.createDataFrame([(1, 4), (2, 3), (3, 5)], ["day", "sales"])
week = Window.orderBy("day").rowsBetween(-6, 0)
df = df.withColumn("mean", F.avg("sales").over(week))
df.show()`;

export async function startUp(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'flintframe-bench-'));
  writeFileSync(join(folder, 'first.mjs'), LIBRARY_PROGRAM);
  writeFileSync(join(folder, 'first.py'), PYTHON_PROGRAM);
  // Reading extra certificates would slow every process alike, and so flatter the ratios.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const node = (...args: string[]): string =>
    execFileSync(process.execPath, args, { cwd: folder, env, encoding: 'utf8' });
  const [bare, library, parsed, script] = await bestInTurns(
    [
      () => node('-e', '0'),
      () => node('first.mjs'),
      // V8 refuses a code cache that was made under other flags, whatever they do.
      () => node('--stack-size=900', 'first.mjs'),
      () => node(fileURLToPath(new URL('cli.js', BUILT)), 'run', 'first.py'),
    ],
    RUNS,
  );
  rmSync(folder, { recursive: true });
  assert.match(library.result, /4 {4}5\.0/);
  assert.match(script.result, /\| {2}3\| {4}5\| 4\.0\|/);
  const rows = Object.entries({
    '`node -e 0`': bare,
    'import, and print a rolling quantile': library,
    'the same, where the code cache does not fit': parsed,
    '`flintframe run`, five lines': script,
  });
  printTable(
    'Start-up',
    ['process', 'ms', 'times `node -e 0`'],
    rows.map(([name, { milliseconds }]) => [
      name,
      milliseconds.toFixed(0),
      (milliseconds / bare.milliseconds).toFixed(1),
    ]),
  );
}
