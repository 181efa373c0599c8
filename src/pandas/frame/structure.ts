import * as is from '../../core/checkers.js';
import { NotImplementedError, ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import { tuple } from '../../core/value.js';
import type { DataFrame as SparkFrame } from '../../sql/dataframe/dataframe.js';
import * as arg from '../calling/arguments.js';
import { bindFor } from '../calling/flavors.js';
import { SparkFrameMethods } from '../exchange/spark-accessors.js';
import { INDEX_COL, toSpark } from '../exchange/spark-frames.js';
import type { Index } from '../indexes/row-index.js';
import { localIndexOf, type LocalIndex } from '../local/column-labels.js';
import { localColumn } from '../local/from-arrays.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { labelOf, labelsOf, partsOf, sameLabel, type Label, type Name } from '../model/labels.js';
import { frameOf, PandasObject } from '../model/pandas-object.js';
import { columnsOf, type Slot } from '../model/slots.js';
import { withIndexReset } from '../operations/levels.js';
import { ASCENDING, NA_POSITION, SORT_KIND, sortedBy } from '../operations/sorting.js';
import { seriesByColumn } from '../operations/summary-values.js';
import type { Series } from '../series/series.js';
import type { DataFrame } from './frame.js';

const SET_INDEX = pythonSignature(
  'set_index',
  required('keys', arg.labels),
  optional('drop', is.boolean, true),
  optional('append', is.boolean, false),
  arg.INPLACE,
);
const RESET_INDEX = pythonSignature(
  'reset_index',
  optional('level', arg.names),
  optional('drop', is.boolean, false),
  arg.INPLACE,
  optional('col_level', is.integer, 0),
  optional('col_fill', is.string, ''),
);
const SORT_VALUES = pythonSignature(
  'sort_values',
  required('by', arg.labels),
  ASCENDING,
  arg.INPLACE,
  NA_POSITION,
  arg.IGNORE_INDEX,
  SORT_KIND,
  arg.PANDAS_ROW_AXIS,
);
const NLARGEST = pythonSignature(
  'nlargest',
  required('n', is.integer),
  required('columns', arg.labels),
  optional('keep', arg.choice('first', 'last', 'all'), 'first'),
);
export const TO_SPARK = pythonSignature('to_spark', INDEX_COL);

/** A column; or in pandas, a level of the index. */
function keySlot(internal: InternalFrame, label: Label): Slot {
  const level = internal.flavor === 'pandas' ? internal.index.find((slot) => sameLabel(slot.label, label)) : undefined;
  return level ?? internal.slot(label);
}

function extremeRows(internal: InternalFrame, args: readonly unknown[], ascending: boolean): DataFrame {
  const { n, columns, keep } = bindFor(internal.flavor, NLARGEST, args);
  if (keep === 'all') throw new NotImplementedError('`keep`=all is not implemented yet.');
  const keys = internal
    .typed(columns.map((label) => internal.slot(label)))
    .map(({ column }) => column[ascending ? 'asc_nulls_last' : 'desc_nulls_last']());
  return frameOf(internal.sorted(keep === 'last' ? [...keys, internal.anchor.order.desc()] : keys)).head(n);
}

/** A frame's labels and types, its index, and the order of its rows. */
export abstract class FrameStructure extends PandasObject<DataFrame> {
  get columns(): LocalIndex {
    const { data, columnNames } = this._internal;
    return localIndexOf(labelsOf(data), columnNames, (names) =>
      this._update(this._internal.with({ columnNames: names })),
    );
  }

  set columns(names: arg.ListLike<Name>) {
    const labels = (arg.itemsOf(names) as Name[]).map(partsOf);
    const { data } = this._internal;
    if (labels.length !== data.length) {
      throw new ValueError(
        `Length mismatch: Expected axis has ${data.length} elements, new values have ${labels.length} elements`,
      );
    }
    const levels = (names as { names?: readonly Name[] }).names;
    const columnNames = (labels[0] ?? [null]).map((_, depth) => labelOf(levels?.[depth]));
    this._update(
      this._internal.with({ data: data.map(({ column }, at) => ({ label: labels[at], column })), columnNames }),
    );
  }

  /** The same as `columns`. */
  keys(): LocalIndex {
    return this.columns;
  }

  /** The name of each column's dtype. */
  get dtypes(): Series {
    const internal = this._internal;
    const slots = internal.described();
    // Spark leaves out the names of the levels.
    const columnNames = internal.columnNames.map((name) => (internal.flavor === 'spark' ? null : name));
    const names = slots.map((slot) => slot.dtype);
    return seriesByColumn(internal.with({ flavor: 'pandas', columnNames }), slots, localColumn(names, 'dtypes'));
  }

  get ndim(): 2 {
    return 2;
  }

  get shape(): [rows: number, columns: number] {
    return tuple(this._self.length, this._internal.data.length);
  }

  get axes(): [Index, LocalIndex] {
    return [this._self.index, this.columns];
  }

  /** The Spark DataFrame beneath. */
  get spark(): SparkFrameMethods {
    return new SparkFrameMethods(this._self);
  }

  /** Makes columns the index. */
  set_index<const Args extends Call<typeof SET_INDEX>>(...args: Args): arg.Updated<Args, DataFrame> {
    const { keys, drop, append, inplace } = this._bind(SET_INDEX, args);
    const internal = this._internal;
    const levels = keys.map((label) => internal.slot(label));
    if (levels.length === 0) throw new ValueError('set_index() needs at least one column');
    const data = internal.data.filter((slot) => !drop || !levels.includes(slot));
    return this._result<Args>(internal.with({ index: [...(append ? internal.index : []), ...levels], data }), inplace);
  }

  /** Makes the index the first columns, or drops it, and numbers the rows. */
  reset_index<const Args extends Call<typeof RESET_INDEX>>(...args: Args): arg.Updated<Args, DataFrame> {
    const { inplace, ...reset } = this._bind(RESET_INDEX, args);
    return this._result<Args>(withIndexReset(this._internal, reset), inplace);
  }

  /** Sorts the rows by some columns. Ties keep their order. */
  sort_values<const Args extends Call<typeof SORT_VALUES>>(...args: Args): arg.Updated<Args, DataFrame> {
    const { by, inplace, ...sorting } = this._bind(SORT_VALUES, args);
    const internal = this._internal;
    const keys = internal.typed(by.map((label) => keySlot(internal, label)));
    return this._result<Args>(sortedBy(internal, columnsOf(keys), sorting), inplace);
  }

  /** The `n` rows with the largest values in `columns`, largest first. */
  nlargest(...args: Call<typeof NLARGEST>): DataFrame {
    return extremeRows(this._internal, args, false);
  }

  /** The `n` rows with the smallest values in `columns`, smallest first. */
  nsmallest(...args: Call<typeof NLARGEST>): DataFrame {
    return extremeRows(this._internal, args, true);
  }

  /** The columns as a Spark DataFrame. The index is left out, unless `index_col` names its levels. */
  to_spark(...args: Call<typeof TO_SPARK>): SparkFrame {
    return toSpark(this._internal, this._bind(TO_SPARK, args).index_col);
  }
}
