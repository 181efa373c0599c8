/** Splits plain CSV records sixteen bytes at a time. This is AssemblyScript; `npm run generate:kernel` compiles it. */
import { numberAt } from './numbers';

export const MAX_INPUT: i32 = 1 << 17;
export const MAX_CELLS: i32 = 1 << 15;
export const MAX_WIDTH: i32 = 1 << 12;

/** For each column, the size that its numbers must stay below, or 0 if it has none; and then their decimal mark. */
export const LIMITS: usize = 1024;
export const MARKS: usize = LIMITS + 8 * MAX_WIDTH;
export const INPUT: usize = MARKS + 8 * MAX_WIDTH;
/** Laid out as `Cells.bounds`. Vector loads read a little past the input's end. */
export const BOUNDS: usize = INPUT + MAX_INPUT + 64;
/** Column after column, `maxRows` numbers each. */
export const NUMBERS: usize = BOUNDS + 4 * 5 * MAX_CELLS;

const SPACE: i32 = 0x20;
const NOT_PLAIN: i32 = 256;
const HEADER_BYTES: usize = 12;

let delimiter: i32;
let quote: i32;
let escape: i32;
let comment: i32;
let lineEnd: i32;
let otherLineEnd: i32;
let width: i32;
let stoppedAt: i32;

export function configure(
  delimiterByte: i32,
  quoteByte: i32,
  escapeByte: i32,
  commentByte: i32,
  lineEndByte: i32,
  otherLineEndByte: i32,
  columns: i32,
): void {
  delimiter = delimiterByte;
  quote = quoteByte;
  escape = escapeByte;
  comment = commentByte;
  lineEnd = lineEndByte;
  otherLineEnd = otherLineEndByte;
  width = columns;
}

/** Where the last `split` stopped. */
export function position(): i32 {
  return stoppedAt;
}

function byteAt(at: i32): i32 {
  return load<u8>(at, INPUT);
}

/** The first place from `at` that holds one of four bytes, each given sixteen times over. */
function nextOf(at: i32, first: v128, second: v128, third: v128, fourth: v128): i32 {
  let found = 0;
  for (at -= 16; found === 0;) {
    const bytes = v128.load((at += 16), INPUT);
    const either = v128.or(i8x16.eq(bytes, first), i8x16.eq(bytes, second));
    found = i8x16.bitmask(v128.or(either, v128.or(i8x16.eq(bytes, third), i8x16.eq(bytes, fourth))));
  }
  return at + ctz(found);
}

/**
 * Splits records from `start` until one is not plain: it has too few or too many cells, an escape or a line end in
 * quotes, or may be blank or a comment. The input ends with a line end at `end - 1`. Gives how many records it split.
 */
export function split(start: i32, end: i32, maxRows: i32, offset: i32): i32 {
  const delimiters = i8x16.splat(<i8>delimiter);
  const lineEnds = i8x16.splat(<i8>lineEnd);
  const otherLineEnds = i8x16.splat(<i8>otherLineEnd);
  let record = BOUNDS;
  let rows = 0;
  while (start < end && rows < maxRows) {
    const first = byteAt(start);
    if (first === lineEnd || first === otherLineEnd) {
      start++;
      continue;
    }
    if (first === SPACE || first === comment) break;
    let column = 0;
    let after = start - 1;
    let closing = delimiter;
    for (; column < width && closing === delimiter; column++) {
      let from = after + 1;
      let to: i32;
      if (byteAt(from) === quote) {
        to = nextOf(++from, i8x16.splat(<i8>quote), i8x16.splat(<i8>escape), lineEnds, otherLineEnds);
        after = to + 1;
        closing = byteAt(to) === quote && to > from ? byteAt(after) : NOT_PLAIN;
      } else {
        after = to = nextOf(from, delimiters, delimiters, lineEnds, otherLineEnds);
        closing = byteAt(after);
      }
      store<i32>(record + (column << 3), from + offset, HEADER_BYTES);
      store<i32>(record + (column << 3), to + offset, HEADER_BYTES + 4);
      const limit = load<f64>(column << 3, LIMITS);
      if (limit === 0) continue;
      const value = inline.always(numberAt(INPUT + from, to - from, load<i32>(column << 2, MARKS), limit));
      store<f64>((column * maxRows + rows) << 3, value, NUMBERS);
    }
    if (column < width || (closing !== lineEnd && closing !== otherLineEnd)) break;
    store<i32>(record, start + offset);
    store<i32>(record, after + offset, 4);
    store<i32>(record, width, 8);
    record += HEADER_BYTES + (width << 3);
    start = after + 1;
    rows++;
  }
  stoppedAt = start;
  return rows;
}
