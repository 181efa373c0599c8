/** The old parser takes any number of digits and names of either length, and ignores text after the last field. */
import { civilFromDays, MICROS_PER_DAY, MICROS_PER_SECOND, SECONDS_PER_DAY, weekdayOf } from '../../calendar.js';
import { NotSupportedError } from '../../../errors.js';
import { addLongs, floorDivide, type Long } from '../../../long.js';
import type { TimeZone } from '../../time-zone.js';
import { resolveDate, resolveTimeOfDay, wallClockOf, type Fields } from '../fields.js';
import { DAY_NAMES, eraNames, HALF_DAY_NAMES, MONTH_NAMES, namesAtWidth } from '../names.js';
import { nameReader, zoneFieldReader, type Cursor, type Reader } from '../parse.js';
import type { FieldToken, PlainToken } from '../tokens.js';
import { legacyZoneReader } from '../zone-text.js';

const NUMBER = /^-?\d+/;

/** A two-digit year lies in the century that began 80 years ago. */
function fullYear(twoDigits: number): number {
  const first = civilFromDays(Math.floor((Date.now() * 1000) / MICROS_PER_DAY)).year - 79;
  return first + floorDivide(twoDigits - first, 100)[1];
}

function isNumber(token: PlainToken | undefined): boolean {
  if (token?.kind !== 'field') return false;
  return 'ML'.includes(token.letter) ? token.count < 3 : !'GEazZX'.includes(token.letter);
}

/** The number of letters counts only where another number follows at once. */
function numberReader({ letter, count }: FieldToken, abutsNumber: boolean): Reader {
  return (cursor) => {
    const { text, position, fields } = cursor;
    const digits = NUMBER.exec(text.slice(position, abutsNumber ? position + count : undefined))?.[0];
    if (digits === undefined) return false;
    const value = Number(digits);
    cursor.position += digits.length;
    if (letter === 'y' && count <= 2 && /^\d\d$/.test(digits)) fields.y = fullYear(value);
    else fields[letter === 'L' ? 'M' : letter] = letter === 'S' ? value * 1000 : value;
    return true;
  };
}

function eitherWidth(letter: string, names: readonly string[]): Reader {
  const [long, short] = [4, 3].map((width) => nameReader(letter, namesAtWidth(names, width), 1));
  return (cursor) => long(cursor) || short(cursor);
}

function fieldReader(token: FieldToken, next: PlainToken | undefined): Reader {
  const { letter } = token;
  if ('YwWF'.includes(letter)) {
    return () => {
      throw new NotSupportedError(`With the LEGACY time parser, reading the week-based letter ${letter}`);
    };
  }
  if (isNumber(token)) return numberReader(token, isNumber(next));
  if (letter === 'E') return eitherWidth('u', DAY_NAMES);
  if (letter === 'G' || letter === 'a') return nameReader(letter, letter === 'G' ? eraNames(1) : HALF_DAY_NAMES, 0);
  if (letter === 'M' || letter === 'L') return eitherWidth('M', MONTH_NAMES);
  return zoneFieldReader(legacyZoneReader(token));
}

function tokenReader(token: PlainToken, next: PlainToken | undefined): Reader {
  if (token.kind === 'text') {
    return (cursor) => {
      const matches = cursor.text.startsWith(token.text, cursor.position);
      cursor.position += token.text.length;
      return matches;
    };
  }
  const read = fieldReader(token, next);
  return (cursor) => {
    while (cursor.text[cursor.position] === ' ' || cursor.text[cursor.position] === '\t') cursor.position++;
    return read(cursor);
  };
}

function resolveDays(fields: Fields): number | null {
  const { y: year = 1970, S: microsecond = 0, u: weekday, d: day } = fields;
  const days = year >= 1 && microsecond >= 0 && microsecond < MICROS_PER_SECOND ? resolveDate(fields) : null;
  if (days === null || weekday === undefined) return days;
  if (day === undefined) throw new NotSupportedError('With the LEGACY time parser, reading a weekday without a day');
  return weekdayOf(days) === weekday - 1 ? days : null;
}

/** A repeated time takes the later instant, and a skipped time is not valid. */
function instantIn(zone: TimeZone, wallClock: Long): Long | null {
  const nextDay = floorDivide(wallClock, MICROS_PER_SECOND)[0] + SECONDS_PER_DAY;
  const candidates = [addLongs(wallClock, -zone.offsetAt(nextDay) * MICROS_PER_SECOND), zone.toInstant(wallClock)];
  return candidates.find((instant) => zone.toWallClock(instant) === wallClock) ?? null;
}

export function compileLegacyParser(tokens: readonly PlainToken[]): (text: string, zone: TimeZone) => Long | null {
  const readers = tokens.map((token, position) => tokenReader(token, tokens[position + 1]));
  return (text, sessionZone) => {
    const cursor: Cursor = { text, position: 0, fields: {}, zone: undefined };
    if (!readers.every((read) => read(cursor)) || cursor.position === 0) return null;
    const [days, microOfDay] = [resolveDays(cursor.fields), resolveTimeOfDay(cursor.fields)];
    const wallClock =
      days === null || microOfDay === null ? null : wallClockOf({ days, microOfDay, zone: cursor.zone });
    return wallClock === null ? null : instantIn(cursor.zone ?? sessionZone, wallClock);
  };
}
