/** Aggregates that take their order from `WITHIN GROUP (ORDER BY ...)`. */
import { AnalysisException } from '../../../core/errors.js';
import type { OrderKey } from '../../expressions/order-key.js';
import { nonEmptyFrames, type Frames } from '../../kernels/frames/frames.js';
import { hasNaNOrNegativeZero } from '../../kernels/ordering/irregular-values.js';
import { interpolatedQuantiles } from '../../kernels/quantiles/interpolated.js';
import { selectRanks } from '../../kernels/quantiles/select-ranks.js';
import * as arg from '../arguments.js';
import { siteText, type CallSite, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { aggregateNode, withoutNulls } from './aggregate-node.js';
import {
  asDoubles,
  interpolatedType,
  measure,
  probabilitiesOf,
  probabilityArgument,
  resultFor,
  shaped,
} from './measures.js';

function invalidOrder(subCondition: string, site: CallSite, problem: string): AnalysisException {
  return new AnalysisException(`INVALID_WITHIN_GROUP_EXPRESSION.${subCondition}`, `\`${site.name}\` ${problem}.`);
}

export function soleOrderKey(site: CallSite): OrderKey {
  const { withinGroup, distinct } = site;
  if (withinGroup.length === 0) throw invalidOrder('WITHIN_GROUP_MISSING', site, 'needs WITHIN GROUP (ORDER BY ...)');
  if (withinGroup.length > 1) throw invalidOrder('WRONG_NUM_ORDERINGS', site, 'takes one order key');
  if (distinct) throw invalidOrder('DISTINCT_UNSUPPORTED', site, 'takes no DISTINCT');
  return withinGroup[0];
}

type Quantile = (values: Float64Array, frames: Frames, probability: number, ascending: boolean) => Float64Array;

const continuous: Quantile = (values, frames, probability, ascending) =>
  interpolatedQuantiles(values, frames, [probability], { ascending })[0];

const discrete: Quantile = (values, frames, probability, ascending) => {
  const rank = (count: number): number => Math.max(Math.ceil(count * probability), 1);
  const rule = (count: number): number => (ascending ? rank(count) - 1 : count - rank(count));
  return selectRanks(values, frames, [rule], hasNaNOrNegativeZero(values))[0];
};

function percentile(quantile: Quantile): FunctionDefinition {
  return (site) => {
    const [percentage] = arg.check(site, [probabilityArgument]);
    const { node, ascending } = soleOrderKey(site);
    const input = arg.accept(site, node, measure);
    const sql = `${siteText(site)} WITHIN GROUP (ORDER BY ${input.sql}${ascending ? '' : ' DESC'})`;
    const probabilities = probabilitiesOf(site, percentage);
    const type = resultFor(percentage, interpolatedType(input));
    return aggregateNode(site, [input], {
      type,
      sql,
      buffer: 'object',
      needsWholePartition: true,
      over([all], allFrames) {
        const [values, frames] = withoutNulls(all, allFrames);
        const results = probabilities.map((probability) => quantile(asDoubles(values), frames, probability, ascending));
        return shaped(type, results, nonEmptyFrames(frames), frames.starts.length);
      },
    });
  };
}

export const withinGroupAggregates: FunctionTable = {
  percentile_cont: percentile(continuous),
  percentile_disc: percentile(discrete),
};
