import { INPUT, MARKS, MAX_NARROW, OUTPUT, RANKS, ROWS, SORTED } from './memory';
import { slideNarrow } from './narrow';
import { rankBlock } from './ranking';
import { readOff, slideWide } from './wide';

export { INPUT, MAX_BLOCK, MAX_FRAMES, MAX_WIDTH, OUTPUT, RANKS, ROWS, SORTED } from './memory';
export { ENDS, MARKS, MAX_NARROW, RANK_BY_WIDTH, STARTS } from './memory';
export { foldSquares, foldSums } from './folds';
export { slideUneven } from './narrow';
export { isIrregular } from './scans';

/** Writes the value at `rank` of each run of `width` inputs, and gives how many frames it answered. */
export function slide(frames: i32, width: i32, rank: i32): i32 {
  if (width > MAX_NARROW) return slideWide(frames, width, rank);
  if (!readOff(INPUT, OUTPUT, frames, width, rank)) slideNarrow(frames, width, rank);
  return frames;
}

/** Sorts the first `size` inputs, and lists each rank's row and each row's rank. False if it could not. */
export function rank(size: i32): bool {
  if (!rankBlock(INPUT, size)) return false;
  for (let at = 0; at < size << 2; at += 16) {
    v128.store(at, i32x4.shr_u(v128.load(at, ROWS), 2), ROWS);
    v128.store(at, i32x4.shr_u(v128.load(at, RANKS), 2), RANKS);
  }
  return true;
}

/** Lists each rank's row, counted from `firstRow`, and for each rank but the last `mark` if the next value is larger. */
export function sortRun(size: i32, firstRow: i32, mark: i32): bool {
  if (!rankBlock(INPUT, size)) return false;
  for (let at = 0; at < size << 2; at += 16) {
    v128.store(at, i32x4.add(i32x4.shr_u(v128.load(at, ROWS), 2), i32x4.splat(firstRow)), ROWS);
    const first = f64x2.lt(v128.load(at << 1, SORTED), v128.load(at << 1, SORTED + 8));
    const second = f64x2.lt(v128.load(at << 1, SORTED + 16), v128.load(at << 1, SORTED + 24));
    const rises = v128.shuffle<i16>(first, second, 0, 4, 8, 12, 0, 0, 0, 0);
    v128.store64_lane(at >> 1, v128.and(rises, i16x8.splat(<i16>mark)), 0, MARKS);
  }
  return true;
}
