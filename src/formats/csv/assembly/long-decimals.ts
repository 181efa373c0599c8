/** Decimals of up to 18 significant digits, which is how programs print doubles. */
import { areDigits, digitsOf, MAX_EXPONENT, powerOfTen, valueOf } from './digits';

const MAX_EXACT_WHOLE: i64 = 1 << 53;

/** What rounding `left * right` to a double loses, by Dekker's method. */
function productError(left: f64, right: f64): f64 {
  const leftSpread = left * 134_217_729;
  const leftHigh = leftSpread - (leftSpread - left);
  const rightSpread = right * 134_217_729;
  const rightHigh = rightSpread - (rightSpread - right);
  const leftLow = left - leftHigh;
  const rightLow = right - rightHigh;
  return leftHigh * rightHigh - left * right + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow;
}

/** The double nearest to `whole / divisor`, or NaN where it is too near a tie to tell. */
function quotientOf(whole: i64, divisor: f64): f64 {
  const rounded = <f64>whole;
  const quotient = rounded / divisor;
  const remainder = rounded - quotient * divisor - productError(quotient, divisor);
  const correction = (remainder + <f64>(whole - <i64>rounded)) / divisor;
  const result = quotient + correction * (1 + 1e-9);
  const isClear = result === quotient + correction * (1 - 1e-9);
  return select(quotient, select(result, NaN, isClear), whole <= MAX_EXACT_WHOLE);
}

/**
 * For 16 to 31 bytes, of which the first 16 hold the mark if there is one; NaN for anything else. The mark is dropped
 * and the digits are moved to the right of two vectors, as `numberAt` does in one.
 */
export function longDecimalAt(address: usize, length: i32, mark: i32): f64 {
  const first = v128.load(address);
  const marks = i8x16.bitmask(i8x16.eq(first, i8x16.splat(<i8>mark)));
  const markAt = select(ctz(marks), -1, marks !== 0);
  const decimals = select(length - 1 - markAt, 0, marks !== 0);
  if (length > 31 || decimals > MAX_EXPONENT) return NaN;
  const marked = i8x16.splat(<i8>markAt);
  const lowPlaces = i8x16.add(
    i8x16(-16, -15, -14, -13, -12, -11, -10, -9, -8, -7, -6, -5, -4, -3, -2, -1),
    i8x16.splat(<i8>length),
  );
  const highPlaces = i8x16.sub(lowPlaces, i8x16.splat(16));
  const high = i8x16.swizzle(digitsOf(first), i8x16.add(highPlaces, i8x16.le_s(highPlaces, marked)));
  const beforeMark = i8x16.swizzle(digitsOf(first), i8x16.sub(lowPlaces, i8x16.splat(1)));
  const low = v128.bitselect(beforeMark, digitsOf(v128.load(address + length - 16)), i8x16.le_s(lowPlaces, marked));
  const leading = inline.always(valueOf(high));
  if (!areDigits(i8x16.max_u(high, low)) || leading >= 100) return NaN;
  return inline.always(
    quotientOf(leading * 10_000_000_000_000_000 + inline.always(valueOf(low)), powerOfTen(decimals)),
  );
}
