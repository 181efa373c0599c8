import * as is from '../../core/checkers.js';
import { IllegalArgumentException, PySparkValueError } from '../../core/errors.js';
import type { Float } from '../../core/float.js';
import type { Long } from '../../core/long.js';
import { notExpectedType, optional, required, signature, type Call } from '../../core/signature.js';
import { dictEntries, type Scalar } from '../../core/value.js';
import type { SampleBy } from '../../plan/verb-relation.js';
import { columnOrName } from '../column/arguments.js';
import { literalOf } from '../column/literals.js';
import { DataFrameBase } from './base.js';
import type { DataFrame } from './dataframe.js';

export type Fractions = ReadonlyMap<Scalar, number | Float> | Readonly<Record<string, number | Float>>;

const fractions: is.Checker<Fractions, SampleBy['fractions']> = {
  expected: 'a dict of numbers',
  takesDict: true,
  accept(value) {
    const entries = dictEntries(value);
    if (!entries || entries.some(([, share]) => is.number.accept(share as number) === is.REJECTED)) return is.REJECTED;
    return entries.map(([stratum, share]) => [literalOf(stratum), Number(share)]);
  },
};

const seed = optional('seed', is.long);
const SAMPLE = signature(
  'sample',
  optional('withReplacement', is.boolean, false),
  optional('fraction', is.number),
  seed,
);
const SAMPLE_FRACTION = signature('sample', required('fraction', is.number), seed);
const SAMPLE_BY = signature('sampleBy', required('col', columnOrName), required('fractions', fractions), seed);
const RANDOM_SPLIT = signature('randomSplit', required('weights', is.listOf(is.number)), seed);

export function randomSeed(): Long {
  return Math.floor(Math.random() * Number.MAX_SAFE_INTEGER);
}

/** Random subsets of the rows. A seed gives the rows that it gives in Spark on one partition. */
export abstract class Sampling extends DataFrameBase {
  /** About that fraction of the rows: `sample(0.1, 42)`, or `sample({ withReplacement: true, fraction: 2 })`. */
  sample(...args: Call<typeof SAMPLE> | Call<typeof SAMPLE_FRACTION>): DataFrame {
    const startsWithFraction = is.number.accept(args[0] as number) !== is.REJECTED;
    const bound = startsWithFraction ? { withReplacement: false, ...SAMPLE_FRACTION.bind(args) } : SAMPLE.bind(args);
    const { withReplacement, fraction: upperBound, seed = randomSeed() } = bound;
    if (upperBound === undefined) throw notExpectedType("sample() needs a 'fraction'.");
    return this._derive({ kind: 'sample', input: this._plan, lowerBound: 0, upperBound, withReplacement, seed });
  }

  /** Samples each value of a column at its own rate, and any other value not at all. */
  sampleBy(...args: Call<typeof SAMPLE_BY>): DataFrame {
    const { col, fractions, seed = randomSeed() } = SAMPLE_BY.bind(args);
    return this._derive({ kind: 'sample_by', input: this._plan, column: col, fractions, seed });
  }

  /** Deals the rows into frames whose sizes are about in proportion to the weights. */
  randomSplit(...args: Call<typeof RANDOM_SPLIT>): DataFrame[] {
    const { weights, seed = randomSeed() } = RANDOM_SPLIT.bind(args);
    if (weights.some((weight) => weight < 0)) {
      throw new PySparkValueError('VALUE_NOT_POSITIVE', 'randomSplit(): a weight cannot be negative.');
    }
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    if (!(total > 0))
      throw new IllegalArgumentException(null, 'randomSplit(): the weights must add up to more than 0.');
    const slice = {
      kind: 'sample',
      input: this._plan,
      withReplacement: false,
      seed,
      deterministicOrder: true,
    } as const;
    let upperBound = 0;
    return weights.map((weight) => {
      const lowerBound = upperBound;
      upperBound += weight / total;
      return this._derive({ ...slice, lowerBound, upperBound });
    });
  }
}
