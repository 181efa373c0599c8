/** How two columns vary together, over the rows in which both are present. */
import * as is from '../../core/checkers.js';
import { optional } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { choice } from '../calling/arguments.js';
import { ranked } from '../columns/sequences.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { detached } from './alignment.js';
import { aggregateValue } from './row-facts.js';

export const METHOD = optional('method', choice('pearson', 'spearman', 'kendall'), 'pearson');
export const MIN_PERIODS = optional('min_periods', is.integer, 1);

export type CorrelationMethod = 'pearson' | 'spearman' | 'kendall';

function paired(left: Column, right: Column): [Column, Column] {
  return [F.when(right.isNotNull(), left.cast('double')), F.when(left.isNotNull(), right.cast('double'))];
}

function ratio(dividend: Column, divisor: Column): Column {
  return F.when(divisor.notEqual(0), dividend.divide(divisor));
}

export function covariance(left: Column, right: Column, minPeriods: number, ddof: number): Column {
  const [x, y] = paired(left, right);
  const count = F.count(x);
  const value = ddof === 1 ? F.covar_samp(x, y) : ratio(F.covar_pop(x, y).multiply(count), count.minus(ddof));
  return F.when(count.geq(minPeriods), value);
}

export function pearson(left: Column, right: Column, minPeriods: number): Column {
  const [x, y] = paired(left, right);
  return F.when(F.count(x).geq(minPeriods), ratio(F.covar_samp(x, y), F.stddev(x).multiply(F.stddev(y))));
}

/** Kendall's tau-b compares every pair of rows. */
function kendall(pairs: InternalFrame, minPeriods: number): number {
  const other = detached(pairs);
  const [x, y] = [0, 1].map((at) => F.signum(pairs.data[at].column.minus(other.data[at].column)));
  const crossed = pairs.withRows((frame) => frame.join(other.frame, pairs.index[0].column.leq(other.index[0].column)));
  const tau = ratio(F.sum(x.multiply(y)), F.sqrt(F.sum(F.abs(x)).multiply(F.sum(F.abs(y)))));
  return aggregateValue(crossed, F.when(F.max(other.index[0].column).geq(minPeriods - 1), tau)) as number;
}

export function correlation(
  internal: InternalFrame,
  left: Column,
  right: Column,
  method: CorrelationMethod,
  minPeriods: number,
): number {
  if (method === 'pearson') return aggregateValue(internal, pearson(left, right, minPeriods)) as number;
  const data = paired(left, right).map((column) => ({ label: null, column }));
  const pairs = internal.with({ data }).filtered(data[0].column.isNotNull());
  if (method === 'kendall') return kendall(pairs.renumbered(), minPeriods);
  const ranking = { method: 'average', ascending: true, order: pairs.anchor.order, flavor: 'spark' } as const;
  const ranks = pairs.mapData((_, slot) => ranked(slot, ranking)).resolved();
  return correlation(ranks, ranks.data[0].column, ranks.data[1].column, 'pearson', minPeriods);
}
