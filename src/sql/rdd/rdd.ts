import { addMethodGroups, onMissingMember } from '../../core/class-composition.js';
import { unsupportedMember } from '../../core/unsupported.js';
import type { SparkContext } from '../session/spark-context.js';
import { Actions } from './actions.js';
import { RddBase } from './base.js';
import { Pairs } from './pairs.js';
import { Persistence } from './persistence.js';
import { Sampling } from './sampling.js';
import { Statistics } from './statistics.js';
import { Transformations } from './transformations.js';

/** A lazy collection of JavaScript values, for code that was written against Spark's older API. Embedded only. */
export interface RDD<T> extends Actions<T>, Pairs<T>, Persistence<T>, Sampling<T>, Statistics<T>, Transformations<T> {}

const RddClass = class RDD<T> extends RddBase<T> {
  override toString(): string {
    return `RDD[${this._partitionCount} partitions]`;
  }
};

addMethodGroups(RddClass, [Actions, Pairs, Persistence, Sampling, Statistics, Transformations]);
onMissingMember(RddClass, (_, name) => unsupportedMember('RDD', name));

/** For `instanceof`. RDDs come from `spark.sparkContext` and `df.rdd`. */
export const RDD = RddClass as unknown as abstract new () => RDD<unknown>;

export function createRdd<T>(context: SparkContext, count: number, partition: (index: number) => Iterable<T>): RDD<T> {
  return new RddClass(context, count, partition) as unknown as RDD<T>;
}
