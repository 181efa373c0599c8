/** Frames that move by one row, as nearly all of a rolling window's do, go to WebAssembly. */
import { steadyCount, type Frames } from '../frames/frames.js';
import { loadKernel } from '../simd/load.js';
import type { RankTable } from './rank-table.js';

/** Fewer frames would not repay the copying in and out. */
const MIN_FRAMES = 256;
const MIN_UNEVEN_FRAMES = 32;
const NONE = { tried: 0, answered: 0 };

/** Takes on a run of frames from `first`, and says how long it was and how many of its frames it answered. */
export function answerSteadyFrames(
  values: Float64Array,
  frames: Frames,
  first: number,
  tables: readonly RankTable[],
  results: readonly Float64Array[],
): { tried: number; answered: number } {
  if (frames.steadyUntil === undefined) {
    const count = answerUnevenFrames(values, frames, first, tables, results);
    if (count > 0) return { tried: count, answered: count };
  }
  const from = frames.starts[first];
  const width = frames.ends[first] - from;
  const fewest = Math.max(MIN_FRAMES, width >> 1);
  if (width === 0 || steadyCount(frames, first, fewest) < fewest) return NONE;
  const kernel = loadKernel();
  if (!kernel || width > kernel.MAX_WIDTH.value) return NONE;
  const tried = steadyCount(frames, first, kernel.MAX_FRAMES.value);
  let count = tried;
  const { buffer } = kernel.memory;
  new Float64Array(buffer, kernel.INPUT.value).set(values.subarray(from, from + count + width - 1));
  for (const [position, table] of tables.entries()) {
    count = kernel.slide(count, width, table.rankAmong(width));
    results[position].set(new Float64Array(buffer, kernel.OUTPUT.value, count), first);
  }
  return { tried, answered: count };
}

/** How many frames from `first` each differ from the last by at most one row in and one row out. */
function unitStepCount({ starts, ends }: Frames, first: number, most: number): number {
  const limit = Math.min(first + most, starts.length);
  let next = first + 1;
  for (; next < limit; next++) {
    const steps = (starts[next] - starts[next - 1]) | (ends[next] - ends[next - 1]);
    if (steps > 1 || starts[next] > ends[next - 1]) break;
  }
  return next - first;
}

/** Narrow frames need not keep their width, which nulls and the start of a partition change. Gives how many it took. */
function answerUnevenFrames(
  values: Float64Array,
  frames: Frames,
  first: number,
  tables: readonly RankTable[],
  results: readonly Float64Array[],
): number {
  const { starts, ends, maxWidth } = frames;
  const kernel = maxWidth !== undefined && starts.length >= MIN_FRAMES && loadKernel();
  if (!kernel || maxWidth > kernel.MAX_NARROW.value) return 0;
  const count = unitStepCount(frames, first, kernel.MAX_FRAMES.value);
  if (count < MIN_UNEVEN_FRAMES) return 0;
  const { buffer } = kernel.memory;
  const next = first + count;
  new Float64Array(buffer, kernel.INPUT.value).set(values.subarray(starts[first], ends[next - 1]));
  new Int32Array(buffer, kernel.STARTS.value).set(starts.subarray(first, next));
  new Int32Array(buffer, kernel.ENDS.value).set(ends.subarray(first, next));
  const ranks = new Int32Array(buffer, kernel.RANK_BY_WIDTH.value, maxWidth + 1).fill(0);
  for (const [position, table] of tables.entries()) {
    for (let width = 1; width <= maxWidth; width++) ranks[width] = table.rankAmong(width);
    kernel.slideUneven(count, maxWidth);
    results[position].set(new Float64Array(buffer, kernel.OUTPUT.value, count), first);
  }
  return count;
}
