/** The smallest and largest of some keys. NaN is passed over. */
export function extremes(keys: Float64Array): { min: number; max: number } {
  let min = Infinity;
  let max = -Infinity;
  for (let row = 0; row < keys.length; row++) {
    const key = keys[row];
    if (key < min) min = key;
    if (key > max) max = key;
  }
  return { min, max };
}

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
