import * as is from '../../core/checkers.js';
import { hashKey, ValueKeyedMap } from '../../core/python-keys.js';
import { optional, pythonSignature } from '../../core/signature.js';
import { tuple } from '../../core/value.js';
import { checked, RddBase, requestedPartitions, type Pair, type Partitions } from './base.js';
import { Counts } from './dicts.js';
import { partitionOf } from './portable-hash.js';
import { asPair, copied, iterated } from './python-values.js';
import type { RDD } from './rdd.js';
import type { SortOptions } from './transformations.js';

/** TypeScript infers `(x) => [x, 1]` as a list, so any list will do as a pair. */
export type KeyOf<T> = T extends Pair<infer K, unknown> ? K : T extends readonly (infer Item)[] ? Item : unknown;
export type ValueOf<T> =
  T extends Pair<unknown, infer V> ? Widened<V> : T extends readonly (infer Item)[] ? Item : unknown;

/** So that the `1` of `[word, 1] as const` can be summed. */
type Widened<V> = V extends number ? number : V;

type Keyed<T, V> = RDD<Pair<KeyOf<T>, V>>;

const SORT_BY_KEY = pythonSignature(
  'sortByKey',
  optional('ascending', is.unchecked<boolean>()),
  optional('numPartitions', is.unchecked<number>()),
  optional('keyfunc', is.callable<(key: unknown) => unknown>()),
);

/** One value for each distinct key, in the order in which the keys first appear. */
function combined<V, C>(
  items: Iterable<unknown>,
  create: (value: V) => C,
  merge: (sum: C, value: V) => C,
): [unknown, C][] {
  const entries = new Map<unknown, [unknown, C]>();
  for (const item of items) {
    const [key, value] = asPair(item);
    const entry = entries.get(hashKey(key));
    if (entry) entry[1] = merge(entry[1], value as V);
    else entries.set(hashKey(key), tuple(key, create(value as V)));
  }
  return [...entries.values()];
}

function partitioned<Item>(items: Iterable<Item>, count: number): Item[][] {
  const partitions = Array.from({ length: count }, (): Item[] => []);
  for (const item of items) partitions[partitionOf(asPair(item)[0], count)].push(item);
  return partitions;
}

function appended<Item>(list: Item[], item: Item): Item[] {
  list.push(item);
  return list;
}

/** The calls on an RDD of keys and values. Keys are compared as in Python, so tuples work. */
export abstract class Pairs<T> extends RddBase<T> {
  keys(): RDD<KeyOf<T>> {
    return this._self.map((item) => asPair(item)[0] as KeyOf<T>);
  }

  values(): RDD<ValueOf<T>> {
    return this._self.map((item) => asPair(item)[1] as ValueOf<T>);
  }

  mapValues<U>(f: (value: ValueOf<T>) => U): Keyed<T, U> {
    checked(f);
    return this.flatMapValues((value) => [f(value)]);
  }

  flatMapValues<U>(f: (value: ValueOf<T>) => Iterable<U>): Keyed<T, U> {
    checked(f);
    return this._self.flatMap((item) => {
      const [key, value] = asPair(item) as Pair<KeyOf<T>, ValueOf<T>>;
      return Array.from(iterated(f(value)), (result) => tuple(key, result as U));
    });
  }

  /** Folds each key's values within each partition, then merges the partitions' results. */
  combineByKey<C>(
    createCombiner: (value: ValueOf<T>) => C,
    mergeValue: (sum: C, value: ValueOf<T>) => C,
    mergeCombiners: (left: C, right: C) => C,
    numPartitions?: Partitions,
  ): Keyed<T, C> {
    [createCombiner, mergeValue, mergeCombiners].forEach(checked);
    const count = requestedPartitions(numPartitions) ?? this._partitionCount;
    return this._shuffle(count, () => {
      const partial = [...this._partitions()].flatMap((items) => combined(items, createCombiner, mergeValue));
      return partitioned(combined(partial, (sum: C) => sum, mergeCombiners) as [KeyOf<T>, C][], count);
    });
  }

  reduceByKey(
    func: (left: ValueOf<T>, right: ValueOf<T>) => ValueOf<T>,
    numPartitions?: Partitions,
  ): Keyed<T, ValueOf<T>> {
    return this.combineByKey((value) => value, func, func, numPartitions);
  }

  aggregateByKey<C>(
    zeroValue: C,
    seqFunc: (sum: C, value: ValueOf<T>) => C,
    combFunc: (left: C, right: C) => C,
    numPartitions?: Partitions,
  ): Keyed<T, C> {
    return this.combineByKey((value) => seqFunc(copied(zeroValue), value), seqFunc, combFunc, numPartitions);
  }

