import { STRING } from '../../core/data-type.js';
import { PackedStrings } from '../../core/packed-strings.js';
import { asDictionary } from '../../core/vector-builder.js';
import { DictionaryVector, ObjectVector, type Vector } from '../../core/vector.js';
import { decodeRange, type Cells } from './cells.js';

const MAX_SLOT_BITS = 15;
const MAX_DISTINCT = 1 << (MAX_SLOT_BITS - 2);
/** Cells that have hardly repeated after so many rows are taken for names or keys. */
const TRIAL_ROWS = 1024;
const NEARLY_ALL = 0.95;
const MIXER = 0x9e3779b1 | 0;

/** Scratch space for the bytes of one column. */
let joined = new Uint8Array();

/** Some rows' cells by one call of the decoder, if they are ASCII. A rewritten cell comes out as null. */
function packRows(cells: Cells, column: number, rows: ArrayLike<number> | undefined): PackedStrings | undefined {
  const { bytes, bounds, stride } = cells;
  const offset = cells.offsetOf(column);
  const count = rows?.length ?? cells.length;
  if (joined.length < bytes.length) joined = new Uint8Array(bytes.length);
  const target = joined;
  const edges = new Int32Array(count + 1);
  let size = 0;
  let allBits = 0;
  for (let i = 0; i < count; i++) {
    const at = (rows ? rows[i] : i) * stride + offset;
    const end = bounds[at + 1];
    for (let position = Math.max(0, bounds[at]); position < end; position++)
      allBits |= target[size++] = bytes[position];
    edges[i + 1] = size;
  }
  return allBits < 0x80 ? new PackedStrings(decodeRange(joined, 0, size), edges) : undefined;
}

function decodeRows(cells: Cells, column: number, rows: ArrayLike<number> | undefined, nullValue: string): Vector {
  const packed = packRows(cells, column, rows);
  if (packed && !rows && nullValue === '' && cells.rewritten.length === 0) return packed;
  const texts = new Array<string | null>(rows?.length ?? cells.length);
  for (let i = 0; i < texts.length; i++) {
    const text = packed?.get(i) ?? cells.text(rows ? rows[i] : i, column);
    texts[i] = text === nullValue ? null : text;
  }
  return new ObjectVector(STRING, texts);
}

/** Compares four bytes at a time. The last four may overlap those before. */
function sameBytes(view: DataView, left: number, right: number, length: number): boolean {
  for (let i = 0; i < length - 4; i += 4)
    if (view.getInt32(left + i, true) !== view.getInt32(right + i, true)) return false;
  return view.getInt32(left + length - 4, true) === view.getInt32(right + length - 4, true);
}

/** Different for any two cells of one length, if that is at most four bytes. */
function hashOf(bytes: Uint8Array, view: DataView, start: number, end: number): number {
  if (end - start < 4) return bytes[start] | (bytes[(start + end) >> 1] << 8) | (bytes[end - 1] << 16);
  let hash = 0;
  for (let position = start; position < end - 4; position += 4) {
    hash = Math.imul(hash ^ view.getInt32(position, true), MIXER);
    hash ^= hash >>> 15;
  }
  return hash ^ view.getInt32(end - 4, true);
}

/** Numbers the distinct cells, and lists the first row of each. `undefined` if there are too many to be worth it. */
function encodeCells(cells: Cells, column: number): { codes: Int32Array; firstRows: number[] } | undefined {
  const { bytes, bounds, stride, length } = cells;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const codes = new Int32Array(length);
  const firstRows: number[] = [];
  const slotBits = Math.min(MAX_SLOT_BITS, 34 - Math.clz32(length));
  const lastSlot = (1 << slotBits) - 1;
  const slots = new Int16Array(lastSlot + 1).fill(-1);
  // For each code: its hash, where its bytes start, and how many they are.
  const entries = new Int32Array(3 * Math.min(length, MAX_DISTINCT));
  for (let row = 0, at = cells.offsetOf(column); row < length; row++, at += stride) {
    const start = bounds[at];
    const size = bounds[at + 1] - start;
    if (start < 0 || size === 0) {
      codes[row] = start < 0 ? firstRows.push(row) - 1 : -1;
      continue;
    }
    const hash = hashOf(bytes, view, start, start + size);
    let slot = Math.imul(hash, MIXER) >>> (32 - slotBits);
    let code = slots[slot];
    for (; code >= 0; code = slots[(slot = (slot + 1) & lastSlot)]) {
      if (entries[3 * code] !== hash || entries[3 * code + 2] !== size) continue;
      if (size <= 4 || sameBytes(view, start, entries[3 * code + 1], size)) break;
    }
    if (code < 0) {
      if (firstRows.length >= MAX_DISTINCT || (row >= TRIAL_ROWS && firstRows.length > NEARLY_ALL * row))
        return undefined;
      code = slots[slot] = firstRows.push(row) - 1;
      entries[3 * code] = hash;
      entries[3 * code + 1] = start;
      entries[3 * code + 2] = size;
    }
    codes[row] = code;
  }
  return { codes, firstRows };
}

/** A column of text, as a dictionary where its values repeat. */
export function stringColumn(cells: Cells, column: number, nullValue: string): Vector {
  const encoded = encodeCells(cells, column);
  const values = decodeRows(cells, column, encoded?.firstRows, nullValue);
  if (!encoded) return values;
  // Different bytes may spell one text, or null.
  const distinct = asDictionary(values);
  const isSame = distinct.dictionary.length === values.length;
  return isSame ? new DictionaryVector(encoded.codes, distinct.dictionary) : distinct.take(encoded.codes);
}
