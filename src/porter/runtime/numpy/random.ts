/** NumPy's seeded functions, such as `np.random.rand`. */
import { NotSupportedError, ValueError } from '../../../core/errors.js';
import { shuffleWith, Twister } from '../../../core/twister.js';
import { range } from '../builtins/looping.js';
import { asFloat } from '../builtins/numbers.js';
import { withSignature } from '../calling.js';
import type { Dynamic } from '../dynamic.js';
import { weightedPosition } from '../modules/random.js';
import { list } from '../protocols/iteration.js';
import { reshape } from './array-methods.js';
import { toArray } from './arrays.js';

type Size = number | number[] | null | undefined;

function drawn(size: Size, draw: () => unknown): Dynamic {
  const shape = [size ?? []].flat();
  if (shape.length === 0) return draw();
  return reshape(toArray(Array.from({ length: shape.reduce((product, count) => product * count) }, draw)), shape);
}

function poolOf(source: unknown): unknown[] {
  return list(typeof source === 'number' ? range(source) : toArray(source));
}

function RandomState(start?: number): Record<string, Dynamic> {
  let generator: Twister | undefined;
  const source = (): Twister => (generator ??= new Twister(start));

  function below(count: number): number {
    if (!(count > 0)) throw new ValueError('low >= high');
    if (count > 2 ** 32) throw new NotSupportedError('Random integers over a range wider than 32 bits');
    if (count === 1) return 0;
    for (;;) {
      const value = (source().word() & (-1 >>> Math.clz32(count - 1))) >>> 0;
      if (value < count) return value;
    }
  }

  function normal(): number {
    const twister = source();
    const spare = twister.spareNormal;
    twister.spareNormal = undefined;
    while (spare === undefined) {
      const [x, y] = [2 * twister.fraction() - 1, 2 * twister.fraction() - 1];
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const factor = Math.sqrt((-2 * Math.log(square)) / square);
      twister.spareNormal = factor * x;
      return factor * y;
    }
    return spare;
  }

  function poisson(mean: number): number {
    if (mean >= 10) throw new NotSupportedError('A Poisson distribution with a mean of 10 or more');
    if (mean === 0) return 0;
    let count = 0;
    for (let product = source().fraction(); product > Math.exp(-mean); product *= source().fraction()) count++;
    return count;
  }

  function choice(population: unknown, size: Size, replaces = true, weights: unknown = null): Dynamic {
    const pool = poolOf(population);
    if (replaces) {
      return drawn(
        size,
        () => pool[weights ? weightedPosition(list(weights), source().fraction()) : below(pool.length)],
      );
    }
    if (weights) throw new NotSupportedError('A weighted choice without replacement');
    const shuffled = shuffleWith(pool, below).values();
    return drawn(size, () => shuffled.next().value ?? raiseTooMany());
  }

  const fractions = (size: Size): Dynamic => drawn(size, () => asFloat(source().fraction()));
  return {
    seed: withSignature('seed(seed?)', (value?: number) => void (generator = new Twister(value ?? undefined))),
    rand: (...shape: number[]) => fractions(shape),
    randn: (...shape: number[]) => drawn(shape, normal),
    random: withSignature('random(size?)', fractions),
    random_sample: withSignature('random_sample(size?)', fractions),
    uniform: withSignature('uniform(low?, high?, size?)', (low = 0, high = 1, size) =>
      drawn(size, () => asFloat(Number(low) + (high - low) * source().fraction())),
    ),
    normal: withSignature('normal(loc?, scale?, size?)', (mean = 0, scale = 1, size) =>
      drawn(size, () => asFloat(Number(mean) + scale * normal())),
    ),
    standard_normal: withSignature('standard_normal(size?)', (size) => drawn(size, normal)),
    lognormal: withSignature('lognormal(mean?, sigma?, size?)', (mean = 0, scale = 1, size) =>
      drawn(size, () => asFloat(Math.exp(Number(mean) + scale * normal()))),
    ),
    poisson: withSignature('poisson(lam?, size?)', (mean = 1, size) => drawn(size, () => poisson(Number(mean)))),
    exponential: withSignature('exponential(scale?, size?)', (scale = 1, size) =>
      drawn(size, () => -scale * Math.log(1 - source().fraction())),
    ),
    randint: withSignature('randint(low, high?, size?)', (low, high = null, size) =>
      drawn(size, () => (high === null ? below(low) : low + below(high - low))),
    ),
    choice: withSignature('choice(a, size?, replace?, p?)', choice),
    permutation: (population: unknown) => toArray(shuffleWith(poolOf(population), below)),
    shuffle: (items: unknown[]) => void shuffleWith(items, below),
  };
}

function raiseTooMany(): never {
  throw new ValueError("Cannot take a larger sample than population when 'replace=False'");
}

export const random = { ...RandomState(), RandomState };
