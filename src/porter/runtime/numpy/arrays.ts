/** NumPy's arrays. A row of numbers is a typed array, as `to_numpy()` gives; anything else is an `NdArray`. */
import { NotSupportedError, ValueError } from '../../../core/errors.js';
import { toLong } from '../../../core/long.js';
import { REPR } from '../../../core/python-repr.js';
import { Row } from '../../../core/row.js';
import { asFloat, isInt, isReal } from '../builtins/numbers.js';
import { float, int } from '../builtins/scalars.js';
import { named } from '../calling.js';
import { isPandas, ownEntry, type Callback, type Dynamic } from '../dynamic.js';
import { list } from '../protocols/iteration.js';
import { bool } from '../protocols/operators.js';
import { len } from '../protocols/subscripts.js';
import { className } from '../protocols/types.js';
import { str } from '../text/printing.js';
import { arrayRepr } from './printing.js';

const TYPED_ARRAYS = {
  float64: Float64Array,
  float32: Float32Array,
  int64: BigInt64Array,
  int32: Int32Array,
  int16: Int16Array,
  int8: Int8Array,
};

type TypedArray = InstanceType<(typeof TYPED_ARRAYS)[keyof typeof TYPED_ARRAYS]>;

/** An array of booleans, strings or objects, or of rows that are themselves arrays. */
export class NdArray extends Array<Dynamic> {
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  [REPR](): string {
    return arrayRepr(this);
  }
}

export type AnyArray = TypedArray | NdArray;

export function isTypedArray(value: unknown): value is TypedArray {
  return ArrayBuffer.isView(value) && !(value instanceof Uint8Array);
}

export function isNdArray(value: unknown): value is AnyArray {
  return value instanceof NdArray || isTypedArray(value);
}

/** `np.ndarray`, for `isinstance`. */
export const ndarray = named('ndarray', (): never => {
  throw new NotSupportedError('Calling numpy.ndarray');
});

export function typedItems(values: TypedArray): Dynamic[] {
  if (values instanceof BigInt64Array) return Array.from(values, toLong);
  return values instanceof Float64Array || values instanceof Float32Array
    ? Array.from(values, asFloat)
    : Array.from(values);
}

export function isNested(values: AnyArray): boolean {
  return isNdArray(values[0]);
}

export function flatItems(values: AnyArray): Dynamic[] {
  return isNested(values) ? list(values).flatMap(flatItems) : list(values);
}

export function shapeOf(values: AnyArray): number[] {
  return isNested(values) ? [values.length, ...shapeOf(values[0] as AnyArray)] : [values.length];
}

function inferredDtype(items: readonly unknown[]): string {
  if (items.length === 0) return 'float64';
  if (items.every((item) => typeof item === 'boolean')) return 'bool';
  if (items.every(isReal)) return items.every(isInt) ? 'int64' : 'float64';
  return items.every((item) => typeof item === 'string' || isReal(item)) ? 'str' : 'object';
}

/** The dtype of each `NdArray` of single values. */
const plainDtypes = new WeakMap<object, string>();

export function dtypeOf(values: AnyArray): string {
  if (isNested(values)) return dtypeOf(values[0] as AnyArray);
  const typedName = Object.entries(TYPED_ARRAYS).find(([, Class]) => values instanceof Class)?.[0];
  return typedName ?? plainDtypes.get(values) ?? 'object';
}

const DTYPE_ALIASES: Readonly<Record<string, string>> = {
  int: 'int64',
  float: 'float64',
  double: 'float64',
  bool_: 'bool',
  str_: 'str',
};

function aliasedName(dtype: unknown): string {
  const given = typeof dtype === 'function' ? className(dtype) : str(dtype);
  return ownEntry(DTYPE_ALIASES, given) ?? given;
}

/** The name of a dtype given as text, as a Python type or as one of NumPy's. */
function dtypeName(dtype: unknown): string {
  const name = aliasedName(dtype);
  if (Object.hasOwn(TYPED_ARRAYS, name) || ['bool', 'str', 'object'].includes(name)) return name;
  throw new NotSupportedError(`The NumPy dtype ${name}`);
}

