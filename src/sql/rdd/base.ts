import * as is from '../../core/checkers.js';
import { optional, pythonSignature, required } from '../../core/signature.js';
import { isMarkingFloats } from '../udf/float-marks.js';
import type { SparkContext } from '../session/spark-context.js';
import { copied } from './python-values.js';
import type { RDD } from './rdd.js';

/** An element of a keyed RDD. */
export type Pair<K, V> = readonly [K, V];

/** A number of partitions, alone or as a keyword. */
export type Partitions = number | null | { readonly numPartitions?: number | null };

export const partitionCount = is.satisfying<number>(
  'a positive integer',
  (value) => Number.isInteger(value) && Number(value) > 0,
);

const FUNCTION = pythonSignature('RDD', required('f', is.callable<unknown>()));
const PARTITIONS = pythonSignature('RDD', optional('numPartitions', partitionCount));

/** Checks now what would otherwise fail only in a later action. */
export function checked<F>(f: F): F {
  return FUNCTION.bind([f]).f as F;
}

export function requestedPartitions(numPartitions: Partitions | undefined): number | undefined {
  return PARTITIONS.bind([numPartitions]).numPartitions;
}

/** Splits items as Spark does: part `i` of `count` starts at `floor(i * length / count)`. */
export function evenSlices<T>(items: readonly T[], count: number): T[][] {
  const start = (index: number): number => Math.floor((index * items.length) / count);
  return Array.from({ length: count }, (_, index) => items.slice(start(index), start(index + 1)));
}

/** What every group of RDD methods builds on. Partitions are computed one after another, in this process. */
export abstract class RddBase<T> {
  readonly context: SparkContext;
  /** @internal */
  readonly _partitionCount: number;
  /** @internal Whether ported Python made this RDD or one beneath it. */
  _marksFloats = isMarkingFloats();
  /** @internal */
  _partition: (index: number) => Iterable<T>;

  /** @internal */
  constructor(context: SparkContext, count: number, partition: (index: number) => Iterable<T>) {
    this.context = context;
    this._partitionCount = count;
    this._partition = partition;
  }

  /** @internal This RDD with all of its methods. */
  get _self(): RDD<T> {
    return this as unknown as RDD<T>;
  }

  /** @internal */
  *_partitions(): Generator<Iterable<T>> {
    for (let index = 0; index < this._partitionCount; index++) yield this._partition(index);
  }

  /** @internal */
  *_elements(): Generator<T> {
    for (const partition of this._partitions()) yield* partition;
  }

  /** @internal */
  _derive<U>(count: number, partition: (index: number) => Iterable<U>): RDD<U> {
    return Object.assign(this.context._rdd(count, partition), { _marksFloats: this._marksFloats });
  }

  /** @internal */
  _transform<U>(change: (items: Iterable<T>, index: number) => Iterable<U>): RDD<U> {
    return this._derive(this._partitionCount, (index) => change(this._partition(index), index));
  }

  /** @internal An RDD whose partitions are all computed at once, when the first is needed, and then kept. */
  _shuffle<U>(count: number, compute: () => readonly (readonly U[])[]): RDD<U> {
    let partitions: readonly (readonly U[])[] | undefined;
    return this._derive(count, (index) => copied((partitions ??= compute())[index]));
  }
}
