import { areDigits, digitsOf, powerOfTen, valueOf } from './digits';
import { longDecimalAt } from './long-decimals';

const MINUS: i32 = 0x2d;
/** So many digits are exact in a double, and one division then rounds as parsing the text would. */
const MAX_LENGTH: i32 = 15;
const NO_MARK: i32 = -128;

/**
 * The plain decimal in `length` bytes, or NaN. A `mark` of 0 asks for an integer. One shuffle drops the mark and moves
 * the digits to the right end of the vector, so that no branch depends on how many they are.
 */
export function numberAt(address: usize, length: i32, mark: i32, limit: f64): f64 {
  const isNegative = load<u8>(address) === MINUS;
  length -= <i32>isNegative;
  if (<u32>(length - 1) >= <u32>MAX_LENGTH) {
    const long =
      mark === 0 || length <= 0 ? NaN : inline.always(longDecimalAt(address + <usize>isNegative, length, mark));
    return select(-long, long, isNegative);
  }
  const bytes = v128.load(address + <usize>isNegative);
  const marks = mark === 0 ? 0 : i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(<i8>mark))) & ((1 << length) - 1);
  const markAt = select(ctz(marks), NO_MARK, marks !== 0);
  const lanes = i8x16(-16, -15, -14, -13, -12, -11, -10, -9, -8, -7, -6, -5, -4, -3, -2, -1);
  const rightAligned = i8x16.add(lanes, i8x16.splat(<i8>length));
  // A true comparison is -1, and a place below 0 gives the digit 0.
  const places = i8x16.add(rightAligned, i8x16.le_s(rightAligned, i8x16.splat(<i8>markAt)));
  const digits = i8x16.swizzle(digitsOf(bytes), places);
  if (!areDigits(digits) || (length === 1 && marks !== 0)) return NaN;
  const whole = <f64>inline.always(valueOf(digits));
  if (mark === 0) return whole < limit ? select(0 - whole, whole, isNegative) : NaN;
  const size = whole / powerOfTen(select(length - 1 - markAt, 0, marks !== 0));
  return select(-size, size, isNegative);
}
