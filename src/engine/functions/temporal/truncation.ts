/** Rounding dates and timestamps down. */
import { civilFromDays, daysFromCivil, quarterOf, weekdayOf } from '../../../core/datetime/calendar.js';
import {
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
} from '../../../core/datetime/calendar.js';
import { DATE, TIMESTAMP } from '../../../core/data-type.js';
import { floorDivide, multiplyLongs, subtractLongs, type Long } from '../../../core/long.js';
import type { TimeZone } from '../../../core/datetime/time-zone.js';
import { constantValue } from '../../expressions/evaluate.js';
import { literalNode } from '../../expressions/literal.js';
import { mismatch } from '../../expressions/mismatch.js';
import { isFoldable } from '../../expressions/tree.js';
import * as arg from '../arguments.js';
import { scalar, scalarNode, siteText, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { cachedCompiler } from '../../../core/compile-cache.js';
import { exactTimestamp, withSettings, zoneOf } from './define.js';
import { checkedTimestamp, dayOfInstant, shiftInstant, splitDays, startOfDay } from './shifting.js';

const MEAN_MICROS_PER_MONTH = (365.2425 / 12) * MICROS_PER_DAY;

const TIME_UNITS: ReadonlyMap<string, number> = new Map([
  ['microsecond', 1],
  ['millisecond', 1000],
  ['second', MICROS_PER_SECOND],
  ['minute', MICROS_PER_MINUTE],
  ['hour', MICROS_PER_HOUR],
  ['day', MICROS_PER_DAY],
  ['dd', MICROS_PER_DAY],
]);

function startOfQuarter(days: number): number {
  const date = civilFromDays(days);
  return daysFromCivil(date.year, quarterOf(date) * 3 - 2, 1);
}

function dateTruncation(unit: string): ((days: number) => number) | undefined {
  const name = unit.toLowerCase();
  if (['year', 'yyyy', 'yy'].includes(name)) return (days) => daysFromCivil(civilFromDays(days).year, 1, 1);
  if (['month', 'mon', 'mm'].includes(name)) return (days) => days - civilFromDays(days).day + 1;
  if (name === 'week') return (days) => days - weekdayOf(days);
  return name === 'quarter' ? startOfQuarter : undefined;
}

function timestampTruncation(unit: string, zone: TimeZone): ((instant: Long) => Long) | undefined {
  const size = TIME_UNITS.get(unit.toLowerCase());
  if (size !== undefined) {
    const roundDown = (wallClock: Long): Long => subtractLongs(wallClock, floorDivide(wallClock, size)[1]);
    return (instant) => zone.onWallClock(instant, roundDown);
  }
  const truncate = dateTruncation(unit);
  return truncate && ((instant) => startOfDay(truncate(dayOfInstant(instant, zone)), zone));
}

/** The last of the rising values of `boundary` that is not after `time`. `estimate` is close to its position. */
function lastBoundary(time: Long, estimate: number, boundary: (position: number) => Long): Long {
  let position = estimate;
  while (boundary(position) > time) position--;
  while (boundary(position + 1) <= time) position++;
  return boundary(position);
}

function bucketStart(size: Long, isMonths: boolean, time: Long, origin: Long, zone: TimeZone): Long {
  const elapsed = subtractLongs(time, origin);
  if (!isMonths && size < MICROS_PER_DAY) return subtractLongs(time, floorDivide(elapsed, Number(size))[1]);
  const estimate = Math.floor(Number(elapsed) / (Number(size) * (isMonths ? MEAN_MICROS_PER_MONTH : 1)));
  return lastBoundary(time, estimate, (position) => {
    const distance = multiplyLongs(size, position);
    return shiftInstant(origin, isMonths ? [Number(distance), 0, 0] : splitDays(distance), zone);
  });
}

const timeBucket: FunctionDefinition = (site) => {
  const [size, time, givenOrigin] = arg.check(site, [arg.interval, exactTimestamp, arg.omittable(exactTimestamp)]);
  const type = time.type.kind === 'void' ? TIMESTAMP : time.type;
  const zone = zoneOf(type, site.settings);
  const origin = givenOrigin ?? literalNode(type, zone.toInstant(0), zone);
  if (!isFoldable(size) || !isFoldable(origin)) {
    throw mismatch('NON_FOLDABLE_INPUT', siteText(site), 'the size and the origin must be constants');
  }
  if (((constantValue(size) as Long | null) ?? 1) <= 0) {
    throw mismatch('VALUE_OUT_OF_RANGE', siteText(site), 'the size must be positive');
  }
  const isMonths = size.type.kind === 'year_month_interval';
  const sameAsTime = arg.matching<Long>("the timestamp's type", ({ kind }) => kind === type.kind || kind === 'void');
  return scalar([arg.interval, sameAsTime, sameAsTime], type, (width, instant, start) =>
    checkedTimestamp(bucketStart(width, isMonths, instant, start, zone)),
  )({ ...site, args: [size, time, origin] });
};

export const truncationFunctions: FunctionTable = {
  trunc(site) {
    const truncation = cachedCompiler(dateTruncation);
    return scalarNode(site, [arg.date, arg.string], DATE, (days, unit) => truncation(unit)?.(days) ?? null, {
      nullable: true,
    });
  },
  date_trunc: withSettings(({ zone }) => {
    const truncation = cachedCompiler((unit) => timestampTruncation(unit, zone));
    const truncate = (unit: string, time: Long): Long | null => truncation(unit)?.(time) ?? null;
    return scalar([arg.string, arg.timestamp], TIMESTAMP, truncate, { nullable: true });
  }),
  time_bucket: timeBucket,
};
