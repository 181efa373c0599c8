/** Calls the worker, with or without blocking. One worker serves every session of a thread. */
import type * as Threads from 'node:worker_threads';
import { host } from '../core/host.js';
import { fromFailure } from './errors.js';
import { SparkConnectGrpcException } from './grpc-exception.js';
import { PULSE_MS, type Operations, type Reply, type Request, type WorkerSetup } from './messages.js';
import { hideProgress, showProgress } from './progress-bar.js';

type Name = keyof Operations;
type Result<Operation extends Name> = ReturnType<Operations[Operation]>;
type Answer = Exclude<Reply, { kind: 'progress' }>;

const MISSED_PULSES_ALLOWED = 24;
/** A plan is translated by recursion, and a loop of `withColumn` makes a deep one. */
const STACK_MB = 16;

function unwrap<Value>(answer: Answer): Value {
  if (answer.kind === 'failure') throw fromFailure(answer.failure);
  return answer.value as Value;
}

export class Bridge {
  readonly #threads = host.load<typeof Threads>('node:worker_threads');
  readonly #pulse = new Int32Array(new SharedArrayBuffer(4));
  readonly #port: Threads.MessagePort;
  readonly #awaited = new Map<number, (answer: Answer) => void>();
  #lastId = 0;
  #death: string | undefined;

  constructor() {
    const { port1, port2 } = new this.#threads.MessageChannel();
    const worker = new this.#threads.Worker(host.workerUrl('connect'), {
      workerData: { port: port2, pulse: this.#pulse } satisfies WorkerSetup,
      transferList: [port2],
      // Flags such as --input-type would stop the worker from loading.
      execArgv: [],
      resourceLimits: { stackSizeMb: STACK_MB },
    });
    worker.on('error', (error) => this.#die(error.message));
    worker.unref();
    this.#port = port1.on('message', (reply: Reply) => this.#deliver(reply));
    this.#port.unref();
  }

  get isAlive(): boolean {
    return this.#death === undefined;
  }

  call<Operation extends Name>(operation: Operation, ...args: Parameters<Operations[Operation]>): Result<Operation> {
    const id = this.#send(operation, args);
    for (;;) {
      const pulse = Atomics.load(this.#pulse, 0);
      const reply = this.#threads.receiveMessageOnPort(this.#port)?.message as Reply | undefined;
      if (reply) this.#deliver(reply);
      if (reply && reply.kind !== 'progress' && reply.id === id) return unwrap(reply);
      if (!reply && Atomics.wait(this.#pulse, 0, pulse, PULSE_MS * MISSED_PULSES_ALLOWED) === 'timed-out') {
        throw this.#die('it does not answer');
      }
    }
  }

  async callAsync<Operation extends Name>(
    operation: Operation,
    ...args: Parameters<Operations[Operation]>
  ): Promise<Result<Operation>> {
    const id = this.#send(operation, args);
    this.#port.ref();
    return unwrap(await new Promise<Answer>((resolve) => this.#awaited.set(id, resolve)));
  }

  #send(operation: Name, args: readonly unknown[]): number {
    if (this.#death !== undefined) throw new SparkConnectGrpcException(null, this.#death);
    this.#port.postMessage({ id: ++this.#lastId, operation, args } satisfies Request);
    return this.#lastId;
  }

  #deliver(reply: Reply): void {
    if (reply.kind === 'progress') return showProgress(reply.progress);
    hideProgress();
    this.#awaited.get(reply.id)?.(reply);
    this.#awaited.delete(reply.id);
    if (this.#awaited.size === 0) this.#port.unref();
  }

  #die(cause: string): Error {
    const message = (this.#death = `The Spark Connect client's worker thread has stopped: ${cause}.`);
    const failure = { className: 'SparkConnectGrpcException', condition: null, message };
    for (const id of this.#awaited.keys()) this.#deliver({ kind: 'failure', id, failure });
    return fromFailure(failure);
  }
}
