/**
 * Sliding order statistics. Frames are taken in blocks: the values that a block covers are sorted once, the frame is
 * a set of bits over their ranks, and a cursor moves from one frame's answer to the next.
 * After Suomela, "Median filtering is equivalent to sorting" (2014).
 */
import { PairSorter } from '../ordering/pair-sorter.js';
import type { Frames } from '../windows/frames.js';

/** The rank from 0 to pick among `count` values. It is asked only when the count changes, and never about 0. */
export type RankRule = (count: number) => number;

const MIN_BLOCK = 128;
const FRAMES_PER_BLOCK = 4;

/** The values in their total order, with -0 before 0 and NaN last, and each one's place in it. */
export function rankAll(values: Float64Array): { sorted: Float64Array; ranks: Float64Array } {
  const sorted = values.slice().sort();
  const isBefore = (a: number, b: number): boolean => a < b || (a === a && b !== b) || (a === b && 1 / a < 1 / b);
  const ranks = values.map((value) => {
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (isBefore(sorted[middle], value)) low = middle + 1;
      else high = middle;
    }
    return low;
  });
  return { sorted, ranks };
}

/** For each rule, each frame's value at that rank. `isIrregular` says that the values include NaN or -0. */
export function selectRanks(
  values: Float64Array,
  frames: Frames,
  rules: readonly RankRule[],
  isIrregular: boolean,
): Float64Array[] {
  if (isIrregular) {
    const { sorted, ranks } = rankAll(values);
    return selectRanks(ranks, frames, rules, false).map((result) => result.map((rank) => sorted[rank]));
  }
  const { starts, ends } = frames;
  const results = rules.map(() => new Float64Array(starts.length));
  const rememberedRules = rules.map(remembered);
  let block = new Block(0);
  for (let first = 0, next = 0; first < starts.length; first = next) {
    const from = starts[first];
    const limit = from + Math.max(MIN_BLOCK, FRAMES_PER_BLOCK * (ends[first] - from));
    next = frames.shape === 'groups' ? first + 1 : firstAbove(ends, limit, first);
    const size = ends[next - 1] - from;
    if (block.capacity < size) block = new Block(Math.min(values.length, size + (size >> 2)));
    block.load(values, from, size);
    results.forEach((result, position) => block.slide(frames, first, next, rememberedRules[position], result));
  }
  return results;
}

function remembered(rule: RankRule): RankRule {
  const ranks = new Int32Array(1 << 16).fill(-1);
  return (count) =>
    count >= ranks.length ? rule(count) : ranks[count] < 0 ? (ranks[count] = rule(count)) : ranks[count];
}

function firstAbove(ascending: Int32Array, limit: number, from: number): number {
  let low = from;
  for (let high = ascending.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

class Block {
  private readonly sorter: PairSorter;
  private readonly ranks: Int32Array;
  private readonly bits: Int32Array;
  private from = 0;
  private size = 0;

  constructor(readonly capacity: number) {
    this.sorter = new PairSorter(new Float64Array(capacity), new Int32Array(capacity));
    this.ranks = new Int32Array(capacity);
    this.bits = new Int32Array((capacity >> 5) + 2);
  }

  load(values: Float64Array, from: number, size: number): void {
    const { ranks } = this;
    const { keys, payload } = this.sorter;
    for (let i = 0; i < size; i++) {
      keys[i] = values[from + i];
      payload[i] = i;
    }
    this.sorter.sort(0, size);
    for (let rank = 0; rank < size; rank++) ranks[payload[rank]] = rank;
    this.from = from;
    this.size = size;
  }

  slide({ starts, ends }: Frames, first: number, next: number, rule: RankRule, result: Float64Array): void {
    const { ranks, bits, from } = this;
    const { keys } = this.sorter;
    bits.fill(0, 0, (this.size >> 5) + 2);
    let cursor = 0;
    let below = 0;
    let count = 0;
    let wanted = 0;
    for (let i = first, low = 0, high = 0; i < next; i++) {
      for (const end = ends[i] - from; high < end; high++) {
        const rank = ranks[high];
        bits[rank >> 5] |= 1 << rank;
        below += (rank - cursor) >>> 31;
      }
      for (const start = starts[i] - from; low < start; low++) {
        const rank = ranks[low];
        bits[rank >> 5] &= ~(1 << rank);
        below -= (rank - cursor) >>> 31;
      }
      if (high === low) continue;
      if (high - low !== count) wanted = rule((count = high - low));
      for (; below > wanted; below--) {
        let word = (cursor - 1) >> 5;
        let rest = bits[word] & (-1 >>> (31 - ((cursor - 1) & 31)));
        while (rest === 0) rest = bits[--word];
        cursor = (word << 5) + 31 - Math.clz32(rest);
      }
      for (; ; below++, cursor++) {
        let word = cursor >> 5;
        let rest = bits[word] & (-1 << cursor);
        while (rest === 0) rest = bits[++word];
        cursor = (word << 5) + 31 - Math.clz32(rest & -rest);
        if (below === wanted) break;
      }
      result[i] = keys[cursor];
    }
  }
}
