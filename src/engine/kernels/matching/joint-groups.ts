import type { Datum } from '../../../core/datum.js';
import { concatVectors } from '../../../core/concat-vectors.js';
import { DictionaryVector, type Vector } from '../../../core/vector.js';
import { groupRows } from '../ordering/group-rows.js';

/** The keys of some rows. */
export interface KeyColumns {
  readonly keys: readonly Vector[];
  readonly length: number;
}

/** Numbers the keys of two tables together, so that equal keys get one id. Those that `first` has come first. */
export function jointGroups(
  first: KeyColumns,
  second: KeyColumns,
): { firstIds: Int32Array; secondIds: Int32Array; count: number } {
  const keys = first.keys.map((key, position) => stacked(key, second.keys[position]));
  const { ids, firstRows } = groupRows(keys, first.length + second.length);
  return { firstIds: ids.subarray(0, first.length), secondIds: ids.subarray(first.length), count: firstRows.length };
}

/** One vector after the other. Strings stay encoded, so that each distinct one is hashed only once. */
export function stacked(top: Vector, bottom: Vector): Vector {
  if (top.type.kind !== 'string') return concatVectors(top.type, [top, bottom]);
  const codeOf = new Map<Datum, number>();
  const encode = (text: Datum): number => {
    const known = text === null ? -1 : codeOf.get(text);
    return known ?? codeOf.set(text, codeOf.size).size - 1;
  };
  const codes = new Int32Array(top.length + bottom.length);
  writeCodes(top, codes.subarray(0, top.length), encode);
  writeCodes(bottom, codes.subarray(top.length), encode);
  return new DictionaryVector(codes, [...codeOf.keys()] as string[]);
}

function writeCodes(strings: Vector, codes: Int32Array, encode: (text: Datum) => number): void {
  if (strings instanceof DictionaryVector) {
    const recoded = Int32Array.from([null, ...strings.dictionary], encode);
    for (let row = 0; row < codes.length; row++) codes[row] = recoded[strings.codes[row] + 1];
  } else {
    for (let row = 0; row < codes.length; row++) codes[row] = encode(strings.get(row));
  }
}
