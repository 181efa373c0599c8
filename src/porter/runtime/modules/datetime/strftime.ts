/** C's date formats, such as `%Y-%m-%d`, in the C locale. */
import { withoutShorthands } from '../../../../core/datetime/c-format.js';
import {
  civilFromDays,
  dayOfYear,
  daysFromCivil,
  isoWeekOf,
  weekdayOf,
  type CivilTime,
} from '../../../../core/datetime/calendar.js';
import { DAY_NAMES, MONTH_NAMES } from '../../../../core/datetime/pattern/names.js';
import { zeroPad } from '../../../../core/datetime/text.js';
import { NotSupportedError, ValueError } from '../../../../core/errors.js';
import { repr } from '../../../../core/python-repr.js';

interface ZoneText {
  readonly offset: string;
  readonly name: string;
}

/** What each directive writes: a number that is padded to two digits, or text. */
function directives(time: CivilTime, zone: ZoneText): Record<string, number | string> {
  const days = daysFromCivil(time.year, time.month, time.day);
  const [weekday, iso, monthName] = [weekdayOf(days), isoWeekOf(days), MONTH_NAMES[time.month - 1]];
  const week = (firstDay: number): number => Math.floor((dayOfYear(time) + 6 - ((weekday - firstDay + 7) % 7)) / 7);
  return {
    Y: String(time.year),
    G: String(iso.year),
    y: time.year % 100,
    m: time.month,
    B: monthName,
    b: monthName.slice(0, 3),
    U: week(6),
    W: week(0),
    V: iso.week,
    j: zeroPad(dayOfYear(time), 3),
    d: time.day,
    e: String(time.day).padStart(2),
    A: DAY_NAMES[weekday],
    a: DAY_NAMES[weekday].slice(0, 3),
    u: String(weekday + 1),
    w: String((weekday + 1) % 7),
    H: time.hour,
    I: time.hour % 12 || 12,
    p: time.hour < 12 ? 'AM' : 'PM',
    M: time.minute,
    S: time.second,
    f: zeroPad(time.microsecond, 6),
    z: zone.offset,
    Z: zone.name,
    '%': '%',
  };
}

export function formatTime(time: CivilTime, pattern: string, zone: ZoneText): string {
  const fields = directives(time, zone);
  return withoutShorthands(pattern).replace(/%(-?)(.)/g, (directive, unpadded: string, letter: string) => {
    const field = fields[letter];
    if (field === undefined) throw new NotSupportedError(`The date format ${directive}`);
    return typeof field === 'number' ? zeroPad(field, unpadded ? 1 : 2) : field;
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
  const source = withoutShorthands(pattern).replace(/%(.)|\s+|\W/g, (piece, letter?: string) => {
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
