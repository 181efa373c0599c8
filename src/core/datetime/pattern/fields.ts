/** Turns the fields that were read from a text into a date and a time of day. */
import { civilFromDays, daysFromCivil, isValidDate, MICROS_PER_DAY, MICROS_PER_SECOND } from '../calendar.js';
import { addLongs, fitsIntegral, multiplyLongs, type Long } from '../../long.js';
import type { TimeZone } from '../time-zone.js';
import { JULIAN_DAY_OF_EPOCH } from './format.js';

/** What was read, by pattern letter. `G` and `a` are 0 or 1, and `S` is in microseconds. */
export type Fields = Partial<Record<string, number>>;

export interface ParsedTime {
  readonly days: number;
  readonly microOfDay: number;
  /** The zone that the text named, if any. */
  readonly zone: TimeZone | undefined;
}

const MAX_YEAR = 999_999_999;

/** Days since 1970, or null if the fields are out of range or disagree. */
export function resolveDate({ G: era, y, M: month, d: day, D: dayInYear, g: julianDay }: Fields): number | null {
  if (julianDay !== undefined) return julianDay - JULIAN_DAY_OF_EPOCH;
  if (y !== undefined && (Math.abs(y) > MAX_YEAR || (era !== undefined && y < 1))) return null;
  const year = era === 0 && y !== undefined ? 1 - y : (y ?? 1970);
  if (dayInYear === undefined) {
    return isValidDate(year, month ?? 1, day ?? 1) ? daysFromCivil(year, month ?? 1, day ?? 1) : null;
  }
  const days = daysFromCivil(year, 1, 1) + dayInYear - 1;
  const date = civilFromDays(days);
  const agrees = date.year === year && (month ?? date.month) === date.month;
  return agrees && (day ?? date.day) === date.day ? days : null;
}

function isWithin(value: number | undefined, lowest: number, highest: number): boolean {
  return value === undefined || (value >= lowest && value <= highest);
}

function resolveHour({ H, k, K, h, a: half }: Fields): number | null {
  if (!isWithin(H, 0, 23) || !isWithin(k, 1, 24) || !isWithin(K, 0, 11) || !isWithin(h, 1, 12)) return null;
  const ofDay = H ?? (k === undefined ? undefined : k % 24);
  const ofHalf = K ?? (h === undefined ? undefined : h % 12);
  if (ofDay === undefined) return (ofHalf ?? 0) + (half ?? 0) * 12;
  const agrees = (half === undefined || half === Number(ofDay >= 12)) && (ofHalf ?? ofDay % 12) === ofDay % 12;
  return agrees ? ofDay : null;
}

/** Microseconds since midnight, or null if the fields are out of range or disagree. */
export function resolveTimeOfDay(fields: Fields): number | null {
  const { m: minute = 0, s: second = 0, S: microsecond = 0 } = fields;
  const hour = resolveHour(fields);
  if (hour === null || !isWithin(minute, 0, 59) || !isWithin(second, 0, 59)) return null;
  return ((hour * 60 + minute) * 60 + second) * MICROS_PER_SECOND + microsecond;
}

export function wallClockOf(parsed: ParsedTime | null): Long | null {
  if (!parsed || !fitsIntegral(parsed.days, 'integer')) return null;
  const micros = addLongs(multiplyLongs(parsed.days, MICROS_PER_DAY), parsed.microOfDay);
  return fitsIntegral(micros, 'long') ? micros : null;
}
