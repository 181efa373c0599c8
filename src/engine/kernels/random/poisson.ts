/** How often a sample with replacement takes each row: Spark's own sequence, from Apache Commons Math's generator. */
import { NotSupportedError } from '../../../core/errors.js';
import type { Long } from '../../../core/long.js';

const POOL = 624;
const TOP_BIT = 0x80000000;

/** From here on Commons Math changes to another method. */
const LARGE_MEAN = 40;

/** The two halves of the first `nextLong()` of `java.util.Random`. */
function javaRandomWords(seed: Long): [high: number, low: number] {
  const multiplier = 0x5deece66dn;
  const advance = (state: bigint): bigint => BigInt.asUintN(48, state * multiplier + 11n);
  const first = advance(BigInt(seed) ^ multiplier);
  const [high, low] = [first, advance(first)].map((state) => Number(BigInt.asIntN(32, state >> 16n)));
  return [low < 0 ? high - 1 : high, low];
}

/** WELL19937c, by Panneton, L'Ecuyer and Matsumoto. */
class WellRandom {
  private readonly pool = new Int32Array(POOL);
  private index = 0;

  constructor(words: readonly [number, number]) {
    const { pool } = this;
    pool.set(words);
    for (let i = 2; i < POOL; i++) pool[i] = Math.imul(1812433253, pool[i - 2] ^ (pool[i - 2] >> 30)) + i;
  }

  nextDouble(): number {
    return ((this.nextWord() >>> 6) * 2 ** 26 + (this.nextWord() >>> 6)) / 2 ** 52;
  }

  private nextWord(): number {
    const { pool, index } = this;
    const [previous, beforePrevious] = [(index + POOL - 1) % POOL, (index + POOL - 2) % POOL];
    const [first, second, third] = [pool[(index + 70) % POOL], pool[(index + 179) % POOL], pool[(index + 449) % POOL]];
    const z0 = (pool[previous] & TOP_BIT) ^ (pool[beforePrevious] & ~TOP_BIT);
    const z1 = pool[index] ^ (pool[index] << 25) ^ first ^ (first >>> 27);
    const z2 = (second >>> 9) ^ third ^ (third >>> 1);
    const z3 = z1 ^ z2;
    let word = z0 ^ z1 ^ (z1 << 9) ^ z2 ^ (z2 << 21) ^ z3 ^ (z3 >>> 21);
    pool[index] = z3;
    pool[previous] = word;
    pool[beforePrevious] &= TOP_BIT;
    this.index = previous;
    word ^= (word << 7) & 0xe46e1700;
    return word ^ ((word << 15) & 0x9b868000);
  }
}

/** Makes the function that draws one count after another. */
export function poissonCounts(mean: number, seed: Long): () => number {
  if (mean >= LARGE_MEAN) throw new NotSupportedError(`Sampling with a fraction of ${LARGE_MEAN} or more`);
  const random = new WellRandom(javaRandomWords(seed));
  const threshold = Math.exp(-mean);
  return () => {
    let count = 0;
    for (let product = 1; count < 1000 * mean; count++) {
      product *= random.nextDouble();
      if (product < threshold) break;
    }
    return count;
  };
}
