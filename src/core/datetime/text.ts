/** Dates and timestamps as Spark's casts write and read them. */
import { civilFromDays, civilFromMicros, daysFromCivil, isValidDate, microsFromCivil } from './calendar.js';
import type { CivilDate } from './calendar.js';
import { fitsIntegral, type Long } from '../long.js';
import { TimeZone } from './time-zone.js';

const DATE_TEXT = /^([+-]?\d{4,7})(?:-(\d{1,2})(?:-(\d{1,2})(?:[ T].*)?)?)?$/s;
const TIME_PART = String.raw`(\d{1,2})(?::(\d{1,2})(?::(\d{1,2})(?:\.(\d*))?\s*([^\d\s].*)?)?)?`;
const TIMESTAMP_TEXT = new RegExp(String.raw`^([+-]?\d{4,6})(?:-(\d{1,2})(?:-(\d{1,2})(?:[ T]${TIME_PART})?)?)?$`);
const BARE_TIME = /^(?:T\d|\d{1,2}:)/;

export function zeroPad(value: Long, width: number): string {
  return String(value).padStart(width, '0');
}

/** `.25` for 250,000 microseconds, and nothing for none. */
export function formatFraction(microsecond: number): string {
  return microsecond === 0 ? '' : `.${zeroPad(microsecond, 6).replace(/0+$/, '')}`;
}

function formatYear(year: number): string {
  if (year < 0) return `-${zeroPad(-year, 4)}`;
  return year > 9999 ? `+${year}` : zeroPad(year, 4);
}

function formatCivilDate({ year, month, day }: CivilDate): string {
  return `${formatYear(year)}-${zeroPad(month, 2)}-${zeroPad(day, 2)}`;
}

export function formatDate(days: number): string {
  return formatCivilDate(civilFromDays(days));
}

export function formatWallClock(micros: Long): string {
  const time = civilFromMicros(micros);
  const clock = [time.hour, time.minute, time.second].map((part) => zeroPad(part, 2)).join(':');
  return `${formatCivilDate(time)} ${clock}${formatFraction(time.microsecond)}`;
}

/** Drops the spaces and control characters that Spark's casts ignore at either end. */
export function trimControls(text: string): string {
  const isBlank = (code: number): boolean => code <= 0x20 || code === 0x7f;
  let start = 0;
  let end = text.length;
  while (start < end && isBlank(text.charCodeAt(start))) start++;
  while (end > start && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Days since 1970, or null if the text is no date. */
export function parseDate(text: string): number | null {
  const match = DATE_TEXT.exec(trimControls(text));
  if (!match) return null;
  const [year, month, day] = [Number(match[1]), Number(match[2] ?? 1), Number(match[3] ?? 1)];
  if (!isValidDate(year, month, day)) return null;
  const days = daysFromCivil(year, month, day);
  return fitsIntegral(days, 'integer') ? days : null;
}

/** The wall-clock time that the text gives and the zone that it names, or null if it is no timestamp. */
export function parseWallClock(text: string): { micros: Long; zone?: TimeZone } | null {
  const match = TIMESTAMP_TEXT.exec(trimControls(text));
  if (!match) return null;
  const [year, month, day] = [Number(match[1]), Number(match[2] ?? 1), Number(match[3] ?? 1)];
  const [hour, minute, second] = [Number(match[4] ?? 0), Number(match[5] ?? 0), Number(match[6] ?? 0)];
  if (!isValidDate(year, month, day) || hour > 23 || minute > 59 || second > 59) return null;
  const microsecond = Number((match[7] ?? '').slice(0, 6).padEnd(6, '0'));
  const micros = microsFromCivil({ year, month, day, hour, minute, second, microsecond });
  if (!fitsIntegral(micros, 'long')) return null;
  if (match[8] === undefined) return { micros };
  const zone = TimeZone.find(match[8]);
  return zone ? { micros, zone } : null;
}

/** The instant that the text gives, read in `zone` unless it names its own. A bare time of day means today. */
export function parseTimestamp(text: string, zone: TimeZone): Long | null {
  const trimmed = trimControls(text);
  const today = (): string => formatCivilDate(civilFromMicros(zone.toWallClock(Date.now() * 1000)));
  const parsed = parseWallClock(BARE_TIME.test(trimmed) ? `${today()} ${trimmed.replace(/^T/, '')}` : trimmed);
  return parsed && (parsed.zone ?? zone).toInstant(parsed.micros);
}
