/** The 32-bit Murmur3 hash as Spark computes it. */
import type { Long } from '../../../core/long.js';

function rotateLeft(value: number, bits: number): number {
  return (value << bits) | (value >>> (32 - bits));
}

function mix(hash: number, word: number): number {
  const scrambled = Math.imul(rotateLeft(Math.imul(word, 0xcc9e2d51), 15), 0x1b873593);
  return (Math.imul(rotateLeft(hash ^ scrambled, 13), 5) + 0xe6546b64) | 0;
}

function finish(state: number, length: number): number {
  let hash = state ^ length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** The low and the high 32 bits. */
export function halvesOf(value: Long): [low: number, high: number] {
  if (typeof value === 'number') return [value | 0, Math.floor(value / 2 ** 32) | 0];
  return [Number(BigInt.asIntN(32, value)), Number(BigInt.asIntN(32, value >> 32n))];
}

export function murmur3Int(value: number, seed: number): number {
  return finish(mix(seed, value), 4);
}

export function murmur3Long(value: Long, seed: number): number {
  const [low, high] = halvesOf(value);
  return finish(mix(mix(seed, low), high), 8);
}

/** Unlike the standard hash, Spark's mixes in each byte after the last whole word as a signed word of its own. */
export function murmur3Bytes(bytes: Uint8Array, seed: number): number {
  let hash = seed;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    hash = mix(hash, bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24));
  }
  for (; at < bytes.length; at++) hash = mix(hash, (bytes[at] << 24) >> 24);
  return finish(hash, bytes.length);
}
