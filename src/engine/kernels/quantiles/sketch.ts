import { BlockRanker } from '../ordering/block-ranker.js';
import { hasNaNOrNegativeZero } from '../ordering/irregular-values.js';

/** Values wait in a buffer until there are this many. */
export const BUFFER_SIZE = 50_000;
const COMPRESS_THRESHOLD = 10_000;

/** Samples in order. Sample `i` stands for `weights[i]` values, and its rank is uncertain by `deltas[i]`. */
class Samples {
  readonly values: Float64Array;
  readonly weights: Int32Array;
  readonly deltas: Int32Array;
  from = 0;
  to = 0;

  constructor(capacity: number) {
    this.values = new Float64Array(capacity);
    this.weights = new Int32Array(capacity);
    this.deltas = new Int32Array(capacity);
  }
}

/** Spark's Greenwald-Khanna summary, step for step, so that it picks the very values that Spark picks. */
export class QuantileSketch {
  private samples = new Samples(0);
  private spare = new Samples(0);
  private ranker = new BlockRanker(0);
  private count = 0;

  constructor(private readonly error: number) {}

  get size(): number {
    return this.samples.to - this.samples.from;
  }

  /** Adds values, then compresses, as Spark does before every query. */
  addAll(values: Float64Array): void {
    if (values.length === 0) return;
    for (let from = 0; from < values.length; from += BUFFER_SIZE) {
      const buffer = values.subarray(from, from + BUFFER_SIZE);
      this.flush(this.sorted(buffer));
      if (buffer.length === BUFFER_SIZE && this.size >= COMPRESS_THRESHOLD) this.compress();
    }
    this.compress();
  }

  query(probability: number): number {
    const { values, weights, deltas, from, to } = this.samples;
    if (probability <= this.error) return values[from];
    if (probability >= 1 - this.error) return values[to - 1];
    let widest = 0;
    for (let i = from; i < to; i++) widest = Math.max(widest, weights[i] + deltas[i]);
    const slack = Math.floor(widest / 2);
    // Spark multiplies in doubles, so 0.28 * 25 is 7.000000000000001 and the rank is 8.
    const rank = Math.ceil(probability * this.count);
    for (let i = from, minRank = 0; i < to; i++) {
      minRank += weights[i];
      if (rank <= minRank + slack && minRank + deltas[i] - slack <= rank) return values[i];
    }
    return values[to - 1];
  }

  private sorted(buffer: Float64Array): Float64Array {
    if (buffer.length === 1) return buffer;
    if (hasNaNOrNegativeZero(buffer)) return buffer.slice().sort();
    if (this.ranker.capacity < buffer.length) this.ranker = new BlockRanker(buffer.length);
    this.ranker.rank(buffer, 0, buffer.length);
    return this.ranker.sorted.subarray(0, buffer.length);
  }

  private flush(buffer: Float64Array): void {
    const old = this.samples;
    const needed = this.size + buffer.length;
    const next = this.spare.values.length >= needed ? this.spare : new Samples(needed + (needed >> 1));
    const { values, weights, deltas } = next;
    const twiceError = 2 * this.error;
    let { count } = this;
    let target = 0;
    for (let i = 0, source = old.from; i <= buffer.length; i++) {
      for (; source < old.to && (i === buffer.length || old.values[source] <= buffer[i]); source++, target++) {
        values[target] = old.values[source];
        weights[target] = old.weights[source];
        deltas[target] = old.deltas[source];
      }
      if (i === buffer.length) break;
      const isExtreme = target === 0 || (source === old.to && i === buffer.length - 1);
      count++;
      values[target] = buffer[i];
      weights[target] = 1;
      deltas[target++] = isExtreme ? 0 : twiceError * count;
    }
    this.count = count;
    next.from = 0;
    next.to = target;
    this.samples = next;
    this.spare = old;
  }

  private compress(): void {
    const { values, weights, deltas, from, to } = this.samples;
    if (to - from < 2) return;
    const threshold = 2 * this.error * this.count;
    let head = to - 1;
    for (let i = to - 2; i >= from; i--) {
      if (i > from && weights[i] + weights[head] + deltas[head] < threshold) {
        weights[head] += weights[i];
      } else if (i > from || values[i] <= values[head]) {
        // The test is Spark's; a NaN fails it, and then the first sample is lost.
        values[--head] = values[i];
        weights[head] = weights[i];
        deltas[head] = deltas[i];
      }
    }
    this.samples.from = head;
  }
}
