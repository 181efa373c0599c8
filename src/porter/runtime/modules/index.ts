/** The modules of Python's standard library, as far as notebooks use them. */
import * as temporal from './datetime.js';

const { date, time, timedelta, timezone, UTC } = temporal;

export const datetime = { date, datetime: temporal.datetime, time, timedelta, timezone, UTC };
export { decimal } from './decimal.js';
export { functools } from './functools.js';
export { math } from './math.js';
