/** `pd.Timedelta` and `to_timedelta`. */
import * as is from '../../core/checkers.js';
import { isNumeric } from '../../core/data-type.js';
import { MICROS_PER_DAY } from '../../core/datetime/calendar.js';
import { NotSupportedError, ValueError } from '../../core/errors.js';
import { REPR } from '../../core/python-repr.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import { Duration } from '../../core/temporal-values.js';
import { durationTexts } from '../../display/pandas/cell-text.js';
import * as F from '../../sql/functions/index.js';
import { constructorOf, isSeries, seriesArgument, type Constructor } from '../model/pandas-object.js';
import type { Series } from '../series/series.js';
import { MICROS_PER_UNIT } from './frequency.js';

const amount = <Name extends string>(name: Name) => optional(name, is.number, 0);

const TIMEDELTA = pythonSignature(
  'Timedelta',
  optional('value', is.either(is.number, is.string), 0),
  optional('unit', is.string, 'ns'),
  ...(['weeks', 'days', 'hours', 'minutes', 'seconds', 'milliseconds', 'microseconds'] as const).map(amount),
);

const UNIT_SPELLINGS: readonly (readonly [spelling: RegExp, micros: number])[] = [
  [/^(?:W|w|weeks?)$/, 7 * MICROS_PER_DAY],
  [/^(?:D|d|days?)$/, MICROS_PER_UNIT.D],
  [/^(?:H|h|hr|hours?)$/, MICROS_PER_UNIT.h],
  [/^(?:T|m|min|minutes?)$/, MICROS_PER_UNIT.m],
  [/^(?:S|s|sec|seconds?)$/, MICROS_PER_UNIT.s],
  [/^(?:ms|milliseconds?)$/, MICROS_PER_UNIT.ms],
  [/^(?:us|microseconds?)$/, 1],
  [/^ns$/, 0.001],
];

class PandasTimedelta extends Duration {
  override toString(): string {
    // Beside a fraction of a day, whole days print with their clock time too.
    return durationTexts([this, new Duration(1)])[0];
  }

  [REPR](): string {
    return `Timedelta('${this.toString()}')`;
  }
}

function microsIn(unit: string): number {
  const micros = UNIT_SPELLINGS.find(([spelling]) => spelling.test(unit))?.[1];
  if (micros === undefined) throw new ValueError(`invalid unit abbreviation: ${unit}`);
  return micros;
}

function spelledMicros(text: string): number {
  let micros = 0;
  const rest = text.replace(/(\d+):(\d\d):(\d\d(?:\.\d+)?)|(\d+(?:\.\d+)?) *([a-z]+)/gi, (_, ...parts: string[]) => {
    const [hours, minutes, seconds, count] = parts.map(Number);
    micros += parts[4] ? count * microsIn(parts[4]) : ((hours * 60 + minutes) * 60 + seconds) * MICROS_PER_UNIT.s;
    return '';
  });
  if (/[^ ,]/.test(rest)) throw new NotSupportedError(`The length of time '${text}'`);
  return micros;
}

/** From text such as `'1 day 2h'`, from a number and a `unit`, or from `days`, `hours` and so on. */
export const Timedelta: Constructor<Call<typeof TIMEDELTA>, Duration> = constructorOf(
  PandasTimedelta,
  (args: Call<typeof TIMEDELTA>) => {
    const { value, unit, ...amounts } = TIMEDELTA.bind(args);
    const given = typeof value === 'string' ? spelledMicros(value) : value * microsIn(unit);
    return new PandasTimedelta(
      Math.round(Object.entries(amounts).reduce((sum, [name, count]) => sum + count * microsIn(name), given)),
    );
  },
);

const TO_TIMEDELTA = pythonSignature(
  'to_timedelta',
  required('arg', is.either(seriesArgument, is.number, is.string)),
  optional('unit', is.string, 'ns'),
);

/** A length of time from a number of some `unit`, such as `'D'`; or a Series of them from a Series of numbers. */
export function to_timedelta(values: Series, unit?: string | { unit: string }): Series;
export function to_timedelta(value: number | string, unit?: string | { unit: string }): Duration;
export function to_timedelta(...args: unknown[]): Series | Duration {
  const { arg: given, unit } = TO_TIMEDELTA.bind(args);
  if (!isSeries(given)) return Timedelta(given, unit);
  return given._mapped(({ column, type }) => {
    if (!isNumeric(type) || unit === 'ns')
      throw new NotSupportedError('to_timedelta() of a Series of text or of nanoseconds');
    return F.lit(new Duration(microsIn(unit))).multiply(column);
  });
}
