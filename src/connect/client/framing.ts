/** gRPC's messages on an HTTP/2 stream: a flag for compression, four bytes of length, and the message. */
import { GrpcError } from './grpc-error.js';

const PREFIX_BYTES = 5;
const MAX_MESSAGE_BYTES = 128 * 2 ** 20;

function checkSize(length: number): number {
  if (length <= MAX_MESSAGE_BYTES) return length;
  throw new GrpcError('RESOURCE_EXHAUSTED', `a message of ${length} bytes is over the limit of 128 MiB`);
}

export function frame(message: Uint8Array): Buffer {
  const prefix = Buffer.alloc(PREFIX_BYTES);
  prefix.writeUInt32BE(checkSize(message.length), 1);
  return Buffer.concat([prefix, message]);
}

/** A message that the stream ends within is dropped. */
export async function* unframe(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer, void> {
  const prefix = Buffer.alloc(PREFIX_BYTES);
  let target = prefix;
  let filled = 0;
  for await (const chunk of chunks) {
    for (let offset = 0; offset < chunk.length || filled === target.length;) {
      const copied = chunk.copy(target, filled, offset);
      offset += copied;
      filled += copied;
      if (filled < target.length) break;
      if (target !== prefix) yield target;
      else if (prefix[0] !== 0) throw new GrpcError('INTERNAL', 'the answer is compressed, which was not asked for');
      target = target === prefix ? Buffer.allocUnsafe(checkSize(prefix.readUInt32BE(1))) : prefix;
      filled = 0;
    }
  }
}
