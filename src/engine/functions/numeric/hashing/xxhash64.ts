/** The XXH64 hash. Seeds and results are unsigned. */

const PRIME_1 = 0x9e3779b185ebca87n;
const PRIME_2 = 0xc2b2ae3d27d4eb4fn;
const PRIME_3 = 0x165667b19e3779f9n;
const PRIME_4 = 0x85ebca77c2b2ae63n;
const PRIME_5 = 0x27d4eb2f165667c5n;

export function wrap(value: bigint): bigint {
  return BigInt.asUintN(64, value);
}

export function rotateLeft(value: bigint, bits: bigint): bigint {
  const word = wrap(value);
  return wrap(word << bits) | (word >> (64n - bits));
}

function round(lane: bigint, word: bigint): bigint {
  return wrap(rotateLeft(lane + word * PRIME_2, 31n) * PRIME_1);
}

function mixLong(hash: bigint, word: bigint): bigint {
  return rotateLeft(hash ^ round(0n, word), 27n) * PRIME_1 + PRIME_4;
}

function mixInt(hash: bigint, word: number): bigint {
  return rotateLeft(hash ^ (BigInt(word >>> 0) * PRIME_1), 23n) * PRIME_2 + PRIME_3;
}

function finish(state: bigint): bigint {
  let hash = wrap(state);
  hash = wrap((hash ^ (hash >> 33n)) * PRIME_2);
  hash = wrap((hash ^ (hash >> 29n)) * PRIME_3);
  return hash ^ (hash >> 32n);
}

/** The state after the first `length` bytes, a multiple of 32. */
function hashStripes(view: DataView, length: number, seed: bigint): bigint {
  let lanes = [seed + PRIME_1 + PRIME_2, seed + PRIME_2, seed, seed - PRIME_1];
  for (let at = 0; at < length; at += 32)
    lanes = lanes.map((lane, i) => round(lane, view.getBigUint64(at + 8 * i, true)));
  const joined = [1n, 7n, 12n, 18n].reduce((sum, bits, i) => sum + rotateLeft(lanes[i], bits), 0n);
  return lanes.reduce((hash, lane) => wrap((hash ^ round(0n, lane)) * PRIME_1 + PRIME_4), joined);
}

export function xxHashInt(value: number, seed: bigint): bigint {
  return finish(mixInt(seed + PRIME_5 + 4n, value));
}

export function xxHashLong(value: number | bigint, seed: bigint): bigint {
  return finish(mixLong(seed + PRIME_5 + 8n, BigInt(value)));
}

export function xxHashBytes(bytes: Uint8Array, seed: bigint): bigint {
  const { length } = bytes;
  const view = new DataView(bytes.buffer, bytes.byteOffset, length);
  let at = length - (length % 32);
  let hash = (at > 0 ? hashStripes(view, at, seed) : seed + PRIME_5) + BigInt(length);
  for (; at + 8 <= length; at += 8) hash = mixLong(hash, view.getBigUint64(at, true));
  for (; at + 4 <= length; at += 4) hash = mixInt(hash, view.getUint32(at, true));
  for (; at < length; at++) hash = rotateLeft(hash ^ (BigInt(bytes[at]) * PRIME_5), 11n) * PRIME_1;
  return finish(hash);
}
