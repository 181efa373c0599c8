/** Dates, timestamps and intervals from their parts. */
import { daysFromCivil, isValidDate, microsFromCivil } from '../../../core/datetime/calendar.js';
import { MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE } from '../../../core/datetime/calendar.js';
import { CALENDAR_INTERVAL, DATE, DAY_TIME_INTERVAL, decimalType, INTEGER } from '../../../core/data-type.js';
import { TIMESTAMP, TIMESTAMP_NTZ, YEAR_MONTH_INTERVAL, type DataType } from '../../../core/data-type.js';
import { ArithmeticException, DateTimeException, NotSupportedError } from '../../../core/errors.js';
import { fitsCalendarInterval } from '../../../core/datetime/interval-parsing.js';
import { fitsIntegral, toLong, type Long } from '../../../core/long.js';
import { TimeZone } from '../../../core/datetime/time-zone.js';
import type { Node } from '../../expressions/node.js';
import * as arg from '../arguments.js';
import {
  callText,
  scalar,
  scalarNode,
  type CallSite,
  type FunctionDefinition,
  type FunctionTable,
} from '../definition.js';
import { zoneOf } from './define.js';
import { checkedDate, checkedTimestamp, startOfDay } from './shifting.js';

type ClockParts = [year: number, month: number, day: number, hour: number, minute: number, micros: bigint];

const MAX_YEAR = 999_999_999;
const OUT_OF_BOUNDS = 'DATETIME_FIELD_OUT_OF_BOUNDS.WITHOUT_SUGGESTION';
const INTERVAL_SECONDS = decimalType(18, 6);

const clockSeconds = arg.ofType<bigint>(decimalType(16, 6));
const amount = arg.optional(arg.integer, INTEGER, 0);
const secondsAmount = arg.optional(arg.ofType<bigint>(INTERVAL_SECONDS), INTERVAL_SECONDS, 0n);

function givesNullOnError(site: CallSite): boolean {
  return !site.settings.ansi || site.name.startsWith('try_');
}

function invalid(site: CallSite, what: string, condition = OUT_OF_BOUNDS): null {
  if (givesNullOnError(site)) return null;
  throw new DateTimeException(condition, `There is no ${what}.`);
}

function isDate(year: number, month: number, day: number): boolean {
  return Math.abs(year) <= MAX_YEAR && isValidDate(year, month, day);
}

const makeDate: FunctionDefinition = (site) => {
  const make = (year: number, month: number, day: number): number | null =>
    isDate(year, month, day)
      ? checkedDate(daysFromCivil(year, month, day))
      : invalid(site, `date ${year}-${month}-${day}`);
  return scalarNode(site, [arg.integer, arg.integer, arg.integer], DATE, make, {
    nullable: givesNullOnError(site) || undefined,
  });
};

function timestampOfDate(site: CallSite): Node {
  if (site.args.length > 1) throw new NotSupportedError('The TIME type');
  return scalarNode(site, [arg.date], TIMESTAMP, (days) => checkedTimestamp(startOfDay(days, site.settings.zone)));
}

function makeTimestamp(type: DataType): FunctionDefinition {
  return (site) => {
    if (site.args[0]?.type.kind === 'date' && !site.name.endsWith('tz')) return timestampOfDate(site);
    const sessionZone = zoneOf(type, site.settings);
    const make = (...[year, month, day, hour, minute, micros, zoneId]: [...ClockParts, string?]): Long | null => {
      const zone = zoneId === undefined ? sessionZone : TimeZone.of(zoneId);
      const microsecond = Number(micros);
      const isClock = hour >= 0 && hour < 24 && minute >= 0 && minute < 60 && microsecond >= 0 && microsecond < 61e6;
      if (!isClock || !isDate(year, month, day)) {
        return invalid(site, `time ${year}-${month}-${day} ${hour}:${minute}:${microsecond / 1e6}`);
      }
      if (microsecond > 60e6) return invalid(site, 'fraction of second 60', 'INVALID_FRACTION_OF_SECOND');
      return checkedTimestamp(
        zone.toInstant(microsFromCivil({ year, month, day, hour, minute, second: 0, microsecond })),
      );
    };
    const parts = [arg.integer, arg.integer, arg.integer, arg.integer, arg.integer, clockSeconds] as const;
    const options = { nullable: givesNullOnError(site) || undefined };
    if (type.kind === 'timestamp_ntz') return scalarNode(site, parts, type, make, options);
    const node = scalarNode(site, [...parts, arg.omittable(arg.string)], type, make, options);
    // Spark leaves the zone out of this one name.
    return site.name === 'try_make_timestamp' ? { ...node, sql: callText(site.name, site.args.slice(0, 6)) } : node;
  };
}

function clockMicros(hours: number, minutes: number, micros: bigint): bigint {
  return BigInt(hours) * BigInt(MICROS_PER_HOUR) + BigInt(minutes) * BigInt(MICROS_PER_MINUTE) + micros;
}

const makeInterval: FunctionDefinition = (site) =>
  scalarNode(
    site,
    [amount, amount, amount, amount, amount, amount, secondsAmount],
    CALENDAR_INTERVAL,
    (years, months, weeks, days, hours, minutes, micros) => {
      const interval = [years * 12 + months, weeks * 7 + days, toLong(clockMicros(hours, minutes, micros))];
      if (fitsCalendarInterval(interval)) return interval;
      if (givesNullOnError(site)) return null;
      throw new ArithmeticException('ARITHMETIC_OVERFLOW', 'The interval is too long.');
    },
    { nullable: givesNullOnError(site) || undefined },
  );

function checkedInterval(size: Long, kind: 'integer' | 'long'): Long {
  if (fitsIntegral(size, kind)) return size;
  throw new ArithmeticException('INTERVAL_ARITHMETIC_OVERFLOW.WITHOUT_SUGGESTION', 'The interval is too long.');
}

export const constructorFunctions: FunctionTable = {
  make_date: makeDate,
  make_timestamp: makeTimestamp(TIMESTAMP),
  make_timestamp_ltz: makeTimestamp(TIMESTAMP),
  make_timestamp_ntz: makeTimestamp(TIMESTAMP_NTZ),
  try_make_timestamp: makeTimestamp(TIMESTAMP),
  try_make_timestamp_ltz: makeTimestamp(TIMESTAMP),
  try_make_timestamp_ntz: makeTimestamp(TIMESTAMP_NTZ),
  make_interval: makeInterval,
  try_make_interval: makeInterval,
  make_dt_interval: scalar([amount, amount, amount, secondsAmount], DAY_TIME_INTERVAL, (days, hours, minutes, micros) =>
    checkedInterval(toLong(BigInt(days) * BigInt(MICROS_PER_DAY) + clockMicros(hours, minutes, micros)), 'long'),
  ),
  make_ym_interval: scalar([amount, amount], YEAR_MONTH_INTERVAL, (years, months) =>
    checkedInterval(years * 12 + months, 'integer'),
  ),
};
