import * as is from '../../core/checkers.js';
import { isIntegral } from '../../core/data-type.js';
import { PythonTypeError } from '../../core/errors.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import { tuple, type Scalar, type Value } from '../../core/value.js';
import * as arg from '../calling/arguments.js';
import { SparkSeriesMethods } from '../exchange/spark-accessors.js';
import type { DataFrame } from '../frame/frame.js';
import type { Index } from '../indexes/row-index.js';
import type { SeriesIndexer, Several } from '../indexing/indexer.js';
import { isPositionalSlice } from '../indexing/positions.js';
import { labelOf, nameOf, type Name } from '../model/labels.js';
import { frameOf, PandasObject, seriesOf } from '../model/pandas-object.js';
import type { Assignable } from '../operations/assignment.js';
import { withIndexReset } from '../operations/levels.js';
import { ASCENDING, NA_POSITION, SORT_KIND, sortedBy } from '../operations/sorting.js';
import { withIndexMapped } from '../operations/user-functions.js';
import type { Series } from './series.js';

const RENAME = pythonSignature(
  'rename',
  optional('index', is.either(arg.name, is.callable<(label: never) => Scalar>())),
  arg.INPLACE,
);
const TO_FRAME = pythonSignature('to_frame', optional('name', arg.name));
const RESET_INDEX = pythonSignature(
  'reset_index',
  optional('level', arg.names),
  optional('drop', is.boolean, false),
  optional('name', arg.name),
  arg.INPLACE,
);
const SORT_VALUES = pythonSignature(
  'sort_values',
  ASCENDING,
  arg.INPLACE,
  NA_POSITION,
  arg.IGNORE_INDEX,
  SORT_KIND,
  arg.PANDAS_ROW_AXIS,
);

/** A Series' name and type, its rows by label, and its form as a frame. */
export abstract class SeriesStructure extends PandasObject<Series> {
  get name(): Name {
    return nameOf(this._internal.data[0].label);
  }

  set name(name: Name) {
    this.rename(name, { inplace: true });
  }

  /** pandas' name for the type, such as `'float64'`, or `'object'` for strings. */
  get dtype(): string {
    return this._internal.described()[0].dtype;
  }

  /** The same as `dtype`. */
  get dtypes(): string {
    return this.dtype;
  }

  get ndim(): 1 {
    return 1;
  }

  get shape(): [rows: number] {
    return tuple(this._self.length);
  }

  get axes(): [Index] {
    return [this._self.index];
  }

  /** The Spark column beneath. */
  get spark(): SparkSeriesMethods {
    return new SparkSeriesMethods(this._self);
  }

  /** The index. */
  keys(): Index {
    return this._self.index;
  }

  /** Python's `s[key]`: a value by its label, or rows by a mask, a slice or a list of labels. */
  getitem(key: Scalar): Value;
  getitem(key: Several): Series;
  getitem(key: Scalar | Several): Value | Series {
    return this._indexerFor(key).getitem(key as Several);
  }

  /** Python's `s[key] = value`. */
  setitem(key: Scalar | Several, value: Assignable): void {
    this._indexerFor(key).setitem(key, value);
  }

  /** Gives the Series a name; or, given a function, changes each of its labels. */
  rename(...args: Call<typeof RENAME>): Series {
    const { index, inplace } = this._bind(RENAME, args);
    const internal = this._internal;
    const renamed =
      typeof index === 'function'
        ? withIndexMapped(internal, index as (label: Value) => Scalar)
        : internal.withOnly(labelOf(index), internal.data[0].column);
    if (!inplace) return seriesOf(renamed);
    this._onUpdate = undefined;
    this._update(renamed);
    return this._self;
  }

  /** A frame with this one column. It is called 0 if it has no name. */
  to_frame(...args: Call<typeof TO_FRAME>): DataFrame {
    const { name = this.name } = this._bind(TO_FRAME, args);
    return frameOf(this._internal.withOnly(labelOf(name ?? 0), this._internal.data[0].column));
  }

  /** The same as `to_frame`. */
  to_dataframe(...args: Call<typeof TO_FRAME>): DataFrame {
    return this.to_frame(...args);
  }

  /** A frame with the index as its first columns; or with `drop`, this Series with its rows numbered. */
  reset_index<const Args extends Call<typeof RESET_INDEX>>(
    ...args: Args
  ): arg.Updated<Args, Args extends [...unknown[], { drop: true }] ? Series : DataFrame>;
  reset_index(...args: unknown[]): Series | DataFrame | null {
    const { level, drop, name, inplace } = this._bind(RESET_INDEX, args);
    if (drop) return this._result(withIndexReset(this._internal, { level, drop }), inplace);
    if (inplace) throw new PythonTypeError('Cannot reset_index inplace on a Series to create a DataFrame');
    return frameOf(withIndexReset(this.to_frame(name)._internal, { level, drop }));
  }

  sort_values<const Args extends Call<typeof SORT_VALUES>>(...args: Args): arg.Updated<Args, Series> {
    const { inplace, ...sorting } = this._bind(SORT_VALUES, args);
    return this._result<Args>(sortedBy(this._internal, [this._slot.column], sorting), inplace);
  }

  /** @internal An integer is a position, unless the labels are integers. */
  _indexerFor(key: unknown): SeriesIndexer {
    const internal = this._internal;
    const isPosition = Number.isInteger(key) && !isIntegral(internal.typed(internal.index)[0].type);
    return isPosition || isPositionalSlice(key) ? this._self.iloc : this._self.loc;
  }
}
