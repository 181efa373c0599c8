/** Moves dates and timestamps along the calendar. */
import { addMonths, MICROS_PER_DAY } from '../../../core/datetime/calendar.js';
import type { DataType } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { ArithmeticException } from '../../../core/errors.js';
import type { CalendarInterval } from '../../../core/datetime/interval-parsing.js';
import { addLongs, fitsIntegral, floorDivide, multiplyLongs, type Long } from '../../../core/long.js';
import type { TimeZone } from '../../../core/datetime/time-zone.js';

export function checkedDate(days: number): number {
  if (fitsIntegral(days, 'integer')) return days;
  throw new ArithmeticException('ARITHMETIC_OVERFLOW', 'The result does not fit in DATE.');
}

/** `condition` is null where Spark lets Java's own error through. */
export function checkedTimestamp(micros: Long, condition: string | null = null): Long {
  if (fitsIntegral(micros, 'long')) return micros;
  throw new ArithmeticException(condition, 'The result does not fit in TIMESTAMP.');
}

export function dayOfInstant(instant: Long, zone: TimeZone): number {
  return floorDivide(zone.toWallClock(instant), MICROS_PER_DAY)[0];
}

export function startOfDay(days: number, zone: TimeZone): Long {
  return zone.toInstant(multiplyLongs(days, MICROS_PER_DAY));
}

/** The whole days and the rest of a day-time interval, both with its sign. */
export function splitDays(micros: Long): CalendarInterval {
  const [days, rest] = floorDivide(micros, MICROS_PER_DAY);
  return days < 0 && rest > 0 ? [0, days + 1, rest - MICROS_PER_DAY] : [0, days, rest];
}

/** A value of any of the three interval types. */
export function asCalendarInterval(interval: Datum, { kind }: DataType): CalendarInterval {
  if (kind === 'calendar_interval') return interval as CalendarInterval;
  return kind === 'year_month_interval' ? [interval as number, 0, 0] : splitDays(interval as Long);
}

export function repeated([months, days, micros]: CalendarInterval, times: number): CalendarInterval {
  return [months * times || 0, days * times || 0, multiplyLongs(micros, times)];
}

function addMonthsToWallClock(wallClock: Long, months: number): Long {
  const [days, timeOfDay] = floorDivide(wallClock, MICROS_PER_DAY);
  return addLongs(multiplyLongs(addMonths(days, months), MICROS_PER_DAY), timeOfDay);
}

/** Months and days keep the time of day across a change to daylight saving; microseconds do not. May overflow. */
export function shiftInstant(instant: Long, [months, days, micros]: CalendarInterval, zone: TimeZone): Long {
  if (months !== 0) instant = zone.onWallClock(instant, (wallClock) => addMonthsToWallClock(wallClock, months));
  if (days !== 0)
    instant = zone.onWallClock(instant, (wallClock) => addLongs(wallClock, multiplyLongs(days, MICROS_PER_DAY)));
  return addLongs(instant, micros);
}
