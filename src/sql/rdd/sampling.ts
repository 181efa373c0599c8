import * as is from '../../core/checkers.js';
import { KeyError, ValueError } from '../../core/errors.js';
import type { Long } from '../../core/long.js';
import { ValueKeyedMap } from '../../core/python-keys.js';
import { repr } from '../../core/python-repr.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import { shuffleWith, Twister } from '../../core/twister.js';
import { dictEntries } from '../../core/value.js';
import { randomSeed, type Fractions } from '../dataframe/sampling.js';
import { RddBase } from './base.js';
import { asPair } from './python-values.js';
import type { RDD } from './rdd.js';

const withReplacement = required('withReplacement', is.boolean);
const seed = optional('seed', is.long);
const SAMPLE = pythonSignature('sample', withReplacement, required('fraction', is.number), seed);
const SAMPLE_BY_KEY = pythonSignature(
  'sampleByKey',
  withReplacement,
  required('fractions', is.unchecked<Fractions>({ takesDict: true })),
  seed,
);
const TAKE_SAMPLE = pythonSignature('takeSample', withReplacement, required('num', is.integer), seed);
const RANDOM_SPLIT = pythonSignature('randomSplit', required('weights', is.listOf(is.number)), seed);

/** PySpark throws away this many draws, as the seeds of neighbouring partitions are close. */
const WARM_UP_DRAWS = 10;
/** From this mean on, `exp(-mean)` is too small to multiply down to. */
const LARGE_MEAN = 20;

function poisson(random: Twister, mean: number): number {
  let count = 0;
  if (mean < LARGE_MEAN) {
    for (let product = random.fraction(); product > Math.exp(-mean); product *= random.fraction()) count++;
  } else {
    const wait = (): number => -Math.log(1 - random.fraction()) / mean;
    for (let time = wait(); time < 1; time += wait()) count++;
  }
  return count;
}

function checkedFraction(fraction: number): number {
  if (fraction >= 0 && fraction < Infinity) return fraction;
  throw new ValueError('The fraction to sample must be 0 or more.');
}

function sampledCopies(random: Twister, fraction: number, replaces: boolean): number {
  return replaces ? poisson(random, fraction) : Number(random.fraction() < fraction);
}

/** A fraction that almost always samples at least `num` of `total` elements. */
function generousFraction(num: number, total: number, replaces: boolean): number {
  const fraction = num / total;
  if (replaces) return fraction + (num < 12 ? 9 : 5) * Math.sqrt(fraction / total);
  const margin = -Math.log(0.00005) / total;
  return Math.min(1, fraction + margin + Math.sqrt(margin * margin + 2 * margin * fraction));
}

/** Random subsets. A seed gives the elements that it gives in PySpark. */
export abstract class Sampling<T> extends RddBase<T> {
  /** About that fraction of the elements. */
  sample(...args: Call<typeof SAMPLE>): RDD<T> {
    const { withReplacement, fraction, seed = randomSeed() } = SAMPLE.bind(args);
    checkedFraction(fraction);
    return repeated(this, seed, (random) => sampledCopies(random, fraction, withReplacement));
  }

  /** Samples the pairs of each key at that key's own rate. */
  sampleByKey(...args: Call<typeof SAMPLE_BY_KEY>): RDD<T> {
    const { withReplacement, fractions, seed = randomSeed() } = SAMPLE_BY_KEY.bind(args);
    const rates = new ValueKeyedMap(dictEntries(fractions)?.map(([key, rate]) => [key, checkedFraction(Number(rate))]));
    return repeated(this, seed, (random, item) => {
      const [key] = asPair(item);
      const rate = rates.get(key);
      if (rate === undefined) throw new KeyError(repr(key));
      return sampledCopies(random, rate, withReplacement);
    });
  }

  /** Exactly `num` elements in random order, or without replacement all of them if there are fewer. */
  takeSample(...args: Call<typeof TAKE_SAMPLE>): T[] {
    const { withReplacement, num, seed = randomSeed() } = TAKE_SAMPLE.bind(args);
    if (num < 0) throw new ValueError('takeSample(): the size cannot be negative.');
    const total = num === 0 ? 0 : this._self.count();
    if (total === 0) return [];
    const fraction = generousFraction(num, total, withReplacement);
    const needed = withReplacement ? num : Math.min(num, total);
    let items = this.sample(withReplacement, fraction, seed).collect();
    while (items.length < needed) items = this.sample(withReplacement, fraction).collect();
    const random = Twister.fromInteger(seed);
    return shuffleWith(items, (count) => random.below(count)).slice(0, num);
  }

  /** Deals the elements into RDDs whose sizes are about in proportion to the weights. */
  randomSplit(...args: Call<typeof RANDOM_SPLIT>): RDD<T>[] {
    const { weights, seed = randomSeed() } = RANDOM_SPLIT.bind(args);
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    if (!(total > 0) || weights.some((weight) => weight < 0)) {
      throw new ValueError('randomSplit(): the weights cannot be negative, or all 0.');
    }
    let reached = 0;
    return weights.map((weight) => {
      const [lower, upper] = [reached, (reached += weight / total)];
      return repeated(this, seed, (random) => {
        const draw = random.fraction();
        return Number(draw >= lower && draw < upper);
      });
    });
  }
}

/** Each element as many times as `copies` draws for it. */
function repeated<T>(source: RddBase<T>, seed: Long, copies: (random: Twister, item: T) => number): RDD<T> {
  return source._transform(function* (items, partition) {
    const random = Twister.fromInteger(BigInt(seed) ^ BigInt(partition));
    for (let draw = 0; draw < WARM_UP_DRAWS; draw++) random.below(2);
    for (const item of items) for (let left = copies(random, item); left > 0; left--) yield item;
  });
}
