import { civilFromMicros, dayOfYear, daysFromCivil, MICROS_PER_SECOND, quarterOf, weekdayOf } from '../calendar.js';
import type { CivilTime } from '../calendar.js';
import { zeroPad } from '../text.js';
import { floorDivide, type Long } from '../../long.js';
import type { TimeZone } from '../time-zone.js';
import { DAY_NAMES, eraNames, HALF_DAY_NAMES, MONTH_NAMES, namesAtWidth, quarterNames } from './names.js';
import { hasEra, type FieldToken, type Token } from './tokens.js';
import { zoneWriter } from './zone-text.js';

export type Formatter = (instant: Long, zone: TimeZone) => string;

export type Writer = (time: CivilTime, zone: TimeZone, instant: Long) => string;

/** The Modified Julian Day of 1970-01-01. */
export const JULIAN_DAY_OF_EPOCH = 40_587;

export const daysOf = ({ year, month, day }: CivilTime): number => daysFromCivil(year, month, day);

const NUMBERS: Readonly<Record<string, (time: CivilTime) => number>> = {
  M: (time) => time.month,
  L: (time) => time.month,
  d: (time) => time.day,
  D: dayOfYear,
  F: (time) => ((time.day - 1) % 7) + 1,
  g: (time) => daysOf(time) + JULIAN_DAY_OF_EPOCH,
  Q: quarterOf,
  q: quarterOf,
  H: (time) => time.hour,
  k: (time) => time.hour || 24,
  K: (time) => time.hour % 12,
  h: (time) => time.hour % 12 || 12,
  m: (time) => time.minute,
  s: (time) => time.second,
};

function yearWriter(count: number, withEra: boolean): Writer {
  return (time) => {
    const year = withEra && time.year < 1 ? 1 - time.year : time.year;
    if (count === 2) return zeroPad(Math.abs(year) % 100, 2);
    const digits = zeroPad(Math.abs(year), count);
    if (year < 0) return `-${digits}`;
    return count >= 4 && digits.length > count ? `+${digits}` : digits;
  };
}

function nameWriter(names: readonly string[], position: (time: CivilTime) => number): Writer {
  return (time) => names[position(time)];
}

export function fieldWriter(token: FieldToken, withEra: boolean): Writer {
  const { letter, count } = token;
  if (letter === 'y') return yearWriter(count, withEra);
  if (letter === 'S') return (time) => zeroPad(time.microsecond, 6).padEnd(count, '0').slice(0, count);
  if (letter === 'G') return nameWriter(eraNames(count), (time) => Number(time.year >= 1));
  if (letter === 'a') return nameWriter(HALF_DAY_NAMES, (time) => Number(time.hour >= 12));
  if (letter === 'E') return nameWriter(namesAtWidth(DAY_NAMES, count), (time) => weekdayOf(daysOf(time)));
  if (count > 2 && 'ML'.includes(letter)) return nameWriter(namesAtWidth(MONTH_NAMES, count), (time) => time.month - 1);
  if (count > 2 && 'Qq'.includes(letter)) return nameWriter(quarterNames(count), (time) => quarterOf(time) - 1);
  if (letter in NUMBERS) return (time) => zeroPad(NUMBERS[letter](time), count);
  const write = zoneWriter(token);
  return (_, zone, instant) => write(zone, floorDivide(instant, MICROS_PER_SECOND)[0]);
}

function writersOf(tokens: readonly Token[], withEra: boolean): Writer[] {
  return tokens.flatMap((token) => {
    if (token.kind === 'optional') return writersOf(token.tokens, withEra);
    return token.kind === 'text' ? () => token.text : fieldWriter(token, withEra);
  });
}

export function formatterOf(writers: readonly Writer[]): Formatter {
  return (instant, zone) => {
    const time = civilFromMicros(zone.toWallClock(instant));
    let text = '';
    for (const write of writers) text += write(time, zone, instant);
    return text;
  };
}

export function compileFormatter(tokens: readonly Token[]): Formatter {
  return formatterOf(writersOf(tokens, hasEra(tokens)));
}
