/** pandas' names for steps in time, such as `15min`, `W-MON` and `ME`. */
import * as is from '../../core/checkers.js';
import { MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND } from '../../core/datetime/calendar.js';
import { NotSupportedError, ValueError } from '../../core/errors.js';
import { Duration } from '../../core/temporal-values.js';

/** `name` is how pandas spells it today. */
export type Frequency = { readonly name: string; readonly count: number } & (
  | { readonly kind: 'fixed'; readonly unit: number }
  | { readonly kind: 'business' }
  /** Monday is 0. */
  | { readonly kind: 'week'; readonly weekday: number }
  /** The first or the last day of every month, quarter or year. */
  | { readonly kind: 'months'; readonly months: number; readonly edge: 'start' | 'end' }
);

const FIXED: readonly (readonly [spellings: string, micros: number])[] = [
  ['D d', MICROS_PER_DAY],
  ['h H', MICROS_PER_HOUR],
  ['min T Min', MICROS_PER_MINUTE],
  ['s S', MICROS_PER_SECOND],
  ['ms L', 1000],
  ['us U', 1],
];

const MONTHLY: readonly (readonly [spellings: string, months: number, edge: 'start' | 'end'])[] = [
  ['ME M m', 1, 'end'],
  ['MS', 1, 'start'],
  ['QE-DEC QE Q', 3, 'end'],
  ['QS-JAN QS', 3, 'start'],
  ['YE-DEC YE Y A y', 12, 'end'],
  ['YS-JAN YS AS', 12, 'start'],
];

const WEEKDAYS = ['MON', 'TUE', 'WED', 'THU', 'FRI', 'SAT', 'SUN'];

export function parseFrequency(text: string): Frequency {
  const [, digits, code] = /^\s*(\d*)\s*([A-Za-z][A-Za-z-]*)$/.exec(text) ?? [];
  if (code === undefined && /\d[A-Za-z]/.test(text)) throw new NotSupportedError(`The frequency '${text}'`);
  const count = Number(digits || 1);
  if (count === 0) throw new ValueError(`The frequency must be positive, not ${text}`);
  const named = (spellings: string): string => `${count === 1 ? '' : count}${spellings.split(' ')[0]}`;
  const isSpelled = ([spellings]: readonly [string, ...unknown[]]): boolean => spellings.split(' ').includes(code);
  const fixed = FIXED.find(isSpelled);
  if (fixed) return { kind: 'fixed', name: named(fixed[0]), count, unit: fixed[1] };
  const monthly = MONTHLY.find(isSpelled);
  if (monthly) return { kind: 'months', name: named(monthly[0]), count, months: monthly[1], edge: monthly[2] };
  if (code === 'B') return { kind: 'business', name: named(code), count };
  const weekday = WEEKDAYS.findIndex((day) => `W-${day}` === (/^w$/i.test(code) ? 'W-SUN' : code));
  if (weekday >= 0) return { kind: 'week', name: named(`W-${WEEKDAYS[weekday]}`), count, weekday };
  if (/^(?:[BCS][A-Z]+|[QYA][ES]?-[A-Z]{3}|C|bh|N|ns)$/.test(code))
    throw new NotSupportedError(`The frequency '${text}'`);
  throw new ValueError(`Invalid frequency: ${text}`);
}

/** A length of time that the calendar does not change: a `Duration`, or text such as `'7D'` or `'90min'`. */
export const fixedSpan = is.checker<string | Duration, Duration>("a length of time such as '7D'", (value) => {
  if (value instanceof Duration && value.micros <= 0) throw new ValueError('The length of time must be positive');
  if (typeof value !== 'string') return value instanceof Duration ? value : is.REJECTED;
  const frequency = parseFrequency(value);
  if (frequency.kind !== 'fixed') throw new ValueError(`${value} is a non-fixed frequency`);
  return new Duration(frequency.count * frequency.unit);
});

export const MICROS_PER_UNIT = {
  D: MICROS_PER_DAY,
  h: MICROS_PER_HOUR,
  m: MICROS_PER_MINUTE,
  s: MICROS_PER_SECOND,
  ms: 1000,
  us: 1,
};
