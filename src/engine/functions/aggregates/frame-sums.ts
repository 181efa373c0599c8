import type { Frames } from '../../kernels/frames/frames.js';
import { addUp, refoldedSums } from '../../kernels/frames/refolding.js';
import { MAX_REFOLDED_ROWS } from './fold.js';

/** A sum this small beside its terms has lost too many digits to be within 1e-12 of Spark's. */
const CANCELLATION = 5e-4;

/** The sum of each frame, by the method of `foldFrames` but on typed arrays. */
export function sumFrames(values: Float64Array, frames: Frames): Float64Array {
  const { starts, ends, maxWidth = Infinity } = frames;
  if (maxWidth <= MAX_REFOLDED_ROWS) return refoldedSums(values, frames);
  const sums = new Float64Array(starts.length);
  let wide: WideSums | undefined;
  let from = 0;
  let to = 0;
  let sum = 0;
  for (let i = 0; i < sums.length; i++) {
    const start = starts[i];
    const end = ends[i];
    if (start === from) {
      sums[i] = sum = addUp(values, to, end, sum);
    } else if (end - start > MAX_REFOLDED_ROWS && start < ends[i - 1]) {
      sums[i] = (wide ??= new WideSums(values)).sum(start, end);
      continue;
    } else {
      sums[i] = sum = addUp(values, start, end, 0);
    }
    from = start;
    to = end;
  }
  return sums;
}

class WideSums {
  private suffixSums = new Float64Array(0);
  private suffixSizes = new Float64Array(0);
  private pivot = 0;
  private added = 0;
  private tailSum = 0;
  private tailSize = 0;
  /** Rows that may still be added afresh, so that data which always cancels stays linear. */
  private budget: number;

  constructor(private readonly values: Float64Array) {
    this.budget = 128 * values.length + 2e7;
  }

  sum(start: number, end: number): number {
    const { values } = this;
    if (start >= this.pivot) this.split(start, end);
    for (; this.added < end; this.added++) {
      this.tailSum += values[this.added];
      this.tailSize += Math.abs(values[this.added]);
    }
    const sum = this.suffixSums[this.pivot - start - 1] + this.tailSum;
    const size = this.suffixSizes[this.pivot - start - 1] + this.tailSize;
    if (!(Math.abs(sum) < size * CANCELLATION) || this.budget < end - start) return sum;
    this.budget -= end - start;
    return addUp(values, start, end, 0);
  }

  private split(start: number, end: number): void {
    if (this.suffixSums.length < end - start) {
      this.suffixSums = new Float64Array(end - start);
      this.suffixSizes = new Float64Array(end - start);
    }
    for (let row = end - 1, sum = 0, size = 0; row >= start; row--) {
      this.suffixSums[end - 1 - row] = sum += this.values[row];
      this.suffixSizes[end - 1 - row] = size += Math.abs(this.values[row]);
    }
    this.pivot = this.added = end;
    this.tailSum = this.tailSize = 0;
  }
}

/** Whether these whole numbers add up exactly as doubles, in any order. */
export function sumsExactly(values: Float64Array, initial = 0): boolean {
  let size = Math.abs(initial);
  for (let row = 0; row < values.length; row++) size += Math.abs(values[row]);
  return size <= Number.MAX_SAFE_INTEGER;
}

/** The sum of each frame, for values of which `sumsExactly` holds: the difference of two running totals. */
export function sumWholeFrames(values: Float64Array, { starts, ends }: Frames): Float64Array {
  const totals = new Float64Array(values.length + 1);
  for (let row = 0, total = totals[0]; row < values.length; row++) totals[row + 1] = total += values[row];
  const sums = new Float64Array(starts.length);
  for (let i = 0; i < sums.length; i++) sums[i] = totals[ends[i]] - totals[starts[i]];
  return sums;
}

export function areWhole(values: Float64Array): boolean {
  for (let row = 0; row < values.length; row++) if (Math.floor(values[row]) !== values[row]) return false;
  return true;
}
