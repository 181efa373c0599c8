import { bucketScale, sizesToStarts } from './buckets.js';

const INSERTION_LIMIT = 24;
const MAX_BUCKETS = 1 << 16;
/** Past this many rounds the values are spread too unevenly for buckets to help. */
const MAX_DEPTH = 8;

/**
 * A stable sort of doubles that carry an integer each. It deals the keys into equal-width buckets between their
 * extremes and deals again inside any crowded bucket, so it is near linear on skewed data too. Keys must not be NaN.
 */
export class PairSorter {
  private readonly spareKeys: Float64Array;
  private readonly sparePayload: Int32Array;
  private readonly offsetsAtDepth: Int32Array[] = [];

  constructor(
    readonly keys: Float64Array,
    readonly payload: Int32Array,
  ) {
    this.spareKeys = new Float64Array(keys.length);
    this.sparePayload = new Int32Array(keys.length);
  }

  sort(from: number, to: number, depth = 0): void {
    if (to - from <= INSERTION_LIMIT) return this.insertionSort(from, to);
    const { keys } = this;
    let min = keys[from];
    let max = min;
    let descents = 0;
    for (let i = from + 1; i < to; i++) {
      const key = keys[i];
      descents += +(key < keys[i - 1]);
      if (key < min) min = key;
      if (key > max) max = key;
    }
    if (descents === 0) return;
    const bucketCount = Math.min(2 * (to - from), MAX_BUCKETS);
    const scale = bucketScale(min, max, bucketCount);
    if (depth >= MAX_DEPTH || scale === 0) return this.mergeSort(from, to);
    const ends = this.deal(from, to, min, scale, this.offsets(depth, bucketCount));
    // Runs of small buckets are finished by one insertion sort, which moves no key out of its bucket.
    let runStart = from;
    let start = from;
    for (let bucket = 0; bucket < bucketCount; bucket++) {
      const end = ends[bucket];
      if (end - start > INSERTION_LIMIT) {
        this.insertionSort(runStart, start);
        this.sort(start, end, depth + 1);
        runStart = end;
      }
      start = end;
    }
    this.insertionSort(runStart, to);
  }

  private offsets(depth: number, count: number): Int32Array {
    if (!(this.offsetsAtDepth[depth]?.length >= count)) this.offsetsAtDepth[depth] = new Int32Array(count);
    return this.offsetsAtDepth[depth].subarray(0, count).fill(0);
  }

  /** Moves each pair to its bucket, and gives the end of each bucket. */
  private deal(from: number, to: number, min: number, scale: number, offsets: Int32Array): Int32Array {
    const { keys, payload, spareKeys, sparePayload } = this;
    for (let i = from; i < to; i++) {
      const key = keys[i];
      offsets[((key - min) * scale) | 0]++;
      spareKeys[i] = key;
      sparePayload[i] = payload[i];
    }
    sizesToStarts(offsets, from);
    for (let i = from; i < to; i++) {
      const key = spareKeys[i];
      const place = offsets[((key - min) * scale) | 0]++;
      keys[place] = key;
      payload[place] = sparePayload[i];
    }
    return offsets;
  }

  private insertionSort(from: number, to: number): void {
    const { keys, payload } = this;
    for (let i = from + 1; i < to; i++) {
      const key = keys[i];
      if (keys[i - 1] <= key) continue;
      const carried = payload[i];
      let place = i;
      do {
        keys[place] = keys[place - 1];
        payload[place] = payload[place - 1];
      } while (--place > from && keys[place - 1] > key);
      keys[place] = key;
      payload[place] = carried;
    }
  }

  private mergeSort(from: number, to: number): void {
    if (to - from <= INSERTION_LIMIT) return this.insertionSort(from, to);
    const { keys, payload, spareKeys, sparePayload } = this;
    const middle = (from + to) >>> 1;
    this.mergeSort(from, middle);
    this.mergeSort(middle, to);
    spareKeys.set(keys.subarray(from, middle), from);
    sparePayload.set(payload.subarray(from, middle), from);
    for (let left = from, right = middle, place = from; left < middle; place++) {
      if (right < to && keys[right] < spareKeys[left]) {
        keys[place] = keys[right];
        payload[place] = payload[right++];
      } else {
        keys[place] = spareKeys[left];
        payload[place] = sparePayload[left++];
      }
    }
  }
}
