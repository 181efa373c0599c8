/** What passes between the main thread and a worker of the pool. */
import type { MessagePort } from 'node:worker_threads';

/** The states of a job, and of a worker, which is `DONE` once it has started. */
export const [WAITING, RUNNING, DONE, WITHDRAWN] = [0, 1, 2, 3];

/** A function that a worker runs. `pool.worker.ts` lists them all. */
export interface Task<Input, Output> {
  readonly name: string;
  /** Gives the result, and the buffers in it that are to be moved and not copied. */
  run(input: Input): readonly [Output, readonly ArrayBuffer[]];
}

export interface WorkerSetup {
  readonly port: MessagePort;
  readonly state: Int32Array;
}

export interface JobMessage {
  readonly id: number;
  readonly task: string;
  readonly input: unknown;
  readonly state: Int32Array;
}

/** Without an output if the task failed. */
export interface ResultMessage {
  readonly id: number;
  readonly output?: unknown;
}
