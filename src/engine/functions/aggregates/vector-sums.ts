import { arrayType, FLOAT } from '../../../core/data-type.js';
import * as arg from '../arguments.js';
import type { FunctionDefinition, FunctionTable } from '../definition.js';
import { checkDimensions, floatVector, isComplete } from '../numeric/vectors.js';
import { aggregateNode } from './aggregate-node.js';
import { foldFrames } from './fold.js';

const { fround } = Math;

/** The sum or mean of `count` vectors. */
interface Running {
  components: readonly number[] | null;
  count: number;
}

/** Joins one component of two running results, of which the second has `share` of their rows. */
type Join = (earlier: number, later: number, share: number) => number;

/** Vectors that are null or hold a null are skipped. */
function elementWise(join: Join): FunctionDefinition {
  const type = arrayType(FLOAT, false);
  const merge = (state: Running, { components, count }: Running): void => {
    if (components === null) return;
    if (state.components) checkDimensions(state.components, components);
    state.count += count;
    state.components =
      state.components?.map((value, at) => join(value, components[at], fround(count / state.count))) ?? components;
  };
  return (site) =>
    aggregateNode(site, arg.check(site, [floatVector]), {
      type,
      buffer: 'variable-width',
      over: ([vectors], frames) =>
        foldFrames<Running>(type, frames, {
          create: () => ({ components: null, count: 0 }),
          add(state, row) {
            const components = vectors.get(row) as (number | null)[] | null;
            if (components && isComplete(components)) merge(state, { components, count: 1 });
          },
          merge,
          result: (state) => state.components,
        }),
    });
}

export const vectorAggregates: FunctionTable = {
  vector_sum: elementWise((earlier, later) => fround(earlier + later)),
  vector_avg: elementWise((earlier, later, share) => fround(earlier + fround(fround(later - earlier) * share))),
};
