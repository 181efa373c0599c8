/** A worker of the pool in `kernels/threads/`. */
import { createRequire } from 'node:module';
import { workerData } from 'node:worker_threads';
import { ZSTDDecoder } from 'zstddec';
import { host } from '../core/host.js';
import { STEADY_RANKS } from './kernels/quantiles/stretches.js';
import {
  DONE,
  RUNNING,
  WAITING,
  type JobMessage,
  type ResultMessage,
  type Task,
  type WorkerSetup,
} from './kernels/threads/protocol.js';
import { PARQUET_COLUMN } from './sources/parquet-ahead.js';

const TASKS: readonly Task<never, unknown>[] = [PARQUET_COLUMN, STEADY_RANKS];

function runJob({ id, task, input, state }: JobMessage): void {
  if (Atomics.compareExchange(state, 0, WAITING, RUNNING) !== WAITING) return;
  try {
    const [output, moved] = (TASKS.find(({ name }) => name === task) as Task<unknown, unknown>).run(input);
    port.postMessage({ id, output } satisfies ResultMessage, [...moved]);
  } catch {
    // The main thread does the job again, and raises the error.
  }
  Atomics.store(state, 0, DONE);
  Atomics.notify(state, 0);
}

const { port, state } = workerData as WorkerSetup;
host.load = createRequire(import.meta.url);
// Only a worker can wait for this decoder to start. The main thread has a slower one, in JavaScript.
const zstd = new ZSTDDecoder();
await zstd.init();
host.unzstd = (bytes, size) => zstd.decode(bytes, size);
port.on('message', runJob);
Atomics.store(state, 0, DONE);
