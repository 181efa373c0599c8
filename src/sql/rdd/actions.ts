import * as is from '../../core/checkers.js';
import { STRING } from '../../core/data-type.js';
import { ValueError } from '../../core/errors.js';
import { compareValues } from '../../core/python-order.js';
import { str } from '../../core/python-repr.js';
import { optional, pythonSignature, required } from '../../core/signature.js';
import type { DataFrame } from '../dataframe/dataframe.js';
import { tableFromRows } from '../local-data/create-table.js';
import type { DataType } from '../types.js';
import { checked, RddBase } from './base.js';
import { copied, sortedBy } from './python-values.js';

type Key<T> = ((item: T) => unknown) | { readonly key?: (item: T) => unknown };
type Schema = string | DataType | readonly string[];

const key = optional('key', is.callable<(item: unknown) => unknown>(), (item) => item);
const TAKE = pythonSignature('take', required('num', is.integer), key);
const EXTREME = pythonSignature('max', key);
const TO_DF = pythonSignature('toDF', optional('schema', is.unchecked<Schema>()), optional('sampleRatio', is.number));
const SAVE = pythonSignature('saveAsTextFile', required('path', is.string));

/** The calls that compute an RDD. */
export abstract class Actions<T> extends RddBase<T> {
  collect(): T[] {
    return [...this._elements()];
  }

  toLocalIterator(): IterableIterator<T> {
    return this._elements();
  }

  count(): number {
    return this.aggregate(
      0,
      (count) => count + 1,
      (left, right) => left + right,
    );
  }

  /** The exact count, however long it takes. */
  countApprox(_timeout: unknown, _confidence?: unknown): number {
    return this.count();
  }

  /** The first `num` elements. No more than these are computed. */
  take(num: number | { num: number }): T[] {
    const count = TAKE.bind([num]).num;
    const taken: T[] = [];
    if (count > 0) for (const item of this._elements()) if (taken.push(item) === count) break;
    return taken;
  }

  first(): T {
    const taken = this.take(1);
    if (taken.length === 0) throw new ValueError('RDD is empty');
    return taken[0];
  }

  isEmpty(): boolean {
    return this.take(1).length === 0;
  }

  /** The `num` smallest elements, smallest first. */
  takeOrdered(num: number, key?: Key<T>): T[];
  takeOrdered(...args: unknown[]): T[] {
    const { num, key } = TAKE.bind(args);
    return sortedBy(this.collect(), key, true).slice(0, Math.max(num, 0));
  }

  /** The `num` largest elements, largest first. */
  top(num: number, key?: Key<T>): T[];
  top(...args: unknown[]): T[] {
    const { num, key } = TAKE.bind(args);
    return sortedBy(this.collect(), key, false).slice(0, Math.max(num, 0));
  }

  foreach(f: (item: T) => unknown): void {
    this._self.map(f).count();
  }

  foreachPartition(f: (items: IterableIterator<T>) => unknown): void {
    checked(f);
    for (const items of this._partitions()) f([...items].values());
  }

  reduce(f: (left: T, right: T) => T): T {
    checked(f);
    const reduced = (items: T[]): T[] => (items.length === 0 ? [] : [items.reduce((left, right) => f(left, right))]);
    const result = reduced([...this._partitions()].flatMap((items) => reduced([...items])));
    if (result.length === 0) throw new ValueError('Can not reduce() empty RDD');
    return result[0];
  }

  /** As in Spark, `zeroValue` starts each partition and then the merging of their results. */
  aggregate<U>(zeroValue: U, seqOp: (sum: U, item: T) => U, combOp: (left: U, right: U) => U): U {
    [seqOp, combOp].forEach(checked);
    let total = copied(zeroValue);
    for (const items of this._partitions()) {
      let sum = copied(zeroValue);
      for (const item of items) sum = seqOp(sum, item);
      total = combOp(total, sum);
    }
    return total;
  }

  /** The same as `aggregate`, but `zeroValue` starts only the partitions. */
  treeAggregate<U>(zeroValue: U, seqOp: (sum: U, item: T) => U, combOp: (left: U, right: U) => U, _depth?: unknown): U {
    checked(seqOp);
    if (this._partitionCount === 0) return zeroValue;
    const sums = this._transform((items) => [[...items].reduce((sum, item) => seqOp(sum, item), copied(zeroValue))]);
    return sums.reduce(combOp);
  }

  /** The same as `reduce`. */
  treeReduce(f: (left: T, right: T) => T, _depth?: unknown): T {
    return this.reduce(f);
  }

  fold(zeroValue: T, op: (left: T, right: T) => T): T {
    return this.aggregate(zeroValue, op, op);
  }

  max(key?: Key<T>): T {
    const { key: keyOf } = EXTREME.bind([key]);
    return this.reduce((best, item) => (compareValues(keyOf(item), keyOf(best)) > 0 ? item : best));
  }

  min(key?: Key<T>): T {
    const { key: keyOf } = EXTREME.bind([key]);
    return this.reduce((best, item) => (compareValues(keyOf(item), keyOf(best)) < 0 ? item : best));
  }

  countByValue(): Map<T, number> {
    return this._self.keyBy((item) => item).countByKey();
  }

  /** A frame of the elements, which are computed now. `schema` is as for `createDataFrame`. */
  toDF(schema?: Schema | { schema?: Schema; sampleRatio?: number } | null, sampleRatio?: number): DataFrame;
  toDF(...args: unknown[]): DataFrame {
    return this.context._session.createDataFrame(this._self as RddBase<unknown>, TO_DF.bind(args).schema);
  }

  /** Writes a folder with one file, which has a line for each element. */
  saveAsTextFile(path: string | { path: string }): void {
    const table = tableFromRows(this._self.map((item) => str(item)).collect(), STRING);
    const output = { format: 'text', path: SAVE.bind([path]).path, options: {}, partitionBy: [] };
    this.context._session._engine.run({ kind: 'write', input: { kind: 'local', table }, mode: 'error', ...output });
  }
}
