/**
 * The first step of a large sort: every column is dealt into buckets of the first key, stably. That reads in sequence,
 * where gathering would miss the cache on each row, and leaves parts that can each be sorted inside the cache.
 */
import { DOUBLE } from '../../core/data-type.js';
import { once } from '../../core/once.js';
import { PackedStrings } from '../../core/packed-strings.js';
import { ReorderedVector } from '../../core/reordered-vector.js';
import { NumberVector, ObjectVector, SequenceVector, type Vector } from '../../core/vector.js';
import type { Batch } from '../batch.js';
import { bucketScale, extremes, sizesToStarts } from './buckets.js';
import { ASCENDING, sortKeys } from './sort-keys.js';
import type { SortKey } from './sort-rows.js';

/** Below this the columns fit the processor's cache as they are. */
const MIN_ROWS = 1 << 16;
const PART_ROWS = 1 << 14;
const MAX_COLUMNS_CUT = 3;
const BUCKETS = 1024;

export interface KeyedRows {
  readonly batch: Batch;
  readonly keys: readonly SortKey[];
  /** Its numbers were copied when they were dealt, so nothing else reads them. */
  readonly isCopy?: boolean;
}

/** Rows with equal first keys lie in one bucket, and the buckets are in order. */
export interface DealtRows extends KeyedRows {
  readonly bucketEnds: Iterable<number>;
}

/** Sorting the result gives the same rows in the same order as sorting the input. */
export function dealt({ batch, keys }: KeyedRows): DealtRows {
  const [first] = keys;
  const asGiven = { batch, keys, bucketEnds: [batch.length] };
  if (!first || batch.length < MIN_ROWS || first.vector instanceof SequenceVector) return asGiven;
  // With one key, where its nulls stand decides the order of ties: see tie-order.ts.
  if (keys.length === 1 && first.vector.validity() !== null) return asGiven;
  const ranked = keys.map(withRanksForText);
  const buckets = bucketsBy(sortKeys(ranked[0].vector, ranked[0]));
  // Rows in order may well need no move at all, and then cutting a wide batch up and joining it is all cost.
  if (!buckets || (!buckets.places && batch.columns.size > MAX_COLUMNS_CUT)) return { ...asGiven, keys: ranked };
  const deal = buckets.places ? dealerTo(buckets.places) : (vector: Vector): Vector => vector;
  return {
    batch: batch.mapColumns(batch.length, deal),
    keys: ranked.map((key) => ({ ...key, vector: deal(key.vector) })),
    bucketEnds: buckets.ends,
    isCopy: buckets.places !== undefined,
  };
}

/** Runs of whole buckets, in order. */
export function* inParts({ batch, keys, bucketEnds, isCopy }: DealtRows): Iterable<KeyedRows> {
  let start = 0;
  for (const end of bucketEnds) {
    if (end - start < PART_ROWS && end < batch.length) continue;
    if (end - start === batch.length) return yield { batch, keys };
    const cut = onceEach((vector) => vector.slice(start, end));
    yield {
      batch: batch.mapColumns(end - start, cut),
      keys: keys.map((key) => ({ ...key, vector: cut(key.vector) })),
      isCopy,
    };
    if (end === batch.length) return;
    start = end;
  }
}

/** Puts a part's columns or keys in `order`. A copy changes in place, so that its parts still form one array. */
export function reordering({ isCopy }: KeyedRows, order: Int32Array | null): (vector: Vector) => Vector {
  return onceEach((vector) => {
    if (!order) return vector;
    const taken = vector.take(order);
    if (!isCopy || !(vector instanceof NumberVector)) return taken;
    const { values, valid } = taken as NumberVector;
    vector.values.set(values);
    if (valid) vector.valid?.set(valid);
    return vector;
  });
}

/** A key is often a column too, and must stay the same vector as that column. */
function onceEach(change: (vector: Vector) => Vector): (vector: Vector) => Vector {
  const changed = new Map<Vector, Vector>();
  return (vector) => {
    if (!changed.has(vector)) changed.set(vector, change(vector));
    return changed.get(vector) as Vector;
  };
}

/** Each part would otherwise rank the strings again, or a whole dictionary of them. */
function withRanksForText(key: SortKey): SortKey {
  if (key.vector.type.kind !== 'string') return key;
  return { ...ASCENDING, vector: new NumberVector(DOUBLE, sortKeys(key.vector, key)) };
}

/** `places` says where each row goes, unless the rows lie in their buckets already. */
function bucketsBy(keys: Float64Array): { ends: Int32Array; places?: Int32Array } | undefined {
  const { min, max } = extremes(keys);
  const scale = bucketScale(min, max, BUCKETS);
  if (scale === 0) return undefined;
  const places = new Int32Array(keys.length);
  const next = new Int32Array(BUCKETS);
  const isInOrder = countBuckets(keys, min, scale, places, next);
  sizesToStarts(next, 0);
  if (isInOrder) return { ends: Int32Array.of(...next.subarray(1), keys.length) };
  takePlaces(places, next);
  return { ends: next, places };
}

function countBuckets(keys: Float64Array, min: number, scale: number, buckets: Int32Array, sizes: Int32Array): boolean {
  let falls = 0;
  for (let row = 0, previous = 0; row < keys.length; row++) {
    const bucket = ((keys[row] - min) * scale) | 0;
    sizes[(buckets[row] = bucket)]++;
    falls |= bucket - previous;
    previous = bucket;
  }
  return falls >= 0;
}

function takePlaces(buckets: Int32Array, next: Int32Array): void {
  for (let row = 0; row < buckets.length; row++) buckets[row] = next[buckets[row]]++;
}

function dealerTo(places: Int32Array): (vector: Vector) => Vector {
  const order = once(() => {
    const rows = new Int32Array(places.length);
    for (let row = 0; row < places.length; row++) rows[places[row]] = row;
    return rows;
  });
  return onceEach((vector) => {
    if (vector instanceof NumberVector) return scatter(vector, places);
    const holdsObjects = vector instanceof ObjectVector || vector instanceof PackedStrings;
    return holdsObjects ? new ReorderedVector(vector, order()) : vector.take(order());
  });
}

function scatter({ type, values, valid }: NumberVector, places: Int32Array): NumberVector {
  const moved = new Float64Array(places.length);
  for (let row = 0; row < places.length; row++) moved[places[row]] = values[row];
  if (!valid) return new NumberVector(type, moved);
  const movedValid = new Uint8Array(places.length);
  for (let row = 0; row < places.length; row++) movedValid[places[row]] = valid[row];
  return new NumberVector(type, moved, movedValid);
}
