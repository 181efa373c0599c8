/** Adding to dates and timestamps, and the distances between them. */
import { addMonths, civilFromDays, daysInMonth, SECONDS_PER_DAY, weekdayOf } from '../../../core/datetime/calendar.js';
import {
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
} from '../../../core/datetime/calendar.js';
import { BOOLEAN, DATE, DOUBLE, INTEGER, LONG } from '../../../core/data-type.js';
import { DAY_NAMES } from '../../../core/datetime/pattern/names.js';
import { IllegalArgumentException } from '../../../core/errors.js';
import type { CalendarInterval } from '../../../core/datetime/interval-parsing.js';
import { floorDivide, multiplyLongs, subtractLongs, toLong, type Long } from '../../../core/long.js';
import type { TimeZone } from '../../../core/datetime/time-zone.js';
import type { Node } from '../../expressions/node.js';
import * as arg from '../arguments.js';
import {
  constantArgument,
  scalar,
  scalarNode,
  type CallSite,
  type FunctionDefinition,
  type FunctionTable,
} from '../definition.js';
import { anyTimestamp, withSettings, zoneOf } from './define.js';
import { checkedDate, checkedTimestamp, dayOfInstant, shiftInstant, startOfDay } from './shifting.js';

/** Spark does not narrow a long or a fraction to a number of days. */
const dayCount: arg.Argument<number> = {
  expected: 'INT',
  target: ({ kind }) => (['integer', 'short', 'byte', 'string', 'void'].includes(kind) ? INTEGER : undefined),
};

export const addDays = scalar([arg.date, dayCount], DATE, (days, count) => (days + count) | 0, { name: 'date_add' });
export const subtractDays = scalar([arg.date, dayCount], DATE, (days, count) => (days - count) | 0, {
  name: 'date_sub',
});
const daysBetween = scalar([arg.date, arg.date], INTEGER, (end, start) => (end - start) | 0);

function lastDayOfMonth(days: number): number {
  const { year, month, day } = civilFromDays(days);
  return days - day + daysInMonth(year, month);
}

/** Whole for the same day of the month or two month ends; otherwise a month counts as 31 days. */
function monthsBetween(end: Long, start: Long, zone: TimeZone): number {
  const [endDays, startDays] = [dayOfInstant(end, zone), dayOfInstant(start, zone)];
  const [last, first] = [civilFromDays(endDays), civilFromDays(startDays)];
  const months = (last.year - first.year) * 12 + last.month - first.month;
  const areMonthEnds = endDays === lastDayOfMonth(endDays) && startDays === lastDayOfMonth(startDays);
  if (last.day === first.day || areMonthEnds) return months;
  const secondsInto = (time: Long, days: number): number =>
    floorDivide(subtractLongs(time, startOfDay(days, zone)), MICROS_PER_SECOND)[0];
  const secondsOfDay = secondsInto(end, endDays) - secondsInto(start, startDays);
  return months + ((last.day - first.day) * SECONDS_PER_DAY + secondsOfDay) / (31 * SECONDS_PER_DAY);
}

function nextWeekday(days: number, name: string, ansi: boolean): number | null {
  const wanted = name.toLowerCase();
  const weekday = DAY_NAMES.findIndex((day) =>
    [2, 3, day.length].some((n) => day.slice(0, n).toLowerCase() === wanted),
  );
  if (weekday >= 0) return days + 1 + ((weekday - weekdayOf(days) + 6) % 7);
  if (!ansi) return null;
  throw new IllegalArgumentException('ILLEGAL_DAY_OF_WEEK', `'${name}' is not a day of the week, such as Mon.`);
}

const UNITS: ReadonlyMap<string, CalendarInterval> = new Map([
  ['year', [12, 0, 0]],
  ['quarter', [3, 0, 0]],
  ['month', [1, 0, 0]],
  ['week', [0, 7, 0]],
  ['day', [0, 1, 0]],
  ['hour', [0, 0, MICROS_PER_HOUR]],
  ['minute', [0, 0, MICROS_PER_MINUTE]],
  ['second', [0, 0, MICROS_PER_SECOND]],
  ['millisecond', [0, 0, 1000]],
  ['microsecond', [0, 0, 1]],
]);

function unitNamed(name: string): CalendarInterval {
  const unit = UNITS.get(name.toLowerCase());
  if (unit) return unit;
  const problem = `'${name}' is none of the units ${[...UNITS.keys()].join(', ')}.`;
  throw new IllegalArgumentException('INVALID_PARAMETER_VALUE.DATETIME_UNIT', problem);
}

function checkUnitCall(site: CallSite, second: arg.Argument<unknown>): Node[] {
  const args = arg.check(site, [arg.string, second, anyTimestamp]);
  constantArgument(site, args[0], 'unit');
  return args;
}

const addUnits: FunctionDefinition = (site) => {
  const { type } = checkUnitCall(site, arg.long)[2];
  const zone = zoneOf(type, site.settings);
  return scalarNode(site, [arg.string, arg.long, anyTimestamp], type, (name, count, time) => {
    const [months, days, micros] = unitNamed(name.replace(/^dayofyear$/i, 'day'));
    const step = [months * Number(count), days * Number(count), multiplyLongs(micros, count)] as const;
    return checkedTimestamp(shiftInstant(time, step, zone), 'DATETIME_OVERFLOW');
  });
};

/** A month has passed once the same day of the month and time of day have come round. */
function wholeMonthsBetween(start: Long, end: Long): number {
  const [[startDays, startTime], [endDays, endTime]] = [start, end].map((time) => floorDivide(time, MICROS_PER_DAY));
  const direction = Math.sign(endDays - startDays);
  const isLastDayPartial = direction * (endTime - startTime) < 0;
  const [first, last] = [civilFromDays(startDays), civilFromDays(isLastDayPartial ? endDays - direction : endDays)];
  const months = (last.year - first.year) * 12 + last.month - first.month;
  return Math.trunc((months * 32 + last.day - first.day) / 32);
}

function unitsBetween([months, days, micros]: CalendarInterval, start: Long, end: Long): Long {
  if (months > 0) return Math.trunc(wholeMonthsBetween(start, end) / months) || 0;
  return toLong(BigInt(subtractLongs(end, start)) / BigInt(days * MICROS_PER_DAY + Number(micros)));
}

export const calendarMathFunctions: FunctionTable = {
  date_add: addDays,
  dateadd: addDays,
  date_sub: subtractDays,
  datediff: daysBetween,
  date_diff: daysBetween,
  add_months: scalar([arg.date, arg.integer], DATE, (days, months) => checkedDate(addMonths(days, months))),
  last_day: scalar([arg.date], DATE, lastDayOfMonth),
  next_day: withSettings(({ ansi }) =>
    scalar([arg.date, arg.string], DATE, (days, name) => nextWeekday(days, name, ansi), { nullable: true }),
  ),
  months_between: withSettings(({ zone }) =>
    scalar([arg.timestamp, arg.timestamp, arg.optional(arg.boolean, BOOLEAN, true)], DOUBLE, (end, start, rounds) => {
      const months = monthsBetween(end, start, zone);
      return rounds ? Math.round(months * 1e8) / 1e8 || 0 : months;
    }),
  ),
  timestampadd: addUnits,
  timestampdiff(site) {
    checkUnitCall(site, anyTimestamp);
    const { zone } = site.settings;
    return scalarNode(site, [arg.string, arg.timestamp, arg.timestamp], LONG, (name, start, end) =>
      unitsBetween(unitNamed(name), zone.toWallClock(start), zone.toWallClock(end)),
    );
  },
};
