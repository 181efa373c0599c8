import { extremes } from './extremes.js';

const BUCKETS = 1024;
const MAX_EXACT_BUCKETS = 2048;

/** What turns `key - min` into one of `count` equal-width buckets. Zero if the range is empty or too wide for that. */
export function bucketScale(min: number, max: number, count: number): number {
  const scale = (count - 1) / (max - min);
  return scale > 0 && scale < Infinity ? scale : 0;
}

/** Replaces each bucket's size by its first place. */
export function sizesToStarts(sizes: Int32Array, first: number): void {
  for (let bucket = 0, next = first; bucket < sizes.length; bucket++) {
    const size = sizes[bucket];
    sizes[bucket] = next;
    next += size;
  }
}

export interface Buckets {
  readonly ends: Int32Array;
  /** Where each row goes, unless the rows lie in their buckets already. */
  readonly places?: Int32Array;
  /** Set if each bucket holds one key alone, and those count up from this one. */
  readonly firstKey?: number;
}

/** Equal-width buckets for the keys, if they have any width. `areWhole` says that the keys are whole numbers. */
export function bucketsBy(keys: Float64Array, areWhole: boolean): Buckets | undefined {
  const [min, max] = extremes(keys);
  const isExact = areWhole && max - min < MAX_EXACT_BUCKETS;
  const scale = isExact ? 1 : bucketScale(min, max, BUCKETS);
  if (scale === 0 || min === max) return undefined;
  const firstKey = isExact ? min : undefined;
  const places = new Int32Array(keys.length);
  const next = new Int32Array(isExact ? max - min + 1 : BUCKETS);
  const isInOrder = countBuckets(keys, min, scale, places, next);
  sizesToStarts(next, 0);
  if (isInOrder) return { ends: Int32Array.of(...next.subarray(1), keys.length), firstKey };
  takePlaces(places, next);
  return { ends: next, places, firstKey };
}

/** Writes each row's bucket and each bucket's size, and says whether the rows are in bucket order. */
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
