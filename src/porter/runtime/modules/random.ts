/** Python's `random` module. */
import { IndexError, NotSupportedError, ValueError } from '../../../core/errors.js';
import { shuffleWith, Twister } from '../../../core/twister.js';
import { asFloat, isInt } from '../builtins/numbers.js';
import { withSignature } from '../calling.js';
import type { Dynamic } from '../dynamic.js';
import { list } from '../protocols/iteration.js';

let generator: Twister | undefined;

const source = (): Twister => (generator ??= new Twister());

function seed(value: unknown = null): void {
  if (value !== null && !isInt(value)) throw new NotSupportedError('A seed that is not an integer');
  generator = Twister.fromInteger(BigInt(value ?? Date.now()));
}

function below(count: number): number {
  if (!(count > 0)) throw new ValueError('empty range for randrange()');
  return source().below(count);
}

function sample(population: unknown, count: number): Dynamic[] {
  const pool = list(population);
  if (count < 0 || count > pool.length) throw new ValueError('Sample larger than population or is negative');
  // CPython switches method at this size, and the two draw differently.
  if (pool.length > 21 + (count > 5 ? 4 ** Math.ceil(Math.log(count * 3) / Math.log(4)) : 0)) {
    const chosen = new Set<number>();
    while (chosen.size < count) chosen.add(below(pool.length));
    return Array.from(chosen, (position) => pool[position]);
  }
  return Array.from({ length: count }, (_, i) => {
    const position = below(pool.length - i);
    const item: unknown = pool[position];
    pool[position] = pool[pool.length - i - 1];
    return item;
  });
}

/** The position that a fraction of the total weight falls in. */
export function weightedPosition(weights: readonly unknown[], fraction: number): number {
  let total = 0;
  const limits = weights.map((weight) => (total += Number(weight)));
  const position = limits.findIndex((limit) => limit > fraction * total);
  return position < 0 ? weights.length - 1 : position;
}

function choices(population: unknown, weights: unknown = null, count = 1): Dynamic[] {
  const pool = list(population);
  const pick = (fraction: number): number =>
    weights ? weightedPosition(list(weights), fraction) : Math.floor(fraction * pool.length);
  return Array.from({ length: count }, () => pool[pick(source().fraction())]);
}

function gauss(mean: unknown = 0, deviation: unknown = 1): Dynamic {
  const twister = source();
  let normal = twister.spareNormal;
  twister.spareNormal = undefined;
  if (normal === undefined) {
    const angle = twister.fraction() * 2 * Math.PI;
    const radius = Math.sqrt(-2 * Math.log(1 - twister.fraction()));
    [normal, twister.spareNormal] = [Math.cos(angle) * radius, Math.sin(angle) * radius];
  }
  return asFloat(Number(mean) + normal * Number(deviation));
}

export const random = {
  seed,
  random: (): Dynamic => asFloat(source().fraction()),
  uniform: (low: unknown, high: unknown): Dynamic =>
    asFloat(Number(low) + (Number(high) - Number(low)) * source().fraction()),
  randint: (low: number, high: number): number => low + below(high - low + 1),
  randrange: (start: number, stop?: number, step = 1): number =>
    stop === undefined ? below(start) : start + step * below(Math.ceil((stop - start) / step)),
  choice(population: unknown): Dynamic {
    const pool = list(population);
    if (pool.length === 0) throw new IndexError('Cannot choose from an empty sequence');
    return pool[below(pool.length)];
  },
  choices: withSignature('choices(population, weights?, *, k?)', choices),
  sample: withSignature('sample(population, k)', sample),
  shuffle: (items: unknown[]): void => void shuffleWith(items, below),
  gauss: withSignature('gauss(mu?, sigma?)', gauss),
};
