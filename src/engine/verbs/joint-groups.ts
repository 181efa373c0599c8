import { asDictionary, concatVectors } from '../../core/vector-builder.js';
import { DictionaryVector, type Vector } from '../../core/vector.js';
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
  const [upper, lower] = [asDictionary(top), asDictionary(bottom)];
  const dictionary = [...upper.dictionary];
  const codeOf = new Map<string, number>();
  dictionary.forEach((text, code) => codeOf.set(text, code));
  const recoded = Int32Array.from(lower.dictionary, (text) => codeOf.get(text) ?? dictionary.push(text) - 1);
  const codes = new Int32Array(top.length + bottom.length).fill(-1);
  codes.set(upper.codes);
  for (let row = 0; row < lower.length; row++) {
    if (lower.codes[row] >= 0) codes[top.length + row] = recoded[lower.codes[row]];
  }
  return new DictionaryVector(codes, dictionary);
}
