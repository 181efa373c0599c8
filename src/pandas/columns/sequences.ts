/** Functions of a column in row order. `ordered` is that order, over all the rows or within groups. */
import { isFloating } from '../../core/data-type.js';
import type { Scalar } from '../../core/value.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { Window, type WindowSpec } from '../../sql/window.js';
import type { Flavor } from '../model/internal-frame.js';
import { arithmetic } from './arithmetic.js';
import { isAbsent, withoutNaN, type Typed } from './conditions.js';
import { literal } from './literal.js';
import { numbersOf, productOf } from './statistics.js';

export type Direction = 'forward' | 'backward';
export type CumulativeName = 'sum' | 'prod' | 'min' | 'max';
export type RankMethod = 'average' | 'min' | 'max' | 'first' | 'dense';

function soFar(ordered: WindowSpec): WindowSpec {
  return ordered.rowsBetween(Window.unboundedPreceding, Window.currentRow);
}

/** Spark also fills the values that were missing before the shift; pandas fills only the gap at the end. */
export function shifted(slot: Typed, ordered: WindowSpec, periods: number, fill: Scalar, flavor: Flavor): Column {
  if (periods === 0) return slot.column;
  const earlier = F.lag(withoutNaN(slot), periods).over(ordered);
  if (fill === null) return earlier;
  const isGap = (flavor === 'spark' ? earlier : F.lag(F.lit(true), periods).over(ordered)).isNull();
  return F.when(isGap, literal(fill, flavor).column).otherwise(earlier);
}

export function difference({ column }: Typed, ordered: WindowSpec, periods: number): Column {
  return column.minus(F.lag(column, periods).over(ordered));
}

function accumulated(name: CumulativeName, slot: Typed, skipna: boolean): Column {
  if (name === 'prod') return productOf(slot, skipna);
  return name === 'sum' ? F.sum(numbersOf(slot)) : F[name](slot.column);
}

/** A missing value stays missing. Without `skipna`, so do all after it. */
export function cumulative(name: CumulativeName, slot: Typed, ordered: WindowSpec, skipna: boolean): Column {
  const { column } = slot;
  const aggregate = accumulated(name, slot, skipna);
  const isBlank = skipna ? column.isNull() : F.max(column.isNull()).over(soFar(ordered));
  return F.when(isBlank.not(), aggregate.over(soFar(ordered)));
}

/** The nearest value before or after each row that is not null, between `from` and `limit` rows away. */
export function nearest(column: Column, ordered: WindowSpec, direction: Direction, limit?: number, from = 0): Column {
  return direction === 'forward'
    ? F.last(column, true).over(ordered.rowsBetween(limit === undefined ? Window.unboundedPreceding : -limit, 0 - from))
    : F.first(column, true).over(ordered.rowsBetween(from, limit ?? Window.unboundedFollowing));
}

/** Spark takes NaN for a gap, but also for the value with which to fill the next gap. */
export function filled(slot: Typed, ordered: WindowSpec, direction: Direction, flavor: Flavor, limit?: number): Column {
  if (flavor === 'pandas' || !isFloating(slot.type)) return nearest(withoutNaN(slot), ordered, direction, limit);
  return F.when(isAbsent(slot), nearest(slot.column, ordered, direction, limit, 1)).otherwise(slot.column);
}

export interface Ranking {
  readonly method: RankMethod;
  readonly ascending: boolean;
  /** Gives each rank as a share of the highest possible. */
  readonly pct?: boolean;
  /** The rows' own order, which breaks ties. */
  readonly order: Column;
  readonly groups?: readonly Column[];
  readonly flavor: Flavor;
}

function rankOf(column: Column, { method, ascending, order, groups = [], flavor }: Ranking): Column {
  const rising = flavor === 'spark' ? column.asc() : column.asc_nulls_last();
  const key = ascending ? rising : column.desc();
  const within = Window.partitionBy(groups);
  if (method === 'dense') return F.dense_rank().over(within.orderBy(key));
  const position = F.row_number().over(within.orderBy(key, order));
  if (method === 'first') return position;
  return F[method === 'average' ? 'avg' : method](position).over(Window.partitionBy([column, ...groups]));
}

/** Spark ranks missing values too, as the smallest; pandas leaves them out. */
export function ranked(slot: Typed, ranking: Ranking): Column {
  const rank = rankOf(slot.column, ranking);
  const kept = (ranking.flavor === 'spark' ? rank : F.when(isAbsent(slot).not(), rank)).cast('double');
  if (!ranking.pct) return kept;
  const highest = ranking.method === 'dense' ? F.max(kept) : F.count(withoutNaN(slot));
  return kept.divide(F.nullif(highest.over(Window.partitionBy(ranking.groups ?? [])), F.lit(0)));
}

/** Spark divides the difference; pandas first fills the gaps, and then takes one from the ratio. */
export function relativeChange(slot: Typed, ordered: WindowSpec, periods: number, flavor: Flavor): Column {
  if (flavor === 'spark') return difference(slot, ordered, periods).divide(F.lag(slot.column, periods).over(ordered));
  const now = { type: slot.type, column: filled(slot, ordered, 'forward', flavor) };
  const earlier = { type: slot.type, column: F.lag(now.column, periods).over(ordered) };
  return arithmetic('truediv', now, earlier, slot.type, flavor).minus(1);
}
