/**
 * Sliding order statistics. Frames are taken in blocks: the values that a block covers are sorted once, the frame is
 * a set of bits over their ranks, and a cursor moves from one frame's answer to the next.
 * After Suomela, "Median filtering is equivalent to sorting" (2014).
 */
import type { Frames } from '../frames/frames.js';
import { BlockRanker } from '../ordering/block-ranker.js';
import { LongBlockRanker } from './long-block-ranker.js';
import { RankCursor } from './rank-cursor.js';
import type { RankTable } from './rank-table.js';
import { answerSteadyFrames } from './steady-frames.js';

/** Longer blocks sort fewer values twice, but leave the frame's bits further apart. */
const FRAMES_PER_BLOCK = 6;
const MIN_BLOCK = 63;
/** Past this a block falls out of the processor's cache, which costs more than the overlap does. */
const CACHED_BLOCK = 40_000;
const LONG_BLOCK = 1 << 19;

/** Writes each frame's value at each table's rank. There must be no NaN or -0. */
export function slideRanks(
  values: Float64Array,
  frames: Frames,
  tables: readonly RankTable[],
  results: readonly Float64Array[],
): void {
  const { starts, ends } = frames;
  let cursor = new RankCursor(new BlockRanker(0));
  for (let first = 0, next = 0, triedUpTo = 0; first < starts.length; first = next) {
    // What the kernel gives up on is left to the general method, or it would be copied in again for every block.
    if (first >= triedUpTo) {
      const { tried, answered } = answerSteadyFrames(values, frames, first, tables, results);
      triedUpTo = first + tried;
      next = first + answered;
      if (answered > 0) continue;
    }
    const from = starts[first];
    const width = ends[first] - from;
    const span = Math.max(MIN_BLOCK, Math.min(FRAMES_PER_BLOCK * width, Math.max(CACHED_BLOCK, 2 * width)));
    next = firstAbove(ends, from + span, first);
    const size = ends[next - 1] - from;
    const direction = directionOf(values, from, from + size);
    if (direction !== 0) {
      for (let i = 0; i < tables.length; i++) readOff(values, direction, frames, first, next, tables[i], results[i]);
      continue;
    }
    if (cursor.ranker.capacity < size) {
      const capacity = Math.min(values.length, Math.max(size, span));
      cursor = new RankCursor(size < LONG_BLOCK ? new BlockRanker(capacity) : new LongBlockRanker(values.length));
    }
    const { ranker } = cursor;
    ranker.rank(values, from, size);
    for (let i = 0; i < tables.length; i++) {
      const result = results[i];
      cursor.slide(frames, first, next, tables[i], result);
      if (ranker.sorted !== null) continue;
      for (let frame = first; frame < next; frame++) result[frame] = values[from + ranker.rows[result[frame] | 0]];
    }
  }
}

/** 1 if the values never fall, -1 if they never rise, and 0 otherwise. */
function directionOf(values: Float64Array, from: number, to: number): number {
  if (to - from < 2) return 1;
  let row = from + 1;
  if (values[from] <= values[to - 1]) {
    while (row < to && values[row - 1] <= values[row]) row++;
    return row === to ? 1 : 0;
  }
  while (row < to && values[row - 1] >= values[row]) row++;
  return row === to ? -1 : 0;
}

/** Values that are in order already need no ranking. */
function readOff(
  values: Float64Array,
  direction: number,
  { starts, ends }: Frames,
  first: number,
  next: number,
  table: RankTable,
  result: Float64Array,
): void {
  for (let i = first; i < next; i++) {
    if (starts[i] === ends[i]) continue;
    const rank = table.rankAmong(ends[i] - starts[i]);
    result[i] = values[direction > 0 ? starts[i] + rank : ends[i] - 1 - rank];
  }
}

/** The first position after `from` whose end is past the limit. */
function firstAbove(ends: Int32Array, limit: number, from: number): number {
  const ifSteady = from + limit - ends[from] + 1;
  if (ifSteady < ends.length && ends[ifSteady] > limit && ends[ifSteady - 1] <= limit) return ifSteady;
  let low = from;
  let high = Math.min(ifSteady, ends.length);
  while (high < ends.length && ends[high] <= limit) [low, high] = [high, Math.min(2 * high - from, ends.length)];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ends[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
