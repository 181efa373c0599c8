/** `loc`, `iloc`, `at` and `iat`. */
import { NotSupportedError, PythonTypeError, ValueError } from '../../core/errors.js';
import { slice, type Slice } from '../../core/slice.js';
import { tuple, Tuple, type Scalar, type Value } from '../../core/value.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { isListLike, itemsOf, type ListLike } from '../calling/arguments.js';
import { refuseMixing } from '../columns/mixing.js';
import { SparkPandasIndexingError } from '../errors.js';
import type { DataFrame } from '../frame/frame.js';
import { isMissing } from '../local/from-arrays.js';
import { rowsOf, type RowSeries } from '../local/row-values.js';
import { scalarOf } from '../local/to-arrays.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { isName, isScalar, missingKey, partsOf, type Name } from '../model/labels.js';
import { frameOf, isFrame, isSeries, seriesOf, type PandasObject } from '../model/pandas-object.js';
import { alongsideAll, assigned, type Assignable } from '../operations/assignment.js';
import { hasRows } from '../operations/row-facts.js';
import type { Series } from '../series/series.js';
import {
  chosenColumns,
  columnsByLabel,
  columnsByPosition,
  positionsUnder,
  type ColumnChoice,
} from './column-choice.js';
import { chosenRows, isEverything, rowsByLabel, rowsByPosition, type RowChoice } from './row-choice.js';

/** A key that may mean any number of rows or columns: a mask, a slice or a list. */
export type Several = Series | Column | Slice<Name> | ListLike<Name>;

export interface SeriesIndexer {
  /** Where the label repeats, or names only an outer level, the result is a Series after all. */
  getitem(key: Scalar): Value;
  getitem(key: Several): Series;
  setitem(key: Scalar | Several, value: Assignable): void;
}

/** Python's `df.loc[rows, columns]` is `df.loc.getitem(rows, columns)`, or `getitem(tuple(rows, columns))`. */
export interface FrameIndexer {
  /** Where the label repeats, or names only an outer level, the result is a DataFrame after all. */
  getitem(row: Scalar): RowSeries;
  getitem(row: Scalar, column: Scalar): Value;
  getitem(row: Scalar, columns: Several): RowSeries;
  getitem(rows: Several, column: Scalar): Series;
  getitem(rows: Several, columns?: Several): DataFrame;
  getitem(key: readonly [rows: Name | Several, columns: Name | Several]): Value | RowSeries | Series | DataFrame;
  setitem(key: Scalar | Several | readonly [rows: Name | Several, columns: Name | Several], value: Assignable): void;
  setitem(rows: Scalar | Several, columns: Scalar | Several, value: Assignable): void;
}

export interface Addressing {
  readonly rows: (internal: InternalFrame, key: unknown) => RowChoice;
  readonly columns: (internal: InternalFrame, key: unknown) => ColumnChoice;
}

export const BY_LABEL: Addressing = { rows: rowsByLabel, columns: columnsByLabel };
export const BY_POSITION: Addressing = { rows: rowsByPosition, columns: columnsByPosition };

/** A column of a frame, whose changes in place reach the frame for as long as the frame has that column. */
function linkedColumn(frame: PandasObject<unknown>, choice: ColumnChoice): Series {
  const [position] = choice.positions;
  let { anchor } = frame._internal;
  let slot = frame._internal.data[position];
  return seriesOf(chosenColumns(frame._internal, choice), (changed) => {
    const now = frame._internal;
    if (!now.data.includes(slot) || !changed.anchor.hasRowsOf(anchor) || changed.data[0].column === slot.column) return;
    frame._update(assigned(now, slot.label ?? [], seriesOf(changed)));
    ({ anchor } = frame._internal);
    slot = frame._internal.data[position];
  });
}

/** The one row of a selection, computed; or all of it, if it has several. */
export function singleRow(
  internal: InternalFrame,
  isColumn: boolean,
  key: unknown,
): Value | RowSeries | Series | DataFrame {
  const local = internal.limited(2).collect();
  const { length } = local.index[0].values;
  if (length === 0) throw missingKey(key);
  if (length > 1) return isColumn ? seriesOf(internal) : frameOf(internal);
  return isColumn ? scalarOf(local.data[0].values) : rowsOf(local, internal.columnNames)[0];
}

