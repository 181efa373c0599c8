/** The usual spellings of numbers and times, read straight from bytes. Any other spelling takes the path of text. */
import { daysFromCivil, daysInMonth, MICROS_PER_DAY, MICROS_PER_SECOND } from '../../core/datetime/calendar.js';
import type { TimeZone } from '../../core/datetime/time-zone.js';

/**
 * Reads the value that starts at `start` into `values[row]`, and gives the position after it, or `DECLINED`. It stops
 * at any byte that is not part of such a value, so the value is a cell's only if the cell ends there too.
 */
export interface Scanner {
  (bytes: Uint8Array, start: number, values: Float64Array, row: number): number;
  /** Set if it reads plain decimals, as WebAssembly can too. Integers have a `mark` of 0. */
  readonly plain?: { readonly limit: number; readonly mark: number };
}

export const DECLINED = -1;

const ZERO = 0x30;
const MINUS = 0x2d;
const POINT = 0x2e;
const COLON = 0x3a;
const SPACE = 0x20;
const LETTER_T = 0x54;
const LETTER_Z = 0x5a;
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, exponent) => Number(`1e${exponent}`));

/** For integers whose magnitude is below `limit`. */
export function integerScanner(limit: number): Scanner {
  const scan: Scanner = (bytes, start, values, row) => {
    const first = bytes[start] === MINUS ? start + 1 : start;
    let position = first;
    let value = 0;
    for (let digit = bytes[position] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++position] - ZERO) {
      value = value * 10 + digit;
    }
    values[row] = first > start ? 0 - value : value;
    return position > first && position - first <= EXACT_DIGITS && value < limit ? position : DECLINED;
  };
  return Object.assign(scan, { plain: { limit, mark: 0 } });
}

/** For plain decimals so short that one division rounds them rightly. `mark` is the decimal point. */
export function doubleScanner(mark: number): Scanner {
  const scan: Scanner = (bytes, start, values, row) => {
    const first = bytes[start] === MINUS ? start + 1 : start;
    let position = first;
    let whole = 0;
    let point = -1;
    for (; ; position++) {
      const digit = bytes[position] - ZERO;
      if (digit >>> 0 <= 9) whole = whole * 10 + digit;
      else if (digit === mark - ZERO && point < 0) point = position;
      else break;
    }
    const digits = position - first - (point < 0 ? 0 : 1);
    if (digits === 0 || digits > EXACT_DIGITS) return DECLINED;
    const value = whole / POWERS_OF_TEN[point < 0 ? 0 : position - point - 1];
    values[row] = first > start ? -value : value;
    return position;
  };
  return Object.assign(scan, { plain: { limit: Infinity, mark } });
}

/** Negative unless both bytes are digits. */
function twoDigits(bytes: Uint8Array, position: number): number {
  const tens = bytes[position] - ZERO;
  const ones = bytes[position + 1] - ZERO;
  return tens < 0 || tens > 9 || ones < 0 || ones > 9 ? -10_000 : tens * 10 + ones;
}

const DATE_LENGTH = 10;
const TIMESTAMP_LENGTH = 19;
const CACHED_MONTHS = 1024;

/** For `2024-01-31`. */
export function dateScanner(): Scanner {
  // For each month met lately: its number since year 0, its first day and its length.
  const months = new Int32Array(3 * CACHED_MONTHS);
  return (bytes, start, values, row) => {
    if (start + DATE_LENGTH >= bytes.length || bytes[start + 4] !== MINUS || bytes[start + 7] !== MINUS)
      return DECLINED;
    const year = twoDigits(bytes, start) * 100 + twoDigits(bytes, start + 2);
    const month = twoDigits(bytes, start + 5);
    const day = twoDigits(bytes, start + 8);
    if (year < 1 || month < 1 || month > 12) return DECLINED;
    const key = year * 12 + month;
    const slot = 3 * (key % CACHED_MONTHS);
    if (months[slot] !== key) months.set([key, daysFromCivil(year, month, 1), daysInMonth(year, month)], slot);
    values[row] = months[slot + 1] + day - 1;
    return day >= 1 && day <= months[slot + 2] ? start + DATE_LENGTH : DECLINED;
  };
}

/** The seconds since midnight of `12:00:00`, or a negative number. */
function clockAt(bytes: Uint8Array, start: number): number {
  if (bytes[start + 2] !== COLON || bytes[start + 5] !== COLON) return -1;
  const hour = twoDigits(bytes, start);
  const minute = twoDigits(bytes, start + 3);
  const second = twoDigits(bytes, start + 6);
  return (hour | minute | second) < 0 || hour > 23 || minute > 59 || second > 59
    ? -1
    : (hour * 60 + minute) * 60 + second;
}

/** For `2024-01-31 12:00:00` and `2024-01-31T12:00:00.123Z`. */
export function timestampScanner(zone: TimeZone): Scanner {
  const scanDate = dateScanner();
  return (bytes, start, values, row) => {
    let position = start + TIMESTAMP_LENGTH;
    if (position >= bytes.length || scanDate(bytes, start, values, row) === DECLINED) return DECLINED;
    const seconds = clockAt(bytes, start + DATE_LENGTH + 1);
    if (seconds < 0 || (bytes[start + DATE_LENGTH] !== SPACE && bytes[start + DATE_LENGTH] !== LETTER_T))
      return DECLINED;
    let micros = seconds * MICROS_PER_SECOND;
    if (bytes[position] === POINT) {
      for (let unit = 100_000; bytes[++position] >= ZERO && bytes[position] <= ZERO + 9 && unit >= 1; unit /= 10) {
        micros += (bytes[position] - ZERO) * unit;
      }
    }
    const wallClock = values[row] * MICROS_PER_DAY + micros;
    if (Math.abs(wallClock) > Number.MAX_SAFE_INTEGER - MICROS_PER_DAY) return DECLINED;
    const isUtc = bytes[position] === LETTER_Z;
    values[row] = isUtc ? wallClock : Number(zone.toInstant(wallClock));
    return isUtc ? position + 1 : position;
  };
}
