import { arrayType } from '../../../core/data-type.js';
import { mismatch } from '../../expressions/mismatch.js';
import * as arg from '../arguments.js';
import { checkOrderable } from '../basic/comparison.js';
import { constantArgument, siteText, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { sortKeys } from '../../kernels/ordering/sort-keys.js';
import { aggregateNode } from './aggregate-node.js';
import { extreme } from './extremes.js';
import { foldFrames } from './fold.js';

const MAX_COUNT = 100_000;

/** `min_by` and `max_by`, which with a third argument give an array of that many values. Earlier rows win ties. */
function topRows(ascending: boolean): FunctionDefinition {
  return (site) => {
    if (site.args.length < 3) return extreme(ascending, 2)(site);
    const [input, ordering, limit] = arg.check(site, [arg.any, arg.any, arg.integer]);
    const sql = siteText(site);
    checkOrderable(ordering.type, sql);
    const count = constantArgument(site, limit, 'k') as number;
    if (count < 1 || count > MAX_COUNT) throw mismatch('VALUE_OUT_OF_RANGE', sql, `k must be from 1 to ${MAX_COUNT}`);
    const type = arrayType(input.type);
    return aggregateNode(site, [input, ordering], {
      type,
      sql,
      buffer: 'object',
      over([values, order], frames) {
        const keys = sortKeys(order, { ascending, nullsFirst: false });
        const valid = order.validity();
        const insert = (best: number[], row: number): void => {
          if (valid?.[row] === 0) return;
          best.splice(best.findLastIndex((other) => keys[other] <= keys[row]) + 1, 0, row);
          if (best.length > count) best.pop();
        };
        return foldFrames<number[]>(type, frames, {
          create: () => [],
          add: insert,
          merge: (best, later) => later.forEach((row) => insert(best, row)),
          mergesExactly: true,
          result: (best) => (best.length === 0 ? null : best.map((row) => values.get(row))),
        });
      },
    });
  };
}

export const topRowAggregates: FunctionTable = { min_by: topRows(true), max_by: topRows(false) };
