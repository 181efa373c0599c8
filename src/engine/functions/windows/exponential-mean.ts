import { DOUBLE } from '../../../core/data-type.js';
import { foldFrames } from '../aggregates/fold.js';
import * as arg from '../arguments.js';
import { callText, constantArgument, type FunctionTable } from '../definition.js';
import { RUNNING_ROWS } from '../../kernels/frames/frames.js';

/** Spark's internal function behind `ewm().mean()`. */
export const exponentialFunctions: FunctionTable = {
  ewm(site) {
    const args = arg.check(site, [arg.double, arg.double, arg.boolean]);
    const decay = 1 - (constantArgument(site, args[1], 'alpha') as number);
    const decayAtNull = constantArgument(site, args[2], 'ignore_na') ? 1 : decay;
    return {
      kind: 'analytic',
      type: DOUBLE,
      nullable: true,
      sql: callText('ewm', args),
      children: [args[0]],
      frame: RUNNING_ROWS,
      over: ([values], _, frames) =>
        foldFrames(DOUBLE, frames(), {
          create: () => ({ total: 0, weight: 0, mean: null as number | null }),
          add(state, row) {
            const value = values.get(row) as number | null;
            state.total = value === null ? state.total * decayAtNull : state.total * decay + value;
            state.weight = value === null ? state.weight * decayAtNull : state.weight * decay + 1;
            if (value !== null) state.mean = state.total / state.weight;
          },
          result: ({ mean }) => mean,
        }),
    };
  },
};
