/** Decimals of up to 18 significant digits, which is how programs print doubles. */

const MAX_EXACT_POWER: i32 = 22;
const MAX_WHOLE: i64 = 1_000_000_000_000_000_000;
const MAX_EXACT_WHOLE: i64 = 1 << 53;

const POWERS_OF_TEN = memory.data<f64>([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
]);

export function powerOfTen(exponent: i32): f64 {
  return load<f64>(POWERS_OF_TEN + (exponent << 3));
}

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

/** NaN for anything else. The bytes hold more than the mark alone. */
export function longDecimalAt(address: usize, length: i32, mark: i32): f64 {
  let whole: i64 = 0;
  let decimals = -1;
  for (let at = 0; at < length; at++) {
    const byte = <i32>load<u8>(address + at);
    if (<u32>(byte - 0x30) <= 9) whole = whole * 10 + (byte - 0x30);
    else if (byte === mark && decimals < 0) decimals = length - at - 1;
    else return NaN;
    if (<u64>whole >= <u64>MAX_WHOLE) return NaN;
  }
  return decimals > MAX_EXACT_POWER ? NaN : quotientOf(whole, powerOfTen(max(decimals, 0)));
}
