import { BYTE, DOUBLE, FLOAT, INTEGER, LONG, SHORT, type DataType } from '../../core/data-type.js';
import { buildVector } from '../../core/vector-builder.js';
import { NumberVector, type Vector } from '../../core/vector.js';
import { datumWriter } from './to-datum.js';

export type NumericArray =
  | Float64Array
  | Float32Array
  | Int8Array
  | Int16Array
  | Int32Array
  | Uint8Array
  | Uint16Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array;

/** An unsigned array takes the next wider type, as Spark has no unsigned ones. */
const TYPES: Readonly<Record<string, DataType>> = {
  Float64Array: DOUBLE,
  Float32Array: FLOAT,
  Int8Array: BYTE,
  Int16Array: SHORT,
  Int32Array: INTEGER,
  Uint8Array: SHORT,
  Uint16Array: INTEGER,
  Uint32Array: LONG,
  BigInt64Array: LONG,
  BigUint64Array: LONG,
};

export function isNumericArray(value: unknown): value is NumericArray {
  return ArrayBuffer.isView(value) && Object.hasOwn(TYPES, (value as NumericArray)[Symbol.toStringTag]);
}

/** A copy of the array. `name` says where it is, for errors. */
export function vectorFromTypedArray(array: NumericArray, name: string): Vector {
  const type = TYPES[array[Symbol.toStringTag]];
  if (typeof array[0] !== 'bigint')
    return new NumberVector(type, new Float64Array(array.length ? (array as Float64Array) : []));
  const write = datumWriter(type, name);
  return buildVector(type, array.length, (row) => write(array[row]));
}
