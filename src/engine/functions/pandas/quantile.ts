/** pandas' exact quantile of doubles. Spark lacks it, so a plan for a cluster spells it out with the sketch. */
import { DOUBLE } from '../../../core/data-type.js';
import { NumberVector } from '../../../core/vector.js';
import { aggregateNode, withoutNulls } from '../aggregates/aggregate-node.js';
import { asDoubles, probabilitiesOf } from '../aggregates/measures.js';
import { selectRanks } from '../../kernels/quantiles/select-ranks.js';
import { hasNaNOrNegativeZero } from '../../kernels/ordering/irregular-values.js';
import { nonEmptyFrames, type Frames } from '../../kernels/frames/frames.js';
import * as arg from '../arguments.js';
import { constantArgument, type FunctionDefinition } from '../definition.js';

function roundHalfEven(position: number): number {
  const rounded = Math.round(position);
  return rounded - position === 0.5 ? rounded - (rounded % 2) : rounded;
}

const ROUNDINGS: Readonly<Record<string, (position: number) => number>> = {
  lower: Math.floor,
  higher: Math.ceil,
  nearest: roundHalfEven,
};

function quantiles(values: Float64Array, frames: Frames, q: number, interpolation: string): Float64Array {
  const roundings = interpolation in ROUNDINGS ? [ROUNDINGS[interpolation]] : [Math.floor, Math.ceil];
  const rules = roundings.map((round) => (count: number) => round(q * (count - 1)));
  const [result, highers] = selectRanks(values, frames, rules, hasNaNOrNegativeZero(values));
  if (roundings.length === 1) return result;
  const { starts, ends } = frames;
  const isMidpoint = interpolation === 'midpoint';
  for (let i = 0; i < result.length; i++) {
    const lower = result[i];
    const higher = highers[i];
    if (lower === higher) continue;
    const position = q * (ends[i] - starts[i] - 1);
    result[i] = isMidpoint ? (lower + higher) / 2 : lower + (higher - lower) * (position - Math.floor(position));
  }
  return result;
}

export const pandasQuantile: FunctionDefinition = (site) => {
  const [input, share, how] = arg.check(site, [arg.double, arg.double, arg.string]);
  const [q] = probabilitiesOf(site, share);
  const interpolation = constantArgument(site, how, 'interpolation') as string;
  return aggregateNode(site, [input], {
    type: DOUBLE,
    sql: `${site.name}(${input.sql}, ${q}, ${interpolation})`,
    over([all], allFrames) {
      const [values, frames] = withoutNulls(all, allFrames);
      return new NumberVector(DOUBLE, quantiles(asDoubles(values), frames, q, interpolation), nonEmptyFrames(frames));
    },
  });
};
