/** Conditions on Spark columns, with pandas' idea of a missing value. */
import { isFloating, type DataType } from '../../core/data-type.js';
import type { Scalar } from '../../core/value.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { wrapType } from '../../sql/types.js';

/** An expression and its type. */
export interface Typed {
  readonly column: Column;
  readonly type: DataType;
}

export function allOf(conditions: readonly Column[]): Column {
  return conditions.length === 0 ? F.lit(true) : conditions.reduce((all, condition) => all.and(condition));
}

export function anyOf(conditions: readonly Column[]): Column {
  return conditions.length === 0 ? F.lit(false) : conditions.reduce((any, condition) => any.or(condition));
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
  if (branches.length === 0) return otherwise;
  const [first, ...rest] = branches;
  return rest
    .reduce((chain, [condition, value]) => chain.when(condition, value), F.when(...first))
    .otherwise(otherwise);
}
