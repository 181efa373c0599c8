/** The usual spellings of numbers and times, read straight from bytes. Any other spelling takes the path of text. */
import { daysFromCivil, isValidDate, MICROS_PER_DAY, MICROS_PER_SECOND } from '../../core/calendar.js';
import type { TimeZone } from '../../core/time-zone.js';

/** Stores the value of a cell that is not empty in `values[row]`, or declines with false. */
export type Scanner = (bytes: Uint8Array, start: number, end: number, values: Float64Array, row: number) => boolean;

const ZERO = 0x30;
const MINUS = 0x2d;
const POINT = 0x2e;
const COLON = 0x3a;
const SPACE = 0x20;
const LETTER_T = 0x54;
const LETTER_Z = 0x5a;
const EXACT_DIGITS = 15;
const LARGEST_EXACT_PREFIX = 1e14;
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** For integers from `-limit` up to but not including `limit`. */
export function integerScanner(limit: number): Scanner {
  return (bytes, start, end, values, row) => {
    const isNegative = bytes[start] === MINUS;
    let position = isNegative ? start + 1 : start;
    if (position === end || end - position > EXACT_DIGITS) return false;
    let value = 0;
    for (; position < end; position++) {
      const digit = bytes[position] - ZERO;
      if (digit < 0 || digit > 9) return false;
      value = value * 10 + digit;
    }
    values[row] = isNegative ? 0 - value : value;
    return value < limit;
  };
}

/** What rounding `left * right` to a double loses, by Dekker's method. */
function productError(left: number, right: number): number {
  const leftSpread = left * 134_217_729;
  const leftHigh = leftSpread - (leftSpread - left);
  const rightSpread = right * 134_217_729;
  const rightHigh = rightSpread - (rightSpread - right);
  const leftLow = left - leftHigh;
  const rightLow = right - rightHigh;
  return leftHigh * rightHigh - left * right + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow;
}

/** The double nearest to `(high * scale + low) / divisor`, or NaN where it is too near a tie to tell. */
function longQuotient(high: number, scale: number, low: number, divisor: number): number {
  const product = high * scale;
  const quotient = product / divisor;
  const remainder = product - quotient * divisor - productError(quotient, divisor);
  const correction = (remainder + (productError(high, scale) + low)) / divisor;
  const result = quotient + correction * (1 + 1e-9);
  return result === quotient + correction * (1 - 1e-9) ? result : NaN;
}

/** For plain decimals of up to 19 significant digits. `mark` is the byte of the decimal point. */
export function doubleScanner(mark: number): Scanner {
  return (bytes, start, end, values, row) => {
    const isNegative = bytes[start] === MINUS;
    const first = isNegative ? start + 1 : start;
    let high = 0;
    let low = 0;
    let scale = 1;
    let point = -1;
    for (let position = first; position < end; position++) {
      const digit = bytes[position] - ZERO;
      if (digit < 0 || digit > 9) {
        if (digit !== mark - ZERO || point >= 0) return false;
        point = position;
      } else if (high < LARGEST_EXACT_PREFIX) {
        high = high * 10 + digit;
      } else {
        low = low * 10 + digit;
        scale *= 10;
      }
    }
    const decimals = point < 0 ? 0 : end - point - 1;
    if (end - first === (point < 0 ? 0 : 1) || scale > 1e4 || decimals >= POWERS_OF_TEN.length) return false;
    const divisor = POWERS_OF_TEN[decimals];
    const value = scale === 1 ? high / divisor : longQuotient(high, scale, low, divisor);
    values[row] = isNegative ? -value : value;
    return !Number.isNaN(value);
  };
}

/** Negative unless both bytes are digits. */
function twoDigits(bytes: Uint8Array, position: number): number {
  const tens = bytes[position] - ZERO;
  const ones = bytes[position + 1] - ZERO;
  return tens < 0 || tens > 9 || ones < 0 || ones > 9 ? -10_000 : tens * 10 + ones;
}

const monthStarts = new Map<number, number>();

/** For `2024-01-31`. */
export const scanDate: Scanner = (bytes, start, end, values, row) => {
  if (end - start !== 10 || bytes[start + 4] !== MINUS || bytes[start + 7] !== MINUS) return false;
  const year = twoDigits(bytes, start) * 100 + twoDigits(bytes, start + 2);
  const month = twoDigits(bytes, start + 5);
  const day = twoDigits(bytes, start + 8);
  if (year < 1 || !isValidDate(year, month, day)) return false;
  let monthStart = monthStarts.get(year * 12 + month);
  if (monthStart === undefined) monthStarts.set(year * 12 + month, (monthStart = daysFromCivil(year, month, 1)));
  values[row] = monthStart + day - 1;
  return true;
};

/** The microseconds of `.123`, or a negative number. */
function fractionAt(bytes: Uint8Array, start: number, end: number): number {
  if (start === end) return 0;
  if (bytes[start] !== POINT || end - start > 7) return -1;
  let fraction = 0;
  for (let position = start + 1; position < end; position++) {
    const digit = bytes[position] - ZERO;
    if (digit < 0 || digit > 9) return -1;
    fraction = fraction * 10 + digit;
  }
  return fraction * POWERS_OF_TEN[7 - (end - start)];
}

/** For `2024-01-31 12:00:00` and `2024-01-31T12:00:00.123Z`. */
export function timestampScanner(zone: TimeZone): Scanner {
  return (bytes, start, end, values, row) => {
    const isUtc = bytes[end - 1] === LETTER_Z;
    const clockEnd = isUtc ? end - 1 : end;
    if (clockEnd - start < 19 || (bytes[start + 10] !== SPACE && bytes[start + 10] !== LETTER_T)) return false;
    if (bytes[start + 13] !== COLON || bytes[start + 16] !== COLON) return false;
    const hour = twoDigits(bytes, start + 11);
    const minute = twoDigits(bytes, start + 14);
    const second = twoDigits(bytes, start + 17);
    const fraction = fractionAt(bytes, start + 19, clockEnd);
    if ((hour | minute | second | fraction) < 0 || hour > 23 || minute > 59 || second > 59) return false;
    if (!scanDate(bytes, start, start + 10, values, row)) return false;
    const wallClock =
      values[row] * MICROS_PER_DAY + (((hour * 60 + minute) * 60 + second) * MICROS_PER_SECOND + fraction);
    if (Math.abs(wallClock) > Number.MAX_SAFE_INTEGER - MICROS_PER_DAY) return false;
    values[row] = isUtc ? wallClock : Number(zone.toInstant(wallClock));
    return true;
  };
}
