/** Measures the Connect client against a server of its own: its memory on a large job, and `collect` beside PySpark's. */
import { strict as assert } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { printTable } from '../bench/timing.js';
import { ensureSparkPython } from '../spark-environment.js';
import { startConnectServer } from '../spark-server.js';

interface Measurement {
  readonly seconds: number;
  readonly rows: number;
  readonly megabytes: number;
}

const WINDOW_ROWS = 20_000_000;
const COLLECTED_ROWS = 1_000_000;
const MAX_MEGABYTES = 300;
const ROUNDS = 3;

const server = await startConnectServer({ longRunning: true });

/** Each client is a new process, so that its peak memory is its own. */
function measure(command: string, script: string, job: string, rows: number): Measurement {
  const args = [fileURLToPath(new URL(script, import.meta.url)), job, String(rows)];
  const env = { ...process.env, SPARK_REMOTE: server.url };
  const measurement = JSON.parse(execFileSync(command, args, { env, encoding: 'utf8' })) as Measurement;
  assert.equal(measurement.rows, rows);
  return measurement;
}

const ours = (job: string, rows: number): Measurement => measure(process.execPath, 'client.js', job, rows);
const cells = ({ seconds, megabytes }: Measurement): string[] => [seconds.toFixed(2), megabytes.toFixed(0)];

try {
  // The clients take turns, so that neither gains from the server warming up.
  const rounds = Array.from({ length: ROUNDS }, () => [
    ours('collect', COLLECTED_ROWS),
    measure(ensureSparkPython(), 'client.py', 'collect', COLLECTED_ROWS),
  ]);
  const [best, pysparksBest] = [0, 1].map(
    (client) => rounds.map((round) => round[client]).sort((a, b) => a.seconds - b.seconds)[0],
  );
  const window = ours('window', WINDOW_ROWS);
  printTable(
    'Spark Connect',
    ['job', 'client', 'seconds', 'peak MB'],
    [
      ['`collect()` of 1M rows', 'flintframe', ...cells(best)],
      ['`collect()` of 1M rows', 'PySpark', ...cells(pysparksBest)],
      ['20M-row window, read by `toLocalIterator()`', 'flintframe', ...cells(window)],
    ],
  );
  assert.ok(best.seconds <= pysparksBest.seconds, 'collect() is slower than in PySpark');
  assert.ok(window.megabytes < MAX_MEGABYTES, `the client took over ${MAX_MEGABYTES} MB`);
} finally {
  await server.stop();
}
