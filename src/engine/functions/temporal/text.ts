/** Dates and timestamps to and from text. */
import { cachedCompiler } from '../../../core/compile-cache.js';
import {
  DATE,
  isDateOrTimestamp,
  isNumeric,
  LONG,
  STRING,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  type DataType,
} from '../../../core/data-type.js';
import { MICROS_PER_SECOND } from '../../../core/datetime/calendar.js';
import { compilePattern } from '../../../core/datetime/pattern/index.js';
import { compileLegacyPattern, type TimestampPattern } from '../../../core/datetime/pattern/legacy/index.js';
import type { TimeZone } from '../../../core/datetime/time-zone.js';
import type { Datum } from '../../../core/datum.js';
import { DateTimeException } from '../../../core/errors.js';
import { floorDivide, multiplyLongs, wrapIntegral, type Long } from '../../../core/long.js';
import type { Node } from '../../expressions/node.js';
import { strictNode } from '../../expressions/row-wise.js';
import type { Settings } from '../../expressions/settings.js';
import * as arg from '../arguments.js';
import { explicitCast } from '../casts/cast.js';
import {
  callText,
  scalar,
  siteText,
  type CallSite,
  type FunctionDefinition,
  type FunctionTable,
} from '../definition.js';
import { currentTimestamp } from './clock.js';
import { timestampNtz, withSettings } from './define.js';
import { dayOfInstant, startOfDay } from './shifting.js';

const DEFAULT_PATTERN = 'yyyy-MM-dd HH:mm:ss';

const textOrTime = arg.either(arg.string, arg.date, arg.timestamp, timestampNtz);
const textTimeOrSeconds = arg.either(textOrTime, arg.matching('a number', isNumeric));

/** Spark turns a number into text for `to_date`, but not for `unix_timestamp`. */
const exactTextOrTime = arg.either(arg.exactString, arg.matching('a date or timestamp', isDateOrTimestamp));

function patternCompiler(settings: Settings): (pattern: string) => TimestampPattern {
  const isLegacy = settings.get('spark.sql.legacy.timeParserPolicy')?.trim().toUpperCase() === 'LEGACY';
  return cachedCompiler(isLegacy ? compileLegacyPattern : compilePattern);
}

/** The result's type, and how to get it from the timestamp that was read. */
interface Reading {
  readonly type: DataType;
  readonly finish?: (micros: Long, zone: TimeZone) => Datum;
}

/** `children` are a value and its pattern. Only text needs the pattern. */
function readByPattern(site: CallSite, children: readonly Node[], { type, finish }: Reading): Node {
  const { zone, ansi } = site.settings;
  const throws = ansi && !site.name.startsWith('try_');
  const compiled = patternCompiler(site.settings);
  const compiledWithoutZone = cachedCompiler(compilePattern);
  const { kind } = children[0].type;
  const read = (value: Long | string, pattern: string): Long | null => {
    if (typeof value !== 'string') return kind === 'date' ? startOfDay(value as number, zone) : value;
    if (type.kind === 'timestamp_ntz') return compiledWithoutZone(pattern).parseWallClock(value, true);
    return compiled(pattern).parseTimestamp(value, zone);
  };
  return strictNode({
    type,
    sql: callText(site.name, children),
    children,
    nullable: !throws || undefined,
    compute(value: Long | string, pattern: string) {
      const micros = read(value, pattern);
      if (micros !== null) return finish ? finish(micros, zone) : micros;
      if (!throws) return null;
      const problem = `'${value}' is not a valid time in the pattern ${pattern}.`;
      throw new DateTimeException('CANNOT_PARSE_TIMESTAMP', `${problem} try_to_timestamp gives NULL instead.`);
    },
  });
}

/** Without a pattern, it is a cast. */
function conversion(reading: Reading): FunctionDefinition {
  return (site) => {
    const takesSeconds = reading.type.kind === 'timestamp' && site.args.length === 1;
    const children = arg.check(site, [takesSeconds ? textTimeOrSeconds : textOrTime, arg.omittable(arg.string)]);
    if (children.length === 2) return readByPattern(site, children, reading);
    const cast = explicitCast(children[0], reading.type, site.settings, site.name.startsWith('try_'));
    return { ...cast, sql: siteText(site), name: undefined };
  };
}

function wholeSecondsTowardsZero(micros: Long): number {
  const [seconds, rest] = floorDivide(micros, MICROS_PER_SECOND);
  return seconds < 0 && rest > 0 ? seconds + 1 : seconds;
}

const toUnixTimestamp: FunctionDefinition = (site) => {
  const children = arg.check(site, [exactTextOrTime, arg.optional(arg.exactString, STRING, DEFAULT_PATTERN)]);
  return readByPattern(site, children, { type: LONG, finish: wholeSecondsTowardsZero });
};

const toDate = conversion({ type: DATE, finish: dayOfInstant });
const toTimestamp = conversion({ type: TIMESTAMP });

export const textConversionFunctions: FunctionTable = {
  to_date: toDate,
  try_to_date: toDate,
  to_timestamp: toTimestamp,
  try_to_timestamp: toTimestamp,
  to_timestamp_ltz: toTimestamp,
  to_timestamp_ntz: conversion({ type: TIMESTAMP_NTZ }),
  to_unix_timestamp: toUnixTimestamp,
  unix_timestamp(site) {
    if (site.args.length > 0) return toUnixTimestamp(site);
    return toUnixTimestamp({ ...site, args: [currentTimestamp({ ...site, name: 'current_timestamp' })] });
  },
  date_format: withSettings((settings) => {
    const { zone } = settings;
    const compiled = patternCompiler(settings);
    return scalar([arg.timestamp, arg.string], STRING, (time, pattern) =>
      compiled(pattern).formatTimestamp(time, zone),
    );
  }),
  from_unixtime: withSettings((settings) => {
    const { zone } = settings;
    const compiled = patternCompiler(settings);
    const format = (seconds: Long, pattern: string): string =>
      compiled(pattern).formatTimestamp(wrapIntegral(multiplyLongs(seconds, MICROS_PER_SECOND), 'long'), zone);
    return scalar([arg.long, arg.optional(arg.string, STRING, DEFAULT_PATTERN)], STRING, format, { nullable: true });
  }),
};
