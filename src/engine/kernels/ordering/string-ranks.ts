/** Sorts strings as numbers: a few characters at a time are packed into a double, and only ties read further. */
import { PairSorter } from './pair-sorter.js';

/** Code units from here up are not in the order of their code points, which is Spark's order. */
const FIRST_SURROGATE = 0xd800;
const EXACT_BITS = 53;

function inCodePointOrder(unit: number): number {
  if (unit < FIRST_SURROGATE) return unit;
  return unit >= 0xe000 ? unit - 0x800 : unit + 0x2000;
}

/** The characters from `offset` as digits of `base`, in which 0 is past the end. NaN if one is too large for that. */
function packed(text: string, offset: number, base: number, count: number): number {
  let key = 0;
  for (let at = offset; at < offset + count; at++) {
    const digit = at < text.length ? inCodePointOrder(text.charCodeAt(at)) + 1 : 0;
    if (digit >= base) return NaN;
    key = key * base + digit;
  }
  return key;
}

/** Each string's place among the distinct ones, and how many those are. A null's rank means nothing. */
export function stringRanks(strings: readonly (string | null)[]): { ranks: Int32Array; count: number } {
  const present = new Int32Array(strings.length);
  let size = 0;
  for (let row = 0; row < strings.length; row++) if (strings[row] !== null) present[size++] = row;
  const sorter = new PairSorter(new Float64Array(size), present.subarray(0, size));
  const { keys, payload: rows } = sorter;
  const startsRank = new Uint8Array(size);
  /** Whether every key fitted. */
  const pack = (from: number, to: number, offset: number, base: number, count: number): boolean => {
    for (let place = from; place < to; place++) {
      if (Number.isNaN((keys[place] = packed(strings[rows[place]] as string, offset, base, count)))) return false;
    }
    return true;
  };
  for (const ties = [0, size, 0]; ties.length > 0;) {
    const [from, to, offset] = ties.splice(-3);
    const bits = [7, 10, 17].find((bits) => pack(from, to, offset, 2 ** bits, Math.floor(EXACT_BITS / bits))) as number;
    sorter.sort(from, to);
    for (let start = from, end = from; start < to; start = end) {
      while (end < to && keys[end] === keys[start]) end++;
      startsRank[start] = 1;
      const goesOn = end - start > 1 && keys[start] % 2 ** bits !== 0;
      if (goesOn) ties.push(start, end, offset + Math.floor(EXACT_BITS / bits));
    }
  }
  const ranks = new Int32Array(strings.length);
  let count = 0;
  for (let place = 0; place < size; place++) ranks[rows[place]] = (count += startsRank[place]) - 1;
  return { ranks, count };
}
