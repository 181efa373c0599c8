/** Numbers the distinct keys of a table. Nulls are equal, NaN equals NaN, and -0.0 equals 0.0. */
import { asStoredNumbers } from '../../../core/decimal-vector.js';
import { LimitExceededError } from '../../../core/errors.js';
import { DictionaryVector, type Vector } from '../../../core/vector.js';
import { equalityKey } from './compare.js';

export interface Groups {
  /** Each row's group. Groups are numbered in the order in which they first appear. */
  readonly ids: Int32Array;
  /** The first row of each group. */
  readonly firstRows: Int32Array;
}

/** Equal codes for equal values, each from 0 up to `size`. */
interface Codes {
  readonly codes: Int32Array;
  readonly size: number;
}

export function groupRows(keys: readonly Vector[], length: number): Groups {
  if (keys.length === 0) return { ids: new Int32Array(length), firstRows: new Int32Array(Math.min(length, 1)) };
  const { codes, size } = keys.map(encode).reduce(pair);
  const groupOfCode = new Int32Array(size).fill(-1);
  const firstRows = new Int32Array(Math.min(size, length));
  let count = 0;
  for (let row = 0; row < length; row++) {
    let group = groupOfCode[codes[row]];
    if (group < 0) {
      firstRows[count] = row;
      group = groupOfCode[codes[row]] = count++;
    }
    codes[row] = group;
  }
  return { ids: codes, firstRows: firstRows.subarray(0, count) };
}

/** The rows of group 0 in input order, then of group 1, and so on; with the start of each group and the total. */
export function rowsByGroup(ids: Int32Array, groupCount: number): { rows: Int32Array; offsets: Int32Array } {
  const offsets = new Int32Array(groupCount + 1);
  for (let row = 0; row < ids.length; row++) offsets[ids[row] + 1]++;
  for (let group = 0; group < groupCount; group++) offsets[group + 1] += offsets[group];
  const next = offsets.slice(0, groupCount);
  const rows = new Int32Array(ids.length);
  for (let row = 0; row < ids.length; row++) rows[next[ids[row]]++] = row;
  return { rows, offsets };
}

function encode(vector: Vector): Codes {
  const codes = new Int32Array(vector.length);
  if (vector instanceof DictionaryVector) {
    for (let row = 0; row < codes.length; row++) codes[row] = vector.codes[row] + 1;
    return { codes, size: vector.dictionary.length + 1 };
  }
  const numbers = asStoredNumbers(vector);
  if (numbers) return encodeNumbers(numbers.values, numbers.valid, codes);
  const codeOf = new Map<unknown, number>();
  for (let row = 0; row < codes.length; row++) {
    const key = equalityKey(vector.get(row));
    let code = codeOf.get(key);
    if (code === undefined) codeOf.set(key, (code = codeOf.size));
    codes[row] = code;
  }
  return { codes, size: codeOf.size };
}

function pair(left: Codes, right: Codes): Codes {
  const { length } = left.codes;
  if (left.size * right.size <= 2 * length) {
    for (let row = 0; row < length; row++) left.codes[row] = left.codes[row] * right.size + right.codes[row];
    return { codes: left.codes, size: left.size * right.size };
  }
  // Each size is at most twice the row count, so the product is exact below 47 million rows.
  if (left.size * right.size > Number.MAX_SAFE_INTEGER)
    throw new LimitExceededError('The number of key combinations', Number.MAX_SAFE_INTEGER);
  const combined = new Float64Array(length);
  for (let row = 0; row < length; row++) combined[row] = left.codes[row] * right.size + right.codes[row];
  return hashNumbers(combined, null, left.codes);
}

/** Whole numbers in a narrow range are their own codes; anything else goes through a hash table. Null is code 0. */
function encodeNumbers(values: Float64Array, valid: Uint8Array | null, codes: Int32Array): Codes {
  let min = Infinity;
  let max = -Infinity;
  for (let row = 0; row < values.length; row++) {
    if (valid !== null && !valid[row]) continue;
    const value = values[row];
    if (Math.floor(value) !== value) return hashNumbers(values, valid, codes);
    if (value < min) min = value;
    if (value > max) max = value;
  }
  if (!(max - min < 2 * values.length)) return hashNumbers(values, valid, codes);
  for (let row = 0; row < values.length; row++) if (valid === null || valid[row]) codes[row] = values[row] - min + 1;
  return { codes, size: Math.max(max - min, 0) + 2 };
}

const scratch = new Float64Array(1);
const scratchWords = new Int32Array(scratch.buffer);

function hashOf(value: number): number {
  if (value !== value) return 0;
  scratch[0] = value + 0;
  const mixed = Math.imul(scratchWords[0] ^ Math.imul(scratchWords[1], 0x9e3779b1), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
}

function hashNumbers(values: Float64Array, valid: Uint8Array | null, codes: Int32Array): Codes {
  let shift = 22;
  let slots = new Int32Array(1 << (32 - shift));
  let distinct = new Float64Array(slots.length / 2 + 1);
  let size = 1;
  const slotOf = (value: number): number => {
    for (let slot = hashOf(value) >>> shift; ; slot = (slot + 1) & (slots.length - 1)) {
      const other = distinct[slots[slot]];
      if (slots[slot] === 0 || other === value || (other !== other && value !== value)) return slot;
    }
  };
  for (let row = 0; row < values.length; row++) {
    if (valid !== null && !valid[row]) continue;
    const slot = slotOf(values[row]);
    if (slots[slot] === 0) distinct[(slots[slot] = size++)] = values[row];
    codes[row] = slots[slot];
    if (size < distinct.length) continue;
    shift -= 2;
    slots = new Int32Array(slots.length * 4);
    const known = distinct;
    (distinct = new Float64Array(slots.length / 2 + 1)).set(known);
    for (let code = 1; code < size; code++) slots[slotOf(distinct[code])] = code;
  }
  return { codes, size };
}
