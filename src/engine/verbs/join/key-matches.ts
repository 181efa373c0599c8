/** Finds, for each row of the streamed ("probe") side, the rows of the side in memory ("build") with the same key. */
import { isFloating } from '../../../core/data-type.js';
import { asNumbers, bothValid } from '../../../core/vector-builder.js';
import { DictionaryVector, type NumberVector, type Vector } from '../../../core/vector.js';
import { jointGroups, type KeyColumns } from '../joint-groups.js';

/** The matches as linked lists of build rows, in which -1 is the end. */
export interface KeyMatches {
  /** The first match of each probe row. */
  readonly heads: Int32Array;
  /** The match after each build row, or `null` if no key occurs twice. */
  readonly next: Int32Array | null;
}

export interface MatchOptions {
  /** For each key, whether null matches null. */
  readonly nullSafe: readonly boolean[];
  /** Spark's hash tables give the rows of a key last first. */
  readonly lastFirst: boolean;
}

export function keyMatches(probe: KeyColumns, build: KeyColumns, { nullSafe, lastFirst }: MatchOptions): KeyMatches {
  if (probe.keys.length === 1 && !nullSafe[0] && lastFirst) {
    const matches = matchOneKey(probe.keys[0], build.keys[0]);
    if (matches) return matches;
  }
  const { firstIds: buildIds, secondIds: heads, count } = jointGroups(build, probe);
  const headOfGroup = new Int32Array(count).fill(-1);
  const next = new Int32Array(build.length);
  for (let i = 0; i < build.length; i++) {
    const row = lastFirst ? i : build.length - 1 - i;
    next[row] = headOfGroup[buildIds[row]];
    headOfGroup[buildIds[row]] = row;
  }
  const valid = probe.keys.map((key, i) => (nullSafe[i] ? null : key.validity())).reduce(bothValid, null);
  for (let row = 0; row < heads.length; row++) heads[row] = valid === null || valid[row] ? headOfGroup[heads[row]] : -1;
  return { heads, next: next.some((row) => row >= 0) ? next : null };
}

interface HashedKeys {
  readonly values: ArrayLike<unknown>;
  readonly hashes: Int32Array;
  readonly valid: Uint8Array | null;
}

/** The usual key, one column of numbers or strings, can go straight into a table. */
function matchOneKey(probe: Vector, build: Vector): KeyMatches | undefined {
  if (probe.type.kind === 'string') {
    const repeats = probe instanceof DictionaryVector && probe.dictionary.length < probe.length / 4;
    return repeats ? undefined : matchHashed(hashStrings(probe), hashStrings(build));
  }
  const [first, second] = [asNumbers(probe), asNumbers(build)];
  if (!first || !second) return undefined;
  return matchNarrowRange(first, second) ?? matchHashed(hashNumbers(first), hashNumbers(second));
}

/** Whole numbers in a narrow range are their own places in the table. */
function matchNarrowRange(probe: NumberVector, { values, valid, type }: NumberVector): KeyMatches | undefined {
  if (isFloating(type)) return undefined;
  let [min, max] = [Infinity, -Infinity];
  for (let row = 0; row < values.length; row++) {
    if (valid !== null && !valid[row]) continue;
    if (values[row] < min) min = values[row];
    if (values[row] > max) max = values[row];
  }
  if (min > max || max - min > 4 * values.length) return undefined;
  const lastRows = new Int32Array(max - min + 1).fill(-1);
  let next: Int32Array | null = null;
  for (let row = 0; row < values.length; row++) {
    if (valid !== null && !valid[row]) continue;
    const place = (values[row] - min) | 0;
    if (lastRows[place] >= 0) (next ??= new Int32Array(values.length).fill(-1))[row] = lastRows[place];
    lastRows[place] = row;
  }
  const heads = new Int32Array(probe.length);
  for (let row = 0; row < heads.length; row++) {
    const value = probe.values[row];
    const isInRange = value >= min && value <= max && (probe.valid === null || probe.valid[row]);
    heads[row] = isInRange ? lastRows[(value - min) | 0] : -1;
  }
  return { heads, next };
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
function matchHashed(probe: HashedKeys, build: HashedKeys): KeyMatches {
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
  const heads = new Int32Array(probe.hashes.length);
  for (let row = 0; row < heads.length; row++) {
    heads[row] = probe.valid === null || probe.valid[row] ? table[slotOf(probe, row) + 1] - 1 : -1;
  }
  return { heads, next };
}
