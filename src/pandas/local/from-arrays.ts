/** From the user's arrays to columns, with pandas' rules: NaN is missing, and integers with a gap are floats. */
import { DOUBLE, isFloating, LONG, STRING, type DataType } from '../../core/data-type.js';
import { PythonTypeError, ValueError } from '../../core/errors.js';
import { float, Float } from '../../core/float.js';
import { resultType } from '../../core/result-types.js';
import { valuesOf } from '../../core/results.js';
import { Tuple, type Scalar } from '../../core/value.js';
import { NumberVector, SequenceVector, type Vector } from '../../core/vector.js';
import { columnFromValues } from '../../sql/local-data/create-table.js';
import { inferCommonType } from '../../sql/local-data/infer-type.js';
import { isNumericArray, vectorFromTypedArray } from '../../sql/local-data/typed-arrays.js';
import type { ListLike } from '../calling/arguments.js';
import type { Flavor } from '../model/internal-frame.js';
import { labelOf, type Label, type Name } from '../model/labels.js';
import { isIndex, isSeries } from '../model/pandas-object.js';
import { columnsOf, type LocalSlot } from '../model/slots.js';
import { mixedColumn } from './mixed-values.js';

export function isMissing(value: unknown): boolean {
  if (typeof value !== 'object') return value === undefined || Number.isNaN(value);
  return value === null || ((value instanceof Float || value instanceof Date) && Number.isNaN(value.valueOf()));
}

export function withNaNAsNull(vector: Vector): Vector {
  if (!(vector instanceof NumberVector) || !isFloating(vector.type)) return vector;
  const { values } = vector;
  let valid = vector.valid?.slice() ?? null;
  for (let row = 0; row < values.length; row++) {
    if (values[row] !== values[row]) (valid ??= new Uint8Array(values.length).fill(1))[row] = 0;
  }
  return new NumberVector(vector.type, values, valid);
}

function inferredType(values: readonly unknown[], name: string): DataType {
  const known = resultType(values);
  if (known?.kind === 'array' && isFloating(known.element)) return known.element;
  const present = values.filter((value) => !isMissing(value));
  const type = inferCommonType(present, `The column ${name}`);
  if (type.kind === 'string' && present.some((value) => typeof value !== 'string')) {
    throw new PythonTypeError(`The column ${name} holds both strings and other values, but can have only one type.`);
  }
  const isAllNaN = type.kind === 'void' && values.some((value) => value !== null && value !== undefined);
  return isAllNaN || (type.kind === 'long' && present.length < values.length) ? DOUBLE : type;
}

/** A copy of the values. `name` is the column's, for errors. */
export function localColumn(list: ListLike<unknown>, name: string): Vector {
  if (isNumericArray(list)) return withNaNAsNull(vectorFromTypedArray(list, `The column ${name}`));
  if (isSeries(list)) return list._internal.compute(columnsOf(list._internal.data)).columns[0];
  const values: readonly unknown[] = Array.isArray(list) ? list : Array.from(list);
  const type = inferredType(values, name);
  const valueAt = (row: number): unknown =>
    type === DOUBLE && typeof values[row] === 'bigint' ? Number(values[row]) : values[row];
  return columnFromValues({ name, type, nullable: true }, values.length, (row) =>
    isMissing(values[row]) ? null : valueAt(row),
  );
}

/** `localColumn`, where pandas' own objects may also mix strings with other values. */
export function localData(list: ListLike<unknown>, name: string, flavor: Flavor): Vector {
  const isText = (value: unknown): boolean => typeof value === 'string';
  const items = flavor === 'pandas' && Array.isArray(list) ? (list as unknown[]) : [];
  const areMixed = items.some(isText) && items.some((value) => !isText(value) && !isMissing(value));
  return areMixed ? mixedColumn(items.map((value) => localColumn([value], name))) : localColumn(list, name);
}

export function numberedIndex(length: number): LocalSlot[] {
  return [{ label: null, values: new SequenceVector(LONG, 0, 1, length) }];
}

/** Index levels from column labels. Where names and numbers mix, all become text. */
export function indexFromLabels(labels: readonly Label[], names: readonly Label[]): LocalSlot[] {
  return names.map((label, depth) => {
    const parts = labels.map((parts) => parts?.[depth] ?? null);
    const isText = parts.length === 0 || parts.some((part) => typeof part === 'string');
    const field = { name: 'index', type: STRING, nullable: true };
    return {
      label,
      values: isText ? columnFromValues(field, parts.length, (at) => parts[at]) : localColumn(parts, 'index'),
    };
  });
}

/** A computed column's values as labels, in which a whole double stays a double. */
export function partsFrom(vector: Vector): Scalar[] {
  const values = valuesOf(vector) as Scalar[];
  if (!isFloating(vector.type)) return values;
  return values.map((value) => (Number.isInteger(value) ? float(value as number) : (value ?? NaN)));
}

/** Column labels from index levels. */
export function labelsFrom(levels: readonly LocalSlot[]): Label[] {
  const parts = levels.map((level) => partsFrom(level.values));
  return parts[0].map((_, row) => parts.map((level) => level[row]));
}

function levelsOf(items: readonly unknown[]): ListLike<unknown>[] {
  const [first] = items;
  const lists = items as unknown[][];
  if (first instanceof Tuple) return Array.from(first, (_, depth) => lists.map((parts) => parts[depth]));
  return Array.isArray(first) || isNumericArray(first) ? lists : [items];
}

/** The levels of an Index, of a list of labels or of tuples, or of one list for each level. */
export function localIndex(labels: ListLike<unknown>): readonly LocalSlot[] {
  if (isIndex(labels)) return labels._internal.collect().index;
  if (isSeries(labels)) return labels._internal.collect().data;
  const items = isNumericArray(labels) || Array.isArray(labels) ? (labels as readonly unknown[]) : Array.from(labels);

  const { names = [] } = labels as { names?: readonly Name[] };
  const slots = levelsOf(items).map((values, depth) => ({
    label: labelOf(names[depth]),
    values: localColumn(values, 'index'),
  }));
  if (slots.some((slot) => slot.values.length !== slots[0].values.length))
    throw new ValueError('All arrays must be of the same length');
  return slots;
}

export function checkLength(length: number, indexLength: number): void {
  if (length !== indexLength) {
    throw new ValueError(`Length of values (${length}) does not match length of index (${indexLength})`);
  }
}
