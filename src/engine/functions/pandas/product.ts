import { DOUBLE, isIntegral, LONG } from '../../../core/data-type.js';
import { multiplyLongs, type Long } from '../../../core/long.js';
import { aggregateNode } from '../aggregates/aggregate-node.js';
import { foldFrames } from '../aggregates/fold.js';
import { fitInteger } from '../arithmetic/errors.js';
import { constantArgument, type FunctionDefinition } from '../definition.js';

/** Spark's function behind `prod`: integers stay whole, and the product of nothing is 1. */
export const pandasProduct: FunctionDefinition = (site) => {
  const [values, ignoreNulls] = site.args;
  const skipsNull = constantArgument(site, ignoreNulls, 'ignoreNA') as boolean;
  const type = isIntegral(values.type) ? LONG : DOUBLE;
  const mode = site.settings.ansi ? 'ansi' : 'legacy';
  const multiply = (left: Long, right: Long): Long =>
    type === LONG ? (fitInteger(multiplyLongs(left, right), 'long', mode) as Long) : Number(left) * Number(right);
  return aggregateNode(site, [values], {
    type,
    over: ([vector], frames) =>
      foldFrames<{ product: Long | null }>(type, frames, {
        create: () => ({ product: 1 }),
        add(state, row) {
          const value = vector.get(row) as Long | null;
          if (state.product === null || (value === null && skipsNull)) return;
          state.product = value === null ? null : multiply(state.product, value);
        },
        result: (state) => state.product,
      }),
  });
};