function row(items: readonly unknown[], dtype: string): AnyArray {
  if (dtype === 'int64') return BigInt64Array.from(items, (item) => BigInt(int(item)));
  const Class = ownEntry(TYPED_ARRAYS, dtype) as Float64ArrayConstructor | undefined;
  if (Class) return Class.from(items, (item) => Number(dtype.startsWith('int') ? int(item) : float(item ?? NaN)));
  const convert = ownEntry<Callback>({ bool, str }, dtype);
  const values = NdArray.from(items, (item) => (convert ? convert(item) : item)) as NdArray;
  plainDtypes.set(values, dtype);
  return values;
}

export function isArrayLike(value: unknown): boolean {
  return Array.isArray(value) || isTypedArray(value) || value instanceof Row;
}

/** `np.array`. */
export function toArray(source: unknown, dtype: unknown = null): AnyArray {
  if (isPandas(source)) return toArray(source.to_numpy(), dtype);
  if (!isArrayLike(source)) throw new NotSupportedError('A NumPy array with no dimensions');
  const items = list(source);
  const leaves = (value: unknown): unknown[] => (isArrayLike(value) ? list(value).flatMap(leaves) : [value]);
  const ownDtype = (): string => (isNdArray(source) ? dtypeOf(source) : inferredDtype(leaves(items)));
  const name = dtype === null ? ownDtype() : dtypeName(dtype);
  if (!items.some(isArrayLike)) return row(items, name);
  if (items.some((item) => !isArrayLike(item) || len(item) !== len(items[0]))) {
    throw new ValueError('setting an array element with a sequence: the array would have an inhomogeneous shape');
  }
  return NdArray.from(items, (item) => toArray(item, name)) as NdArray;
}

/** A dtype, which equals its name and the types that stand for it. */
export class DType {
  constructor(readonly name: string) {}

  get kind(): string {
    if (this.name.startsWith('datetime')) return 'M';
    if (this.name.startsWith('timedelta')) return 'm';
    if (this.name.startsWith('<U')) return 'U';
    return /^(?:int|float|bool)/.test(this.name) ? this.name[0] : 'O';
  }

  __eq__(other: unknown): boolean {
    return this.name === aliasedName(other);
  }

  toString(): string {
    return this.name;
  }

  [REPR](): string {
    const codes: Record<string, string> = { object: 'O', 'datetime64[ns]': '<M8[ns]', 'timedelta64[ns]': '<m8[ns]' };
    return `dtype('${codes[this.name] ?? this.name}')`;
  }
}

/** Where pandas gives one of NumPy's objects, the library gives a plain array or a string. */
export function fromPandas(owner: unknown, member: string, value: unknown): Dynamic {
  if (!isPandas(owner)) return value;
  if (/^dtypes?$/.test(member) && typeof value === 'string') return new DType(value);
  if (!/^(?:to_numpy|values|unique)$/.test(member) || !Array.isArray(value)) return value;
  const items = list(value);
  const holdsNumbers = items.flatMap((item) => (isArrayLike(item) ? list(item) : [item])).every(isReal);
  return toArray(items, holdsNumbers ? null : 'object');
}

/** Applies a function item by item, repeating a scalar or a shorter shape as NumPy broadcasts them. */
export function elementwise(compute: (...items: Dynamic[]) => unknown, ...operands: unknown[]): Dynamic {
  const arrays = operands.map((operand) => (isArrayLike(operand) && !isNdArray(operand) ? toArray(operand) : operand));
  const depths = arrays.map((operand) => (isNdArray(operand) ? shapeOf(operand).length : 0));
  const depth = Math.max(...depths);
  if (depth === 0) return compute(...arrays);
  const columns = arrays.map((operand, i) => (depths[i] === depth ? list(operand) : [operand]));
  const length = columns.find((items) => items.length !== 1)?.length ?? 1;
  if (columns.some((items) => items.length !== 1 && items.length !== length)) {
    throw new ValueError('operands could not be broadcast together');
  }
  const results = Array.from({ length }, (_, i) => {
    const items = columns.map((column) => column[column.length === 1 ? 0 : i]);
    return depth === 1 ? compute(...items) : elementwise(compute, ...items);
  });
  return toArray(results);
}
