/** Large local data goes to the session's cache once, and plans then name it by its hash. */
import type { MessageInitShape } from '@bufbuild/protobuf';
import { createHash } from 'node:crypto';
import type { AddArtifactsRequestSchema } from '../gen/spark/connect/base_pb.js';
import type { Chunk } from '../messages.js';
import { GrpcError } from './grpc-error.js';
import { METHODS, type Session } from './session.js';

const PART_BYTES = 2 ** 20;
const CRC_POLYNOMIAL = 0xedb88320;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? CRC_POLYNOMIAL ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): bigint {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return BigInt(~crc >>> 0);
}

function payloadsOf(name: string, bytes: Uint8Array): MessageInitShape<typeof AddArtifactsRequestSchema>['payload'][] {
  const [first, ...rest] = Array.from({ length: Math.ceil(bytes.length / PART_BYTES) }, (_, part) => {
    const data = bytes.subarray(part * PART_BYTES, (part + 1) * PART_BYTES);
    return { data, crc: crc32(data) };
  });
  if (rest.length === 0) return [{ case: 'batch', value: { artifacts: [{ name, data: first }] } }];
  const begin = { name, totalBytes: BigInt(bytes.length), numChunks: BigInt(rest.length + 1), initialChunk: first };
  return [{ case: 'beginChunk', value: begin }, ...rest.map((value) => ({ case: 'chunk' as const, value }))];
}

export class Uploads {
  readonly #hashes = new Map<string, string>();
  readonly #waiting = new Map<string, Uint8Array>();
  #flushing: Promise<void> = Promise.resolve();

  constructor(private readonly session: Session) {}

  /** Gives the hash. The bytes go with the next `flush`. */
  add({ key, bytes }: Chunk): string {
    let hash = this.#hashes.get(key);
    if (hash === undefined) {
      this.#hashes.set(key, (hash = createHash('sha256').update(bytes).digest('hex')));
      this.#waiting.set(hash, bytes);
    }
    return hash;
  }

  flush(): Promise<void> {
    const sendAll = async (): Promise<void> => {
      for (const [hash, bytes] of this.#waiting) {
        await this.#send(`cache/${hash}`, bytes);
        this.#waiting.delete(hash);
      }
    };
    return (this.#flushing = this.#flushing.then(sendAll, sendAll));
  }

  async #send(name: string, bytes: Uint8Array): Promise<void> {
    const requests = payloadsOf(name, bytes).map((payload) => ({ payload }));
    const { artifacts } = await this.session.ask(METHODS.addArtifacts, ...requests);
    if (artifacts.every((artifact) => artifact.isCrcSuccessful)) return;
    throw await this.session.explained(new GrpcError('DATA_LOSS', 'local data was damaged on the way'));
  }
}
