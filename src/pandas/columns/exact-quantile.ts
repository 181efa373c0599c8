/** pandas' quantile: the values on either side of position `q * (count - 1)`, and a way to choose between them. */
import { isIntegral, type DataType } from '../../core/data-type.js';
import { float } from '../../core/float.js';
import { optional } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import { internalCall } from '../../sql/functions/define.js';
import * as F from '../../sql/functions/index.js';
import type { WindowSpec } from '../../sql/window.js';
import { choice } from '../calling/arguments.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { castTo } from './conditions.js';

export type Interpolation = 'linear' | 'lower' | 'higher' | 'nearest' | 'midpoint';

export const INTERPOLATION = optional('interpolation', choice('linear', 'lower', 'higher', 'nearest', 'midpoint'));

/** At this accuracy Spark's sketch keeps every value, and gives the one at rank `ceil(p * count)`. */
const EXACT = 2 ** 31 - 1;

function within(aggregate: Column, frame: WindowSpec | undefined): Column {
  return frame ? aggregate.over(frame) : aggregate;
}

/**
 * Spark wants constant probabilities, but the one that gives a neighbour of rank `ceil(q * count)` depends on the count.
 * It lies between one step and two steps from `q`, for some step, so `q` plus or minus a power of two always reaches it.
 */
function probabilitiesAround(q: number): number[] {
  const steps = Array.from({ length: 32 }, (_, power) => 2 ** -power);
  const all = [q, ...steps.flatMap((step) => [Math.max(q - step, 0), Math.min(q + step, 1)])];
  return [...new Set(all)];
}

/** `exactQuantile` in the functions that Spark has. */
export function portableQuantile(values: Column, q: number, interpolation: Interpolation, frame?: WindowSpec): Column {
  const around = probabilitiesAround(q);
  const probabilities = F.array(around.map((probability) => F.lit(float(probability))));
  const count = within(F.count(values), frame);
  const candidates = within(F.percentile_approx(values, probabilities, EXACT), frame);
  const rankAt = (probability: Column, n: Column): Column =>
    F.greatest(F.ceil(n.multiply(probability)).minus(1), F.lit(0));
  const ranks = F.zip_with(probabilities, F.array_repeat(count, around.length), rankAt);
  const at = (rank: Column): Column =>
    F.get(candidates, F.array_position(ranks, rank.cast('long')).cast('int').minus(1));
  const position = count.minus(1).multiply(float(q));
  if (interpolation === 'nearest') return at(F.rint(position));
  const [lower, higher] = [at(F.floor(position)), at(F.ceil(position))];
  if (interpolation === 'lower') return lower;
  if (interpolation === 'higher') return higher;
  const between =
    interpolation === 'midpoint'
      ? lower.plus(higher).divide(2)
      : lower.plus(higher.minus(lower).multiply(position.minus(F.floor(position))));
  return F.when(lower.equalTo(higher), lower).otherwise(between);
}

/** The quantile of doubles, over a group or a window's frame, to the last bit of what pandas gives for a window. */
export function exactQuantile(
  internal: InternalFrame,
  values: Column,
  q: number,
  interpolation: Interpolation,
  frame?: WindowSpec,
): Column {
  if (internal.frame.sparkSession._engine.isRemote) return portableQuantile(values, q, interpolation, frame);
  return within(internalCall('pandas_quantile', values, F.lit(float(q)), F.lit(interpolation)), frame);
}

/** In a group, pandas settles a tie for the nearest value by the side of the median that `q` is on. */
export function groupQuantile(
  internal: InternalFrame,
  values: Column,
  q: number,
  interpolation: Interpolation,
): Column {
  const quantile = exactQuantile(internal, values, q, interpolation);
  if (interpolation !== 'nearest') return quantile;
  const isTie = F.count(values).minus(1).multiply(float(q)).mod(1).equalTo(0.5);
  return F.when(isTie, exactQuantile(internal, values, q, q > 0.5 ? 'higher' : 'lower')).otherwise(quantile);
}

/** For a whole column pandas calls NumPy, which takes a percentage and measures from the nearer value. */
export function columnQuantile(
  internal: InternalFrame,
  values: Column,
  q: number,
  interpolation: Interpolation,
): Column {
  const share = (q * 100) / 100;
  const pick = (how: Interpolation): Column => exactQuantile(internal, values, share, how);
  if (interpolation !== 'linear' && interpolation !== 'midpoint') return pick(interpolation);
  const [lower, higher] = [pick('lower'), pick('higher')];
  const position = F.count(values).minus(1).multiply(float(share));
  const fraction = interpolation === 'midpoint' ? F.lit(0.5) : position.minus(F.floor(position));
  const gap = higher.minus(lower);
  return F.when(lower.equalTo(higher), lower)
    .when(fraction.lt(0.5), lower.plus(gap.multiply(fraction)))
    .otherwise(higher.minus(gap.multiply(F.lit(1).minus(fraction))));
}

/** Where pandas picks one of the values of a column or a group, an integer stays one. */
export function withPickedType(quantile: Column, type: DataType, interpolation: Interpolation): Column {
  const isPicked = interpolation !== 'linear' && interpolation !== 'midpoint';
  return isPicked && isIntegral(type) ? castTo(quantile, type) : quantile;
}
