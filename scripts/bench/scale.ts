import { fork } from 'node:child_process';
import { once } from 'node:events';
import { SCALE_JOBS, type Measurement } from './scale-job.js';
import { printTable } from './timing.js';

async function measure(name: string, rows: number): Promise<Measurement> {
  const child = fork(new URL('scale-job.ts', import.meta.url), [name, String(rows)], {
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const failed = once(child, 'exit').then(([code]) => Promise.reject(new Error(`${name} exited with ${String(code)}`)));
  const [measurement] = (await Promise.race([once(child, 'message'), failed])) as [Measurement];
  return measurement;
}

export async function scale(): Promise<void> {
  const rows = [];
  for (const name of Object.keys(SCALE_JOBS)) {
    const [small, large] = [await measure(name, 1e6), await measure(name, 1e7)];
    const figures = [small.milliseconds, large.milliseconds, large.peakBytes / 1e6, (5 * large.rawBytes) / 1e6 + 100];
    const cells = figures.map((figure) => figure.toFixed(0));
    rows.push([name, ...cells.toSpliced(2, 0, (large.milliseconds / small.milliseconds).toFixed(1))]);
  }
  printTable('Scale', ['work', '1M rows, ms', '10M rows, ms', 'ratio', 'peak at 10M, MB', '5 x raw + 100 MB'], rows);
}
