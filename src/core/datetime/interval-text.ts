import { MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND } from './calendar.js';
import type { DayTimeIntervalType, YearMonthIntervalType } from '../data-type.js';
import { formatFraction, zeroPad } from './text.js';
import { floorDivide, type Long } from '../long.js';
import { intervalUnits } from '../type-names.js';

/** The size of each of `DAY_TIME_UNITS`. */
export const MICROS_PER_UNIT = [MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND];

export function formatDayTimeInterval(micros: Long, type: DayTimeIntervalType): string {
  let text = micros < 0 ? '-' : '';
  let rest: Long = micros < 0 ? -micros : micros;
  for (let unit = type.start; unit <= type.end; unit++) {
    const [count, remainder] = floorDivide(rest, MICROS_PER_UNIT[unit]);
    if (unit > type.start) text += unit === 1 ? ' ' : ':';
    text += zeroPad(count, unit === 0 ? 1 : 2) + (unit === 3 ? formatFraction(remainder) : '');
    rest = remainder;
  }
  return `INTERVAL '${text}' ${intervalUnits(type).toUpperCase()}`;
}

export function formatYearMonthInterval(months: number, type: YearMonthIntervalType): string {
  const [years, rest] = floorDivide(Math.abs(months), 12);
  const fromYears = type.end === 0 ? years : `${years}-${rest}`;
  const amount = type.start === 0 ? fromYears : Math.abs(months);
  return `INTERVAL '${months < 0 ? '-' : ''}${amount}' ${intervalUnits(type).toUpperCase()}`;
}

export function formatCalendarInterval(months: number, days: number, micros: Long): string {
  const sign = micros < 0 ? -1 : 1;
  const [hours, belowHour] = floorDivide(micros < 0 ? -micros : micros, MICROS_PER_HOUR);
  const [minutes, belowMinute] = floorDivide(belowHour, MICROS_PER_MINUTE);
  const amounts = {
    years: Math.trunc(months / 12),
    months: months % 12,
    days,
    hours: sign * hours,
    minutes: sign * minutes,
    seconds: (sign * belowMinute) / MICROS_PER_SECOND,
  };
  const parts = Object.entries(amounts).filter(([, amount]) => amount !== 0);
  return parts.map(([unit, amount]) => `${amount} ${unit}`).join(' ') || '0 seconds';
}
