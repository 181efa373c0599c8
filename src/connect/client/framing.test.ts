import fc from 'fast-check';
import { Readable } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { frame, unframe } from './framing.js';

async function messagesIn(bytes: Buffer, chunkSize: number): Promise<number[][]> {
  const chunks = [];
  for (let start = 0; start < bytes.length; start += chunkSize) chunks.push(bytes.subarray(start, start + chunkSize));
  const messages = [];
  for await (const message of unframe(Readable.from(chunks))) messages.push([...message]);
  return messages;
}

describe('gRPC framing', () => {
  it('finds the messages however the bytes are split', async () => {
    const property = fc.asyncProperty(
      fc.array(fc.uint8Array()),
      fc.integer({ min: 1, max: 40 }),
      async (sent, size) => {
        expect(await messagesIn(Buffer.concat(sent.map(frame)), size)).toEqual(sent.map((message) => [...message]));
      },
    );
    await fc.assert(property, { seed: 1 });
  });

  it('drops a message that is cut short', async () => {
    const bytes = Buffer.concat([frame(Uint8Array.of(1)), frame(Uint8Array.of(2, 3))]);
    expect(await messagesIn(bytes.subarray(0, -1), 4)).toEqual([[1]]);
  });

  it('refuses a message over the limit before it has arrived', async () => {
    await expect(messagesIn(Buffer.of(0, 0x7f, 0, 0, 0), 5)).rejects.toThrow('over the limit of 128 MiB');
  });
});
