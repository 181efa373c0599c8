/** The parts of dates, timestamps and intervals: `year`, `hour`, `extract`. */
import { civilFromDays, dayOfYear, isoWeekOf, quarterOf, weekdayOf } from '../../../core/datetime/calendar.js';
import {
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
} from '../../../core/datetime/calendar.js';
import { BYTE, DAY_TIME_UNITS, decimalType, DOUBLE, INTEGER, isInterval, STRING } from '../../../core/data-type.js';
import { YEAR_MONTH_UNITS, type DataType } from '../../../core/data-type.js';
import { DAY_NAMES, MONTH_NAMES } from '../../../core/datetime/pattern/names.js';
import type { Datum } from '../../../core/datum.js';
import { AnalysisException } from '../../../core/errors.js';
import type { CalendarInterval } from '../../../core/datetime/interval-parsing.js';
import { floorDivide, type Long } from '../../../core/long.js';
import { sqlTypeName } from '../../../core/type-names.js';
import { constantValue } from '../../expressions/evaluate.js';
import { literalNode } from '../../expressions/literal.js';
import { isFoldable } from '../../expressions/tree.js';
import * as arg from '../arguments.js';
import { scalar, scalarNode, siteText, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { anyTimestamp, zoneOf } from './define.js';
import { splitDays } from './shifting.js';

const SECONDS_WITH_FRACTION = decimalType(8, 6);

function ofDate(field: (days: number) => number): FunctionDefinition {
  return scalar([arg.date], INTEGER, field);
}

function ofTimeOfDay(type: DataType, field: (micros: number) => Datum): FunctionDefinition {
  return (site) => {
    const zone = zoneOf(arg.check(site, [anyTimestamp])[0].type, site.settings);
    return scalarNode(site, [anyTimestamp], type, (time) =>
      field(floorDivide(zone.toWallClock(time), MICROS_PER_DAY)[1]),
    );
  };
}

const hoursIn = (micros: number): number => Math.trunc(micros / MICROS_PER_HOUR) || 0;
const minutesIn = (micros: number): number => Math.trunc(micros / MICROS_PER_MINUTE) % 60 || 0;
const exactSecondsIn = (micros: number): bigint => BigInt(micros % MICROS_PER_MINUTE);

const dayOfMonth = ofDate((days) => civilFromDays(days).day);

export const partFunctions: FunctionTable = {
  year: ofDate((days) => civilFromDays(days).year),
  quarter: ofDate((days) => quarterOf(civilFromDays(days))),
  month: ofDate((days) => civilFromDays(days).month),
  weekofyear: ofDate((days) => isoWeekOf(days).week),
  day: dayOfMonth,
  dayofmonth: dayOfMonth,
  dayofyear: ofDate((days) => dayOfYear(civilFromDays(days))),
  dayofweek: ofDate((days) => weekdayOf(days + 1) + 1),
  weekday: ofDate(weekdayOf),
  hour: ofTimeOfDay(INTEGER, hoursIn),
  minute: ofTimeOfDay(INTEGER, minutesIn),
  second: ofTimeOfDay(INTEGER, (micros) => Math.floor(micros / MICROS_PER_SECOND) % 60),
  monthname: scalar([arg.date], STRING, (days) => MONTH_NAMES[civilFromDays(days).month - 1].slice(0, 3)),
  dayname: scalar([arg.date], STRING, (days) => DAY_NAMES[weekdayOf(days)].slice(0, 3)),
};

interface ExtractField {
  /** The first is the unit's own name. */
  readonly names: readonly string[];
  readonly ofTime: FunctionDefinition;
  readonly ofInterval?: { type: DataType; part: (interval: CalendarInterval) => Datum };
}

function belowDay(type: DataType, part: (micros: number) => Datum): ExtractField['ofInterval'] {
  return { type, part: ([, , micros]) => part(splitDays(micros)[2] as number) };
}

const EXTRACT_FIELDS: readonly ExtractField[] = [
  {
    names: ['year', 'y', 'years', 'yr', 'yrs'],
    ofTime: partFunctions.year,
    ofInterval: { type: INTEGER, part: ([months]) => Math.trunc(months / 12) || 0 },
  },
  { names: ['yearofweek'], ofTime: ofDate((days) => isoWeekOf(days).year) },
  { names: ['quarter', 'qtr'], ofTime: partFunctions.quarter },
  {
    names: ['month', 'mon', 'mons', 'months'],
    ofTime: partFunctions.month,
    ofInterval: { type: BYTE, part: ([months]) => months % 12 || 0 },
  },
  { names: ['week', 'w', 'weeks'], ofTime: partFunctions.weekofyear },
  {
    names: ['day', 'd', 'days'],
    ofTime: dayOfMonth,
    ofInterval: { type: INTEGER, part: ([, days, micros]) => days + splitDays(micros)[1] },
  },
  { names: ['dayofweek', 'dow'], ofTime: partFunctions.dayofweek },
  { names: ['dayofweek_iso', 'dow_iso'], ofTime: ofDate((days) => weekdayOf(days) + 1) },
  { names: ['doy'], ofTime: partFunctions.dayofyear },
  { names: ['hour', 'h', 'hours', 'hr', 'hrs'], ofTime: partFunctions.hour, ofInterval: belowDay(BYTE, hoursIn) },
  {
    names: ['minute', 'm', 'min', 'mins', 'minutes'],
    ofTime: partFunctions.minute,
    ofInterval: belowDay(BYTE, minutesIn),
  },
  {
    names: ['second', 's', 'sec', 'seconds', 'secs'],
    ofTime: ofTimeOfDay(SECONDS_WITH_FRACTION, exactSecondsIn),
    ofInterval: belowDay(SECONDS_WITH_FRACTION, exactSecondsIn),
  },
];

function extractorFor({ names, ofTime, ofInterval }: ExtractField, source: DataType): FunctionDefinition | undefined {
  if (!isInterval(source) && source.kind !== 'calendar_interval') return ofTime;
  if (!ofInterval) return undefined;
  const { type, part } = ofInterval;
  if (!isInterval(source)) return scalar([arg.any], type, (interval) => part(interval as CalendarInterval));
  const isDayTime = source.kind === 'day_time_interval';
  const units: readonly string[] = isDayTime ? DAY_TIME_UNITS : YEAR_MONTH_UNITS;
  if (!units.slice(source.start, source.end + 1).includes(names[0])) return undefined;
  return scalar([arg.interval], type, (size: Long) => part(isDayTime ? [0, 0, size] : [size as number, 0, 0]));
}

const extract: FunctionDefinition = (site) => {
  const [unit, source] = arg.check(site, [arg.any, arg.any]);
  const sql = site.name === 'date_part' ? siteText(site) : `${site.name}(${unit.sql} FROM ${source.sql})`;
  if (!isFoldable(unit) || !['string', 'void'].includes(unit.type.kind)) {
    throw new AnalysisException('NON_FOLDABLE_ARGUMENT', `The field in "${sql}" must be a constant string.`);
  }
  const name = constantValue(unit) as string | null;
  if (name === null) return { ...literalNode(DOUBLE, null), sql };
  const field = EXTRACT_FIELDS.find(({ names }) => names.includes(name.toLowerCase()));
  const extractor = field && extractorFor(field, source.type);
  if (extractor) return { ...extractor({ ...site, args: [source] }), sql };
  throw new AnalysisException('INVALID_EXTRACT_FIELD', `${sqlTypeName(source.type)} has no field '${name}'.`);
};

export const extractFunctions: FunctionTable = { extract, date_part: extract, datepart: extract };
