/** Inflates one file, a few pieces ahead of the thread that reads it. */
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { workerData, type MessagePort } from 'node:worker_threads';
import { createGunzip } from 'node:zlib';
import { SENT, TAKEN, type GunzipMessage } from './gunzip.js';

const PIECES_AHEAD = 4;

const { path, port, counters } = workerData as { path: string; port: MessagePort; counters: Int32Array };

function send(message: GunzipMessage): void {
  port.postMessage(message);
  const sent = Atomics.add(counters, SENT, 1) + 1;
  Atomics.notify(counters, SENT);
  Atomics.wait(counters, TAKEN, sent - PIECES_AHEAD);
}

try {
  const source = createReadStream(path, { highWaterMark: 1 << 18 });
  await pipeline(source, createGunzip({ chunkSize: 1 << 20 }), async (pieces: AsyncIterable<Buffer>) => {
    for await (const piece of pieces)
      send({ kind: 'piece', bytes: new Uint8Array(piece), bytesRead: source.bytesRead });
  });
  send({ kind: 'end' });
} catch (error) {
  const { message, code } = error as NodeJS.ErrnoException;
  send({ kind: 'failure', message, code });
}
