/**
 * Keeps a narrow frame sorted, padded with infinity. Each step removes one value and inserts one with comparisons alone,
 * so nothing is mispredicted. The two lanes of each vector work on the two halves of the frames.
 */
import { ENDS, INPUT, OUTPUT, RANK_BY_WIDTH, SORTED, STARTS } from './memory';

function clear(width: i32): void {
  for (let at = 0; at <= width << 4; at += 16) v128.store(at, f64x2.splat(Infinity), SORTED);
}

function replace(leaving: v128, entering: v128, width: i32): void {
  let before = f64x2.splat(-Infinity);
  let current = v128.load(0, SORTED);
  for (let at: usize = 0, end = (<usize>width) << 4; at < end; at += 16) {
    const next = v128.load(at, SORTED + 16);
    const kept = v128.bitselect(current, next, f64x2.lt(current, leaving));
    v128.store(at, f64x2.pmax(before, f64x2.pmin(kept, entering)), SORTED);
    before = kept;
    current = next;
  }
}

function pairAt(row: usize, apart: usize): v128 {
  return f64x2.replace_lane(v128.load64_splat(row, INPUT), 1, load<f64>(row + apart, INPUT));
}

/** For frames of one width that move by one row. */
export function slideNarrow(frames: i32, width: i32, rank: i32): void {
  const half = (frames + 1) >> 1;
  const apart = (<usize>(frames - half)) << 3;
  clear(width);
  for (let step = 0; step < half + width - 1; step++) {
    const row = (<usize>step) << 3;
    const leaving = step < width ? f64x2.splat(Infinity) : pairAt(row - ((<usize>width) << 3), apart);
    inline.always(replace(leaving, pairAt(row, apart), width));
    if (step < width - 1) continue;
    const frame = row - ((<usize>(width - 1)) << 3);
    store<f64>(frame, load<f64>((<usize>rank) << 4, SORTED), OUTPUT);
    store<f64>(frame + apart, load<f64>((<usize>rank) << 4, SORTED + 8), OUTPUT);
  }
}

function edge(edges: usize, frame: i32): i32 {
  return load<i32>(edges + (frame << 2));
}

/** The input at `row`, or the padding if that is not below `end`. The place before the input holds the padding. */
function below(row: i32, end: i32, firstRow: i32): f64 {
  return load<f64>(((row - firstRow + 1) & ((row - end) >> 31)) << 3, INPUT - 8);
}

/** The values that these edges pass on their way to the next frame of each lane. */
function passed(edges: usize, frame: i32, apart: i32, firstRow: i32): v128 {
  return f64x2(
    below(edge(edges, frame), edge(edges, frame + 1), firstRow),
    below(edge(edges, frame + apart), edge(edges, frame + apart + 1), firstRow),
  );
}

function answer(frame: i32, lane: i32): void {
  const rank = load<i32>((edge(ENDS, frame) - edge(STARTS, frame)) << 2, RANK_BY_WIDTH);
  store<f64>(frame << 3, load<f64>((rank << 4) + (lane << 3), SORTED), OUTPUT);
}

/** For frames of at most `width` whose edges each move by one row or stay, as they do around nulls. */
export function slideUneven(frames: i32, width: i32): void {
  const half = (frames + 1) >> 1;
  const apart = frames - half;
  const firstRow = edge(STARTS, 0);
  store<f64>(INPUT - 8, Infinity);
  clear(width);
  for (let step = 0; step < width; step++) {
    const first = below(firstRow + step, edge(ENDS, 0), firstRow);
    const second = below(edge(STARTS, apart) + step, edge(ENDS, apart), firstRow);
    replace(f64x2.splat(Infinity), f64x2(first, second), width);
  }
  for (let frame = 0; ; frame++) {
    inline.always(answer(frame, 0));
    inline.always(answer(frame + apart, 1));
    if (frame === half - 1) return;
    const leaving = inline.always(passed(STARTS, frame, apart, firstRow));
    inline.always(replace(leaving, inline.always(passed(ENDS, frame, apart, firstRow)), width));
  }
}
