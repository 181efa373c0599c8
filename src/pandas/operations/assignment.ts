/** Bringing values from elsewhere into a frame. */
import { PythonTypeError, ValueError } from '../../core/errors.js';
import { pythonTypeName } from '../../core/python-repr.js';
import type { Scalar } from '../../core/value.js';
import { Column } from '../../sql/column.js';
import { isListLike, type ListLike } from '../calling/arguments.js';
import { literal } from '../columns/literal.js';
import type { Index } from '../indexes/row-index.js';
import { localColumn } from '../local/from-arrays.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { isScalar, padded, startsWith } from '../model/labels.js';
import { isFrame, isIndex, isSeries } from '../model/pandas-object.js';
import type { Slot } from '../model/slots.js';
import type { Series } from '../series/series.js';
import { aligned, attached } from './alignment.js';

/** A value for every row: a Series is matched by its index, and a list by position. */
export type Assignable = Series | Index | Column | Scalar | ListLike;

/** The frame, over an anchor that can also give `value`, and the expression that does. */
export function alongside(internal: InternalFrame, value: unknown): [InternalFrame, Column] {
  if (value instanceof Column) return [internal, value];
  if (isScalar(value)) return [internal, literal(value, internal.flavor).column];
  if (isFrame(value) && value._internal.data.length !== 1)
    throw new ValueError('Only a DataFrame with one column can be assigned');
  if (isSeries(value) || isFrame(value)) {
    const [both, other] = aligned(internal, value._internal, 'left');
    return [both, other.data[0].column];
  }
  if (isIndex(value) && value._internal.index.length === 1 && value._internal.anchor.hasRowsOf(internal.anchor)) {
    const { anchor, index } = value._internal;
    return [internal.with({ anchor: internal.anchor.including(anchor) }), index[0].column];
  }
  if (!isListLike(value)) throw new PythonTypeError(`Column assignment doesn't support type ${pythonTypeName(value)}`);
  const { anchor, data } = attached(internal, [localColumn(value, 'assigned')]);
  return [internal.with({ anchor }), data[0].column];
}

/** `alongside` for several values. */
export function alongsideAll(internal: InternalFrame, values: readonly unknown[]): [InternalFrame, Column[]] {
  // A join renames every column, so each value is carried as data until the last has come.
  const carrying = values.reduce((frame: InternalFrame, value) => {
    const [both, column] = alongside(frame, value);
    return both.with({ data: [...both.data, { label: null, column }] });
  }, internal);
  const own = internal.data.length;
  return [carrying.with({ data: carrying.data.slice(0, own) }), carrying.data.slice(own).map((slot) => slot.column)];
}

/** Replaces the columns whose labels start with `parts`, or else adds one. */
export function withColumn(internal: InternalFrame, parts: readonly Scalar[], column: Column): InternalFrame {
  const isTarget = (slot: Slot): boolean => startsWith(slot.label, parts);
  if (internal.data.some(isTarget)) {
    return internal.with({ data: internal.data.map((slot) => (isTarget(slot) ? { ...slot, column } : slot)) });
  }
  return internal.with({ data: [...internal.data, { label: padded(parts, internal.columnNames.length), column }] });
}

export function assigned(internal: InternalFrame, parts: readonly Scalar[], value: unknown): InternalFrame {
  const [both, column] = alongside(internal, value);
  return withColumn(both, parts, column);
}
