/** How DataSketches hashes an item: the first half of 128-bit Murmur3, less its lowest bit. */
import type { DataType } from '../../../core/data-type.js';
import { encodeUtf8 } from '../../../core/datum-text.js';
import type { Datum } from '../../../core/datum.js';
import type { Long } from '../../../core/long.js';
import * as arg from '../arguments.js';
import { doubleBits } from '../numeric/float-bits.js';
import { rotateLeft, wrap } from '../numeric/hashing/xxhash64.js';

const SEED = 9001n;
const FIRST = 0x87c37b91114253d5n;
const SECOND = 0x4cf5ad432745937fn;

function avalanche(state: bigint): bigint {
  let hash = wrap(state);
  hash = wrap((hash ^ (hash >> 33n)) * 0xff51afd7ed558ccdn);
  hash = wrap((hash ^ (hash >> 33n)) * 0xc4ceb9fe1a85ec53n);
  return hash ^ (hash >> 33n);
}

function murmur3(bytes: Uint8Array): bigint {
  const padded = new Uint8Array(bytes.length + 16);
  padded.set(bytes);
  const view = new DataView(padded.buffer);
  let [low, high] = [SEED, SEED];
  for (let at = 0; at < bytes.length; at += 16) {
    const isWhole = at + 16 <= bytes.length;
    low ^= rotateLeft(view.getBigUint64(at, true) * FIRST, 31n) * SECOND;
    if (isWhole) low = (rotateLeft(low, 27n) + high) * 5n + 0x52dce729n;
    high ^= rotateLeft(view.getBigUint64(at + 8, true) * SECOND, 33n) * FIRST;
    if (isWhole) high = wrap((rotateLeft(high, 31n) + low) * 5n + 0x38495ab5n);
    low = wrap(low);
  }
  const length = BigInt(bytes.length);
  const sum = (low ^ length) + (high ^ length);
  return wrap(avalanche(sum) + avalanche(sum + (high ^ length)));
}

function littleEndian(values: readonly (Long | null)[], width: 4 | 8): Uint8Array {
  const view = new DataView(new ArrayBuffer(values.length * width));
  values.forEach((value, at) => {
    if (width === 4) view.setInt32(4 * at, Number(value), true);
    else view.setBigInt64(8 * at, BigInt(value ?? 0), true);
  });
  return new Uint8Array(view.buffer);
}

function bytesOf(item: Datum, type: DataType): Uint8Array {
  if (type.kind === 'array') return littleEndian(item as Long[], type.element.kind === 'integer' ? 4 : 8);
  if (type.kind === 'binary') return item as Uint8Array;
  if (type.kind === 'string') return encodeUtf8(item as string);
  // Adding 0 turns -0 into 0.
  return littleEndian([isWord(type) ? (item as Long) : doubleBits((item as number) + 0)], 8);
}

function isWord({ kind }: DataType): boolean {
  return kind === 'integer' || kind === 'long';
}

export const sketchItem = arg.matching(
  'INT, BIGINT, FLOAT, DOUBLE, STRING, BINARY or an array of INT or BIGINT',
  (type) =>
    isWord(type.kind === 'array' ? type.element : type) || ['float', 'double', 'string', 'binary'].includes(type.kind),
);

/** `undefined` for null and for an empty string or array, which a sketch ignores. */
export function itemHash(item: Datum, type: DataType): bigint | undefined {
  const bytes = item === null ? undefined : bytesOf(item, type);
  return bytes?.length ? murmur3(bytes) >> 1n : undefined;
}
