/** Lining up the rows of two objects by their index. */
import { ValueError } from '../../core/errors.js';
import type { Vector } from '../../core/vector.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { allOf } from '../columns/conditions.js';
import { checkLength } from '../local/from-arrays.js';
import { InternalFrame, localSparkFrame } from '../model/internal-frame.js';
import { labelsOf, sameLabels } from '../model/labels.js';
import { columnsOf, type LocalSlot, type Slot } from '../model/slots.js';
import { get_option } from '../options/ps-options.js';
import { overSameRows } from './origins.js';

export type JoinKind = 'left' | 'right' | 'inner' | 'full';

/** How pandas orders the labels of a full join, unless the two indexes are equal. */
export type UnionOrder = 'sorted' | 'as met';

/**
 * The same columns, computed and under new names. It can be joined with a frame that it came from, and an expression
 * such as `fillna(0)` does not reach the rows that an outer join adds.
 */
export function detached(internal: InternalFrame): InternalFrame {
  return InternalFrame.over(internal.frame, internal.index, internal.data, internal);
}

function hasSameRows(left: InternalFrame, right: InternalFrame): boolean {
  const isSameLevel = (level: Slot, at: number): boolean => level.column === right.index[at]?.column;
  return (
    left.anchor.hasRowsOf(right.anchor) && left.index.length === right.index.length && left.index.every(isSameLevel)
  );
}

function pandasOrder(
  left: InternalFrame,
  right: InternalFrame,
  index: readonly Slot[],
  how: JoinKind,
  union: UnionOrder,
): Column[] {
  if (how !== 'full') return [(how === 'right' ? right : left).anchor.order];
  const keys = union === 'sorted' ? columnsOf(index) : [left.anchor.order, right.anchor.order];
  return keys.map((column) => column.asc_nulls_last());
}

export function haveEqualIndex(left: InternalFrame, right: InternalFrame): boolean {
  if (left.anchor.order === right.anchor.order && hasSameRows(left, right)) return true;
  if (left.index.length !== right.index.length) return false;
  const [mine, theirs] = [left, right].map((side) => side.compute(columnsOf(side.index)));
  const isSame = (level: Vector, at: number): boolean =>
    level.toArray().every((label, row) => label === theirs.columns[at].get(row));
  return mine.length === theirs.length && mine.columns.every(isSame);
}

function joined(
  own: InternalFrame,
  other: InternalFrame,
  how: JoinKind,
  union: UnionOrder,
): [InternalFrame, InternalFrame] {
  const isPandas = own.flavor === 'pandas';
  if (
    own.index.length !== other.index.length ||
    (!isPandas && !sameLabels(labelsOf(own.index), labelsOf(other.index)))
  ) {
    throw new ValueError('Index names must be exactly matched currently.');
  }
  if (isPandas && haveEqualIndex(own, other)) {
    const { anchor, data } = attached(own, other.compute(columnsOf(other.data)).columns);
    const both = own.with({ anchor });
    const theirs = other.data.map(({ label }, at) => ({ label, column: data[at].column }));
    return [both, both.with({ data: theirs, columnNames: other.columnNames })];
  }
  const [left, right] = [how === 'full' || how === 'right' ? detached(own) : own, detached(other)];
  const frame = left.frame.join(
    right.frame,
    allOf(left.index.map((level, at) => level.column.equalTo(right.index[at].column))),
    how,
  );
  const index = left.index.map(({ label, column }, at) => ({
    label,
    column: how === 'left' ? column : F.coalesce(column, right.index[at].column),
  }));
  const ordered = isPandas ? frame.orderBy(pandasOrder(left, right, index, how, union)) : frame;
  const both = InternalFrame.over(ordered, index, [...left.data, ...right.data], left);
  return [
    both.with({ data: both.data.slice(0, left.data.length) }),
    both.with({ data: both.data.slice(left.data.length), columnNames: right.columnNames }),
  ];
}

/** The two frames over one anchor and one index, so that their columns can meet in an expression. */
export function aligned(
  left: InternalFrame,
  right: InternalFrame,
  how: JoinKind,
  union: UnionOrder = 'sorted',
): [InternalFrame, InternalFrame] {
  const isOneFrame = hasSameRows(left, right) && left.anchor.isSameToSpark(right.anchor);
  const isSparkJoin = left.flavor === 'spark' && !isOneFrame;
  if (isSparkJoin && !get_option('compute.ops_on_diff_frames')) {
    throw new ValueError("Cannot combine objects from different frames while 'compute.ops_on_diff_frames' is off.");
  }
  // pandas sorts the labels of two indexes that are not in the same order.
  const mayLineUp = !hasSameRows(left, right) && (how === 'left' || (how === 'full' && isSparkJoin));
  if (mayLineUp) [left, right] = overSameRows(left, right, how === 'full') ?? [left, right];
  const own = isSparkJoin ? left.unsorted() : left;
  if (!hasSameRows(left, right)) return joined(own, right, how, union);
  let anchor = own.anchor.including(right.anchor);
  // Spark's full join leaves the rows sorted by their index.
  if (isSparkJoin) anchor = (how === 'full' ? anchor.sorted(columnsOf(left.index)) : anchor).renewed();
  return [left.with({ anchor }), right.with({ anchor, index: left.index, flavor: left.flavor })];
}

/** The frame's rows with computed columns for data, matched by position. */
export function attached(internal: InternalFrame, columns: readonly Vector[]): InternalFrame {
  const { order } = internal.anchor;
  const [keys] = internal.compute([order]).columns;
  for (const column of columns) checkLength(column.length, keys.length);
  const [values, [key, ...added]] = localSparkFrame([keys, ...columns], keys.length);
  const anchor = internal.anchor.after((frame) => frame.join(values, order.equalTo(key), 'left').orderBy(order));
  return internal.with({ anchor, data: added.map((column) => ({ label: null, column })) });
}

/** `attached`, for columns that have labels. */
export function withLocalData(internal: InternalFrame, data: readonly LocalSlot[]): InternalFrame {
  const rows = attached(
    internal,
    data.map((slot) => slot.values),
  );
  return rows.with({ data: data.map(({ label }, at) => ({ label, column: rows.data[at].column })) });
}
