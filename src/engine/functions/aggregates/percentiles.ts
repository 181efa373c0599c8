import { DOUBLE, INTEGER, LONG } from '../../../core/data-type.js';
import { bothValid, rowsWhere } from '../../../core/vector-builder.js';
import { ConstantVector } from '../../../core/vector.js';
import { literalNode } from '../../expressions/literal.js';
import type { AggregateNode, Node } from '../../expressions/node.js';
import * as arg from '../arguments.js';
import { callText, positiveConstant, siteText } from '../definition.js';
import type { CallSite, FunctionDefinition, FunctionTable } from '../definition.js';
import { approximateQuantiles } from '../../kernels/quantiles/approximate.js';
import { interpolatedQuantiles } from '../../kernels/quantiles/interpolated.js';
import { framesOverValid, nonEmptyFrames } from '../../kernels/frames/frames.js';
import { aggregateNode, withoutNulls } from './aggregate-node.js';
import {
  asDoubles,
  interpolatedType,
  measure,
  measureOrTime,
  probabilitiesOf,
  probabilityArgument,
  resultFor,
  shaped,
} from './measures.js';

const approximate: FunctionDefinition = (site) => {
  const args = arg.check(site, [measureOrTime, probabilityArgument, arg.optional(arg.integral, INTEGER, 10_000)]);
  const probabilities = probabilitiesOf(site, args[1]);
  const accuracy = positiveConstant(site, args[2], 'accuracy');
  const type = resultFor(args[1], args[0].type);
  return aggregateNode(site, [args[0]], {
    type,
    sql: callText(site.name, args, site.distinct),
    buffer: 'object',
    over([all], allFrames) {
      const [values, frames] = withoutNulls(all, allFrames);
      const results = approximateQuantiles(asDoubles(values), frames, probabilities, accuracy);
      return shaped(type, results, nonEmptyFrames(frames), frames.starts.length);
    },
  });
};

function exactPercentile(site: CallSite, [input, percentage, frequency]: readonly Node[], sql: string): AggregateNode {
  const probabilities = probabilitiesOf(site, percentage);
  const type = resultFor(percentage, interpolatedType(input));
  return aggregateNode(site, [input, frequency], {
    type,
    sql,
    buffer: 'object',
    over([all, frequencies], allFrames) {
      const isWeighted = !(frequencies instanceof ConstantVector && frequencies.value === 1);
      const counts = isWeighted ? Uint8Array.from(frequencies.toArray(), (count) => Number(Boolean(count))) : null;
      const kept = bothValid(all.validity(), counts);
      const [values, weights] = [all, frequencies].map((vector) => (kept ? vector.take(rowsWhere(kept)) : vector));
      const frames = framesOverValid(allFrames, kept);
      const results = interpolatedQuantiles(asDoubles(values), frames, probabilities, {
        weights: isWeighted ? asDoubles(weights) : undefined,
      });
      return shaped(type, results, nonEmptyFrames(frames), frames.starts.length);
    },
  });
}

export const percentileAggregates: FunctionTable = {
  percentile_approx: approximate,
  approx_percentile: approximate,
  percentile(site) {
    const args = arg.check(site, [measure, probabilityArgument, arg.optional(arg.integral, LONG, 1)]);
    return exactPercentile(site, args, callText('percentile', args, site.distinct));
  },
  median(site) {
    const [input] = arg.check(site, [measure]);
    const args = [input, literalNode(DOUBLE, 0.5), literalNode(LONG, 1)];
    return { ...exactPercentile(site, args, siteText(site)), needsWholePartition: true };
  },
};
