import { isFloating, isIntegral, isDateOrTimestamp, isInterval, type DataType } from './data-type.js';
import type { Datum } from './datum.js';
import {
  BooleanVector,
  ConstantVector,
  DictionaryVector,
  NumberVector,
  ObjectVector,
  SequenceVector,
  type Vector,
} from './vector.js';

/** Whether values of the type are held as numbers, or as a `Long` that usually is one. */
export function isHeldAsNumber(type: DataType): boolean {
  return isFloating(type) || isIntegral(type) || isDateOrTimestamp(type) || isInterval(type);
}

/** Builds a vector in the storage that suits its values. `valueAt` is called once for each row, in order. */
export function buildVector(type: DataType, length: number, valueAt: (row: number) => Datum): Vector {
  if (isHeldAsNumber(type)) return buildNumbers(type, length, valueAt);
  if (type.kind === 'boolean') return buildBooleans(length, valueAt);
  return buildObjects(type, [], length, valueAt);
}

export function vectorOf(type: DataType, values: readonly Datum[]): Vector {
  return buildVector(type, values.length, (row) => values[row]);
}

function buildNumbers(type: DataType, length: number, valueAt: (row: number) => Datum): Vector {
  const values = new Float64Array(length);
  let valid: Uint8Array | null = null;
  for (let row = 0; row < length; row++) {
    const value = valueAt(row);
    if (typeof value === 'number') values[row] = value;
    else if (value === null) (valid ??= new Uint8Array(length).fill(1))[row] = 0;
    else {
      const soFar = new NumberVector(type, values, valid).slice(0, row).toArray();
      soFar.push(value);
      return buildObjects(type, soFar, length, valueAt);
    }
  }
  return new NumberVector(type, values, valid);
}

function buildBooleans(length: number, valueAt: (row: number) => Datum): Vector {
  const values = new Uint8Array(length);
  let valid: Uint8Array | null = null;
  for (let row = 0; row < length; row++) {
    const value = valueAt(row);
    if (value === null) (valid ??= new Uint8Array(length).fill(1))[row] = 0;
    else if (value) values[row] = 1;
  }
  return new BooleanVector(values, valid);
}

function buildObjects(type: DataType, values: Datum[], length: number, valueAt: (row: number) => Datum): Vector {
  for (let row = values.length; row < length; row++) values.push(valueAt(row));
  return new ObjectVector(type, values);
}

/** The vector as doubles, or `undefined` if it holds something else, a long beyond 2^53 included. */
export function asNumbers(vector: Vector): NumberVector | undefined {
  if (vector instanceof NumberVector) return vector;
  const { type, length } = vector;
  if (vector instanceof SequenceVector) {
    const { start, step } = vector;
    const values = new Float64Array(length);
    for (let row = 0; row < length; row++) values[row] = start + row * step;
    return new NumberVector(type, values);
  }
  if (!isHeldAsNumber(type)) return undefined;
  if (vector instanceof ConstantVector && typeof vector.value === 'number') {
    return new NumberVector(type, new Float64Array(length).fill(vector.value));
  }
  const rebuilt = buildNumbers(type, length, (row) => vector.get(row));
  return rebuilt instanceof NumberVector ? rebuilt : undefined;
}

export function asBooleans(vector: Vector): BooleanVector {
  if (vector instanceof BooleanVector) return vector;
  return buildBooleans(vector.length, (row) => vector.get(row)) as BooleanVector;
}

/** Dictionary-encodes a vector of strings. */
export function asDictionary(vector: Vector): DictionaryVector {
  if (vector instanceof DictionaryVector) return vector;
  const codeOf = new Map<string, number>();
  const codes = new Int32Array(vector.length);
  for (let row = 0; row < codes.length; row++) {
    const value = vector.get(row) as string | null;
    let code = value === null ? -1 : codeOf.get(value);
    if (code === undefined) codeOf.set(value as string, (code = codeOf.size));
    codes[row] = code;
  }
  return new DictionaryVector(codes, [...codeOf.keys()]);
}

/** Valid where both are. */
export function bothValid(left: Uint8Array | null, right: Uint8Array | null): Uint8Array | null {
  if (left === null || right === null || left === right) return left ?? right;
  const valid = new Uint8Array(left.length);
  for (let row = 0; row < valid.length; row++) valid[row] = left[row] & right[row];
  return valid;
}

/** The rows at which a mask of 0s and 1s holds `flag`. */
export function rowsWhere(mask: Uint8Array, flag: 0 | 1 = 1): Int32Array {
  const rows = new Int32Array(mask.length + 1);
  const flip = flag ^ 1;
  let count = 0;
  for (let row = 0; row < mask.length; row++) {
    rows[count] = row;
    count += mask[row] ^ flip;
  }
  return rows.subarray(0, count);
}

/** 0, 1, ... `length - 1`. */
export function allRows(length: number): Int32Array {
  const rows = new Int32Array(length);
  for (let row = 0; row < length; row++) rows[row] = row;
  return rows;
}
