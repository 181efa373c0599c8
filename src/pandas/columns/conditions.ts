/** Conditions on Spark columns, with pandas' idea of a missing value. */
import { isFloating, isNumeric, type DataType } from '../../core/data-type.js';
import type { Scalar } from '../../core/value.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { wrapType } from '../../sql/types.js';
import type { TypedSlot } from '../model/slots.js';

/** An expression and its type. */
export interface Typed {
  readonly column: Column;
  readonly type: DataType;
}

const MAX_CHAIN = 64;

/** Combines from left to right, but a long list in parts, so that the expression does not get too deep to resolve. */
export function folded(columns: readonly Column[], combine: (left: Column, right: Column) => Column): Column {
  if (columns.length <= MAX_CHAIN) return columns.reduce((left, right) => combine(left, right));
  const middle = columns.length >> 1;
  return combine(folded(columns.slice(0, middle), combine), folded(columns.slice(middle), combine));
}

export function allOf(conditions: readonly Column[]): Column {
  return conditions.length === 0 ? F.lit(true) : folded(conditions, (left, right) => left.and(right));
}

export function anyOf(conditions: readonly Column[]): Column {
  return conditions.length === 0 ? F.lit(false) : folded(conditions, (left, right) => left.or(right));
}

/** Null, or NaN. */
export function isAbsent({ column, type }: Typed): Column {
  return isFloating(type) ? column.isNull().or(F.isnan(column)) : column.isNull();
}

export function withoutNaN({ column, type }: Typed): Column {
  return isFloating(type) ? F.when(F.isnan(column).not(), column) : column;
}

export function castTo(column: Column, type: DataType): Column {
  return column.cast(wrapType(type));
}

/** Whether the levels, from the first, hold the parts of a label. */
export function matchesLabel(levels: readonly { readonly column: Column }[], parts: readonly Scalar[]): Column {
  return allOf(parts.map((part, at) => levels[at].column.equalTo(part)));
}

/** The value of the first branch whose condition holds. */
export function firstMatch(
  branches: readonly (readonly [condition: Column, value: Column])[],
  otherwise: Column,
): Column {
  return branches.length === 0 ? otherwise : F.call_function('when', ...branches.flat(), otherwise);
}

/** Spark leaves alone a column that cannot have gaps, so its type need not suit the filler. */
export function canHaveGaps({ nullable, type }: TypedSlot): boolean {
  return nullable || isFloating(type);
}

export function isNumberLike(type: DataType): boolean {
  return isNumeric(type) || type.kind === 'boolean';
}
