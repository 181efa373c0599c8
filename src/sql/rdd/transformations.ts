import * as is from '../../core/checkers.js';
import { ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required } from '../../core/signature.js';
import { tuple } from '../../core/value.js';
import { checked, evenSlices, partitionCount, RddBase, type Pair, type Partitions } from './base.js';
import { isTruthy, iterated, sortedBy } from './python-values.js';
import type { RDD } from './rdd.js';

const SORT_BY = pythonSignature(
  'sortBy',
  required('keyfunc', is.callable<(item: never) => unknown>()),
  optional('ascending', is.either(is.boolean, is.mapped(is.integer, Boolean)), true),
  optional('numPartitions', partitionCount),
);
const REPARTITION = pythonSignature(
  'repartition',
  required('numPartitions', partitionCount),
  optional('shuffle', is.boolean),
);

export type SortOptions = boolean | { readonly ascending?: boolean; readonly numPartitions?: number };

/** The calls that make an RDD of another. Nothing runs until an action asks. */
export abstract class Transformations<T> extends RddBase<T> {
  map<U>(f: (item: T) => U): RDD<U> {
    checked(f);
    return this._transform(function* (items) {
      for (const item of items) yield f(item);
    });
  }

  /** The elements of each result in turn. */
  flatMap<U>(f: (item: T) => Iterable<U>): RDD<U> {
    checked(f);
    return this._transform(function* (items) {
      for (const item of items) yield* iterated(f(item)) as Iterable<U>;
    });
  }

  /** As in Python, an empty list or dict counts as false. */
  filter(f: (item: T) => unknown): RDD<T> {
    checked(f);
    return this._transform(function* (items) {
      for (const item of items) if (isTruthy(f(item))) yield item;
    });
  }

  mapPartitions<U>(f: (items: IterableIterator<T>) => Iterable<U>): RDD<U> {
    checked(f);
    return this.mapPartitionsWithIndex((_, items) => f(items));
  }

  mapPartitionsWithIndex<U>(f: (index: number, items: IterableIterator<T>) => Iterable<U>): RDD<U> {
    checked(f);
    return this._transform((items, index) => iterated(f(index, [...items].values())) as Iterable<U>);
  }

  /** Each partition as one list. */
  glom(): RDD<T[]> {
    return this._transform((items) => [[...items]]);
  }

  keyBy<K>(f: (item: T) => K): RDD<Pair<K, T>> {
    checked(f);
    return this.map((item) => tuple(f(item), item));
  }

  groupBy<K>(f: (item: T) => K, numPartitions?: Partitions): RDD<Pair<K, T[]>> {
    return this.keyBy(f).groupByKey(numPartitions) as unknown as RDD<Pair<K, T[]>>;
  }

  distinct(numPartitions?: Partitions): RDD<T> {
    return this.keyBy((item) => item)
      .reduceByKey((first) => first, numPartitions)
      .keys();
  }

  sortBy(keyfunc: (item: T) => unknown, ascending?: SortOptions, numPartitions?: Partitions): RDD<T>;
  sortBy(...args: unknown[]): RDD<T> {
    const { keyfunc, ascending, numPartitions: count = this._partitionCount } = SORT_BY.bind(args);
    const keyOf = keyfunc as (item: T) => unknown;
    return this._shuffle(count, () => evenSlices(sortedBy([...this._elements()], keyOf, ascending), count));
  }

  union<U>(other: RDD<U>): RDD<T | U> {
    const count = this._partitionCount;
    const partition = (index: number): Iterable<T | U> =>
      index < count ? this._partition(index) : other._partition(index - count);
    return this._derive(count + other._partitionCount, partition);
  }

  /** Python's `+`. */
  __add__<U>(other: RDD<U>): RDD<T | U> {
    return this.union(other);
  }

  /** The distinct elements that both have. */
  intersection(other: RDD<T>): RDD<T> {
    const grouped = this.keyBy((item) => item).cogroup(other.keyBy((item) => item));
    return grouped.filter(([, sides]) => sides.every((side) => side.length > 0)).keys();
  }

  /** The elements that `other` lacks. */
  subtract(other: RDD<T>, numPartitions?: Partitions): RDD<T> {
    return this.keyBy((item) => item)
      .subtractByKey(
        other.keyBy((item) => item),
        numPartitions,
      )
      .keys();
  }

  cartesian<U>(other: RDD<U>): RDD<Pair<T, U>> {
    const width = other._partitionCount;
    return this._derive(this._partitionCount * width, (index) => {
      const seconds = [...other._partition(index % width)];
      return [...this._partition(Math.floor(index / width))].flatMap((first) =>
        seconds.map((second) => tuple(first, second)),
      );
    });
  }

  /** Both must have as many partitions, and as many elements in each. */
  zip<U>(other: RDD<U>): RDD<Pair<T, U>> {
    if (other._partitionCount !== this._partitionCount)
      throw new ValueError('zip needs as many partitions on both sides.');
    return this._transform((items, index) => {
      const [firsts, seconds] = [[...items], [...other._partition(index)]];
      if (firsts.length !== seconds.length) throw new ValueError('zip needs as many elements on both sides.');
      return firsts.map((first, position) => tuple(first, seconds[position]));
    });
  }

  zipWithIndex(): RDD<Pair<T, number>> {
    return this._shuffle(this._partitionCount, () => {
      let position = 0;
      return Array.from(this._partitions(), (items) => Array.from(items, (item) => tuple(item, position++)));
    });
  }

  /** Of `n` partitions, the one at `k` numbers its elements `k`, `k + n`, `k + 2n` and so on. */
  zipWithUniqueId(): RDD<Pair<T, number>> {
    const count = this._partitionCount;
    return this._transform((items, index) => Array.from(items, (item, place) => tuple(item, place * count + index)));
  }

  /** Spreads the elements evenly and keeps their order, which Spark does not. */
  repartition(numPartitions: Partitions): RDD<T> {
    const count = REPARTITION.bind([numPartitions]).numPartitions;
    return this._shuffle(count, () => evenSlices([...this._elements()], count));
  }

  /** Joins neighbouring partitions. */
  coalesce(numPartitions: Partitions, shuffle?: boolean | { shuffle?: boolean }): RDD<T>;
  coalesce(...args: unknown[]): RDD<T> {
    const { numPartitions, shuffle } = REPARTITION.bind(args);
    if (shuffle) return this.repartition(numPartitions);
    const groups = evenSlices([...Array(this._partitionCount).keys()], Math.min(numPartitions, this._partitionCount));
    return this._derive(groups.length, (group) => groups[group].flatMap((index) => [...this._partition(index)]));
  }

  getNumPartitions(): number {
    return this._partitionCount;
  }
}
