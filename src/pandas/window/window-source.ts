import type { Column } from '../../sql/column.js';
import { Window, type WindowSpec } from '../../sql/window.js';
import type { PandasObject } from '../pandas-object.js';

/** What a window runs over: a Series, a DataFrame, or the groups of either. */
export interface WindowSource<Result> {
  /** The partitions and the order, without a frame. */
  readonly ordered: WindowSpec;
  /** Replaces each column's values. */
  apply(change: (column: Column) => Column): Result;
}

export function wholeObject<Result>(object: PandasObject<Result>): WindowSource<Result> {
  const internal = object._internal;
  return {
    ordered: internal.ordered,
    apply: (change) => object._wrap(internal.mapData(change).resolved()),
  };
}

/** Every row up to this one. */
export function rowsSoFar(source: WindowSource<unknown>): WindowSpec {
  return source.ordered.rowsBetween(Window.unboundedPreceding, Window.currentRow);
}
