/** From a file to one number, on the 3M flights of vega-datasets (U.S. Bureau of Transportation Statistics). */
import { strict as assert } from 'node:assert';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { OTHER_JOBS, WINDOW_JOBS, type FileJob, type FlightFiles } from './flight-jobs.js';
import { pl } from './polars.js';
import { bestInTurns, geometricMean, printTable } from './timing.js';

const RUNS = 5;
const FLIGHTS = fileURLToPath(new URL('node_modules/vega-datasets/data/flights-3m.parquet', import.meta.url));

async function timeJobs(title: string, jobs: Readonly<Record<string, FileJob>>, files: FlightFiles): Promise<void> {
  const rows: string[][] = [];
  const ratios: number[] = [];
  for (const [name, { ours, polars, written, tolerance = 1e-9 }] of Object.entries(jobs)) {
    if (!name.includes(process.env.JOB ?? '')) continue;
    const [mine, theirs] = await bestInTurns<[number, number]>([() => ours(files), () => polars(files)], RUNS);
    const [answer, expected] = written
      ? [written(files, 'ours'), written(files, 'polars')]
      : [mine.result, theirs.result];
    assert(Math.abs(answer / expected - 1) <= tolerance, `${name}: ${answer} is not ${expected}`);
    ratios.push(mine.milliseconds / theirs.milliseconds);
    rows.push([
      name,
      mine.milliseconds.toFixed(0),
      theirs.milliseconds.toFixed(0),
      ratios[ratios.length - 1].toFixed(1),
    ]);
  }
  if (rows.length === 0) return;
  rows.push(['geometric mean', '', '', geometricMean(ratios).toFixed(2)]);
  printTable(title, ['work', 'flintframe, ms', 'nodejs-polars, ms', "our time over Polars'"], rows);
}

/** `JOB=text` chooses the jobs whose names hold it. */
export async function files(): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'flintframe-bench-'));
  const paths = { parquet: FLIGHTS, csv: join(scratch, 'flights.csv'), json: join(scratch, 'flights.json'), scratch };
  try {
    const flights = pl.readParquet(FLIGHTS);
    flights.writeCSV(paths.csv);
    flights.head(1_000_000).writeJSON(paths.json, { format: 'lines' });
    await timeJobs('Windows of 101 rows, from flights-3m.parquet', WINDOW_JOBS, paths);
    await timeJobs('Other jobs on the flights', OTHER_JOBS, paths);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
