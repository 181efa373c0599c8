/** The aggregates behind `sum`, `mean` and the rest, for whole columns and for groups. */
import { isFloating, isNumeric, isTimestamp } from '../../core/data-type.js';
import { NotSupportedError, PythonTypeError } from '../../core/errors.js';
import { float } from '../../core/float.js';
import { simpleString } from '../../core/type-names.js';
import { dtypeOf } from '../../display/pandas/cells.js';
import { Column } from '../../sql/column.js';
import { internalCall } from '../../sql/functions/define.js';
import * as F from '../../sql/functions/index.js';
import type { WindowSpec } from '../../sql/window.js';
import { withCalls } from '../model/expression-tree.js';
import type { Flavor, InternalFrame } from '../model/internal-frame.js';
import type { TypedSlot } from '../model/slots.js';
import { castTo, isNumberLike, withoutNaN, type Typed } from './conditions.js';

export interface StatisticOptions {
  readonly flavor: Flavor;
  readonly ddof?: number;
  readonly accuracy?: number;
}

export type Statistic = (slot: Typed, options: StatisticOptions) => Column;

/** The column, with booleans as 0 and 1. Anything but numbers is an error. */
export function numbersOf({ column, type }: Typed): Column {
  if (type.kind === 'boolean') return column.cast('long');
  if (isNumeric(type)) return column;
  throw new PythonTypeError(`Could not convert ${dtypeOf(type)} (${simpleString(type)}) to numeric`);
}

/** Spark picks one of the values, by its sketch; pandas interpolates between two. */
export function quantileOf(slot: Typed, q: number, { flavor, accuracy = 10_000 }: StatisticOptions): Column {
  const values = (slot.type.kind === 'void' ? slot.column : numbersOf(slot)).cast('double');
  return flavor === 'spark' ? F.percentile_approx(values, float(q), accuracy) : F.percentile(values, float(q));
}

/** With `rsd`, the relative standard deviation, the count is an estimate. */
export function distinctCount(slot: Typed, dropna: boolean, rsd?: number): Column {
  const count = rsd === undefined ? F.count_distinct(slot.column) : F.approx_count_distinct(slot.column, float(rsd));
  return dropna ? count : count.plus(F.when(F.count_if(slot.column.isNull()).gt(0), 1).otherwise(0));
}

export function productOf(slot: Typed, skipna: boolean): Column {
  const isWhole = !isFloating(slot.type) && slot.type.kind !== 'decimal';
  return internalCall('pandas_product', numbersOf(slot).cast(isWhole ? 'long' : 'double'), F.lit(skipna));
}

/** The strings of a group, joined in the order of its rows. */
export function joinedText(column: Column, order: Column): Column {
  const rows = F.array_sort(F.collect_list(F.struct(order.alias('order'), column.alias('text'))));
  return F.concat_ws('', rows.getField('text'));
}

const count: Statistic = (slot) => F.count(withoutNaN(slot));
const std: Statistic = (slot, { ddof = 1 }) => internalCall('pandas_stddev', numbersOf(slot), F.lit(ddof));

export const STATISTICS = {
  count,
  std,
  sum: (slot) => F.coalesce(F.sum(numbersOf(slot)), F.lit(0)),
  prod: (slot) => productOf(slot, true),
  mean: (slot, { flavor }) =>
    flavor === 'pandas' && isTimestamp(slot.type)
      ? castTo(F.avg(slot.column.cast('double')), slot.type)
      : F.avg(numbersOf(slot)),
  min: (slot) => F.min(slot.column),
  max: (slot) => F.max(slot.column),
  median: (slot, options) => quantileOf(slot, 0.5, options),
  var: (slot, { ddof = 1 }) => internalCall('pandas_var', numbersOf(slot), F.lit(ddof)),
  sem: (slot, options) => std(slot, options).divide(F.sqrt(count(slot, options))),
  skew: (slot) => internalCall('pandas_skew', numbersOf(slot)),
  kurt: (slot) => internalCall('pandas_kurt', numbersOf(slot)),
} satisfies Record<string, Statistic>;

export type StatisticName = keyof typeof STATISTICS;

/**
 * An aggregate that `agg` is given by name. To Spark that is the name of a SQL function, so there `median` is exact and
 * the sum of nothing is null.
 */
export function namedAggregate(name: string, slot: Typed, flavor: Flavor): Column {
  if (name === 'nunique') return distinctCount(slot, true);
  if (flavor === 'spark') return F.call_function(name.toLowerCase(), slot.column);
  if (name === 'first' || name === 'last') return F[name](slot.column, true);
  if (name === 'size') return F.count('*');
  if (Object.hasOwn(STATISTICS, name)) return STATISTICS[name as StatisticName](slot, { flavor });
  throw new NotSupportedError(`The aggregate '${name}' on a pandas object`);
}

export function numericSlots(internal: InternalFrame): TypedSlot[] {
  return internal.typed().filter(({ type }) => isNumberLike(type));
}

const AGGREGATE_CALL =
  /^(count(_if)?|sum|avg|min|max|first|last|percentile|collect_list|pandas_(stddev|var|skew|kurt|product))$/;

/** One of the statistics above, for the frame of each row. */
export function overWindow(statistic: Column, window: WindowSpec): Column {
  return withCalls(statistic, (call) => {
    if (call.distinct) return F.size(F.collect_set(new Column(call.args[0])).over(window)).cast('long');
    return AGGREGATE_CALL.test(call.name) ? new Column(call).over(window) : undefined;
  });
}
