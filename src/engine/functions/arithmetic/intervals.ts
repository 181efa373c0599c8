/** Arithmetic whose operands are intervals and numbers. */
import { MICROS_PER_DAY } from '../../../core/datetime/calendar.js';
import {
  CALENDAR_INTERVAL,
  DAY_TIME_INTERVAL,
  isFloating,
  LONG,
  YEAR_MONTH_INTERVAL,
} from '../../../core/data-type.js';
import type { DataType } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { divideRounding, powerOfTen } from '../../../core/decimal.js';
import { ArithmeticException } from '../../../core/errors.js';
import { fitsCalendarInterval, type CalendarInterval } from '../../../core/datetime/interval-parsing.js';
import {
  addLongs,
  fitsIntegral,
  intervalStorage,
  subtractLongs,
  toLong,
  wrapIntegral,
  type Long,
} from '../../../core/long.js';
import { saturate } from '../casts/numeric-casts.js';
import type { Node } from '../../expressions/node.js';
import type { RowWise } from '../../expressions/row-wise.js';
import * as arg from '../arguments.js';
import { divisionByZero, integerOverflow, type OverflowMode } from './errors.js';
import { callText, type CallSite } from '../definition.js';
import { unifyOperands } from '../operands.js';

function fitting(size: Long, type: DataType, condition: string | null): Long {
  if (fitsIntegral(size, intervalStorage(type))) return size;
  throw new ArithmeticException(condition, 'The interval is too long. The try_ functions give NULL instead.');
}

function dividedByZero(): never {
  throw new ArithmeticException('INTERVAL_DIVIDED_BY_ZERO', 'The divisor is zero. try_divide gives NULL instead.');
}

/** The sum or difference of two intervals of one family. */
export function intervalSum(site: CallSite, operator: '+' | '-', sql: string, mode: OverflowMode): RowWise {
  const { type, nodes: children } = unifyOperands(site.args, sql, site.settings);
  const combine = operator === '+' ? addLongs : subtractLongs;
  if (type.kind !== 'calendar_interval') {
    const compute = (left: Long, right: Long): Long =>
      fitting(combine(left, right), type, 'INTERVAL_ARITHMETIC_OVERFLOW.WITH_SUGGESTION');
    return { type, sql, children, compute };
  }
  const compute = (left: CalendarInterval, right: CalendarInterval): Datum => {
    const parts = left.map((part, i) => combine(part, right[i]));
    if (fitsCalendarInterval(parts)) return parts;
    if (mode !== 'legacy') return integerOverflow('long', mode);
    return parts.map((part, i) => wrapIntegral(part, i < 2 ? 'integer' : 'long'));
  };
  return { type, sql, children, compute };
}

/** `interval div interval`. */
export function intervalQuotient(site: CallSite, sql: string, mode: OverflowMode): RowWise {
  const compute = (left: Long, right: Long): Long | null =>
    right === 0 ? divisionByZero('div', mode) : toLong(BigInt(left) / BigInt(right));
  return { type: LONG, sql, children: unifyOperands(site.args, sql, site.settings).nodes, nullable: true, compute };
}

/** A fraction of a month is dropped, and one of a day becomes microseconds. */
function scaledCalendarInterval(site: CallSite, operator: '*' | '/', operands: Node[], mode: OverflowMode): RowWise {
  const children = [operands[0], arg.accept(site, operands[1], arg.double)];
  const compute = (interval: CalendarInterval, factor: number): Datum => {
    if (operator === '/' && factor === 0) return mode === 'legacy' ? null : dividedByZero();
    const [months, days, micros] = interval.map((part) =>
      operator === '*' ? Number(part) * factor : Number(part) / factor,
    );
    const parts = [Math.trunc(months), Math.trunc(days), Math.round(micros + (days % 1) * MICROS_PER_DAY)];
    if (mode !== 'legacy' && !fitsCalendarInterval(parts)) return integerOverflow('long', mode);
    return parts.map((part, i) => saturate(part, i < 2 ? 32 : 64));
  };
  const sql = callText(operator === '*' ? 'multiply_interval' : 'divide_interval', children);
  return { type: CALENDAR_INTERVAL, sql, children, nullable: true, compute };
}

function roundedAwayFromZero(value: number): Long {
  return Number.isFinite(value) ? toLong(BigInt(Math.sign(value) * Math.round(Math.abs(value)))) : Infinity;
}

/** `operands` are the interval and then the number. */
export function scaledInterval(site: CallSite, operator: '*' | '/', operands: Node[], mode: OverflowMode): RowWise {
  const [interval] = operands;
  if (interval.type.kind === 'calendar_interval') return scaledCalendarInterval(site, operator, operands, mode);
  const factor = arg.accept(site, operands[1], arg.numeric);
  const type = interval.type.kind === 'day_time_interval' ? DAY_TIME_INTERVAL : YEAR_MONTH_INTERVAL;
  const unit = powerOfTen(factor.type.kind === 'decimal' ? factor.type.scale : 0);
  const scale = (size: Long, by: Long): Long => {
    if (isFloating(factor.type)) {
      return roundedAwayFromZero(operator === '*' ? Number(size) * Number(by) : Number(size) / Number(by));
    }
    const [numerator, denominator] = operator === '*' ? [BigInt(by), unit] : [unit, BigInt(by)];
    return toLong(divideRounding(BigInt(size) * numerator, denominator));
  };
  return {
    type,
    sql: `(${interval.sql} ${operator} ${factor.sql})`,
    children: [interval, factor],
    compute: (size: Long, by: Long) =>
      operator === '/' && Number(by) === 0 ? dividedByZero() : fitting(scale(size, by), type, null),
  };
}
