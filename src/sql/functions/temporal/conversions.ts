/** Dates and timestamps to and from text, numbers and other time zones. */
import * as is from '../../../core/checkers.js';
import { optional, required, signature, type Call } from '../../../core/signature.js';
import { call } from '../../../plan/expression.js';
import { columnOrName, operand } from '../../column/arguments.js';
import { Column } from '../../column.js';
import { col, sqlFunction, unary } from '../define.js';
import { columnParameter, ofColumns, optionalColumn, valueParameter } from '../parameters.js';

const timestamp = columnParameter('timestamp');
const pattern = optional('format', operand);
const patternColumn = optionalColumn('format');
const defaultPattern = optional('format', operand, 'yyyy-MM-dd HH:mm:ss');

/** Writes a date or timestamp by a pattern such as `'dd/MM/yyyy HH:mm'`. */
export const date_format = sqlFunction('date_format', columnParameter('date'), valueParameter('format'));

/** Reads a date by a pattern, or as a cast does. */
export const to_date = sqlFunction('to_date', col, pattern);

/** Like `to_date`, but null for text that does not match. */
export const try_to_date = sqlFunction('try_to_date', col, pattern);

/** Reads a timestamp by a pattern, or as a cast does. */
export const to_timestamp = sqlFunction('to_timestamp', col, pattern);

/** Like `to_timestamp`, but null for text that does not match. The pattern is a column: write `lit('yyyy')`. */
export const try_to_timestamp = sqlFunction('try_to_timestamp', col, patternColumn);

/** Like `to_timestamp`. The pattern is a column: write `lit('yyyy')`. */
export const to_timestamp_ltz = sqlFunction('to_timestamp_ltz', timestamp, patternColumn);

/** Reads a timestamp without a zone. The pattern is a column: write `lit('yyyy')`. */
export const to_timestamp_ntz = sqlFunction('to_timestamp_ntz', timestamp, patternColumn);

/** Like `unix_timestamp`. The pattern is a column: write `lit('yyyy')`. */
export const to_unix_timestamp = sqlFunction('to_unix_timestamp', timestamp, patternColumn);

const UNIX_TIMESTAMP = signature('unix_timestamp', optionalColumn('timestamp'), defaultPattern);

/** Seconds since 1970 of a date, a timestamp or text in a pattern; with no argument, of now. */
export function unix_timestamp(...args: Call<typeof UNIX_TIMESTAMP>): Column {
  const { timestamp: time, format } = UNIX_TIMESTAMP.bind(args);
  return new Column(time ? call('unix_timestamp', time, format) : call('unix_timestamp'));
}

/** Writes seconds since 1970 as a time in the session's zone. */
export const from_unixtime = sqlFunction('from_unixtime', timestamp, defaultPattern);

/** Days since 1970. */
export const unix_date = unary('unix_date');

/** Seconds since 1970, rounded down. */
export const unix_seconds = unary('unix_seconds');

/** Milliseconds since 1970, rounded down. */
export const unix_millis = unary('unix_millis');

/** Microseconds since 1970. */
export const unix_micros = unary('unix_micros');

/** The date that many days after 1970-01-01. */
export const date_from_unix_date = ofColumns('date_from_unix_date', 'days');

/** The timestamp that many seconds into 1970 in UTC. */
export const timestamp_seconds = unary('timestamp_seconds');

/** The timestamp that many milliseconds into 1970 in UTC. */
export const timestamp_millis = unary('timestamp_millis');

/** The timestamp that many microseconds into 1970 in UTC. */
export const timestamp_micros = unary('timestamp_micros');

/** Shifts a time in UTC to what the clocks of zone `tz` then show. */
export const from_utc_timestamp = sqlFunction('from_utc_timestamp', timestamp, valueParameter('tz'));

/** Shifts a time on the clocks of zone `tz` to UTC. */
export const to_utc_timestamp = sqlFunction('to_utc_timestamp', timestamp, valueParameter('tz'));

const none = is.checker<null, undefined>('null', (value) => (value === null ? undefined : is.REJECTED));

/** Converts a wall-clock time between zones. A `sourceTz` of null is the session's zone. */
export const convert_timezone = sqlFunction(
  'convert_timezone',
  required('sourceTz', is.either(columnOrName, none)),
  columnParameter('targetTz'),
  columnParameter('sourceTs'),
);
