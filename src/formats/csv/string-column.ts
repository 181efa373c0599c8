import { STRING } from '../../core/data-type.js';
import { asDictionary } from '../../core/vector-builder.js';
import { DictionaryVector, ObjectVector, type Vector } from '../../core/vector.js';
import { decodeRange, type Cells } from './cells.js';

const SLOTS = 1 << 15;
const MAX_DISTINCT = SLOTS / 4;

/** The texts of some rows. One call of the decoder serves them all where they are ASCII. */
function decodeRows(cells: Cells, column: number, rows: ArrayLike<number> | undefined): (string | null)[] {
  const { bytes, bounds, stride } = cells;
  const offset = cells.offsetOf(column);
  const count = rows?.length ?? cells.length;
  const joined = new Uint8Array(bytes.length);
  const ends = new Int32Array(count);
  let size = 0;
  let allBits = 0;
  for (let i = 0; i < count; i++) {
    const at = (rows ? rows[i] : i) * stride + offset;
    const end = bounds[at + 1];
    for (let position = Math.max(0, bounds[at]); position < end; position++)
      allBits |= joined[size++] = bytes[position];
    ends[i] = size;
  }
  const ascii = allBits < 0x80 ? decodeRange(joined, 0, size) : undefined;
  const texts = new Array<string | null>(count);
  for (let i = 0, start = 0; i < count; start = ends[i++]) {
    const isSlice = ascii !== undefined && ends[i] > start;
    texts[i] = isSlice ? ascii.slice(start, ends[i]) : cells.text(rows ? rows[i] : i, column);
  }
  return texts;
}

function sameBytes(bytes: Uint8Array, left: number, right: number, length: number): boolean {
  for (let i = 0; i < length; i++) if (bytes[left + i] !== bytes[right + i]) return false;
  return true;
}

/** Numbers the distinct cells, and lists the first row of each. `undefined` if there are too many to be worth it. */
function encodeCells(cells: Cells, column: number): { codes: Int32Array; firstRows: number[] } | undefined {
  const { bytes, bounds, stride, length } = cells;
  const offset = cells.offsetOf(column);
  const codes = new Int32Array(length);
  const slots = new Int16Array(SLOTS).fill(-1);
  const firstRows: number[] = [];
  for (let row = 0, at = offset; row < length; row++, at += stride) {
    const start = bounds[at];
    const end = bounds[at + 1];
    if (start < 0 || start === end) {
      codes[row] = start < 0 ? firstRows.push(row) - 1 : -1;
      continue;
    }
    let hash = 0;
    for (let position = start; position < end; position++) hash = (Math.imul(hash, 31) + bytes[position]) | 0;
    let slot = Math.imul(hash, 0x9e3779b1) >>> 17;
    for (; slots[slot] >= 0; slot = (slot + 1) % SLOTS) {
      const other = firstRows[slots[slot]] * stride + offset;
      const isAsLong = bounds[other + 1] - bounds[other] === end - start;
      if (isAsLong && sameBytes(bytes, start, bounds[other], end - start)) break;
    }
    if (slots[slot] < 0) {
      if (firstRows.length >= MAX_DISTINCT) return undefined;
      slots[slot] = firstRows.push(row) - 1;
    }
    codes[row] = slots[slot];
  }
  return { codes, firstRows };
}

/** A column of text, as a dictionary where its values repeat. */
export function stringColumn(cells: Cells, column: number, nullValue: string): Vector {
  const encoded = encodeCells(cells, column);
  const texts = decodeRows(cells, column, encoded?.firstRows);
  for (let i = texts.indexOf(nullValue); i >= 0; i = texts.indexOf(nullValue, i + 1)) texts[i] = null;
  const values = new ObjectVector(STRING, texts);
  if (!encoded) return values;
  // Different bytes may spell one text, or null.
  const distinct = asDictionary(values);
  const isSame = distinct.dictionary.length === texts.length;
  return isSame ? new DictionaryVector(encoded.codes, distinct.dictionary) : distinct.take(encoded.codes);
}
