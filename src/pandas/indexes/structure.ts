import * as is from '../../core/checkers.js';
import { ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import { tuple, type Value } from '../../core/value.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { refuseArguments } from '../calling/keywords.js';
import type { DataFrame } from '../frame/frame.js';
import { printIndex } from '../io/printing.js';
import { listOf, numpyArrayOf, rowLabelsOf, type NumpyArray } from '../local/to-arrays.js';
import { labelOf, labelsOf, levelPosition, nameOf, type Name } from '../model/labels.js';
import { frameOf, indexOf, PandasObject, seriesOf } from '../model/pandas-object.js';
import { columnsOf } from '../model/slots.js';
import { hasRows, rowCount } from '../operations/row-facts.js';
import type { Series } from '../series/series.js';
import type { Index } from './row-index.js';

const RENAME = pythonSignature('rename', required('name', is.either(arg.name, arg.names)), arg.INPLACE);
const SET_NAMES = pythonSignature(
  'set_names',
  required('names', arg.levelNameList),
  optional('level', arg.names),
  arg.INPLACE,
);
const TO_SERIES = pythonSignature('to_series', optional('name', arg.name));
const TO_FRAME = pythonSignature('to_frame', optional('index', is.boolean, true), optional('name', arg.names));

/** An Index's names, levels and values. */
export abstract class IndexStructure extends PandasObject<Index> {
  get name(): Name {
    return this.nlevels === 1 ? this.names[0] : null;
  }

  set name(name: Name) {
    this.names = [name];
  }

  get names(): Name[] {
    return labelsOf(this._internal.index).map(nameOf);
  }

  set names(names: readonly Name[]) {
    this.set_names(names, { inplace: true });
  }

  get nlevels(): number {
    return this._internal.index.length;
  }

  get dtype(): string {
    return this.nlevels === 1 ? this._internal.typed(this._internal.index)[0].dtype : 'object';
  }

  /** The number of labels: Python's `len`. */
  get length(): number {
    return rowCount(this._internal);
  }

  get size(): number {
    return this.length;
  }

  get shape(): [rows: number] {
    return tuple(this.length);
  }

  get empty(): boolean {
    return !hasRows(this._internal);
  }

  /** The same as `to_numpy`. */
  get values(): NumpyArray {
    return this.to_numpy();
  }

  /** Names all the levels, or those of `level`. */
  set_names<const Args extends Call<typeof SET_NAMES>>(...args: Args): arg.Updated<Args, Index> {
    const { names, level, inplace } = this._bind(SET_NAMES, args);
    const { index } = this._internal;
    const positions = level?.map((name) => levelPosition(labelsOf(index), name)) ?? [...index.keys()];
    if (names.length !== positions.length)
      throw new ValueError(`Length of new names must be ${positions.length}, got ${names.length}`);
    const renamed = index.map((slot, at) =>
      positions.includes(at) ? { ...slot, label: labelOf(names[positions.indexOf(at)]) } : slot,
    );
    return this._result<Args>(this._internal.with({ index: renamed }), inplace);
  }

  /** `set_names`, for all the levels. */
  rename<const Args extends Call<typeof RENAME>>(...args: Args): arg.Updated<Args, Index> {
    const { name, inplace } = this._bind(RENAME, args);
    return this.set_names(name, { inplace }) as arg.Updated<Args, Index>;
  }

  /** One level, by its name or number. */
  get_level_values(level: Name): Index {
    const { index } = this._internal;
    return indexOf(this._internal.with({ index: [index[levelPosition(labelsOf(index), level)]] }));
  }

  copy(...args: []): Index {
    refuseArguments('copy', args);
    return indexOf(this._internal);
  }

  /** A Series with the labels for both its index and its values. */
  to_series(...args: Call<typeof TO_SERIES>): Series {
    const { name = this.name } = this._bind(TO_SERIES, args);
    const columns = columnsOf(this._internal.index);
    return seriesOf(this._internal.withOnly(labelOf(name), columns.length === 1 ? columns[0] : F.struct(...columns)));
  }

  /** A frame with a column for each level. */
  to_frame(...args: Call<typeof TO_FRAME>): DataFrame {
    const { index, name } = this._bind(TO_FRAME, args);
    const data = this._internal.index.map(({ label, column }, at) => ({
      label: labelOf(name?.[at]) ?? label ?? [at],
      column,
    }));
    const internal = this._internal.with({ data, columnNames: [null] });
    return frameOf(index ? internal : internal.renumbered());
  }

  to_numpy(...args: []): NumpyArray {
    refuseArguments('to_numpy', args);
    return this.nlevels === 1 ? numpyArrayOf(this._internal.collect().index[0].values) : this.tolist();
  }

  /** The labels; tuples where there are several levels. */
  tolist(): Value[] {
    const { index } = this._internal.collect();
    return index.length === 1 ? listOf(index[0].values) : rowLabelsOf(index);
  }

  /** The same as `tolist`. */
  to_list(): Value[] {
    return this.tolist();
  }

  [Symbol.iterator](): Iterator<Value> {
    return rowLabelsOf(this._internal.collect().index)[Symbol.iterator]();
  }

  override toString(): string {
    return printIndex(this._internal);
  }
}
