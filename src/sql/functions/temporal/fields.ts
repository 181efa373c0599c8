/** The current time, and the parts of dates and timestamps. */
import { nullary, unary } from '../define.js';
import { ofColumns } from '../parameters.js';

/** Today in the session's time zone, as of the start of the query. */
export const current_date = nullary('current_date');

/** The same as `current_date`. */
export const curdate = nullary('curdate');

/** The moment at which the query started. */
export const current_timestamp = nullary('current_timestamp');

/** The same as `current_timestamp`. */
export const now = nullary('now');

/** The wall-clock time at which the query started, without a zone. */
export const localtimestamp = nullary('localtimestamp');

/** The session's time zone. */
export const current_timezone = nullary('current_timezone');

/** The year of a date. */
export const year = unary('year');

/** 1 to 4. */
export const quarter = unary('quarter');

/** 1 to 12. */
export const month = unary('month');

/** `Jan` to `Dec`. */
export const monthname = unary('monthname');

/** The ISO week, 1 to 53. Week 1 holds the year's first Thursday. */
export const weekofyear = unary('weekofyear');

/** 1 to 31. */
export const dayofmonth = unary('dayofmonth');

/** The same as `dayofmonth`. */
export const day = unary('day');

/** 1 to 366. */
export const dayofyear = unary('dayofyear');

/** 1 for Sunday, up to 7 for Saturday. */
export const dayofweek = unary('dayofweek');

/** 0 for Monday, up to 6 for Sunday. */
export const weekday = unary('weekday');

/** `Mon` to `Sun`. */
export const dayname = unary('dayname');

/** 0 to 23. */
export const hour = unary('hour');

/** 0 to 59. */
export const minute = unary('minute');

/** 0 to 59, without the fraction. */
export const second = unary('second');

/** A part of a date, timestamp or interval. The field is a literal, such as `lit('YEAR')`. */
export const extract = ofColumns('extract', 'field', 'source');

/** The same as `extract`. */
export const date_part = ofColumns('date_part', 'field', 'source');

/** The same as `extract`. */
export const datepart = ofColumns('datepart', 'field', 'source');
