import * as is from '../../core/checkers.js';
import { isNumeric } from '../../core/data-type.js';
import { IndexError, PythonTypeError, ValueError } from '../../core/errors.js';
import { str } from '../../core/python-repr.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import { Slice, slice } from '../../core/slice.js';
import { simpleString } from '../../core/type-names.js';
import { dictEntries, tuple, type Scalar } from '../../core/value.js';
import { dtypeOf } from '../../display/pandas/cells.js';
import * as arg from '../calling/arguments.js';
import { findType } from '../columns/conversion.js';
import { calledKey, type Several } from '../indexing/indexer.js';
import { isPositionalSlice } from '../indexing/positions.js';
import { isMask } from '../indexing/row-choice.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { isName, isScalar, labelsOf, nameOf, partsOf, sameLabel, type Name } from '../model/labels.js';
import { frameOf, isFrame, isSeries, PandasObject, seriesOf } from '../model/pandas-object.js';
import type { TypedSlot } from '../model/slots.js';
import { aligned } from '../operations/alignment.js';
import { alongsideAll, assigned, withColumn, type Assignable } from '../operations/assignment.js';
import type { Series } from '../series/series.js';
import type { DataFrame } from './frame.js';

const INSERT = pythonSignature(
  'insert',
  required('loc', is.integer),
  required('column', arg.name),
  required('value', is.unchecked<Assignable>()),
  optional('allow_duplicates', is.boolean),
);
const SELECT_DTYPES = pythonSignature(
  'select_dtypes',
  optional('include', is.oneOrMany(arg.dtypeName), []),
  optional('exclude', is.oneOrMany(arg.dtypeName), []),
);

/** A dtype may also be given by Spark's name for it, or as `number`. */
function hasDtype({ type, dtype }: TypedSlot, wanted: string): boolean {
  if (wanted === 'number') return isNumeric(type) && dtype !== 'object';
  if (wanted === 'O') return dtype === 'object';
  if (wanted === dtype || wanted === simpleString(type)) return true;
  const named = findType(wanted);
  return named !== undefined && dtype !== 'object' && dtypeOf(named) === dtypeOf(type);
}

function withColumnsAssigned(internal: InternalFrame, names: readonly Name[], value: unknown): InternalFrame {
  if (isScalar(value))
    return names.reduce((frame: InternalFrame, name) => assigned(frame, partsOf(name), value), internal);
  if (!isFrame(value) || value._internal.data.length !== names.length)
    throw new ValueError('Columns must be same length as key');
  const [both, other] = aligned(internal, value._internal, 'left');
  return names.reduce(
    (frame: InternalFrame, name, at) => withColumn(frame, partsOf(name), other.data[at].column),
    both,
  );
}

/** Getting, setting and removing columns. */
export abstract class FrameColumns extends PandasObject<DataFrame> {
  /** The column of that name. It works for names such as `count` too. */
  col(name: Name): Series {
    const column: unknown = this._self.loc.getitem(slice(), name as Scalar);
    if (isSeries(column)) return column;
    throw new ValueError(`${str(name)} names more than one column`);
  }

  /** Python's `df[key]`: a column by its name, columns by a list of names, or rows by a mask or a slice. */
  getitem(key: Scalar): Series;
  getitem(key: Several | readonly Series[] | DataFrame): DataFrame;
  getitem(given: unknown): Series | DataFrame {
    const [self, key] = [this._self, calledKey(this, given)];
    // Spark takes a frame for the list of its columns.
    if (isFrame(key) && this._internal.flavor === 'pandas') return self.where(key);
    if (isSeries(key)) return self.loc.getitem(key.dtype === 'bool' ? key : key.astype('bool'));
    if (key instanceof Slice) return (isPositionalSlice(key) ? self.iloc : self.loc).getitem(key as Slice);
    if (isMask(key) && (!Array.isArray(key) || this._internal.flavor === 'pandas'))
      return self.loc.getitem(key as Several);
    if (!Array.isArray(key) || key.length === 0 || !key.every(isSeries))
      return self.loc.getitem(slice(), key as Several);
    const [both, columns] = alongsideAll(this._internal, key);
    const data = key.map((series, at) => ({ label: series._internal.data[0].label ?? [0], column: columns[at] }));
    return frameOf(both.with({ data }));
  }

