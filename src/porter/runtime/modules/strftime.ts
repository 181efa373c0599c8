/** C's date formats, such as `%Y-%m-%d`, in the C locale. */
import {
  civilFromDays,
  daysFromCivil,
  daysInMonth,
  type CivilDate,
  type CivilTime,
} from '../../../core/datetime/calendar.js';
import { zeroPad } from '../../../core/datetime/text.js';
import { NotSupportedError, ValueError } from '../../../core/errors.js';
import { repr } from '../../../core/python-repr.js';
import { tuple } from '../../../core/value.js';

const MONTH_NAMES = 'January February March April May June July August September October November December'.split(' ');
const DAY_NAMES = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

const SHORTHANDS: Readonly<Record<string, string>> = {
  F: '%Y-%m-%d',
  T: '%H:%M:%S',
  X: '%H:%M:%S',
  R: '%H:%M',
  D: '%m/%d/%y',
  x: '%m/%d/%y',
  c: '%a %b %e %H:%M:%S %Y',
};

function expanded(pattern: string): string {
  return pattern.replace(/%(.)/g, (directive, letter: string) => SHORTHANDS[letter] ?? directive);
}

/** 0 for Monday. */
export function weekday({ year, month, day }: CivilDate): number {
  return (((daysFromCivil(year, month, day) + 3) % 7) + 7) % 7;
}

export function dayOfYear({ year, month, day }: CivilDate): number {
  return daysFromCivil(year, month, day) - daysFromCivil(year, 1, 0);
}

/** A week belongs to the year of its Thursday. */
export function isoWeek(date: CivilDate): [year: number, week: number] {
  const thursday = civilFromDays(daysFromCivil(date.year, date.month, date.day) + 3 - weekday(date));
  return [thursday.year, Math.ceil(dayOfYear(thursday) / 7)];
}

export function formatTime(time: CivilTime, pattern: string, zone = { offset: '', name: '' }): string {
  const [day, month] = [weekday(time), MONTH_NAMES[time.month - 1]];
  const week = (firstDay: number): number => Math.floor((dayOfYear(time) + 6 - ((day - firstDay + 7) % 7)) / 7);
  const twoDigits = {
    y: time.year % 100,
    m: time.month,
    d: time.day,
    H: time.hour,
    I: time.hour % 12 || 12,
    M: time.minute,
  };
  const padded: Record<string, number> = { ...twoDigits, S: time.second, U: week(6), W: week(0), V: isoWeek(time)[1] };
  const others: Record<string, string | number> = {
    ...{ Y: time.year, G: isoWeek(time)[0], j: zeroPad(dayOfYear(time), 3), f: zeroPad(time.microsecond, 6) },
    ...{
      B: month,
      b: month.slice(0, 3),
      A: DAY_NAMES[day],
      a: DAY_NAMES[day].slice(0, 3),
      u: day + 1,
      w: (day + 1) % 7,
    },
    ...{ e: String(time.day).padStart(2), p: time.hour < 12 ? 'AM' : 'PM', z: zone.offset, Z: zone.name, '%': '%' },
  };
  return expanded(pattern).replace(/%(-?)(.)/g, (directive, unpadded: string, letter: string) => {
    if (letter in padded) return zeroPad(padded[letter], unpadded ? 1 : 2);
    if (letter in others) return String(others[letter]);
    throw new NotSupportedError(`The date format ${directive}`);
  });
}

function namesPattern(names: readonly string[], length?: number): string {
  return names.map((name) => name.slice(0, length)).join('|');
}

const FIELD_PATTERNS: Readonly<Record<string, string>> = {
  Y: '\\d{4}',
  y: '\\d\\d',
  m: '1[0-2]|0?[1-9]',
  d: '3[01]|[12]\\d|0?[1-9]',
  j: '\\d{1,3}',
  H: '2[0-3]|[01]?\\d',
  I: '1[0-2]|0?[1-9]',
  M: '[0-5]?\\d',
  S: '[0-5]?\\d',
  f: '\\d{1,6}',
  p: 'am|pm',
  z: 'Z|[-+]\\d\\d:?\\d\\d',
  Z: 'UTC|GMT',
  B: namesPattern(MONTH_NAMES),
  b: namesPattern(MONTH_NAMES, 3),
  A: namesPattern(DAY_NAMES),
  a: namesPattern(DAY_NAMES, 3),
};

function fieldsOf(text: string, pattern: string): Record<string, string | undefined> {
  const source = expanded(pattern).replace(/%(.)|\s+|\W/g, (piece, letter?: string) => {
    if (letter === undefined || letter === '%') return /\s/.test(piece) ? '\\s+' : `\\${piece[0]}`;
    if (letter in FIELD_PATTERNS) return `(?<${letter}>${FIELD_PATTERNS[letter]})`;
    throw new ValueError(`'${letter}' is a bad directive in format ${repr(pattern)}`);
  });
  const match = new RegExp(`^${source}`, 'i').exec(text);
  if (!match) throw new ValueError(`time data ${repr(text)} does not match format ${repr(pattern)}`);
  if (match[0] !== text) throw new ValueError(`unconverted data remains: ${text.slice(match[0].length)}`);
  return match.groups ?? {};
}

export function parseTime(text: string, pattern: string): CivilTime & { readonly offset?: string } {
  const fields = fieldsOf(text, pattern);
  const monthName = (fields.B ?? fields.b)?.toLowerCase();
  const shortYear = fields.y === undefined ? 1900 : Number(fields.y) + (Number(fields.y) < 69 ? 2000 : 1900);
  const year = Number(fields.Y ?? shortYear);
  const month = monthName
    ? MONTH_NAMES.findIndex((name) => name.toLowerCase().startsWith(monthName)) + 1
    : Number(fields.m ?? 1);
  return {
    ...(fields.j
      ? civilFromDays(daysFromCivil(year, 1, Number(fields.j)))
      : { year, month, day: Number(fields.d ?? 1) }),
    hour: fields.I ? (Number(fields.I) % 12) + (fields.p?.toLowerCase() === 'pm' ? 12 : 0) : Number(fields.H ?? 0),
    minute: Number(fields.M ?? 0),
    second: Number(fields.S ?? 0),
    microsecond: Number((fields.f ?? '').padEnd(6, '0')),
    offset: fields.z,
  };
}

/** Python's `calendar` module. */
export const calendar = {
  day_name: DAY_NAMES,
  day_abbr: DAY_NAMES.map((name) => name.slice(0, 3)),
  month_name: ['', ...MONTH_NAMES],
  month_abbr: ['', ...MONTH_NAMES.map((name) => name.slice(0, 3))],
  isleap: (year: number): boolean => daysInMonth(year, 2) === 29,
  monthrange: (year: number, month: number): number[] =>
    tuple(weekday({ year, month, day: 1 }), daysInMonth(year, month)),
};
