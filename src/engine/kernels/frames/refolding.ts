/** Sums and squared deviations of narrow frames, each added afresh in Spark's order, which gives its very bits. */
import { loadKernel } from '../simd/load.js';
import { steadyCount, type Frames } from './frames.js';

/** Fewer frames would not repay the copying in and out. */
const MIN_STEADY_FRAMES = 24;

export function addUp(values: Float64Array, from: number, to: number, initial = 0): number {
  let sum = initial;
  for (let row = from; row < to; row++) sum += values[row];
  return sum;
}

function addSquares(values: Float64Array, from: number, to: number): number {
  let mean = 0;
  let squares = 0;
  for (let row = from; row < to; row++) {
    const delta = values[row] - mean;
    const step = delta / (row - from + 1);
    mean += step;
    squares += delta * (delta - step);
  }
  return squares;
}

function refolded(
  values: Float64Array,
  frames: Frames,
  call: 'foldSums' | 'foldSquares',
  fold: typeof addSquares,
): Float64Array {
  const { starts, ends } = frames;
  const results = new Float64Array(starts.length);
  const kernel = starts.length >= MIN_STEADY_FRAMES ? loadKernel() : null;
  for (let first = 0; first < results.length;) {
    const count = kernel ? steadyCount(frames, first, kernel.MAX_FRAMES.value) : results.length;
    if (kernel && count >= MIN_STEADY_FRAMES) {
      const [{ buffer }, width] = [kernel.memory, ends[first] - starts[first]];
      new Float64Array(buffer, kernel.INPUT.value).set(values.subarray(starts[first], ends[first + count - 1]));
      kernel[call](count, width);
      results.set(new Float64Array(buffer, kernel.OUTPUT.value, count), first);
      first += count;
    } else {
      for (const next = first + Math.max(count, 1); first < next; first++)
        results[first] = fold(values, starts[first], ends[first]);
    }
  }
  return results;
}

export function refoldedSums(values: Float64Array, frames: Frames): Float64Array {
  return refolded(values, frames, 'foldSums', addUp);
}

/** For each frame, the sum of its values' squared deviations from their mean. */
export function refoldedSquares(values: Float64Array, frames: Frames): Float64Array {
  return refolded(values, frames, 'foldSquares', addSquares);
}