/** pandas takes a function for the key that it gives for the object. */
export function calledKey(owner: PandasObject<unknown>, key: unknown): unknown {
  return typeof key === 'function' && owner._internal.flavor === 'pandas' ? key(owner) : key;
}

export class Indexer {
  /** @internal `isCell` is for `at` and `iat`, which take only single labels or positions. */
  constructor(
    private readonly owner: PandasObject<unknown>,
    private readonly addressing: Addressing,
    private readonly isCell = false,
  ) {}

  getitem(...keys: unknown[]): unknown {
    const [rowKey, columnKey] = this.split(keys);
    const { owner, addressing } = this;
    const columns = addressing.columns(owner._internal, columnKey);
    if (columns.isSingle && isEverything(rowKey)) return linkedColumn(owner, columns);
    const rows = addressing.rows(owner._internal, rowKey);
    const internal = chosenColumns(chosenRows(rows), columns);
    const isColumn = columns.isSingle || isSeries(owner);
    if (rows.fixedLevels === rows.internal.index.length) {
      const found = singleRow(internal, isColumn, rowKey);
      return this.isCell && isSeries(found) ? found.to_numpy() : found;
    }
    return isColumn ? seriesOf(internal) : frameOf(internal);
  }

  setitem(...args: unknown[]): void {
    const [rowKey, columnKey] = this.split(args.slice(0, -1));
    const value = args.at(-1);
    const start = this.withNewColumns(columnKey).settled();
    const { positions } = this.addressing.columns(start, columnKey);
    const rows = this.addressing.rows(start, rowKey);
    const condition = rows.condition ?? F.lit(true);
    if (start.flavor === 'pandas' && rows.fixedLevels && !hasRows(rows.internal.filtered(condition))) {
      throw new NotSupportedError('Adding a row by assignment');
    }
    const isList = isListLike(value) && !isSeries(value) && !isFrame(value);
    if (isList && rows.condition && !rows.fixedLevels)
      throw new NotSupportedError('Assigning a list to some of the rows');
    const values = isList && rows.fixedLevels ? itemsOf(value) : [value];
    if (!isScalar(value) && values.length !== positions.length) throw new ValueError('shape mismatch');
    // The condition travels as a column, because lining up a value may rename everything.
    const carrying = rows.internal.with({ data: [...rows.internal.data, { label: null, column: condition }] });
    const [both, columns] = alongsideAll(carrying, values);
    const isChosen = both.data[start.data.length].column;
    const isBlank = start.flavor === 'pandas' && isMissing(value);
    const data = both.data.slice(0, -1).map(({ label, column }, at) => {
      if (!positions.includes(at)) return { label, column };
      const given = isBlank ? F.lit(null) : columns[isScalar(value) ? 0 : positions.indexOf(at)];

      refuseMixing(both, column, given);
      return { label, column: F.when(isChosen, given).otherwise(column) };
    });
    this.owner._update(both.with({ data }));
  }

  /** The frame, with a column of nulls for each label of the key that it lacks. */
  private withNewColumns(key: unknown): InternalFrame {
    const internal = this.owner._internal;
    if (this.addressing === BY_POSITION) return internal;
    if (!isName(key) && !Array.isArray(key)) return internal;
    return (isName(key) ? [key] : (key as Name[]))
      .filter((name) => typeof name !== 'boolean' && positionsUnder(internal, partsOf(name)).length === 0)
      .reduce((frame: InternalFrame, name) => assigned(frame, partsOf(name), null), internal);
  }

  private split(keys: readonly unknown[]): [rows: unknown, columns: unknown] {
    const key = keys.length === 1 ? keys[0] : tuple(...keys);
    const isPair = key instanceof Tuple && !isSeries(this.owner);
    if (isPair && key.length !== 2) throw new SparkPandasIndexingError('Only accepts pairs of candidates');
    const pair = (isPair ? [key[0], key[1]] : [key, slice()]).map((part) => calledKey(this.owner, part));
    if (this.isCell && !isPair && !isSeries(this.owner))
      throw new PythonTypeError('at and iat take a row and a column');
    if (this.isCell && !pair.slice(0, isPair ? 2 : 1).every(isName))
      throw new ValueError('at and iat take only single labels or positions');
    return [pair[0], pair[1]];
  }
}
