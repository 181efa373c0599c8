import type { Frames } from './frames.js';

/**
 * Each frame's least value, or with a `sign` of -1 its greatest. There must be no NaN.
 * A frame is split at a pivot: the least of each suffix before it is found in advance, and the least after it as the rows arrive.
 */
export function slidingExtremes(values: Float64Array, { starts, ends, maxWidth }: Frames, sign: 1 | -1): Float64Array {
  const results = new Float64Array(starts.length);
  const suffixes = new Float64Array(Math.min(maxWidth ?? Infinity, values.length) + 1).fill(Infinity);
  for (let first = 0; first < results.length;) {
    const [from, pivot] = [starts[first], ends[first]];
    for (let row = pivot - 1, least = Infinity; row >= from; row--) {
      if (sign * values[row] < least) least = sign * values[row];
      suffixes[pivot - row] = least;
    }
    for (let added = pivot, tail = Infinity; first < results.length && starts[first] <= pivot; first++) {
      for (const end = ends[first]; added < end; added++) if (sign * values[added] < tail) tail = sign * values[added];
      const head = suffixes[pivot - starts[first]];
      results[first] = sign * (head < tail ? head : tail);
    }
  }
  return results;
}
