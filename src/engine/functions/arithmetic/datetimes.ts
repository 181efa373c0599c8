/** Arithmetic on dates, timestamps and intervals: which operation a pair of types means. */
import {
  DATE,
  DAY_TIME_INTERVAL,
  isDateOrTimestamp,
  isIntegral,
  isInterval,
  isTimestamp,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  type DataType,
} from '../../../core/data-type.js';
import { addMonths, MICROS_PER_DAY } from '../../../core/datetime/calendar.js';
import type { CalendarInterval } from '../../../core/datetime/interval-parsing.js';
import { formatWallClock } from '../../../core/datetime/text.js';
import type { Datum } from '../../../core/datum.js';
import { IllegalArgumentException } from '../../../core/errors.js';
import { addLongs, multiplyLongs, subtractLongs, type Long } from '../../../core/long.js';
import { unexpectedInput } from '../../expressions/mismatch.js';
import type { Node } from '../../expressions/node.js';
import { strictNode, type RowWise } from '../../expressions/row-wise.js';
import type { Settings } from '../../expressions/settings.js';
import * as arg from '../arguments.js';
import { coerce } from '../casts/cast.js';
import type { CallSite } from '../definition.js';
import { addDays, subtractDays } from '../temporal/calendar-math.js';
import { anyTimestamp, zoneOf } from '../temporal/define.js';
import {
  asCalendarInterval,
  checkedDate,
  checkedTimestamp,
  dayOfInstant,
  repeated,
  shiftInstant,
  startOfDay,
} from '../temporal/shifting.js';
import { orNull } from '../try-form.js';
import type { Operator, OverflowMode } from './errors.js';
import { intervalQuotient, intervalSum, scaledInterval } from './intervals.js';

type Sign = '+' | '-';

const WHOLE_DAYS: DataType = { ...DAY_TIME_INTERVAL, end: 0 };

function isAnyInterval({ type }: Node): boolean {
  return isInterval(type) || type.kind === 'calendar_interval';
}

function shiftDate(days: number, step: CalendarInterval, { ansi, zone }: Settings): number {
  if (step[2] === 0) return checkedDate(addMonths(days, step[0]) + step[1]);
  if (!ansi) return dayOfInstant(shiftInstant(startOfDay(days, zone), step, zone), zone);
  const problem = 'Cannot add hours, minutes or seconds to a date. Cast it to a timestamp first.';
  throw new IllegalArgumentException('INVALID_INTERVAL_WITH_MICROSECONDS_ADDITION', problem);
}

/** Moves a date, timestamp or interval by an offset, keeping its type. */
export function temporalAddition(
  key: DataType,
  offset: DataType,
  operator: Sign,
  settings: Settings,
): (key: Datum, offset: Datum) => Datum {
  const sign = operator === '+' ? 1 : -1;
  if (isIntegral(offset)) return (days, count) => ((days as number) + sign * (count as number)) | 0;
  if (isInterval(key)) return (size, change) => addLongs(size as Long, multiplyLongs(change as Long, sign));
  const stepOf = (interval: Datum): CalendarInterval => repeated(asCalendarInterval(interval, offset), sign);
  if (key.kind === 'date') return (days, interval) => shiftDate(days as number, stepOf(interval), settings);
  const zone = zoneOf(key, settings);
  return (time, interval) => checkedTimestamp(shiftInstant(time as Long, stepOf(interval), zone));
}

/** A date, timestamp or string, plus or minus an interval. */
function moved(site: CallSite, operator: Sign, start: Node, interval: Node): RowWise {
  const { settings } = site;
  const { type: step } = interval;
  const isDayTime = step.kind === 'day_time_interval';
  const staysDate = start.type.kind === 'date' && (!isDayTime || step.end === 0);
  const time = staysDate ? start : arg.accept(site, start, anyTimestamp);
  const days = `extractansiintervaldays(${interval.sql})`;
  const sql =
    staysDate && isDayTime
      ? `date_add(${start.sql}, ${operator === '+' ? days : `(- ${days})`})`
      : `${start.sql} ${operator} ${interval.sql}`;
  const add = temporalAddition(time.type, step, operator, settings);
  const operation = { type: time.type, sql, children: [time, interval], compute: add };
  if (start.type.kind !== 'string') return operation;
  const compute = (instant: Long, by: Datum): string =>
    formatWallClock(settings.zone.toWallClock(add(instant, by) as Long));
  return { ...operation, type: start.type, compute };
}

