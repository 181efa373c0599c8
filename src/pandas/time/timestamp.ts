import {
  civilFromMicros,
  dayOfYear,
  daysInMonth,
  MICROS_PER_DAY,
  quarterOf,
  weekdayOf,
} from '../../core/datetime/calendar.js';
import { DAY_NAMES, MONTH_NAMES } from '../../core/datetime/pattern/names.js';
import { floorDivide, multiplyLongs } from '../../core/long.js';
import { REPR } from '../../core/python-repr.js';
import { Timestamp } from '../../core/temporal-values.js';

function daysOf(time: Timestamp): number {
  return floorDivide(time.epochMicros, MICROS_PER_DAY)[0];
}

/** A timestamp that came out of a pandas object. It has a few more members than any other, all read in UTC. */
export class PandasTimestamp extends Timestamp {
  /** Monday is 0. */
  get dayofweek(): number {
    return weekdayOf(daysOf(this));
  }

  get dayofyear(): number {
    return dayOfYear(civilFromMicros(this.epochMicros));
  }

  get quarter(): number {
    return quarterOf(civilFromMicros(this.epochMicros));
  }

  get days_in_month(): number {
    return daysInMonth(this.getUTCFullYear(), this.getUTCMonth() + 1);
  }

  day_name(): string {
    return DAY_NAMES[this.dayofweek];
  }

  month_name(): string {
    return MONTH_NAMES[this.getUTCMonth()];
  }

  /** Midnight of the same day. */
  normalize(): PandasTimestamp {
    return new PandasTimestamp(multiplyLongs(daysOf(this), MICROS_PER_DAY));
  }

  to_pydatetime(): Timestamp {
    return new Timestamp(this.epochMicros);
  }

  [REPR](): string {
    return `Timestamp('${this.toString()}')`;
  }
}