  foldByKey(
    zeroValue: ValueOf<T>,
    func: (left: ValueOf<T>, right: ValueOf<T>) => ValueOf<T>,
    numPartitions?: Partitions,
  ): Keyed<T, ValueOf<T>> {
    return this.aggregateByKey(zeroValue, func, func, numPartitions);
  }

  /** Each key with the list of its values. */
  groupByKey(numPartitions?: Partitions): Keyed<T, ValueOf<T>[]> {
    return this.combineByKey(
      (value) => [value],
      appended,
      (left, right) => right.reduce(appended, left),
      numPartitions,
    );
  }

  partitionBy(numPartitions: Partitions): RDD<T> {
    const count = requestedPartitions(numPartitions) ?? this._partitionCount;
    return this._shuffle(count, () => partitioned(this._elements(), count));
  }

  sortByKey(ascending?: SortOptions, numPartitions?: Partitions, keyfunc?: (key: KeyOf<T>) => unknown): RDD<T>;
  sortByKey(...args: unknown[]): RDD<T> {
    const { keyfunc = (key: unknown) => key, ...options } = SORT_BY_KEY.bind(args);
    return this._self.sortBy((item) => keyfunc(asPair(item)[0]), options);
  }

  /** Each key with its values on either side. */
  cogroup<U>(other: RDD<U>, numPartitions?: Partitions): Keyed<T, Pair<ValueOf<T>[], ValueOf<U>[]>> {
    const tagged = [this._self as RDD<unknown>, other as RDD<unknown>].map((rdd, side) =>
      rdd.mapValues((value) => ({ side, value })),
    );
    const grouped = tagged[0].union(tagged[1]).groupByKey(numPartitions);
    return grouped.mapValues((items) =>
      tuple(...[0, 1].map((wanted) => items.filter(({ side }) => side === wanted).map(({ value }) => value))),
    ) as unknown as Keyed<T, Pair<ValueOf<T>[], ValueOf<U>[]>>;
  }

  join<U>(other: RDD<U>, numPartitions?: Partitions): Keyed<T, Pair<ValueOf<T>, ValueOf<U>>> {
    return joined(this.cogroup(other, numPartitions), 'inner');
  }

  leftOuterJoin<U>(other: RDD<U>, numPartitions?: Partitions): Keyed<T, Pair<ValueOf<T>, ValueOf<U> | null>> {
    return joined(this.cogroup(other, numPartitions), 'left');
  }

  rightOuterJoin<U>(other: RDD<U>, numPartitions?: Partitions): Keyed<T, Pair<ValueOf<T> | null, ValueOf<U>>> {
    return joined(this.cogroup(other, numPartitions), 'right');
  }

  fullOuterJoin<U>(other: RDD<U>, numPartitions?: Partitions): Keyed<T, Pair<ValueOf<T> | null, ValueOf<U> | null>> {
    return joined(this.cogroup(other, numPartitions), 'full');
  }

  /** The pairs whose key `other` lacks. */
  subtractByKey<U>(other: RDD<U>, numPartitions?: Partitions): Keyed<T, ValueOf<T>> {
    return this.cogroup(other, numPartitions).flatMap(([key, [mine, theirs]]) =>
      theirs.length > 0 ? [] : mine.map((value) => tuple(key, value)),
    );
  }

  countByKey(): Map<KeyOf<T>, number> {
    const counts = combined(
      this._elements(),
      () => 1,
      (count) => count + 1,
    );
    return new Counts(counts as [KeyOf<T>, number][]);
  }

  /** Of the values of one key, the last is kept. */
  collectAsMap(): Map<KeyOf<T>, ValueOf<T>> {
    return new ValueKeyedMap(Array.from(this._elements(), asPair) as Pair<KeyOf<T>, ValueOf<T>>[]);
  }

  /** The values of one key. */
  lookup(key: KeyOf<T>): ValueOf<T>[] {
    const wanted = hashKey(key);
    return this._self
      .filter((item) => hashKey(asPair(item)[0]) === wanted)
      .values()
      .collect();
  }
}

function joined<K, V, W>(
  groups: RDD<Pair<K, Pair<V[], W[]>>>,
  how: 'inner' | 'left' | 'right' | 'full',
): RDD<Pair<K, Pair<V, W>>> {
  const padded = <Item>(items: Item[], side: string): Item[] =>
    items.length === 0 && how !== 'inner' && how !== side ? [null as Item] : items;
  return groups.flatMap(([key, [lefts, rights]]) =>
    padded(lefts, 'left').flatMap((left) => padded(rights, 'right').map((right) => tuple(key, tuple(left, right)))),
  );
}
