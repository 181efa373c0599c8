import type { Long } from '../../../core/long.js';
import { murmur3Bytes } from '../hashing/murmur3.js';
import { nextBelow } from './java-random.js';

const SCALA_ARRAY_SEED = 0x3c074a61;

/** Spark's `XORShiftRandom`, with the methods of `java.util.Random`. Partition `i` adds `i` to the seed. */
export class XorShiftRandom {
  private high: number;
  private low: number;
  private spareGaussian: number | undefined;

  constructor(seed: Long) {
    const bytes = new Uint8Array(8);
    new DataView(bytes.buffer).setBigInt64(0, BigInt(seed));
    this.low = murmur3Bytes(bytes, SCALA_ARRAY_SEED);
    this.high = murmur3Bytes(bytes, this.low);
  }

  /** From 0 up to 1. */
  nextDouble(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }

  /** From 0 up to `bound`, or any 32-bit integer without one. */
  nextInt(bound?: number): number {
    return bound === undefined ? this.next(32) : nextBelow(bound, () => this.next(31));
  }

  /** Marsaglia's polar method, which makes two values at a time. */
  nextGaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const x = 2 * this.nextDouble() - 1;
      const y = 2 * this.nextDouble() - 1;
      const squared = x * x + y * y;
      if (squared >= 1 || squared === 0) continue;
      const multiplier = Math.sqrt((-2 * Math.log(squared)) / squared);
      this.spareGaussian = y * multiplier;
      return x * multiplier;
    }
  }

  /** The 64-bit steps `x ^= x << 21`, `x ^= x >>> 35` and `x ^= x << 4`, on two halves. */
  private next(bits: number): number {
    let { high, low } = this;
    high ^= (high << 21) | (low >>> 11);
    low ^= low << 21;
    low ^= high >>> 3;
    this.high = high ^ ((high << 4) | (low >>> 28));
    this.low = low ^ (low << 4);
    return bits === 32 ? this.low : this.low & (2 ** bits - 1);
  }
}
