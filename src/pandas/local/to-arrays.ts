/** From columns to the user's arrays, with pandas' rules: a missing number is NaN, and makes integers floats. */
import { arrayType, DOUBLE, isFloating, isIntegral, isNumeric, isTimestamp, mapType } from '../../core/data-type.js';
import type { Long } from '../../core/long.js';
import { scalarResult, withResultType } from '../../core/result-types.js';
import { valuesOf } from '../../core/results.js';
import type { Table } from '../../core/table.js';
import { tuple, type Value } from '../../core/value.js';
import { asNumbers } from '../../core/vector-builder.js';
import { NumberVector, type Vector } from '../../core/vector.js';
import type { Flavor } from '../model/internal-frame.js';
import type { LocalSlot } from '../model/slots.js';
import { PandasTimestamp } from '../time/timestamp.js';
import { withNaNAsNull } from './from-arrays.js';
import { isMixed, unmixed } from './mixed-values.js';

/** The typed array of a numeric dtype, or a plain array for any other. */
export type NumpyArray = Float64Array | Float32Array | BigInt64Array | Int32Array | Int16Array | Int8Array | Value[];

const NARROW_ARRAYS = { byte: Int8Array, short: Int16Array, integer: Int32Array };

export function holdsFloats(vector: Vector): boolean {
  return isFloating(vector.type) || (isIntegral(vector.type) && vector.validity()?.includes(0) === true);
}

function doublesOf(vector: Vector, take = (values: Float64Array): Float64Array => values.slice()): Float64Array {
  const numbers = asNumbers(vector);
  if (!numbers) return Float64Array.from(vector.toArray(), (value) => Number(value ?? NaN));
  const doubles = take(numbers.values);
  const { valid } = numbers;
  if (valid)
    for (let row = valid.indexOf(0), last = valid.lastIndexOf(0); row >= 0 && row <= last; row++)
      if (!valid[row]) doubles[row] = NaN;
  return doubles;
}

function pandasValues(vector: Vector): Value[] {
  if (isMixed(vector.type)) return unmixed(vector).map(scalarOf);
  if (!isTimestamp(vector.type)) return valuesOf(vector);
  return vector.toArray().map((micros) => (micros === null ? null : new PandasTimestamp(micros as Long)));
}

/** If its storage is among the `unshared`, the array is that very storage, and the vector must not be used again. */
export function numpyArrayOf(vector: Vector, unshared?: Table['unshared']): NumpyArray {
  const owned = (values: Float64Array): Float64Array => (unshared?.has(values) ? values : values.slice());
  const { type } = vector;
  if (holdsFloats(vector))
    return type.kind === 'float' ? Float32Array.from(doublesOf(vector)) : doublesOf(vector, owned);
  if (!isIntegral(type)) return pandasValues(vector);
  if (type.kind === 'long') return BigInt64Array.from(vector.toArray() as Long[], (value) => BigInt(value));
  return new NARROW_ARRAYS[type.kind](doublesOf(vector));
}

export function listOf(vector: Vector): Value[] {
  return holdsFloats(vector) ? withResultType(Array.from(doublesOf(vector)), arrayType(DOUBLE)) : pandasValues(vector);
}

/** The first value, as a method returns it by itself. */
export function scalarOf(vector: Vector): Value {
  const [value] = pandasValues(vector);
  return value === null && isNumeric(vector.type) ? scalarResult(NaN, DOUBLE) : scalarResult(value, vector.type);
}

/** Every value, each as `scalarOf` gives it. */
export function scalarsOf(vector: Vector): Value[] {
  const values = listOf(vector);
  return holdsFloats(vector) ? values.map((value) => scalarResult(value, DOUBLE)) : values;
}

/** Each row's label: a value, or a tuple where the index has several levels. */
export function rowLabelsOf(levels: readonly { readonly values: Vector }[]): Value[] {
  if (levels.length === 1) return scalarsOf(levels[0].values);
  const parts = levels.map((level) => scalarsOf(level.values));
  return parts[0].map((_, row) => tuple(...parts.map((level) => level[row])));
}

/** Each value under its row's label. */
export function dictOf(levels: readonly { readonly values: Vector }[], vector: Vector): Map<Value, Value> {
  const values = listOf(vector);
  const type = mapType(levels[0].values.type, holdsFloats(vector) ? DOUBLE : vector.type);
  return withResultType(new Map(rowLabelsOf(levels).map((label, row) => [label, values[row]])), type);
}

/** How iterating reads a column. Spark takes its rows as they are, so there a missing number is None. */
export function iterationReader(flavor: Flavor): (vector: Vector) => Value[] {
  return flavor === 'pandas'
    ? scalarsOf
    : (vector) => valuesOf(vector).map((value) => scalarResult(value, vector.type));
}

/** As in pandas, rows of nothing but numbers are all floats if any column is. */
export function formFloatRows(columns: readonly { readonly values: Vector }[]): boolean {
  return columns.every(({ values }) => isNumeric(values.type)) && columns.some(({ values }) => holdsFloats(values));
}

/** The column as pandas holds it: NaN is the missing number, so integers with a gap are floats. */
export function asPandasHolds({ label, values }: LocalSlot): LocalSlot {
  if (isFloating(values.type) || !holdsFloats(values)) return { label, values: withNaNAsNull(values) };
  return { label, values: new NumberVector(DOUBLE, doublesOf(values), values.validity()) };
}
