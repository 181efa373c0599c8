/** Runs one job at one size in a process of its own, and prints its time and the process's peak memory. */
import { series } from './data-shapes.js';
import { ps } from './flintframe.js';
import { salesColumns, sparkFrame, TABLE_JOBS, type Columns } from './table-jobs.js';
import { bestOf } from './timing.js';

export interface Prepared {
  readonly run: () => unknown;
  /** The size of the columns that the job reads, at 8 bytes a value. */
  readonly rawBytes: number;
}

function onSeries(
  compute: (values: ReturnType<typeof ps.Series>) => ReturnType<typeof ps.Series>,
): (rows: number) => Prepared {
  return (rows) => {
    const values = series('uniform', rows);
    return { run: () => compute(ps.Series(values)).to_numpy().length, rawBytes: 8 * rows };
  };
}

/** The jobs that read fewer than all three columns. */
const COLUMNS_READ: Readonly<Record<string, readonly (keyof Columns)[]>> = {
  'top quartile by cume_dist': ['store', 'sales'],
  'approxQuantile, three probabilities': ['sales'],
  'join on a unique key': ['day', 'sales'],
};

export const SCALE_JOBS: Readonly<Record<string, (rows: number) => Prepared>> = {
  'rolling quantile, window 100': onSeries((values) => values.rolling(100).quantile(0.5)),
  'rolling quantile, window 100,000': onSeries((values) => values.rolling(100_000).quantile(0.5)),
  'expanding quantile': onSeries((values) => values.expanding().quantile(0.5)),
  ...Object.fromEntries(
    Object.entries(TABLE_JOBS).map(([name, { ours }]) => [
      name,
      (rows: number): Prepared => {
        const [all, read] = [salesColumns(rows), COLUMNS_READ[name] ?? (['store', 'day', 'sales'] as const)];
        const frame = sparkFrame(Object.fromEntries(read.map((column) => [column, all[column]])));
        return { run: () => ours(frame), rawBytes: 8 * rows * read.length };
      },
    ]),
  ),
};

export interface Measurement {
  readonly milliseconds: number;
  readonly peakBytes: number;
  readonly rawBytes: number;
}

/** The peak is read after one run, before repeats can leave garbage of their own. */
export async function measureHere(name: string, rows: number): Promise<Measurement> {
  const { run, rawBytes } = SCALE_JOBS[name](rows);
  run();
  const peakBytes = process.resourceUsage().maxRSS * 1024;
  return { milliseconds: (await bestOf(run, 3)).milliseconds, peakBytes, rawBytes };
}

if (process.send) process.send(await measureHere(process.argv[2], Number(process.argv[3])));