/** The wall-clock time from one date or timestamp to another. */
function elapsed(site: CallSite, sql: string): RowWise {
  const { settings } = site;
  const [end, start] = site.args;
  const type =
    [TIMESTAMP_NTZ, TIMESTAMP].find(({ kind }) => kind === end.type.kind || kind === start.type.kind) ?? DATE;
  // Without ANSI, only a date can be subtracted from text, and text from nothing.
  const text = (type === DATE ? [start] : site.args).find((node) => node.type.kind === 'string');
  if (text && !settings.ansi) throw unexpectedInput(sql, text, 'a date or a timestamp');
  const children = site.args.map((node) => arg.accept(site, node, arg.ofType(type), sql));
  if (type.kind === 'date') {
    return {
      type: WHOLE_DAYS,
      sql,
      children,
      compute: (to: number, from: number) => multiplyLongs(to - from, MICROS_PER_DAY),
    };
  }
  const zone = zoneOf(type, settings);
  const compute = (to: Long, from: Long): Long => subtractLongs(zone.toWallClock(to), zone.toWallClock(from));
  return { type: DAY_TIME_INTERVAL, sql, children, compute };
}

function sumOrDifference(site: CallSite, operator: Sign, sql: string, mode: OverflowMode): RowWise | Node | undefined {
  const kinds = site.args.map((node) => node.type.kind);
  if (site.args.some(isAnyInterval) && (kinds[0] === kinds[1] || kinds.includes('void'))) {
    return intervalSum(site, operator, sql, mode);
  }
  const startsWithTime = isDateOrTimestamp(site.args[0].type) || isAnyInterval(site.args[1]);
  const [left, right] = operator === '+' && !startsWithTime ? site.args.toReversed() : site.args;
  if (isAnyInterval(right)) {
    const takesMonths = isDateOrTimestamp(left.type) || isAnyInterval(left);
    return right.type.kind !== 'year_month_interval' || takesMonths ? moved(site, operator, left, right) : undefined;
  }
  const isTimeLike = isDateOrTimestamp(right.type) || ['string', 'void'].includes(right.type.kind);
  if (operator === '-' && (isTimestamp(left.type) || isDateOrTimestamp(right.type))) return elapsed(site, sql);
  if (operator === '+' && right.type.kind === 'void') {
    return moved(site, operator, left, coerce(right, DAY_TIME_INTERVAL, site.settings));
  }
  if (!kinds.includes('date')) return undefined;
  if (!isTimeLike) return (operator === '+' ? addDays : subtractDays)({ ...site, args: [left, right] });
  if (operator === '-') return elapsed(site, sql);
  throw unexpectedInput(sql, right, 'INT');
}

function operationOf(site: CallSite, operator: Operator, sql: string, mode: OverflowMode): RowWise | Node | undefined {
  const [left, right] = site.args;
  if (operator === '+' || operator === '-') return sumOrDifference(site, operator, sql, mode);
  if (operator === 'div' && site.args.every(({ type }) => isInterval(type) || type.kind === 'void')) {
    return intervalQuotient(site, sql, mode);
  }
  if (operator !== '*' && operator !== '/') return undefined;
  if (isAnyInterval(left)) return scaledInterval(site, operator, [left, right], mode);
  return operator === '*' && isAnyInterval(right) ? scaledInterval(site, operator, [right, left], mode) : undefined;
}

/** The node for an operator with a temporal operand, or `undefined` if these types have no temporal meaning. */
export function bindTemporalArithmetic(
  site: CallSite,
  operator: Operator,
  sql: string,
  mode: OverflowMode,
): Node | undefined {
  if (!site.args.some((node) => isDateOrTimestamp(node.type) || isAnyInterval(node))) return undefined;
  const operation = operationOf(site, operator, sql, mode);
  if (!operation) return undefined;
  if (mode !== 'try') return 'kind' in operation ? operation : strictNode(operation);
  const node = 'kind' in operation ? operation : strictNode({ ...operation, compute: orNull(operation.compute) });
  return { ...node, sql, nullable: true };
}
