import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { Window, type WindowSpec } from '../../sql/window.js';
import { isNumberLike, withoutNaN } from '../columns/conditions.js';
import { DataError } from '../errors.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { sameLabel } from '../model/labels.js';
import type { PandasObject } from '../model/pandas-object.js';
import type { Slot } from '../model/slots.js';

/** What a window runs over: a Series, a DataFrame, or the groups of either. */
export interface WindowSource<Result> {
  readonly internal: InternalFrame;
  /** The keys that windows stay within. */
  readonly groups: readonly Column[];
  /** The partitions and the order, without a frame. */
  readonly ordered: WindowSpec;
  /** Replaces each column's values, but for the column `on`. */
  apply(change: (column: Column) => Column, on?: Slot): Result;
}

export function isOn(slot: Slot, on: Slot | undefined): boolean {
  return on !== undefined && sameLabel(slot.label, on.label);
}

export function wholeObject<Result>(object: PandasObject<Result>): WindowSource<Result> {
  const internal = object._internal;
  return {
    internal,
    groups: [],
    ordered: internal.ordered,
    apply: (change, on) =>
      object._wrap(internal.mapData((column, slot) => (isOn(slot, on) ? column : change(column))).resolved()),
  };
}

/** Every row up to this one. */
export function rowsSoFar(source: WindowSource<unknown>): WindowSpec {
  return source.ordered.rowsBetween(Window.unboundedPreceding, Window.currentRow);
}

/** Spark takes a computed NaN for a value. Where one of pandas' options is in use, it is a gap. */
export function presentValues({ internal }: WindowSource<unknown>, column: Column): Column {
  return withoutNaN(internal.typed([{ label: null, column }])[0]);
}

/** The values as a window sees them. pandas works in doubles, and takes an infinity for a missing value. */
export function windowValues({ internal }: WindowSource<unknown>, column: Column): Column {
  if (internal.flavor === 'spark') return column;
  const [{ type, dtype }] = internal.typed([{ label: null, column }]);
  // Text may hold numbers, which only the cast can tell.
  if (!isNumberLike(type) && type.kind !== 'string' && type.kind !== 'void') {
    throw new DataError(`Cannot aggregate non-numeric type: ${dtype}`);
  }
  return F.when(F.abs(column.cast('double')).lt(Infinity), column.cast('double'));
}
