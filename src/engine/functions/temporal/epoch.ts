/** Dates and timestamps as counts since 1970, and between time zones. */
import { MICROS_PER_SECOND } from '../../../core/datetime/calendar.js';
import {
  DATE,
  INTEGER,
  isFloating,
  isIntegral,
  isNumeric,
  LONG,
  TIMESTAMP,
  TIMESTAMP_NTZ,
} from '../../../core/data-type.js';
import type { DataType } from '../../../core/data-type.js';
import { divideRounding, rescale } from '../../../core/decimal.js';
import { ArithmeticException } from '../../../core/errors.js';
import { floorDivide, multiplyLongs, toLong, type Long } from '../../../core/long.js';
import { TimeZone } from '../../../core/datetime/time-zone.js';
import { saturate } from '../casts/numeric-casts.js';
import * as arg from '../arguments.js';
import { scalar, scalarNode, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { currentTimezone } from './clock.js';
import { exactTimestamp, timestampNtz } from './define.js';
import { checkedTimestamp } from './shifting.js';

/** One of some types as it is, or a NULL. */
function exactly<Value>(expected: string, test: (type: DataType) => boolean): arg.Argument<Value> {
  return arg.matching(expected, (type) => test(type) || type.kind === 'void');
}

const exactDate = exactly<number>('DATE', (type) => type.kind === 'date');
const wholeNumber = exactly<Long>('an integer type', isIntegral);
const number = exactly<Long>('a number', isNumeric);

function unitsSinceEpoch(unit: number): FunctionDefinition {
  return scalar([exactTimestamp], LONG, (micros) =>
    typeof micros === 'number' ? floorDivide(micros, unit)[0] : toLong(divideRounding(micros, BigInt(unit), 'floor')),
  );
}

function timestampOfUnits(unit: number): FunctionDefinition {
  return scalar([wholeNumber], TIMESTAMP, (count) => checkedTimestamp(multiplyLongs(count, unit), 'DATETIME_OVERFLOW'));
}

function exactMicros(unscaled: bigint, scale: number): Long {
  const micros = rescale(unscaled, scale, 6);
  if (rescale(micros, 6, scale) === unscaled) return checkedTimestamp(toLong(micros));
  throw new ArithmeticException(null, 'A timestamp holds no more than six digits of a second.');
}

const timestampOfSeconds: FunctionDefinition = (site) => {
  const [{ type }] = arg.check(site, [number]);
  if (type.kind === 'decimal')
    return scalarNode(site, [number], TIMESTAMP, (value) => exactMicros(value as bigint, type.scale));
  if (!isFloating(type)) return timestampOfUnits(MICROS_PER_SECOND)(site);
  const convert = (seconds: number): Long | null =>
    Number.isFinite(seconds) ? saturate(seconds * MICROS_PER_SECOND, 64) : null;
  return scalarNode(site, [arg.double], TIMESTAMP, convert, { nullable: true });
};

const convertTimezone = scalar([arg.string, arg.string, timestampNtz], TIMESTAMP_NTZ, (source, target, wallClock) =>
  checkedTimestamp(TimeZone.of(target).toWallClock(TimeZone.of(source).toInstant(wallClock))),
);

export const epochFunctions: FunctionTable = {
  unix_date: scalar([exactDate], INTEGER, (days) => days),
  unix_seconds: unitsSinceEpoch(MICROS_PER_SECOND),
  unix_millis: unitsSinceEpoch(1000),
  unix_micros: unitsSinceEpoch(1),
  date_from_unix_date: scalar([arg.integer], DATE, (days) => days),
  timestamp_seconds: timestampOfSeconds,
  timestamp_millis: timestampOfUnits(1000),
  timestamp_micros: timestampOfUnits(1),
  from_utc_timestamp: scalar([arg.timestamp, arg.string], TIMESTAMP, (time, id) =>
    checkedTimestamp(TimeZone.of(id).toWallClock(time)),
  ),
  to_utc_timestamp: scalar([arg.timestamp, arg.string], TIMESTAMP, (time, id) =>
    checkedTimestamp(TimeZone.of(id).toInstant(time)),
  ),
  convert_timezone(site) {
    if (site.args.length !== 2) return convertTimezone(site);
    const source = currentTimezone({ ...site, name: 'current_timezone', args: [] });
    return convertTimezone({ ...site, args: [source, ...site.args] });
  },
};
