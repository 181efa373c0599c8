import { DOUBLE } from '../../../core/data-type.js';
import * as arg from '../arguments.js';
import type { FunctionTable } from '../definition.js';
import { aggregateNode } from './aggregate-node.js';
import { reduceFrames } from './reduce-frames.js';

/** Spark's `product` is in the DataFrame API, but SQL text cannot name it. */
export const productAggregates: FunctionTable = {
  product: (site) =>
    aggregateNode(site, arg.check(site, [arg.double]), {
      type: DOUBLE,
      over: ([values], frames) => reduceFrames(values, frames, (left: number, right) => left * right, false),
    }),
};
