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

export function concatVectors(type: DataType, parts: readonly Vector[]): Vector {
  if (parts.length === 1) return parts[0];
  const length = parts.reduce((total, part) => total + part.length, 0);
  const joined = joinSequences(parts, length) ?? joinNumbers(type, parts, length) ?? joinDictionaries(parts, length);
  if (joined) return joined;
  let part = 0;
  let partStart = 0;
  return buildVector(type, length, (row) => {
    while (row - partStart >= parts[part].length) partStart += parts[part++].length;
    return parts[part].get(row - partStart);
  });
}

function joinSequences(parts: readonly Vector[], length: number): Vector | undefined {
  const [first] = parts;
  if (!(first instanceof SequenceVector)) return undefined;
  let offset = 0;
  for (const part of parts) {
    if (!(part instanceof SequenceVector) || part.step !== first.step || part.start !== first.get(offset)) {
      return undefined;
    }
    offset += part.length;
  }
  return new SequenceVector(first.type, first.start, first.step, length);
}

function joinNumbers(type: DataType, parts: readonly Vector[], length: number): Vector | undefined {
  if (!isHeldAsNumber(type)) return undefined;
  const whole = arrayCutInto(parts);
  const values = whole ?? new Float64Array(length);
  let valid: Uint8Array | null = null;
  let offset = 0;
  for (const part of parts) {
    const numbers = asNumbers(part);
    if (!numbers) return undefined;
    if (!whole) values.set(numbers.values, offset);
    if (numbers.valid) (valid ??= new Uint8Array(length).fill(1)).set(numbers.valid, offset);
    offset += part.length;
  }
  return new NumberVector(type, values, valid);
}

/** Where the parts are consecutive slices of one array, that array serves with no copy. */
function arrayCutInto(parts: readonly Vector[]): Float64Array | undefined {
  if (parts.length === 0 || !parts.every((part) => part instanceof NumberVector)) return undefined;
  const { buffer, byteOffset } = parts[0].values;
  let length = 0;
  for (const { values } of parts) {
    if (values.buffer !== buffer || values.byteOffset !== byteOffset + length * values.BYTES_PER_ELEMENT)
      return undefined;
    length += values.length;
  }
  return new Float64Array(buffer, byteOffset, length);
}

function joinDictionaries(parts: readonly Vector[], length: number): Vector | undefined {
  if (parts.length === 0 || !parts.every((part) => part instanceof DictionaryVector)) return undefined;
  const { dictionary } = parts[0];
  if (parts.every((part) => part.dictionary === dictionary))
    return new DictionaryVector(joinCodes(parts, length), dictionary);
  // A filter leaves few rows of a large dictionary, and merging would then cost more than it saves.
  if (parts.reduce((total, part) => total + part.dictionary.length, 0) > length) return undefined;
  const codeOf = new Map<string, number>();
  const codes = new Int32Array(length);
  let offset = 0;
  for (const part of parts) {
    const recoded = Int32Array.from(
      part.dictionary,
      (text) => codeOf.get(text) ?? codeOf.set(text, codeOf.size).size - 1,
    );
    for (let row = 0; row < part.length; row++) codes[offset++] = part.codes[row] < 0 ? -1 : recoded[part.codes[row]];
  }
  return new DictionaryVector(codes, [...codeOf.keys()]);
}

function joinCodes(parts: readonly DictionaryVector[], length: number): Int32Array {
  const codes = new Int32Array(length);
  let offset = 0;
  for (const part of parts) {
    codes.set(part.codes, offset);
    offset += part.length;
  }
  return codes;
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
