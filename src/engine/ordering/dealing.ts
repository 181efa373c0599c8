import { NumberVector, SequenceVector, type Vector } from '../../core/vector.js';
import { sortKeys } from './sort-keys.js';
import { once, type SortKey } from './sort-rows.js';

/** Below this the columns fit the processor's cache, and gathering from them is quick. */
const MIN_ROWS = 1 << 16;
const MAX_BUCKETS = 1 << 14;

/**
 * For a sort whose first key has few values: a function that puts any column in that key's order, stably. It reads in
 * sequence, and leaves the rest of the sort to move rows only a short way. Gathering would miss the cache on each row.
 */
export function dealerFor(key: SortKey): ((vector: Vector) => Vector) | undefined {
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

/** Each row's place in the keys' order, if they are whole numbers near each other and not in order already. */
function placesBy(keys: Float64Array): Int32Array | undefined {
  const places = new Int32Array(keys.length);
  const offsets = new Int32Array(2 * MAX_BUCKETS);
  const base = Math.floor(keys[0]) - MAX_BUCKETS;
  let descents = 0;
  for (let row = 0, previous = 0; row < keys.length; row++) {
    const bucket = (keys[row] - base) | 0;
    if (bucket + base !== keys[row] || bucket >>> 0 >= offsets.length) return undefined;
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
