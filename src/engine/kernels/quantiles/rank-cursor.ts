import type { Frames } from '../frames/frames.js';
import type { BlockRanker } from '../ordering/block-ranker.js';
import type { LongBlockRanker } from './long-block-ranker.js';
import type { RankTable } from './rank-table.js';

/** Rank `r` is bit `r + MARGIN`, so that the 32 bits below any rank lie inside the words. */
const MARGIN = 32;

/** Holds a frame as a set of bits over a block's ranks, and walks a cursor from each frame's answer to the next. */
export class RankCursor {
  private readonly words: Int32Array;

  constructor(readonly ranker: BlockRanker | LongBlockRanker) {
    this.words = new Int32Array((ranker.capacity >> 5) + 4);
  }

  /** Answers the frames from `first` up to `next`, which all lie in the ranked block. Without `sorted`, with ranks. */
  slide({ starts, ends }: Frames, first: number, next: number, table: RankTable, result: Float64Array): void {
    const { words } = this;
    const { ranks, sorted } = this.ranker;
    const from = starts[first];
    for (let word = ((ends[next - 1] - from) >> 5) + 3; word >= 0; word--) words[word] = 0;
    let cursor = MARGIN;
    let below = 0;
    for (let i = first, low = 0, high = 0; i < next; i++) {
      for (const end = ends[i] - from; high < end; high++) {
        const bit = ranks[high] + MARGIN;
        words[bit >> 5] |= 1 << bit;
        below += (bit - cursor) >>> 31;
      }
      for (const start = starts[i] - from; low < start; low++) {
        const bit = ranks[low] + MARGIN;
        words[bit >> 5] ^= 1 << bit;
        below -= (bit - cursor) >>> 31;
      }
      if (high === low) continue;
      const wanted = table.rankAmong(high - low);
      for (; below > wanted; below--) cursor = previousBit(words, cursor - 1);
      for (cursor = nextBit(words, cursor); below < wanted; below++) cursor = nextBit(words, cursor + 1);
      result[i] = sorted === null ? cursor - MARGIN : sorted[cursor - MARGIN];
      // While one row enters and one leaves, the cursor moves by one member at most, and needs no branch to do it.
      for (; i + 1 < next && starts[i + 1] - from === low + 1 && ends[i + 1] - from === high + 1; low++, high++) {
        const entering = (ranks[high] + MARGIN) | 0;
        const leaving = (ranks[low] + MARGIN) | 0;
        words[entering >> 5] |= 1 << entering;
        words[leaving >> 5] ^= 1 << leaving;
        // All ones to look at the 32 bits that end at the cursor, zero to look at those that start there.
        const down = (entering - cursor) >> 31;
        const base = (cursor + ((leaving - cursor - 1 - down) >>> 31) + (down & -32)) | 0;
        const view = (words[base >> 5] >>> base) | ((words[(base >> 5) + 1] << 1) << ~base);
        if (view !== 0) cursor = (base + 31 - Math.clz32(view & ((0 - view) | down))) | 0;
        else cursor = down ? previousBit(words, base) : nextBit(words, base);
        result[++i] = sorted === null ? cursor - MARGIN : sorted[cursor - MARGIN];
      }
    }
  }
}

/** The lowest set bit at or above `bit`. There must be one. */
function nextBit(words: Int32Array, bit: number): number {
  let word = bit >> 5;
  let rest = words[word] & (-1 << bit);
  while (rest === 0) rest = words[++word];
  return (word << 5) + 31 - Math.clz32(rest & -rest);
}

/** The highest set bit at or below `bit`. There must be one. */
function previousBit(words: Int32Array, bit: number): number {
  let word = bit >> 5;
  let rest = words[word] & (-1 >>> (31 - (bit & 31)));
  while (rest === 0) rest = words[--word];
  return (word << 5) + 31 - Math.clz32(rest);
}
