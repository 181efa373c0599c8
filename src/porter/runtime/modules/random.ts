/** Python's `random` module. */
import { IndexError, NotSupportedError, ValueError } from '../../../core/errors.js';
import { shuffleWith, Twister } from '../../../core/twister.js';
import { asFloat, isInt } from '../builtins/numbers.js';
import { withSignature } from '../calling.js';
import type { Dynamic } from '../dynamic.js';
import { list } from '../protocols/iteration.js';

function seeded(seed: unknown = null): Twister {
  if (seed === null) return new Twister();
  if (!isInt(seed)) throw new NotSupportedError('A seed that is not an integer');
  return Twister.fromInteger(BigInt(seed));
}

function below(twister: Twister, count: number): number {
  if (!(count > 0)) throw new ValueError('empty range for randrange()');
  return twister.below(count);
}

function sample(twister: Twister, pool: unknown[], count: number): Dynamic[] {
  if (count < 0 || count > pool.length) throw new ValueError('Sample larger than population or is negative');
  // CPython switches method at this size, and the two draw differently.
  if (pool.length > 21 + (count > 5 ? 4 ** Math.ceil(Math.log(count * 3) / Math.log(4)) : 0)) {
    const chosen = new Set<number>();
    while (chosen.size < count) chosen.add(twister.below(pool.length));
    return Array.from(chosen, (position) => pool[position]);
  }
  return Array.from({ length: count }, (_, i) => {
    const position = twister.below(pool.length - i);
    const item = pool[position];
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

function choices(twister: Twister, pool: readonly unknown[], weights: unknown = null, count = 1): Dynamic[] {
  const pick = (fraction: number): number =>
    weights ? weightedPosition(list(weights), fraction) : Math.floor(fraction * pool.length);
  return Array.from({ length: count }, () => pool[pick(twister.fraction())]);
}

/** Box and Muller's method, which `gauss` uses. */
function pairedNormal(twister: Twister): number {
  const spare = twister.spareNormal;
  twister.spareNormal = undefined;
  if (spare !== undefined) return spare;
  const angle = twister.fraction() * 2 * Math.PI;
  const radius = Math.sqrt(-2 * Math.log(1 - twister.fraction()));
  twister.spareNormal = Math.sin(angle) * radius;
  return Math.cos(angle) * radius;
}

/** Kinderman and Monahan's ratio of uniforms, which `normalvariate` uses. */
function ratioNormal(twister: Twister): number {
  const bound = (4 * Math.exp(-0.5)) / Math.sqrt(2);
  for (;;) {
    const [across, up] = [twister.fraction() - 0.5, 1 - twister.fraction()];
    const value = (bound * across) / up;
    if ((value * value) / 4 <= -Math.log(up)) return value;
  }
}

/** The functions of one generator. The module is one, and `Random(seed)` makes others. */
function generator(start?: Twister) {
  let twister = start;
  const source = (): Twister => (twister ??= seeded());
  const scaled = (draw: (from: Twister) => number, mean: unknown = 0, deviation: unknown = 1): number =>
    Number(mean) + draw(source()) * Number(deviation);
  return {
    seed: (value?: unknown): void => void (twister = seeded(value)),
    random: (): Dynamic => asFloat(source().fraction()),
    uniform: (low: unknown, high: unknown): Dynamic =>
      asFloat(Number(low) + (Number(high) - Number(low)) * source().fraction()),
    randint: (low: number, high: number): number => low + below(source(), high - low + 1),
    randrange: (first: number, stop?: number, step = 1): number =>
      stop === undefined ? below(source(), first) : first + step * below(source(), Math.ceil((stop - first) / step)),
    choice(population: unknown): Dynamic {
      const pool = list(population);
      if (pool.length === 0) throw new IndexError('Cannot choose from an empty sequence');
      return pool[source().below(pool.length)];
    },
    choices: withSignature('choices(population, weights?, *, k?)', (pool, weights, count) =>
      choices(source(), list(pool), weights, count),
    ),
    sample: withSignature('sample(population, k)', (pool, count) => sample(source(), list(pool), count)),
    shuffle: (items: unknown[]): void => void shuffleWith(items, (count) => source().below(count)),
    gauss: withSignature('gauss(mu?, sigma?)', (...shape: []): Dynamic => asFloat(scaled(pairedNormal, ...shape))),
    normalvariate: withSignature('normalvariate(mu?, sigma?)', (...shape: []): Dynamic =>
      asFloat(scaled(ratioNormal, ...shape)),
    ),
    lognormvariate: (mean: unknown, deviation: unknown): Dynamic =>
      asFloat(Math.exp(scaled(ratioNormal, mean, deviation))),
    expovariate: (rate: unknown): Dynamic => asFloat(-Math.log(1 - source().fraction()) / Number(rate)),
  };
}

export const random = { ...generator(), Random: (seed?: unknown): Dynamic => generator(seeded(seed)) };
