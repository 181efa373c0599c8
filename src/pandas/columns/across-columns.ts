/** Statistics with `axis=1`, over the values of each row. Spark leaves these to pandas, so its median interpolates. */
import { isNumeric } from '../../core/data-type.js';
import { NotSupportedError } from '../../core/errors.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { anyOf, folded, withoutNaN, type Typed } from './conditions.js';
import type { RankMethod } from './sequences.js';
import { numbersOf, type StatisticName } from './statistics.js';

function total(terms: readonly Column[]): Column {
  return folded([F.lit(0).cast('long'), ...terms.map((term) => F.coalesce(term, F.lit(0)))], (left, right) =>
    left.plus(right),
  );
}

export function presentCount(slots: readonly Typed[]): Column {
  return total(slots.map((slot) => withoutNaN(slot).isNotNull().cast('long')));
}

function median(values: readonly Column[], count: Column): Column {
  // `array_sort` puts the nulls last.
  const sorted = F.array_sort(F.array(values.map((value) => value.cast('double'))));
  const at = (position: Column): Column => sorted.getItem(position.divide(2).cast('int'));
  return F.when(count.gt(0), at(count.minus(1)).plus(at(count)).divide(2));
}

export function acrossColumns(name: StatisticName, slots: readonly Typed[], ddof = 1): Column {
  const count = presentCount(slots);
  if (name === 'count') return count;
  const isExtreme = name === 'min' || name === 'max';
  const keepsType = isExtreme && !slots.some(({ type }) => isNumeric(type));
  const values = slots.map((slot) => (keepsType ? slot.column : numbersOf({ ...slot, column: withoutNaN(slot) })));
  if (isExtreme) return values.length === 1 ? values[0] : (name === 'min' ? F.least : F.greatest)(...values);
  const mean = F.when(count.gt(0), total(values).divide(count));
  const variance = F.when(
    count.gt(ddof),
    total(values.map((value) => value.minus(mean).pow(2))).divide(count.minus(ddof)),
  );
  switch (name) {
    case 'sum':
      return total(values);
    case 'prod':
      return folded([F.lit(1).cast('long'), ...values.map((value) => F.coalesce(value, F.lit(1)))], (left, right) =>
        left.multiply(right),
      );
    case 'mean':
      return mean;
    case 'median':
      return median(values, count);
    case 'var':
      return variance;
    case 'std':
      return F.sqrt(variance);
    case 'sem':
      return F.sqrt(variance).divide(F.sqrt(count));
    default:
      throw new NotSupportedError(`${name}() with axis=1`);
  }
}

/** The rank of one of the values within its row. */
export function rankAcross(slots: readonly Typed[], position: number, method: RankMethod, ascending: boolean): Column {
  const values = slots.map((slot) => numbersOf({ ...slot, column: withoutNaN(slot) }));
  const own = values[position];
  const howMany = (conditions: readonly Column[]): Column =>
    total(conditions.map((condition) => condition.cast('long')));
  const isBefore = (value: Column): Column => (ascending ? value.lt(own) : value.gt(own));
  const isRepeat = (value: Column, at: number): Column =>
    anyOf(values.slice(0, at).map((earlier) => earlier.eqNullSafe(value)));
  const before = howMany(
    values.map((value, at) => (method === 'dense' ? isBefore(value).and(isRepeat(value, at).not()) : isBefore(value))),
  );
  const ties = howMany(
    values.slice(0, method === 'first' ? position + 1 : undefined).map((value) => value.equalTo(own)),
  );
  const place = { average: ties.plus(1).divide(2), min: F.lit(1), dense: F.lit(1), max: ties, first: ties }[method];
  return F.when(own.isNotNull(), before.plus(place).cast('double'));
}
