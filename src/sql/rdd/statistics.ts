import * as is from '../../core/checkers.js';
import { PythonTypeError } from '../../core/errors.js';
import { Float, floatRepr } from '../../core/float.js';
import { addLongs } from '../../core/long.js';
import { pythonTypeName, REPR } from '../../core/python-repr.js';
import { pythonSignature, required, type Call } from '../../core/signature.js';
import { tuple } from '../../core/value.js';
import { RddBase } from './base.js';
import { bucketCounts, checkEdges, evenEdges } from './histogram.js';
import { asNumber } from './python-values.js';

const edge = is.satisfying<number | Float>('a number', (value) => asNumber(value) !== undefined);
const HISTOGRAM = pythonSignature('histogram', required('buckets', is.either(is.integer, is.listOf(edge))));

function numeric(item: unknown): number | bigint {
  const number = asNumber(item);
  if (number !== undefined) return number;
  throw new PythonTypeError(`Expected a number, but an element is a ${pythonTypeName(item)}.`);
}

/** Integers are added exactly. The sum is a `Float` if either term is. */
export function addNumbers(left: unknown, right: unknown): unknown {
  const [a, b] = [numeric(left), numeric(right)];
  if (left instanceof Float || right instanceof Float) return new Float(Number(a) + Number(b));
  const isWhole = [a, b].every((number) => typeof number === 'bigint' || Number.isSafeInteger(number));
  return isWhole ? addLongs(a, b) : Number(a) + Number(b);
}

interface Moments {
  readonly count: number;
  readonly mean: number;
  /** The sum of squared deviations from the mean. */
  readonly squares: number;
  readonly min: number;
  readonly max: number;
}

/** By Welford's method. */
function momentsOf(items: Iterable<unknown>): Moments {
  let [count, mean, squares, min, max] = [0, 0, 0, Infinity, -Infinity];
  for (const item of items) {
    const value = Number(numeric(item));
    const deviation = value - mean;
    mean += deviation / ++count;
    squares += deviation * (value - mean);
    [min, max] = [Math.min(min, value), Math.max(max, value)];
  }
  return { count, mean, squares, min, max };
}

/** Spark picks the formula for the mean by the sizes of the two parts, which shows in the last digit. */
function merged(left: Moments, right: Moments): Moments {
  if (left.count === 0 || right.count === 0) return left.count === 0 ? right : left;
  const [count, shift] = [left.count + right.count, right.mean - left.mean];
  let mean = (left.mean * left.count + right.mean * right.count) / count;
  if (right.count * 10 < left.count) mean = left.mean + (shift * right.count) / count;
  else if (left.count * 10 < right.count) mean = right.mean - (shift * left.count) / count;
  const squares = left.squares + (right.squares + (shift * shift * left.count * right.count) / count);
  return { count, mean, squares, min: Math.min(left.min, right.min), max: Math.max(left.max, right.max) };
}

/** What `rdd.stats()` gives. */
export class StatCounter {
  readonly #moments: Moments;
  readonly #marksFloats: boolean;

  /** @internal */
  constructor(rdd: RddBase<unknown>) {
    this.#moments = Array.from(rdd._partitions(), momentsOf).reduce(merged, momentsOf([]));
    this.#marksFloats = rdd._marksFloats;
  }

  count(): number {
    return this.#moments.count;
  }

  mean(): number {
    return this.#double(this.#moments.mean);
  }

  sum(): number {
    return this.#double(this.#moments.count * this.#moments.mean);
  }

  min(): number {
    return this.#double(this.#moments.min);
  }

  max(): number {
    return this.#double(this.#moments.max);
  }

  variance(): number {
    return this.#double(this.#moments.squares / this.count());
  }

  sampleVariance(): number {
    return this.#double(this.count() > 1 ? this.#moments.squares / (this.count() - 1) : NaN);
  }

  stdev(): number {
    return this.#double(Math.sqrt(this.variance()));
  }

  sampleStdev(): number {
    return this.#double(Math.sqrt(this.sampleVariance()));
  }

  toString(): string {
    const figures = (['mean', 'stdev', 'max', 'min'] as const).map(
      (name) => `${name}: ${floatRepr(Number(this[name]()))}`,
    );
    return `(count: ${this.count()}, ${figures.join(', ')})`;
  }

  [REPR](): string {
    return this.toString();
  }

  #double(value: number): number {
    return this.#marksFloats ? (new Float(value) as unknown as number) : value;
  }
}

/** The actions on an RDD of numbers. */
export abstract class Statistics<T> extends RddBase<T> {
  sum(): T {
    return this._self.aggregate<unknown>(0, addNumbers, addNumbers) as T;
  }

  /** The edges of the buckets, and how many numbers fall in each. `buckets` is a number of even ones, or the edges. */
  histogram(...args: Call<typeof HISTOGRAM>): readonly [edges: number[], counts: number[]] {
    const { buckets } = HISTOGRAM.bind(args);
    const values = [...this._elements()].filter(
      (item) => item !== null && !Number.isNaN(Number(numeric(item))),
    ) as number[];
    if (Array.isArray(buckets)) checkEdges(buckets.map(Number));
    const edges = Array.isArray(buckets) ? buckets : evenEdges(values, buckets, this._marksFloats);
    return tuple(edges as number[], bucketCounts(values.map(Number), edges.map(Number)));
  }

  stats(): StatCounter {
    return new StatCounter(this as RddBase<unknown>);
  }

  mean(): number {
    return this.stats().mean();
  }

  variance(): number {
    return this.stats().variance();
  }

  sampleVariance(): number {
    return this.stats().sampleVariance();
  }

  stdev(): number {
    return this.stats().stdev();
  }

  sampleStdev(): number {
    return this.stats().sampleStdev();
  }
}
