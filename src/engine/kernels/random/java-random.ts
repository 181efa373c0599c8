/** What Java's generators have in common. */
import type { Long } from '../../../core/long.js';
import { Twister } from '../../../core/twister.js';
import { halvesOf } from '../hashing/murmur3.js';

/** From 0 up to `bound`, as `Random.nextInt` draws it from a source of 31 bits. */
export function nextBelow(bound: number, next31Bits: () => number): number {
  if ((bound & (bound - 1)) === 0) return Math.floor((bound * next31Bits()) / 2 ** 31);
  for (;;) {
    const bits = next31Bits();
    if (bits - (bits % bound) + bound <= 2 ** 31) return bits % bound;
  }
}

/** Seeded from a long as in Apache Commons Math. */
export function twisterFor(seed: Long): Twister {
  return Twister.fromWords(halvesOf(seed).reverse());
}
