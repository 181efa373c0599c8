/** Frames that keep their width and move by one row, as nearly all of a rolling window's do, go to WebAssembly. */
import { loadKernel } from '../kernel/load.js';
import type { Frames } from '../windows/frames.js';
import type { RankTable } from './rank-table.js';

/** Fewer frames would not repay the copying in and out. */
const MIN_FRAMES = 256;
const NONE = { tried: 0, answered: 0 };

function steadyCount({ starts, ends, maxWidth, steadyUntil }: Frames, first: number, most: number): number {
  const [start, end, limit] = [starts[first], ends[first], Math.min(most, starts.length - first)];
  if (steadyUntil !== undefined) return end - start === maxWidth ? Math.min(limit, steadyUntil - first) : 1;
  let count = 1;
  while (count < limit && starts[first + count] === start + count && ends[first + count] === end + count) count++;
  return count;
}

/** Takes on a run of frames from `first`, and says how long it was and how many of its frames it answered. */
export function answerSteadyFrames(
  values: Float64Array,
  frames: Frames,
  first: number,
  tables: readonly RankTable[],
  results: readonly Float64Array[],
): { tried: number; answered: number } {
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
