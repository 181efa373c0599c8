/** Dates, timestamps and intervals from their parts. */
import { Decimal } from '../../../core/decimal.js';
import { NotSupportedError, PySparkValueError } from '../../../core/errors.js';
import { notExpectedType, optional, signature, type Forms, type Parameter } from '../../../core/signature.js';
import { call, type Expression } from '../../../plan/expression.js';
import { columnOrValue, type Operand } from '../../column/arguments.js';
import { Column } from '../../column.js';
import { sqlFunction } from '../define.js';
import { columnParameter, ofColumns, optionalColumn } from '../parameters.js';

const PARTS = ['years', 'months', 'days', 'hours', 'mins', 'secs'] as const;

const ZONED_PARTS = [
  columnParameter('years'),
  columnParameter('months'),
  columnParameter('days'),
  columnParameter('hours'),
  columnParameter('mins'),
  columnParameter('secs'),
  optionalColumn('timezone'),
] as const;

const OPTIONAL_PARTS = [
  optionalColumn('years'),
  optionalColumn('months'),
  optionalColumn('days'),
  optionalColumn('hours'),
  optionalColumn('mins'),
  optionalColumn('secs'),
] as const;
const DATE_AND_TIME = [optionalColumn('date'), optionalColumn('time')] as const;
const WITH_ZONE = [...OPTIONAL_PARTS, optionalColumn('timezone'), ...DATE_AND_TIME] as const;
const WITHOUT_ZONE = [...OPTIONAL_PARTS, ...DATE_AND_TIME] as const;

/** Takes either all six parts or a date. */
function timestampMaker<const List extends typeof WITH_ZONE | typeof WITHOUT_ZONE>(
  name: string,
  parameters: List,
): (...args: Forms<List>) => Column {
  const declared = signature(name, ...parameters);
  return (...args) => {
    const bound = declared.bind(args) as Partial<Record<string, Expression>>;
    const { date, time, timezone } = bound;
    const parts = PARTS.flatMap((part) => bound[part] ?? []);
    if (parts.length > 0 && (date || time)) {
      throw new PySparkValueError('CANNOT_SET_TOGETHER', `${name}() takes the parts or a date and a time, not both.`);
    }
    if (time) throw new NotSupportedError('The TIME type');
    if (date && !timezone) return new Column(call(name, date));
    if (parts.length < PARTS.length) throw notExpectedType(`${name}() needs a column for each of ${PARTS.join(', ')}.`);
    return new Column(call(name, ...parts, ...(timezone ? [timezone] : [])));
  };
}

/** A date from its year, month and day. */
export const make_date = ofColumns('make_date', 'year', 'month', 'day');

/** A timestamp from its parts, in the session's time zone unless one is given. */
export const make_timestamp = timestampMaker('make_timestamp', WITH_ZONE);

/** Like `make_timestamp`, but null for a part that is out of range. */
export const try_make_timestamp = timestampMaker('try_make_timestamp', WITH_ZONE);

/** A timestamp from its parts, in the session's time zone unless one is given. */
export const make_timestamp_ltz = sqlFunction('make_timestamp_ltz', ...ZONED_PARTS);

/** Like `make_timestamp_ltz`, but null for a part that is out of range. */
export const try_make_timestamp_ltz = sqlFunction('try_make_timestamp_ltz', ...ZONED_PARTS);

/** A timestamp without a zone from its parts. */
export const make_timestamp_ntz = timestampMaker('make_timestamp_ntz', WITHOUT_ZONE);

/** Like `make_timestamp_ntz`, but null for a part that is out of range. */
export const try_make_timestamp_ntz = timestampMaker('try_make_timestamp_ntz', WITHOUT_ZONE);

function amount<Name extends string>(name: Name): Parameter<Name, Operand, Expression, true> {
  return optional(name, columnOrValue, 0);
}

const MONTH_AMOUNTS = [amount('years'), amount('months')] as const;
const TIME_AMOUNTS = [
  amount('days'),
  amount('hours'),
  amount('mins'),
  optional('secs', columnOrValue, new Decimal(0n)),
] as const;

/** A calendar interval, which can hold both months and days. A part that is left out is 0. */
export const make_interval = sqlFunction('make_interval', ...MONTH_AMOUNTS, amount('weeks'), ...TIME_AMOUNTS);

/** Like `make_interval`, but null if it is too long. */
export const try_make_interval = sqlFunction('try_make_interval', ...MONTH_AMOUNTS, amount('weeks'), ...TIME_AMOUNTS);

/** A day-time interval. A part that is left out is 0. */
export const make_dt_interval = sqlFunction('make_dt_interval', ...TIME_AMOUNTS);

/** A year-month interval. A part that is left out is 0. */
export const make_ym_interval = sqlFunction('make_ym_interval', ...MONTH_AMOUNTS);
