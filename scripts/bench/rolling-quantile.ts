import { strict as assert } from 'node:assert';
import { QuantileSketch } from '../../src/engine/kernels/quantiles/sketch.js';
import { series, SHAPES } from './data-shapes.js';
import { ps } from './flintframe.js';
import { pl } from './polars.js';
import { bestInTurns, geometricMean, printTable } from './timing.js';

const ROWS = 1_000_000;
const WINDOWS = [7, 30, 100, 1000, 4800];
const PROBABILITIES = [0.1, 0.5, 0.9];
const RUNS = 4;
const CHECK_EVERY = 49_999;

/** What Spark does for one window: a fresh sketch at the default accuracy. */
function sketched(values: Float64Array, probability: number): number {
  const sketch = new QuantileSketch(1e-4);
  sketch.addAll(values);
  return values.length === 0 ? NaN : sketch.query(probability);
}

async function measure(values: Float64Array, window: number, q: number): Promise<[ours: number, polars: number]> {
  const hasNulls = values.includes(NaN);
  const column = hasNulls
    ? pl.Series(Array.from(values, (value) => (Number.isNaN(value) ? null : value)))
    : pl.Series('v', values);
  // Polars is asked for the rank that Spark picks in a full window, so that the answers can be compared.
  const rank = sketched(
    Float64Array.from({ length: window }, (_, i) => i),
    q,
  );
  const options = {
    quantile: Math.min(1, (rank + 0.5) / (window - 1)),
    interpolation: 'lower',
    windowSize: window,
    minPeriods: 1,
  } as const;
  const [ours, polars] = await bestInTurns(
    [() => ps.Series(values).rolling(window).quantile(q).to_numpy(), () => column.rollingQuantile(options)] as const,
    RUNS,
  );
  for (let row = window - 1; row < ROWS; row += CHECK_EVERY) {
    const present = values.slice(row - window + 1, row + 1).filter((value) => !Number.isNaN(value));
    assert.equal(ours.result[row], sketched(present, q), `row ${row} differs from the sketch`);
  }
  if (!hasNulls) {
    const expected = polars.result.toTypedArray() as Float64Array;
    assert.equal(
      expected.findIndex((value, row) => row >= window - 1 && value !== ours.result[row]),
      -1,
      'Polars differs',
    );
  }
  return [ours.milliseconds, polars.milliseconds];
}

export async function rollingQuantile(): Promise<void> {
  const ratios: number[] = [];
  const withoutNulls: number[] = [];
  const rows: string[][] = [];
  for (const shape of Object.keys(SHAPES)) {
    const values = series(shape, ROWS);
    const cells = [shape];
    for (const window of WINDOWS) {
      const times: [number, number][] = [];
      for (const q of PROBABILITIES) times.push(await measure(values, window, q));
      ratios.push(...times.map(([ours, polars]) => polars / ours));
      if (!values.includes(NaN)) withoutNulls.push(...ratios.slice(-times.length));
      const [ours, polars] = [0, 1].map((side) => geometricMean(times.map((pair) => pair[side])));
      cells.push(`${(polars / ours).toFixed(1)}x (${ours.toFixed(0)} ms)`);
    }
    rows.push(cells);
  }
  printTable(
    'Rolling quantile, 1M rows: how many times as fast as nodejs-polars',
    ['data', ...WINDOWS.map((w) => `window ${w}`)],
    rows,
  );
  console.log(
    `\nGeometric mean ${geometricMean(ratios).toFixed(2)}x, or ${geometricMean(withoutNulls).toFixed(2)}x without nulls; ` +
      `lowest of ${ratios.length} cells ${Math.min(...ratios).toFixed(2)}x.`,
  );
}
