import { INPUT, OUTPUT, SORTED } from './memory';

/**
 * Keeps a narrow frame sorted. Each step removes one value and inserts one with comparisons alone, so nothing is
 * mispredicted. The two lanes of each vector work on the two halves of the frames.
 */
export function slideNarrow(frames: i32, width: i32, rank: i32): void {
  const half = (frames + 1) >> 1;
  const apart = (<usize>(frames - half)) << 3;
  const end = (<usize>width) << 4;
  const largest = f64x2.splat(Infinity);
  for (let at: usize = 0; at <= end; at += 16) v128.store(at, largest, SORTED);
  for (let step = 0; step < half + width - 1; step++) {
    const row = (<usize>step) << 3;
    const entering = pairAt(row, apart);
    const leaving = step < width ? largest : pairAt(row - ((<usize>width) << 3), apart);
    let before = f64x2.splat(-Infinity);
    let current = v128.load(0, SORTED);
    for (let at: usize = 0; at < end; at += 16) {
      const next = v128.load(at, SORTED + 16);
      const kept = v128.bitselect(current, next, f64x2.lt(current, leaving));
      v128.store(at, f64x2.pmax(before, f64x2.pmin(kept, entering)), SORTED);
      before = kept;
      current = next;
    }
    if (step < width - 1) continue;
    const frame = row - ((<usize>(width - 1)) << 3);
    store<f64>(frame, load<f64>((<usize>rank) << 4, SORTED), OUTPUT);
    store<f64>(frame + apart, load<f64>((<usize>rank) << 4, SORTED + 8), OUTPUT);
  }
}

function pairAt(row: usize, apart: usize): v128 {
  return f64x2.replace_lane(v128.load64_splat(row, INPUT), 1, load<f64>(row + apart, INPUT));
}
