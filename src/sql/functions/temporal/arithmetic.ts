/** Moving and truncating dates and timestamps, and the distances between them. */
import { optional } from '../../../core/signature.js';
import { operand } from '../../column/arguments.js';
import { sqlFunction } from '../define.js';
import { columnParameter, numberParameter, ofColumns, optionalColumn, valueParameter } from '../parameters.js';

const start = columnParameter('start');
const date = columnParameter('date');

/** The date some days later. */
export const date_add = sqlFunction('date_add', start, numberParameter('days'));

/** The same as `date_add`. */
export const dateadd = sqlFunction('dateadd', start, numberParameter('days'));

/** The date some days earlier. */
export const date_sub = sqlFunction('date_sub', start, numberParameter('days'));

/** The date some months later, or the end of that month if it is too short. */
export const add_months = sqlFunction('add_months', start, numberParameter('months'));

/** The number of days from `start` to `end`. */
export const datediff = ofColumns('datediff', 'end', 'start');

/** The same as `datediff`. */
export const date_diff = ofColumns('date_diff', 'end', 'start');

/** The months from `date2` to `date1`. A fraction counts 31 days to the month, and is rounded to 8 digits. */
export const months_between = sqlFunction(
  'months_between',
  columnParameter('date1'),
  columnParameter('date2'),
  optional('roundOff', operand, true),
);

/** The last day of the date's month. */
export const last_day = ofColumns('last_day', 'date');

/** The first later date that falls on a day of the week, such as `'Mon'`. */
export const next_day = sqlFunction('next_day', date, valueParameter('dayOfWeek'));

/** Adds some of a unit, from `'YEAR'` to `'MICROSECOND'`. */
export const timestamp_add = sqlFunction(
  'timestampadd',
  valueParameter('unit'),
  columnParameter('quantity'),
  columnParameter('ts'),
);

/** The whole units, from `'YEAR'` to `'MICROSECOND'`, from `start` to `end`. */
export const timestamp_diff = sqlFunction('timestampdiff', valueParameter('unit'), start, columnParameter('end'));

/** The first day of the date's `'year'`, `'quarter'`, `'month'` or `'week'`. Null for any other unit. */
export const trunc = sqlFunction('trunc', date, valueParameter('format'));

/** The start of the timestamp's unit, from `'year'` to `'microsecond'`. Null for an unknown unit. */
export const date_trunc = sqlFunction('date_trunc', valueParameter('format'), columnParameter('timestamp'));

/** The start of the bucket that holds `ts`, among buckets of one interval that are counted from `origin`. */
export const time_bucket = sqlFunction(
  'time_bucket',
  columnParameter('bucket_size'),
  columnParameter('ts'),
  optionalColumn('origin'),
);
