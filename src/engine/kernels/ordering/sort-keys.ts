import { isFloating } from '../../../core/data-type.js';
import { asStoredNumbers } from '../../../core/decimal-vector.js';
import { allRows } from '../../../core/vector-builder.js';
import { DictionaryVector, type NumberVector, type Vector } from '../../../core/vector.js';
import { comparatorFor } from './compare.js';
import { groupRows } from './group-rows.js';
import { hasNaNOrNegativeZero } from './irregular-values.js';
import { stringRanks } from './string-ranks.js';

export interface Direction {
  readonly ascending: boolean;
  readonly nullsFirst: boolean;
}

export const ASCENDING: Direction = { ascending: true, nullsFirst: true };

/** Doubles, never NaN, whose ascending order is the vector's order in that direction. They may be its own storage. */
export function sortKeys(vector: Vector, { ascending, nullsFirst }: Direction): Float64Array {
  const numbers = asStoredNumbers(vector);
  if (numbers && ascending && !numbers.valid && !isFloating(vector.type)) return numbers.values;
  if (numbers && ascending && !numbers.valid && !hasNaNOrNegativeZero(numbers.values)) return numbers.values;
  const range = numbers && finiteRange(numbers);
  if (numbers && range && ascending && !numbers.valid) return numbers.values;
  // A place for nulls just outside the values keeps the range narrow, which the bucket sort needs.
  const hasRoom = numbers && range && Math.max(-range.min, range.max) < Number.MAX_SAFE_INTEGER;
  const { values, min, max } = hasRoom ? { values: numbers.values, ...range } : ranksOf(vector);
  const valid = vector.validity();
  const sign = ascending ? 1 : -1;
  const nullKey = sign * (nullsFirst === ascending ? min - 1 : max + 1);
  const keys = new Float64Array(vector.length);
  for (let row = 0; row < keys.length; row++) keys[row] = valid === null || valid[row] ? sign * values[row] : nullKey;
  return keys;
}

/** The extremes, or `undefined` if there is a NaN. */
function finiteRange({ values, valid, type }: NumberVector): { min: number; max: number } | undefined {
  let min = Infinity;
  let max = -Infinity;
  const mayBeNaN = isFloating(type);
  for (let row = 0; row < values.length; row++) {
    if (valid !== null && !valid[row]) continue;
    const value = values[row];
    if (value < min) min = value;
    if (value > max) max = value;
    if (mayBeNaN && value !== value) return undefined;
  }
  return min > max ? { min: 0, max: 0 } : { min, max };
}

/** Each value's place among the distinct values. */
function ranksOf(vector: Vector): { values: Int32Array; min: number; max: number } {
  if (vector instanceof DictionaryVector) return byCode(vector.codes, stringRanks(vector.dictionary));
  if (vector.type.kind === 'string') {
    const { ranks, count } = stringRanks(vector.toArray() as (string | null)[]);
    return { values: ranks, min: 0, max: count };
  }
  const { ids, firstRows } = groupRows([vector], vector.length);
  const distinct = vector.take(firstRows).toArray();
  const compare = comparatorFor(vector.type);
  const order = Array.from(allRows(distinct.length))
    .filter((code) => distinct[code] !== null)
    .sort((left, right) => compare(distinct[left], distinct[right]));
  const ranks = new Int32Array(distinct.length);
  order.forEach((code, rank) => (ranks[code] = rank));
  return byCode(ids, { ranks, count: order.length });
}

function byCode(codes: Int32Array, { ranks, count }: { ranks: Int32Array; count: number }): ReturnType<typeof ranksOf> {
  const values = new Int32Array(codes.length);
  for (let row = 0; row < codes.length; row++) if (codes[row] >= 0) values[row] = ranks[codes[row]];
  return { values, min: 0, max: count };
}
