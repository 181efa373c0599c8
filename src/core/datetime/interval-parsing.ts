/** Reads intervals from text: `1 day 2 hours`, and `1 02:03` for given units. */
import { MICROS_PER_DAY, MICROS_PER_SECOND } from './calendar.js';
import { DAY_TIME_UNITS, YEAR_MONTH_UNITS } from '../data-type.js';
import type { DayTimeIntervalType, YearMonthIntervalType } from '../data-type.js';
import { MICROS_PER_UNIT } from './interval-text.js';
import { fitsIntegral, toLong, type Long } from '../long.js';

type IntervalType = DayTimeIntervalType | YearMonthIntervalType;

export type CalendarInterval = readonly [months: number, days: number, micros: Long];

/** `size` is in months or microseconds, and `field` is the position among its family's units. */
export interface IntervalUnit {
  readonly family: IntervalType['kind'];
  readonly field: number;
  readonly size: number;
}

export interface IntervalTerm {
  readonly amount: string;
  readonly unit: IntervalUnit;
}

/** The size of each of `YEAR_MONTH_UNITS`. */
export const MONTHS_PER_UNIT = [12, 1];

const SECOND_FIELD = DAY_TIME_UNITS.indexOf('second');

export function unitNamed(written: string): IntervalUnit | undefined {
  const name = written.toLowerCase().replace(/s$/, '');
  const dayTime = (field: number, size: number): IntervalUnit => ({ family: 'day_time_interval', field, size });
  if (name === 'week') return dayTime(0, 7 * MICROS_PER_DAY);
  if (name === 'millisecond') return dayTime(SECOND_FIELD, 1000);
  if (name === 'microsecond') return dayTime(SECOND_FIELD, 1);
  const timeField = DAY_TIME_UNITS.findIndex((unit) => unit === name);
  if (timeField >= 0) return dayTime(timeField, MICROS_PER_UNIT[timeField]);
  const field = YEAR_MONTH_UNITS.findIndex((unit) => unit === name);
  return field < 0 ? undefined : { family: 'year_month_interval', field, size: MONTHS_PER_UNIT[field] };
}

/** An amount of some unit in months or microseconds. Only seconds may have a fraction. */
export function scaledAmount(amount: string, unitSize: number): bigint | undefined {
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d{0,9}))?$/.exec(amount);
  if (!match || (match[3] !== undefined && unitSize !== MICROS_PER_SECOND)) return undefined;
  const [, sign, whole, fraction = ''] = match;
  const magnitude = BigInt(whole) * BigInt(unitSize) + BigInt(fraction.slice(0, 6).padEnd(6, '0'));
  return sign === '-' ? -magnitude : magnitude;
}

/** The parts of `1 day 2 hours`, if every amount suits its unit. */
export function intervalTerms(text: string): IntervalTerm[] | undefined {
  const words = text
    .trim()
    .replace(/^interval\s+/i, '')
    .replace(/([+-])\s+/g, '$1')
    .split(/\s+/);
  const terms: IntervalTerm[] = [];
  for (let position = 0; position < words.length; position += 2) {
    const [amount, unit] = [words[position], unitNamed(words[position + 1] ?? '')];
    if (!unit || scaledAmount(amount, unit.size) === undefined) return undefined;
    terms.push({ amount, unit });
  }
  return terms;
}

export function fitsCalendarInterval([months, days, micros]: readonly Long[]): boolean {
  return fitsIntegral(months, 'integer') && fitsIntegral(days, 'integer') && fitsIntegral(micros, 'long');
}

export function parseCalendarInterval(text: string): CalendarInterval | null {
  const terms = intervalTerms(text);
  if (!terms) return null;
  let [months, days, micros] = [0n, 0n, 0n];
  for (const { amount, unit } of terms) {
    const value = scaledAmount(amount, unit.size) as bigint;
    if (unit.family === 'year_month_interval') months += value;
    else if (unit.field === 0) days += value / BigInt(MICROS_PER_DAY);
    else micros += value;
  }
  return fitsCalendarInterval([months, days, micros]) ? [Number(months), Number(days), toLong(micros)] : null;
}

/** The numbers in `-1 02:03`, without the sign, if there is one for each of the type's units. */
export function intervalFields(text: string, { kind, start, end }: IntervalType): string[] | undefined {
  const separators = (kind === 'year_month_interval' ? ['-'] : [' ', ':', ':']).slice(start, end);
  const fraction = end === SECOND_FIELD ? '(?:\\.\\d{1,9})?' : '';
  return new RegExp(`^[+-]?(\\d+${separators.map((mark) => `)${mark}(\\d+`).join('')}${fraction})$`)
    .exec(text)
    ?.slice(1);
}

/** In months or microseconds. Each field after the first must stay below one of the unit before it. */
export function sumOfFields(fields: readonly string[], { kind, start }: IntervalType): bigint | undefined {
  const sizes = (kind === 'year_month_interval' ? MONTHS_PER_UNIT : MICROS_PER_UNIT).slice(start);
  let total = 0n;
  for (const [position, field] of fields.entries()) {
    const value = scaledAmount(field, sizes[position]);
    if (value === undefined || (position > 0 && value >= sizes[position - 1])) return undefined;
    total += value;
  }
  return total;
}
