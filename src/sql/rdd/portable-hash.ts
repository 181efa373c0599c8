/** The partition that PySpark sends a key to, which decides the order of the elements after a shuffle. */
import { asSequence } from '../../core/python-order.js';
import { repr } from '../../core/python-repr.js';
import { asNumber } from './python-values.js';

const WORD = 64;
const INTEGER_MODULUS = 2n ** 61n - 1n;
const MAX_SIZE = 2n ** 63n - 1n;

export function partitionOf(key: unknown, partitionCount: number): number {
  if (partitionCount === 1) return 0;
  const count = BigInt(partitionCount);
  return Number(((portableHash(key) % count) + count) % count);
}

/** Exact for None, integers, strings and tuples of them. Any other key is hashed by its text. */
function portableHash(key: unknown): bigint {
  if (key === null || key === undefined || key === '') return 0n;
  const items = asSequence(key);
  const number = asNumber(key);
  let hash: bigint;
  if (items) {
    const mixed = items.reduce<bigint>((sum, item) => ((sum ^ portableHash(item)) * 1000003n) & MAX_SIZE, 0x345678n);
    hash = mixed ^ BigInt(items.length);
  } else if (typeof number === 'bigint' || Number.isInteger(number)) hash = BigInt(number as number) % INTEGER_MODULUS;
  else hash = BigInt.asIntN(WORD, sipHash13(storedBytes(typeof key === 'string' ? key : repr(number ?? key))));
  return hash === -1n ? -2n : hash;
}

/** CPython holds a string in one, two or four bytes a character, whichever its widest needs. */
function storedBytes(text: string): number[] {
  const points = Array.from(text, (character) => character.codePointAt(0) as number);
  const widest = points.reduce((most, point) => Math.max(most, point), 0);
  const shifts = [0, ...(widest > 0xff ? [8] : []), ...(widest > 0xffff ? [16, 24] : [])];
  return points.flatMap((point) => shifts.map((shift) => (point >> shift) & 0xff));
}

/** SipHash-1-3 under a key of zeros, since Spark runs Python with PYTHONHASHSEED=0. */
function sipHash13(bytes: readonly number[]): bigint {
  const state = BigUint64Array.of(0x736f6d6570736575n, 0x646f72616e646f6dn, 0x6c7967656e657261n, 0x7465646279746573n);
  const rotate = (index: number, bits: bigint): bigint => (state[index] << bits) | (state[index] >> (64n - bits));
  const mix = (sum: number, other: number, bits: bigint): void => {
    state[sum] += state[other];
    state[other] = rotate(other, bits) ^ state[sum];
  };
  const round = (): void => {
    mix(0, 1, 13n);
    state[0] = rotate(0, 32n);
    mix(2, 3, 16n);
    mix(0, 3, 21n);
    mix(2, 1, 17n);
    state[2] = rotate(2, 32n);
  };
  const padded = new Uint8Array(bytes.length - (bytes.length % 8) + 8);
  padded.set(bytes);
  padded[padded.length - 1] = bytes.length;
  for (const word of new BigUint64Array(padded.buffer)) {
    state[3] ^= word;
    round();
    state[0] ^= word;
  }
  state[2] ^= 0xffn;
  for (let count = 0; count < 3; count++) round();
  return state[0] ^ state[1] ^ state[2] ^ state[3];
}
