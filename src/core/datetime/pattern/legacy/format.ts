import { civilFromDays, dayOfYear, weekdayOf, type CivilTime } from '../../calendar.js';
import { zeroPad } from '../../text.js';
import { NotSupportedError } from '../../../errors.js';
import { daysOf, fieldWriter, formatterOf, type Formatter, type Writer } from '../format.js';
import type { FieldToken, PlainToken } from '../tokens.js';

const FIRST_GREGORIAN_YEAR = 1583;

/** Weeks run from Sunday to Saturday, and belong to the year that holds their Saturday. */
function daysUntilSaturday(time: CivilTime): number {
  return 6 - weekdayOf(daysOf(time) + 1);
}

const NUMBERS: Readonly<Record<string, (time: CivilTime) => number>> = {
  y: ({ year }) => (year < 1 ? 1 - year : year),
  Y: (time) => civilFromDays(daysOf(time) + daysUntilSaturday(time)).year,
  w: (time) => Math.ceil(dayOfYear(civilFromDays(daysOf(time) + daysUntilSaturday(time))) / 7),
  W: (time) => Math.ceil((time.day + daysUntilSaturday(time)) / 7),
  F: (time) => Math.ceil(time.day / 7),
  u: (time) => weekdayOf(daysOf(time)) + 1,
  S: (time) => Math.floor(time.microsecond / 1000),
};

/** More letters than these change nothing. */
const LONGEST_RUNS: Partial<Record<string, number>> = { G: 1, Z: 1, M: 4, L: 4, E: 4, z: 4 };

function legacyWriter(token: FieldToken): Writer {
  const { letter, count } = token;
  if (count === 2 && 'yY'.includes(letter)) return (time) => zeroPad(NUMBERS[letter](time) % 100, 2);
  if (letter in NUMBERS) return (time) => zeroPad(NUMBERS[letter](time), count);
  const longest = LONGEST_RUNS[letter] ?? count;
  return fieldWriter({ ...token, count: Math.min(count, longest) }, true);
}

/** The old formatter counts weekdays and days of the year in the Julian calendar before 1583. */
function refusingJulian({ letter }: FieldToken, write: Writer): Writer {
  if (!'EDYwWu'.includes(letter)) return write;
  return (time, zone, instant) => {
    if (time.year >= FIRST_GREGORIAN_YEAR) return write(time, zone, instant);
    throw new NotSupportedError(`With the LEGACY time parser, the letter ${letter} before ${FIRST_GREGORIAN_YEAR}`);
  };
}

export function compileLegacyFormatter(tokens: readonly PlainToken[]): Formatter {
  return formatterOf(
    tokens.map((token) => (token.kind === 'text' ? () => token.text : refusingJulian(token, legacyWriter(token)))),
  );
}
