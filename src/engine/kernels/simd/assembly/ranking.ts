/** The method of `BlockRanker`, with four keys made at a time and no bounds checks. */
import { DEALT, HIGH_COUNTS, LOW_COUNTS, MAX_DIGIT_BITS, RANKS, ROWS, SORTED } from './memory';

const SAMPLE_SIZE: i32 = 7;
const MOVE_BUDGET: i32 = 4;

function sampled(position: i32): f64 {
  return load<f64>(position << 3, SORTED);
}

function makeKeys(values: usize, size: i32, digitBits: i32): void {
  const stride = size / SAMPLE_SIZE;
  for (let i = 0; i < SAMPLE_SIZE; i++) {
    const value = load<f64>(values + ((i * stride + (stride >> 1)) << 3));
    let place = i;
    for (; place > 0 && sampled(place - 1) > value; place--) store<f64>(place << 3, sampled(place - 1), SORTED);
    store<f64>(place << 3, value, SORTED);
  }
  let spread = sampled(SAMPLE_SIZE - 2) - sampled(1);
  if (spread === 0) spread = sampled(SAMPLE_SIZE - 1) - sampled(0);
  const centre = f64x2.splat(sampled(SAMPLE_SIZE >> 1));
  const scale = f64x2.splat(spread === 0 ? 1 : 1 / spread);
  const half = f32x4.splat(<f32>((1 << (2 * digitBits - 1)) - 1));
  const mask = i32x4.splat((1 << (2 * digitBits)) - 1);
  // Adding 2^23 to a float leaves the nearest whole number in its low bits.
  const offset = f32x4.add(half, f32x4.splat(8388608));
  for (let row = 0; row < size; row += 4) {
    const first = f64x2.mul(f64x2.sub(v128.load(values + (row << 3)), centre), scale);
    const second = f64x2.mul(f64x2.sub(v128.load(values + (row << 3), 16), centre), scale);
    const distance = v128.shuffle<f64>(f32x4.demote_f64x2_zero(first), f32x4.demote_f64x2_zero(second), 0, 2);
    const squeezed = f32x4.div(distance, f32x4.add(f32x4.abs(distance), f32x4.splat(1)));
    v128.store(row << 2, v128.and(f32x4.add(f32x4.mul(squeezed, half), offset), mask), RANKS);
  }
}

/** Leaves each digit's first place, in bytes. */
function countDigits(size: i32, digitBits: i32): void {
  const mask = (4 << digitBits) - 4;
  for (let digit = 0; digit <= mask; digit += 16) {
    v128.store(digit, i32x4.splat(0), LOW_COUNTS);
    v128.store(digit, i32x4.splat(0), HIGH_COUNTS);
  }
  for (let row = 0; row < size << 2; row += 4) {
    const key = load<i32>(row, RANKS) << 2;
    store<i32>(key & mask, load<i32>(key & mask, LOW_COUNTS) + 4, LOW_COUNTS);
    store<i32>((key >> digitBits) & mask, load<i32>((key >> digitBits) & mask, HIGH_COUNTS) + 4, HIGH_COUNTS);
  }
  for (let digit = 0, low = 0, high = 0; digit <= mask; digit += 4) {
    const lowCount = load<i32>(digit, LOW_COUNTS);
    const highCount = load<i32>(digit, HIGH_COUNTS);
    store<i32>(digit, low, LOW_COUNTS);
    store<i32>(digit, high, HIGH_COUNTS);
    low += lowCount;
    high += highCount;
  }
}

/** Rows and ranks are held times four, ready to use as addresses. */
function deal(values: usize, size: i32, digitBits: i32): void {
  const mask = (4 << digitBits) - 4;
  for (let row = 0; row < size << 2; row += 4) {
    const key = load<i32>(row, RANKS);
    const place = load<i32>((key << 2) & mask, LOW_COUNTS);
    store<i32>((key << 2) & mask, place + 4, LOW_COUNTS);
    store<i32>(place, ((key >> digitBits) << 20) | row, DEALT);
  }
  for (let place = 0; place < size << 2; place += 4) {
    const word = load<i32>(place, DEALT);
    const row = word & 0x3ffff;
    const rank = load<i32>(word >>> 18, HIGH_COUNTS);
    store<i32>(word >>> 18, rank + 4, HIGH_COUNTS);
    settle(rank, row, load<f64>(values + (row << 1)));
  }
}

function settle(rank: i32, row: i32, value: f64): void {
  store<f64>(rank << 1, value, SORTED);
  store<i32>(rank, row, ROWS);
  store<i32>(row, rank, RANKS);
}

function finish(size: i32): bool {
  let budget = MOVE_BUDGET * size;
  let largest = load<f64>(0, SORTED);
  for (let rank = 4; rank < size << 2; rank += 4) {
    const value = load<f64>(rank << 1, SORTED);
    if (value >= largest) {
      largest = value;
      continue;
    }
    const row = load<i32>(rank, ROWS);
    let place = rank;
    for (; place > 0 && load<f64>(place << 1, SORTED - 8) > value; place -= 4, budget--) {
      settle(place, load<i32>(place, ROWS - 4), load<f64>(place << 1, SORTED - 8));
    }
    settle(place, row, value);
    if (budget < 0) return false;
  }
  return true;
}

/** False if the keys were too poor a guide to the values' order. */
export function rankBlock(values: usize, size: i32): bool {
  const digitBits = min(MAX_DIGIT_BITS, (39 - clz(size)) >> 1);
  makeKeys(values, size, digitBits);
  countDigits(size, digitBits);
  deal(values, size, digitBits);
  return finish(size);
}
