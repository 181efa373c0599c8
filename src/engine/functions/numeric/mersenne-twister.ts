import type { Long } from '../../../core/long.js';
import { halvesOf } from './murmur3.js';

const SIZE = 624;
const SHIFT = 397;

/** MT19937, seeded from a long as Apache Commons Math does. Spark draws `uuid` and `shuffle` from it. */
export class MersenneTwister {
  private readonly state = new Int32Array(SIZE);
  private position = 0;

  constructor(seed: Long) {
    const { state } = this;
    const key = halvesOf(seed).reverse();
    const spread = (at: number, factor: number): number => Math.imul(state[at - 1] ^ (state[at - 1] >>> 30), factor);
    state[0] = 19650218;
    for (let at = 1; at < SIZE; at++) state[at] = spread(at, 1812433253) + at;
    for (let step = 0, at = 1; step < 2 * SIZE - 1; step++) {
      if (step < SIZE) state[at] = (state[at] ^ spread(at, 1664525)) + key[step % 2] + (step % 2);
      else state[at] = (state[at] ^ spread(at, 1566083941)) - at;
      if (++at < SIZE) continue;
      state[0] = state[SIZE - 1];
      at = 1;
    }
    state[0] = 0x80000000;
  }

  /** The next 32 bits, as a signed integer. */
  nextWord(): number {
    const { state, position } = this;
    this.position = (position + 1) % SIZE;
    const joined = (state[position] & 0x80000000) | (state[this.position] & 0x7fffffff);
    let word = state[(position + SHIFT) % SIZE] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
    state[position] = word;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return word ^ (word >>> 18);
  }
}