  /** Python's `df[key] = value`. A Series is matched by its index, and a list by position. */
  setitem(key: Name | readonly Name[] | Series, value: Assignable | DataFrame): void {
    if (isSeries(key)) this._self.loc.setitem(key, value);
    else if (isName(key)) this._update(assigned(this._internal, partsOf(key), value));
    else if (arg.isListLike(key)) this._update(withColumnsAssigned(this._internal, arg.itemsOf(key) as Name[], value));
    else throw new PythonTypeError('Columns are assigned by a name or a list of names');
  }

  /** Python's `del df[key]`. */
  delitem(key: Name): void {
    this.pop(key);
  }

  /** Removes a column and returns it. */
  pop(item: Name): Series {
    const column = this.getitem(item as Scalar);
    this._update(this._self.drop({ columns: item })._internal);
    return column;
  }

  /** A copy with columns added or replaced. A function is given the frame. */
  assign(columns: arg.Mapping<Assignable | ((frame: DataFrame) => Assignable)> = {}): DataFrame {
    const entries = dictEntries(columns);
    if (!entries) throw new PythonTypeError('assign() takes the columns as keywords');
    const add = (frame: InternalFrame, [name, value]: [unknown, unknown]): InternalFrame =>
      assigned(frame, partsOf(name as Name), typeof value === 'function' ? value(frameOf(frame)) : value);
    return frameOf(entries.reduce(add, this._internal.settled()));
  }

  /** Adds a column at a position. */
  insert(...args: Call<typeof INSERT>): void {
    const { loc, column, value } = this._bind(INSERT, args);
    const { data } = this._internal;
    if (loc < 0 || loc > data.length) throw new IndexError(`loc must be between 0 and ${data.length}`);
    if (data.some((slot) => sameLabel(slot.label, partsOf(column))))
      throw new ValueError(`cannot insert ${str(column)}, already exists`);
    const wider = assigned(this._internal, partsOf(column), value);
    this._update(wider.with({ data: wider.data.slice(0, -1).toSpliced(loc, 0, wider.data[data.length]) }));
  }

  /** The columns of some dtypes, such as `'number'`, `'float64'` or `'object'`. */
  select_dtypes(...args: Call<typeof SELECT_DTYPES>): DataFrame {
    const { include, exclude } = this._bind(SELECT_DTYPES, args);
    if (include.length + exclude.length === 0)
      throw new ValueError('at least one of include or exclude must be nonempty');
    if (include.some((dtype) => exclude.includes(dtype))) throw new ValueError('include and exclude overlap');
    const { flavor } = this._internal;
    // Spark compares a column's own dtype with `number`, and so never finds it.
    const isAmong = (slot: TypedSlot, dtypes: readonly string[]): boolean =>
      dtypes.some((dtype) => hasDtype(slot, dtype) && (dtype !== 'number' || flavor === 'pandas'));
    const data = this._internal
      .typed()
      .filter((slot) => (include.length === 0 || isAmong(slot, include)) && !isAmong(slot, exclude));
    return frameOf(this._internal.with({ data }));
  }

  /** Each column's name with the column. */
  items(): [name: Name, column: Series][] {
    const internal = this._internal;
    return internal.data.map((slot) => tuple(nameOf(slot.label), seriesOf(internal.with({ data: [slot] }))));
  }

  /** The names of the columns. */
  [Symbol.iterator](): Iterator<Name> {
    return labelsOf(this._internal.data).map(nameOf)[Symbol.iterator]();
  }
}
