/** The usual join key, one column of numbers or strings, goes straight into a table that is built once. */
import { isFloating, STRING } from '../../../core/data-type.js';
import { gatherIntegers } from '../../../core/gather.js';
import { asNumbers, buildVector, rowsWhere } from '../../../core/vector-builder.js';
import { DictionaryVector, ObjectVector, type NumberVector, type Vector } from '../../../core/vector.js';
import { extremes } from '../ordering/extremes.js';
import type { KeyMatches } from './pairs.js';

interface Index<Keys> extends Pick<KeyMatches, 'next'> {
  /** The last build row with each probe row's key, or -1. */
  headsOf(probe: Keys): Int32Array;
}

interface HashedKeys {
  readonly values: ArrayLike<unknown>;
  readonly hashes: Int32Array;
  readonly valid: Uint8Array | null;
}

/** A table by key may have this many places for each row. */
const MAX_SPARSENESS = 4;

export function oneKeyIndex(build: Vector): Index<Vector> | undefined {
  if (build.type.kind === 'string') return stringIndex(build);
  const numbers = asNumbers(build);
  if (!numbers) return undefined;
  const direct = narrowRangeIndex(numbers);
  if (direct) return { next: direct.next, headsOf: (probe) => direct.headsOf(exactNumbers(probe)) };
  const hashed = hashIndex(hashNumbers(numbers));
  return { next: hashed.next, headsOf: (probe) => hashed.headsOf(hashNumbers(exactNumbers(probe))) };
}

/** The build side holds no long beyond 2^53, so one matches as little as a null does. */
function exactNumbers(probe: Vector): NumberVector {
  const numberAt = (row: number): number | null => {
    const value = probe.get(row);
    return typeof value === 'number' ? value : null;
  };
  return asNumbers(probe) ?? (buildVector(probe.type, probe.length, numberAt) as NumberVector);
}

function stringIndex(build: Vector): Index<Vector> {
  const { next, headsOf } = hashIndex(hashStrings(build));
  let known: { dictionary: readonly string[]; heads: Int32Array } | undefined;
  return {
    next,
    headsOf(probe) {
      if (!(probe instanceof DictionaryVector)) return headsOf(hashStrings(probe));
      const { codes, dictionary } = probe;
      if (known?.dictionary !== dictionary) {
        if (dictionary.length > codes.length) return headsOf(hashStrings(probe));
        known = { dictionary, heads: headsOf(hashStrings(new ObjectVector(STRING, dictionary))) };
      }
      const heads = new Int32Array(codes.length);
      for (let row = 0; row < heads.length; row++) heads[row] = codes[row] < 0 ? -1 : known.heads[codes[row]];
      return heads;
    },
  };
}

/** Whole numbers in a narrow range are their own places in the table. */
function narrowRangeIndex(build: NumberVector): Index<NumberVector> | undefined {
  if (isFloating(build.type)) return undefined;
  const [min, max] = extremes(build.values, build.valid);
  if (min > max || max - min > MAX_SPARSENESS * build.length) return undefined;
  // The last place stays empty, for the keys out of range.
  const table = new Int32Array(max - min + 2).fill(-1);
  // Writing without reading lets the processor overlap its cache misses, and most join keys are unique.
  placeRows(build, min, table);
  const count = build.valid ? rowsWhere(build.valid).length : build.length;
  const next = countFilled(table) < count ? linkRows(build, min, table.fill(-1)) : null;
  return { next, headsOf: (probe) => lookUpRows(probe, min, table) };
}

function placeRows({ values, valid }: NumberVector, min: number, table: Int32Array): void {
  for (let row = 0; row < values.length; row++) if (valid === null || valid[row]) table[(values[row] - min) | 0] = row;
}

function countFilled(table: Int32Array): number {
  let count = 0;
  for (let place = 0; place < table.length; place++) count += ~table[place] >>> 31;
  return count;
}

function linkRows({ values, valid }: NumberVector, min: number, table: Int32Array): Int32Array {
  const next = new Int32Array(values.length);
  for (let row = 0; row < values.length; row++) {
    if (valid !== null && !valid[row]) continue;
    const place = (values[row] - min) | 0;
    next[row] = table[place];
    table[place] = row;
  }
  return next;
}

function lookUpRows({ values, valid }: NumberVector, min: number, table: Int32Array): Int32Array {
  const nowhere = table.length - 1;
  const places = new Int32Array(values.length);
  for (let row = 0; row < places.length; row++) {
    const place = values[row] - min;
    places[row] = place >= 0 && place < nowhere && (valid === null || valid[row]) ? place : nowhere;
  }
  return gatherIntegers(table, places, places);
}

function hashNumbers({ values, valid }: NumberVector): HashedKeys {
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  const hashes = new Int32Array(values.length);
  for (let row = 0; row < hashes.length; row++) {
    // Both zeros, and every NaN, keep the hash 0.
    if (values[row]) hashes[row] = mixed(words[2 * row] ^ mixed(words[2 * row + 1]));
  }
  return { values, hashes, valid };
}

function hashStrings(vector: Vector): HashedKeys {
  const values = vector.toArray() as (string | null)[];
  const hashes = new Int32Array(values.length);
  for (let row = 0; row < hashes.length; row++) {
    const text = values[row] ?? '';
    let hash = text.length;
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
    hashes[row] = mixed(hash);
  }
  return { values, hashes, valid: vector.validity() };
}

function mixed(word: number): number {
  const spread = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  return Math.imul(spread ^ (spread >>> 13), 0xc2b2ae35);
}

/** An open-addressed table in which each slot is a hash, then the last build row with that key plus 1. */
function hashIndex(build: HashedKeys): Index<HashedKeys> {
  const shift = Math.clz32(build.hashes.length + 1) - 1;
  const table = new Int32Array(2 * 2 ** (32 - shift));
  const mask = table.length - 1;
  const slotOf = ({ values, hashes }: HashedKeys, row: number): number => {
    const hash = hashes[row];
    for (let slot = 2 * (hash >>> shift); ; slot = (slot + 2) & mask) {
      if (table[slot + 1] === 0) return slot;
      if (table[slot] !== hash) continue;
      const value = values[row];
      const other = build.values[table[slot + 1] - 1];
      if (value === other || (value !== value && other !== other)) return slot;
    }
  };
  let next: Int32Array | null = null;
  for (let row = 0; row < build.hashes.length; row++) {
    if (build.valid !== null && !build.valid[row]) continue;
    const slot = slotOf(build, row);
    if (table[slot + 1] !== 0) (next ??= new Int32Array(build.hashes.length).fill(-1))[row] = table[slot + 1] - 1;
    table[slot] = build.hashes[row];
    table[slot + 1] = row + 1;
  }
  const headsOf = (probe: HashedKeys): Int32Array => {
    const heads = new Int32Array(probe.hashes.length);
    for (let row = 0; row < heads.length; row++) {
      heads[row] = probe.valid === null || probe.valid[row] ? table[slotOf(probe, row) + 1] - 1 : -1;
    }
    return heads;
  };
  return { next, headsOf };
}
