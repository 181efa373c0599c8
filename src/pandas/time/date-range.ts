import * as is from '../../core/checkers.js';
import { MICROS_PER_DAY } from '../../core/datetime/calendar.js';
import { NotSupportedError, ValueError } from '../../core/errors.js';
import { floorDivide, multiplyLongs, toLong, type Long } from '../../core/long.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import * as arg from '../calling/arguments.js';
import type { Index } from '../indexes/row-index.js';
import { InternalFrame, type Flavor } from '../model/internal-frame.js';
import { labelOf } from '../model/labels.js';
import { indexFromSeries, indexOf, isSeries } from '../model/pandas-object.js';
import { parseFrequency, type Frequency } from './frequency.js';
import { nextTick, rolled } from './ticks.js';
import { moment } from './timestamp-constructor.js';
import { to_datetime } from './to-datetime.js';
import { timestampVector } from './wall-clock.js';

const DATE_RANGE = pythonSignature(
  'date_range',
  optional('start', moment),
  optional('end', moment),
  optional('periods', is.integer),
  optional('freq', is.mapped(is.string, parseFrequency)),
  optional('tz', is.string),
  optional('normalize', is.boolean, false),
  optional('name', arg.name),
  arg.INCLUSIVE,
);

/** An Index of timestamps from three of `start`, `end`, `periods` and `freq`, which is daily by default. */
export type DateRange = (...args: Call<typeof DATE_RANGE>) => Index;

function evenlySpaced(start: Long, end: Long, count: number): Long[] {
  const [from, span] = [BigInt(start), BigInt(end) - BigInt(start)];
  return Array.from({ length: count }, (_, at) => toLong(from + (span * BigInt(at)) / BigInt(Math.max(count - 1, 1))));
}

function ticks(frequency: Frequency, from: Long, direction: 1 | -1, count = Infinity, end: Long = Infinity): Long[] {
  const times: Long[] = [];
  for (
    let time = rolled(frequency, from, direction);
    times.length < count && time <= end;
    time = nextTick(frequency, time, direction)
  ) {
    times.push(time);
  }
  return direction === 1 ? times : times.reverse();
}

function timesBetween(
  start: Long | undefined,
  end: Long | undefined,
  periods: number | undefined,
  frequency: Frequency | undefined,
): Long[] {
  const givenCount = [start, end, periods, frequency].filter((value) => value !== undefined).length;
  if (givenCount !== 3)
    throw new ValueError('Of the four parameters: start, end, periods, and freq, exactly three must be specified');
  if (!frequency) return evenlySpaced(start as Long, end as Long, periods as number);
  return start === undefined ? ticks(frequency, end as Long, -1, periods) : ticks(frequency, start, 1, periods, end);
}

export function dateRange(flavor: Flavor): DateRange {
  return (...args) => {
    const { periods, freq, tz, normalize, name, inclusive, ...ends } = DATE_RANGE.bind(args);
    if (tz !== undefined) throw new NotSupportedError('date_range() with a time zone');
    const midnight = (time: Long): Long => multiplyLongs(floorDivide(time, MICROS_PER_DAY)[0], MICROS_PER_DAY);
    const [start, end] = [ends.start, ends.end].map((time) =>
      normalize && time !== undefined ? midnight(time) : time,
    );
    const frequency = freq ?? ([start, end, periods].includes(undefined) ? parseFrequency('D') : undefined);
    const excluded = { both: [], left: [end], right: [start], neither: [start, end] }[inclusive] as (
      Long | undefined
    )[];
    const values = timestampVector(
      timesBetween(start, end, periods, frequency).filter((time) => !excluded.includes(time)),
    );
    const index = [{ label: labelOf(name), values, frequency }];
    return indexOf(InternalFrame.local({ index, data: [] }, { columnNames: [null], flavor }));
  };
}

const DATETIME_INDEX = pythonSignature('DatetimeIndex', required('data', arg.listLike), optional('name', arg.name));

/** An Index of timestamps, from dates or from text. */
export type DatetimeIndexConstructor = (...args: Call<typeof DATETIME_INDEX>) => Index;

export function datetimeIndex(flavor: Flavor): DatetimeIndexConstructor {
  return (...args) => {
    const { data, name } = DATETIME_INDEX.bind(args);
    const times = to_datetime(isSeries(data) ? indexFromSeries(data) : data);
    const index = indexOf(times._internal.with({ flavor }));
    return name === undefined ? index : index.set_names([name]);
  };
}
