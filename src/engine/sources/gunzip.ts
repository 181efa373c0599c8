/** Node inflates in pieces only asynchronously, so a large file is inflated by a worker that this thread waits for. */
import { host } from '../../core/host.js';
import type { DataFile } from './data-file.js';
import { node } from './node-modules.js';
import { clearProgress, progressReporter } from './progress.js';

const LARGEST_INFLATED_AT_ONCE = 1 << 20;
const PIECE = 1 << 20;
const STALL_MILLIS = 120_000;

/** Positions in the shared counters. */
export const SENT = 0;
export const TAKEN = 1;

export type GunzipMessage =
  | { readonly kind: 'piece'; readonly bytes: Uint8Array; readonly bytesRead: number }
  | { readonly kind: 'failure'; readonly message: string; readonly code?: string }
  | { readonly kind: 'end' };

function* inflateInWorker(file: DataFile): Iterable<Uint8Array> {
  const { MessageChannel, Worker, receiveMessageOnPort } = node('worker_threads');
  const { port1: inbox, port2: port } = new MessageChannel();
  const counters = new Int32Array(new SharedArrayBuffer(8));
  const report = progressReporter(file);
  const workerData = { path: file.path, port, counters };
  const worker = new Worker(host.workerUrl('gunzip'), { workerData, transferList: [port], execArgv: [] });
  worker.unref();
  try {
    for (let taken = 0; ; taken++) {
      while (Atomics.load(counters, SENT) === taken) {
        if (Atomics.wait(counters, SENT, taken, STALL_MILLIS) === 'timed-out') throw new Error('inflating it stalled');
      }
      const message = receiveMessageOnPort(inbox)?.message as GunzipMessage;
      if (message.kind === 'end') return;
      if (message.kind === 'failure') throw Object.assign(new Error(message.message), { code: message.code });
      Atomics.add(counters, TAKEN, 1);
      Atomics.notify(counters, TAKEN);
      report(message.bytesRead);
      yield message.bytes;
    }
  } finally {
    void worker.terminate();
    inbox.close();
    clearProgress();
  }
}

export function* gunzipPieces(file: DataFile): Iterable<Uint8Array> {
  if (file.size === 0) return;
  if (file.size > LARGEST_INFLATED_AT_ONCE) return yield* inflateInWorker(file);
  const { buffer, byteOffset, length } = node('zlib').gunzipSync(node('fs').readFileSync(file.path));
  for (let start = 0; start < length; start += PIECE) {
    yield new Uint8Array(buffer, byteOffset + start, Math.min(PIECE, length - start));
  }
}
