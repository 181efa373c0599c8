import { NumberVector, SequenceVector, type Vector } from '../../core/vector.js';
import type { Batch } from '../batch.js';
import { sortKeys } from './sort-keys.js';
import { once, type SortKey } from './sort-rows.js';

/** Below this the columns fit the processor's cache, and gathering from them is quick. */
const MIN_ROWS = 1 << 16;
const BUCKETS = 1024;

/** The rows and their keys, nearer to their order if that will speed up the sort. It never changes the sort's result. */
export function roughlyOrdered(batch: Batch, keys: readonly SortKey[]): [batch: Batch, keys: readonly SortKey[]] {
  // With one key, where its nulls stand decides the order of ties: see tie-order.ts.
  const deal = keys.length > 1 || keys[0]?.vector.validity() === null ? dealerFor(keys[0]) : undefined;
  if (!deal) return [batch, keys];
  return [batch.mapColumns(batch.length, deal), keys.map((key) => ({ ...key, vector: deal(key.vector) }))];
}

/**
 * The first step of a large sort: a function that deals any column into buckets of the key, stably. It reads in
 * sequence, and leaves the rest of the sort to move rows only a short way. Gathering would miss the cache on each row.
 */
function dealerFor(key: SortKey): ((vector: Vector) => Vector) | undefined {
  const places =
    key.vector.length < MIN_ROWS || key.vector instanceof SequenceVector
      ? undefined
      : placesBy(sortKeys(key.vector, key));
  if (!places) return undefined;
  const order = once(() => {
    const rows = new Int32Array(places.length);
    for (let row = 0; row < places.length; row++) rows[places[row]] = row;
    return rows;
  });
  const dealt = new Map<Vector, Vector>();
  return (vector) => {
    if (!dealt.has(vector))
      dealt.set(vector, vector instanceof NumberVector ? scatter(vector, places) : vector.take(order()));
    return dealt.get(vector) as Vector;
  };
}

/** Each row's place once the rows are in equal-width buckets, unless they are in those already. */
function placesBy(keys: Float64Array): Int32Array | undefined {
  let min = Infinity;
  let max = -Infinity;
  for (let row = 0; row < keys.length; row++) {
    if (keys[row] < min) min = keys[row];
    if (keys[row] > max) max = keys[row];
  }
  const scale = (BUCKETS - 1) / (max - min);
  if (!(scale > 0 && scale < Infinity)) return undefined;
  const places = new Int32Array(keys.length);
  const offsets = new Int32Array(BUCKETS);
  let descents = 0;
  for (let row = 0, previous = 0; row < keys.length; row++) {
    const bucket = ((keys[row] - min) * scale) | 0;
    offsets[(places[row] = bucket)]++;
    descents += (bucket - previous) >>> 31;
    previous = bucket;
  }
  if (descents === 0) return undefined;
  for (let bucket = 0, next = 0; bucket < offsets.length; bucket++) {
    const size = offsets[bucket];
    offsets[bucket] = next;
    next += size;
  }
  for (let row = 0; row < places.length; row++) places[row] = offsets[places[row]]++;
  return places;
}

function scatter({ type, values, valid }: NumberVector, places: Int32Array): NumberVector {
  const moved = new Float64Array(places.length);
  for (let row = 0; row < places.length; row++) moved[places[row]] = values[row];
  if (!valid) return new NumberVector(type, moved);
  const movedValid = new Uint8Array(places.length);
  for (let row = 0; row < places.length; row++) movedValid[places[row]] = valid[row];
  return new NumberVector(type, moved, movedValid);
}
