/**
 * A few workers for large inputs. Nothing depends on them: a caller does the work itself until they have started,
 * where they cannot start, and when a task fails, so that any error is raised on the main thread.
 */
import type * as Threads from 'node:worker_threads';
import { host } from '../../../core/host.js';
import { once } from '../../../core/once.js';
import {
  DONE,
  WAITING,
  WITHDRAWN,
  type JobMessage,
  type ResultMessage,
  type Task,
  type WorkerSetup,
} from './protocol.js';

/** More would mostly wait for the main thread, and each takes about 30 MB. */
const MAX_WORKERS = 4;
/** A worker that is silent for this long is taken to have died. */
const STALL_MILLIS = 20_000;

function newState(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4));
}

export interface Job<Output> {
  /** Takes the job back, unless a worker has begun it. */
  withdraw(): boolean;
  /** Waits for it. Nothing if the caller has to do the work after all. */
  result(): Output | undefined;
  /** Gives up on a job whose result was not asked for. */
  discard(): void;
}

export class PoolWorker {
  private readonly state = newState();
  private readonly port: Threads.MessagePort;
  /** The jobs that someone waits for, with each result once it has come. */
  private readonly results = new Map<number, unknown>();
  private jobCount = 0;

  constructor(private readonly threads: typeof Threads) {
    const { port1, port2: port } = new threads.MessageChannel();
    const workerData: WorkerSetup = { port, state: this.state };
    const worker = new threads.Worker(host.workerUrl('pool'), { workerData, transferList: [port], execArgv: [] });
    worker.on('error', () => this.retire()).unref();
    this.port = port1;
  }

  get isReady(): boolean {
    return Atomics.load(this.state, 0) === DONE;
  }

  submit<Input, Output>({ name }: Task<Input, Output>, input: Input, moved: readonly ArrayBuffer[] = []): Job<Output> {
    const [id, state] = [this.jobCount++, newState()];
    this.results.set(id, undefined);
    this.port.postMessage({ id, task: name, input, state } satisfies JobMessage, [...moved]);
    const withdraw = (): boolean =>
      Atomics.compareExchange(state, 0, WAITING, WITHDRAWN) === WAITING && this.results.delete(id);
    return {
      withdraw,
      result: () => this.awaited(id, state) as Output | undefined,
      discard: () => void (withdraw() || this.results.delete(id)),
    };
  }

  private awaited(id: number, state: Int32Array): unknown {
    for (let now; this.isReady && (now = Atomics.load(state, 0)) < DONE;) {
      if (Atomics.wait(state, 0, now, STALL_MILLIS) === 'timed-out') this.retire();
    }
    for (let next; (next = this.threads.receiveMessageOnPort(this.port));) {
      const message = next.message as ResultMessage;
      if (this.results.has(message.id)) this.results.set(message.id, message.output);
    }
    const output = this.results.get(id);
    this.results.delete(id);
    return output;
  }

  private retire(): void {
    Atomics.store(this.state, 0, WITHDRAWN);
  }
}

/** They belong to the process, and keep nothing of a query. */
const workers: PoolWorker[] = [];

const coreCount = once(() => host.load<typeof import('node:os')>('node:os').availableParallelism());

/**
 * The workers that have started, of as many as there are threads to spare; the first call starts them. `threads`
 * counts the caller's own, unless that only `waits`.
 */
export function readyWorkers(threads: number, waits = false): PoolWorker[] {
  try {
    const usable = threads > 1 ? Math.min(threads, coreCount()) : 1;
    const wanted = usable < 2 ? 0 : Math.min(waits ? usable : usable - 1, MAX_WORKERS);
    while (workers.length < wanted) workers.push(new PoolWorker(host.load('node:worker_threads')));
    return workers.slice(0, wanted).filter(({ isReady }) => isReady);
  } catch {
    // As in a browser, or under Node's permission model.
    return [];
  }
}
