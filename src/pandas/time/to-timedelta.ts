import * as is from '../../core/checkers.js';
import { isNumeric } from '../../core/data-type.js';
import { NotSupportedError } from '../../core/errors.js';
import { optional, pythonSignature, required } from '../../core/signature.js';
import { Duration } from '../../core/temporal-values.js';
import * as F from '../../sql/functions/index.js';
import { isSeries, seriesArgument } from '../model/pandas-object.js';
import type { Series } from '../series/series.js';
import { microsIn, Timedelta } from './scalars.js';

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
