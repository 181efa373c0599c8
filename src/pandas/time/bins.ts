/** The spans of time that `resample` puts rows into. */
import { MICROS_PER_DAY, MICROS_PER_SECOND } from '../../core/datetime/calendar.js';
import { NotSupportedError } from '../../core/errors.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import type { Flavor } from '../model/internal-frame.js';
import type { Frequency } from './frequency.js';
import { floorQuotient, fromWallMicros, wallMicros } from './wall-clock.js';

export type Side = 'left' | 'right';

/** Bins are numbered, and bin `n` lies between edges `n` and `n + 1`. */
export interface Bins {
  binOf(time: Column): Column;
  edge(number: Column): Column;
}

/** Fixed bins are counted from midnight of the first day. */
function fixedBins(frequency: Frequency & { kind: 'fixed' }, closed: Side, earliest: Column, flavor: Flavor): Bins {
  const step = frequency.unit * frequency.count;
  const origin = wallMicros({ column: F.to_date(earliest) });
  // Spark decides whether a time is on an edge by its second, and for bins of several days by its day.
  const spansDays = frequency.unit === MICROS_PER_DAY && frequency.count > 1;
  const sparkGrain = spansDays ? MICROS_PER_DAY : MICROS_PER_SECOND;
  const grain = flavor === 'spark' ? sparkGrain : 1;
  return {
    binOf: (column) =>
      floorQuotient(
        wallMicros({ column })
          .minus(origin)
          .minus(closed === 'right' ? grain : 0),
        step,
      ),
    edge: (number) => fromWallMicros(number.multiply(step).plus(origin)),
  };
}

/** Weeks, months, quarters or years, each numbered from 1970. */
function periodsOf(frequency: Frequency & { kind: 'week' | 'months' }): {
  of(day: Column): Column;
  firstDay(period: Column): Column;
} {
  const epoch = F.lit('1970-01-01').cast('date');
  if (frequency.kind === 'months') {
    return {
      of: (day) => floorQuotient(F.year(day).minus(1970).multiply(12).plus(F.month(day)).minus(1), frequency.months),
      firstDay: (period) => F.add_months(epoch, period.multiply(frequency.months).cast('int')),
    };
  }
  // 1970 began on a Thursday, and a week begins on the day after the one that it is named for.
  const start = F.date_add(epoch, frequency.weekday - 2);
  return {
    of: (day) => floorQuotient(F.datediff(day, start), 7),
    firstDay: (period) => F.date_add(start, period.multiply(7).cast('int')),
  };
}

/** Whether the edges are the last days of periods. Such bins are closed and labelled on the right by default. */
export function endsPeriods(frequency: Frequency): boolean {
  return frequency.kind === 'week' || (frequency.kind === 'months' && frequency.edge === 'end');
}

export function binsOf(frequency: Frequency, closed: Side, earliest: Column, flavor: Flavor): Bins {
  if (frequency.kind === 'fixed') return fixedBins(frequency, closed, earliest, flavor);
  const isAtEnd = endsPeriods(frequency);
  if (frequency.kind === 'business' || (!isAtEnd && closed === 'right')) {
    throw new NotSupportedError(`resample('${frequency.name}') closed on the ${closed}`);
  }
  const periods = periodsOf(frequency);
  const periodOf = (time: Column): Column => periods.of(F.date_add(time, isAtEnd && closed === 'left' ? 1 : 0));
  // Closed on the right, the first bin ends with the first period, however many periods a bin has.
  const origin = periodOf(earliest).minus(closed === 'right' ? frequency.count - 1 : 0);
  return {
    binOf: (time) => floorQuotient(periodOf(time).minus(origin), frequency.count),
    edge: (number) =>
      F.date_sub(periods.firstDay(number.multiply(frequency.count).plus(origin)), isAtEnd ? 1 : 0).cast('timestamp'),
  };
}
