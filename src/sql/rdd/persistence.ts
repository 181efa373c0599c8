import { RddBase } from './base.js';
import { copied } from './python-values.js';
import type { RDD } from './rdd.js';

/** How each cached RDD computes its partitions. */
const uncached = new WeakMap<object, (index: number) => Iterable<unknown>>();

export abstract class Persistence<T> extends RddBase<T> {
  get is_cached(): boolean {
    return uncached.has(this);
  }

  /** Keeps each partition once it has been computed. */
  cache(): RDD<T> {
    if (this.is_cached) return this._self;
    const compute = this._partition;
    const kept: T[][] = [];
    uncached.set(this, compute);
    this._partition = (index) => copied((kept[index] ??= [...compute(index)]));
    return this._self;
  }

  /** The same as `cache`, whatever the storage level. */
  persist(_storageLevel?: unknown): RDD<T> {
    return this.cache();
  }

  unpersist(_blocking?: unknown): RDD<T> {
    this._partition = (uncached.get(this) as ((index: number) => Iterable<T>) | undefined) ?? this._partition;
    uncached.delete(this);
    return this._self;
  }
}
