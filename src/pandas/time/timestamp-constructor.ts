/** `pd.Timestamp`. */
import * as is from '../../core/checkers.js';
import { isValidDate, microsFromCivil } from '../../core/datetime/calendar.js';
import { parseWallClock } from '../../core/datetime/text.js';
import { NotSupportedError, ValueError } from '../../core/errors.js';
import type { Long } from '../../core/long.js';
import { asTimestamp } from '../../core/python-repr.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import * as arg from '../calling/arguments.js';
import { constructorOf, type Constructor } from '../model/pandas-object.js';
import { PandasTimestamp } from './timestamp.js';
import { to_datetime } from './to-datetime.js';

const field = <Name extends string>(name: Name) => optional(name, is.integer, 0);
const CLOCK = [field('hour'), field('minute'), field('second'), field('microsecond')] as const;
const CLOCK_LIMITS = { hour: 24, minute: 60, second: 60, microsecond: 1e6 };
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
  const isOnClock = CLOCK.every(({ name }) => parts[name] >= 0 && parts[name] < CLOCK_LIMITS[name]);
  if (!isOnClock) throw new ValueError('The time of day is out of range');
  return new PandasTimestamp(microsFromCivil(time));
}

function now(): PandasTimestamp {
  return new PandasTimestamp(Date.now() * 1000);
}

/** From text such as `'2024-03-01 12:30'`, from a `Date`, or from a year, a month, a day and so on. */
export const Timestamp: Constructor<Call<typeof TIMESTAMP>, PandasTimestamp> & Record<'now' | 'today', typeof now> =
  Object.assign(constructorOf(PandasTimestamp, timestampFrom), { now, today: now });
