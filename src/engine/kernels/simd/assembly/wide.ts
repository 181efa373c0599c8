import { INPUT, MAX_BLOCK, OUTPUT, RANKS, SORTED, WORDS } from './memory';
import { rankBlock } from './ranking';
import { isMonotonic } from './scans';

const FRAMES_PER_BLOCK: i32 = 8;
const CACHED_BLOCK: i32 = 40_000;
/** Rank `r` is bit `r + MARGIN`, so that the 64 bits below any rank lie inside the words. */
const MARGIN: i32 = 64;

function flip(bit: i32): void {
  const word = (bit >> 6) << 3;
  store<u64>(word, load<u64>(word, WORDS) ^ ((<u64>1) << bit), WORDS);
}

/** The 64 bits that start at `bit`. */
function viewFrom(bit: i32): u64 {
  const word = (bit >> 6) << 3;
  return (load<u64>(word, WORDS) >> bit) | ((load<u64>(word, WORDS + 8) << 1) << ~bit);
}

function bitOf(row: i32): i32 {
  return (load<i32>(row, RANKS) >> 2) + MARGIN;
}

/** As in `RankCursor`: the frame is a set of bits over the block's ranks, and the answer moves by one member at most. */
function walk(output: usize, frames: i32, width: i32, rank: i32): void {
  memory.fill(WORDS, 0, ((frames + width) >> 3) + 32);
  for (let row = 0; row < width; row++) flip(bitOf(row << 2));
  let cursor = MARGIN;
  let left = rank;
  for (; <i32>popcnt(viewFrom(cursor)) <= left; cursor += 64) left -= <i32>popcnt(viewFrom(cursor));
  let members = viewFrom(cursor);
  for (; left > 0; left--) members &= members - 1;
  cursor += <i32>ctz(members);
  store<f64>(output, load<f64>(cursor << 3, SORTED - 8 * MARGIN));
  for (let row = 0; row < (frames - 1) << 2; row += 4) {
    const entering = bitOf(row + (width << 2));
    const leaving = bitOf(row);
    flip(entering);
    flip(leaving);
    const down = (entering - cursor) >> 31;
    let base = cursor + ((leaving - cursor - 1 - down) >>> 31) + (down & -64);
    let view = viewFrom(base);
    while (view === 0) view = viewFrom((base += down ? -64 : 64));
    cursor = base + 63 - <i32>clz(view & ((0 - view) | (<i64>down)));
    store<f64>(output + (row << 1), load<f64>(cursor << 3, SORTED - 8 * MARGIN), 8);
  }
}

/** Answers frames over values that are in order already, if they are. */
export function readOff(values: usize, output: usize, frames: i32, width: i32, rank: i32): bool {
  const isRising = isMonotonic(values, frames + width - 1, 1);
  if (!isRising && !isMonotonic(values, frames + width - 1, -1)) return false;
  memory.copy(output, values + ((isRising ? rank : width - 1 - rank) << 3), frames << 3);
  return true;
}

/** Gives how many frames it answered, which is all unless a block defeated the ranking. */
export function slideWide(frames: i32, width: i32, rank: i32): i32 {
  const perBlock = min(min(FRAMES_PER_BLOCK * width, max(CACHED_BLOCK, 2 * width)), MAX_BLOCK) - width + 1;
  for (let first = 0; first < frames; first += perBlock) {
    const count = min(perBlock, frames - first);
    const values = INPUT + (first << 3);
    const output = OUTPUT + (first << 3);
    if (readOff(values, output, count, width, rank)) continue;
    if (!rankBlock(values, count + width - 1)) return first;
    walk(output, count, width, rank);
  }
  return frames;
}
