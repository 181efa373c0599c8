/** Vega loads and draws only asynchronously, so it runs in a worker that this thread waits for. */
import type * as Threads from 'node:worker_threads';
import { ValueError } from '../../core/errors.js';
import { host } from '../../core/host.js';

export type Drawing = { readonly svg: string } | { readonly failure: string };

export interface VegaChannel {
  readonly port: Threads.MessagePort;
  /** Set to 1 once the answer is on the port. */
  readonly answered: Int32Array;
}

const PATIENCE_MILLIS = 120_000;

let running: (VegaChannel & { readonly worker: Threads.Worker }) | undefined;

function start({ MessageChannel, Worker }: typeof Threads): NonNullable<typeof running> {
  const { port1, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const workerData: VegaChannel = { port: port2, answered };
  const worker = new Worker(host.workerUrl('vega'), { workerData, transferList: [port2], execArgv: [] });
  worker.unref();
  return { port: port1, answered, worker };
}

export function drawSvg(spec: object): string {
  const threads = host.load<typeof Threads>('node:worker_threads');
  const { port, answered, worker } = (running ??= start(threads));
  Atomics.store(answered, 0, 0);
  port.postMessage(spec);
  if (Atomics.wait(answered, 0, 0, PATIENCE_MILLIS) === 'timed-out') {
    running = undefined;
    void worker.terminate();
    throw new ValueError(`Vega did not draw the chart within ${PATIENCE_MILLIS / 1000} seconds`);
  }
  const drawing = threads.receiveMessageOnPort(port)?.message as Drawing;
  if ('failure' in drawing) throw new ValueError(`Vega could not draw the chart: ${drawing.failure}`);
  return drawing.svg;
}
