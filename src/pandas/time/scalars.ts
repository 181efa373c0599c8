/** `pd.Timestamp` and `pd.Timedelta`. */
import * as is from '../../core/checkers.js';
import { isValidDate, MICROS_PER_DAY, microsFromCivil } from '../../core/datetime/calendar.js';
import { parseWallClock } from '../../core/datetime/text.js';
import { NotSupportedError, ValueError } from '../../core/errors.js';
import type { Long } from '../../core/long.js';
import { asTimestamp, REPR } from '../../core/python-repr.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import { Duration } from '../../core/temporal-values.js';
import { durationTexts } from '../../display/pandas/cell-text.js';
import * as arg from '../calling/arguments.js';
import { constructorOf, type Constructor } from '../model/pandas-object.js';
import { PandasTimestamp } from './timestamp.js';
import { MICROS_PER_UNIT, to_datetime } from './to-datetime.js';

const field = <Name extends string>(name: Name) => optional(name, is.integer, 0);
const amount = <Name extends string>(name: Name) => optional(name, is.number, 0);

const CLOCK = [field('hour'), field('minute'), field('second'), field('microsecond')] as const;
const TIMESTAMP = pythonSignature(
  'Timestamp',
  optional('ts_input', arg.scalar),
  optional('month', is.integer),
  field('day'),
  ...CLOCK,
  field('year'),
  optional('unit', is.string),
  optional('tz', is.string),
);
const TIMEDELTA = pythonSignature(
  'Timedelta',
  optional('value', is.either(is.number, is.string), 0),
  optional('unit', is.string, 'ns'),
  ...[
    amount('weeks'),
    amount('days'),
    amount('hours'),
    amount('minutes'),
    amount('seconds'),
    amount('milliseconds'),
    amount('microseconds'),
  ],
);

const UNIT_SPELLINGS: readonly (readonly [spelling: RegExp, micros: number])[] = [
  [/^(?:W|w|weeks?)$/, 7 * MICROS_PER_DAY],
  [/^(?:D|d|days?)$/, MICROS_PER_UNIT.D],
  [/^(?:H|h|hr|hours?)$/, MICROS_PER_UNIT.h],
  [/^(?:T|m|min|minutes?)$/, MICROS_PER_UNIT.m],
  [/^(?:S|s|sec|seconds?)$/, MICROS_PER_UNIT.s],
  [/^(?:ms|milliseconds?)$/, MICROS_PER_UNIT.ms],
  [/^(?:us|microseconds?)$/, 1],
  [/^ns$/, 0.001],
];

/** A `Date`, or text in a common format, as microseconds on the wall clock. */
export const moment = is.checker<string | Date, Long>('a date', (value) => {
  if (value instanceof Date) return asTimestamp(value).epochMicros;
  if (typeof value !== 'string') return is.REJECTED;
  const iso = /^\d{4}-/.test(value) ? parseWallClock(value) : null;
  if (iso?.zone) throw new NotSupportedError('A pandas timestamp with a time zone');
  const time = iso ? undefined : to_datetime(value);
  if (time === null) throw new ValueError(`'${value}' is not a date`);
  return iso?.micros ?? asTimestamp(time as Date).epochMicros;
});

function timestampFrom(args: Call<typeof TIMESTAMP>): PandasTimestamp {
  const { ts_input, month, unit, tz, ...parts } = TIMESTAMP.bind(args);
  if (tz !== undefined) throw new NotSupportedError('A pandas timestamp with a time zone');
  if (month === undefined) {
    const isNumber = typeof ts_input === 'number' || typeof ts_input === 'bigint';
    if (isNumber && unit === 'us') return new PandasTimestamp(ts_input);
    const micros = moment.accept((isNumber ? to_datetime(ts_input, { unit: unit as 's' }) : ts_input) as Date);
    if (micros === is.REJECTED) throw new ValueError('Timestamp() needs a date');
    return new PandasTimestamp(micros);
  }
  const time = { ...parts, year: Number(ts_input ?? parts.year), month };
  if (!isValidDate(time.year, month, time.day)) throw new ValueError('day is out of range for month');
  return new PandasTimestamp(microsFromCivil(time));
}

function now(): PandasTimestamp {
  return new PandasTimestamp(Date.now() * 1000);
}

/** From text such as `'2024-03-01 12:30'`, from a `Date`, or from a year, a month, a day and so on. */
export const Timestamp: Constructor<Call<typeof TIMESTAMP>, PandasTimestamp> & Record<'now' | 'today', typeof now> =
  Object.assign(constructorOf(PandasTimestamp, timestampFrom), { now, today: now });

class PandasTimedelta extends Duration {
  override toString(): string {
    // Beside a fraction of a day, whole days print with their clock time too.
    return durationTexts([this, new Duration(1)])[0];
  }

  [REPR](): string {
    return `Timedelta('${this.toString()}')`;
  }
}

export function microsIn(unit: string): number {
  const micros = UNIT_SPELLINGS.find(([spelling]) => spelling.test(unit))?.[1];
  if (micros === undefined) throw new ValueError(`invalid unit abbreviation: ${unit}`);
  return micros;
}

function spelledMicros(text: string): number {
  let micros = 0;
  const rest = text.replace(/(\d+):(\d\d):(\d\d(?:\.\d+)?)|(\d+(?:\.\d+)?) *([a-z]+)/gi, (_, ...parts: string[]) => {
    const [hours, minutes, seconds, count] = parts.map(Number);
    micros += parts[4] ? count * microsIn(parts[4]) : ((hours * 60 + minutes) * 60 + seconds) * MICROS_PER_UNIT.s;
    return '';
  });
  if (/[^ ,]/.test(rest)) throw new NotSupportedError(`The length of time '${text}'`);
  return micros;
}

/** From text such as `'1 day 2h'`, from a number and a `unit`, or from `days`, `hours` and so on. */
export const Timedelta: Constructor<Call<typeof TIMEDELTA>, Duration> = constructorOf(
  PandasTimedelta,
  (args: Call<typeof TIMEDELTA>) => {
    const { value, unit, ...amounts } = TIMEDELTA.bind(args);
    const given = typeof value === 'string' ? spelledMicros(value) : value * microsIn(unit);
    return new PandasTimedelta(
      Math.round(Object.entries(amounts).reduce((sum, [name, count]) => sum + count * microsIn(name), given)),
    );
  },
);
