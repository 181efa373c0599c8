/** Dates, times and durations as they go into a frame and come out of it. */
import { MICROS_PER_DAY, MICROS_PER_SECOND } from './datetime/calendar.js';
import { formatDate, formatWallClock, parseDate, parseTimestamp, zeroPad } from './datetime/text.js';
import { ValueError } from './errors.js';
import { floorDivide, multiplyLongs, type Long } from './long.js';
import { TimeZone } from './datetime/time-zone.js';

/** A day without a time. As a `Date` it is midnight UTC. */
export class CalendarDate extends Date {
  /** Takes `'2024-03-01'`, or days since 1970-01-01. */
  constructor(day: string | number) {
    const days = typeof day === 'string' ? parseDate(day) : day;
    if (days === null || !Number.isInteger(days)) throw new ValueError(`'${day}' is not a date such as 2024-03-01`);
    super(days * 86_400_000);
  }

  /** Days since 1970-01-01. */
  get epochDays(): number {
    return Math.floor(this.getTime() / 86_400_000);
  }

  override toString(): string {
    return formatDate(this.epochDays);
  }

  override toJSON(): string {
    return this.toString();
  }
}

/** A `Date` that keeps microseconds. */
export class Timestamp extends Date {
  readonly #belowMillisecond: number;

  /** Takes `'2024-03-01 12:30:00.000001'`, in UTC unless it names a zone, or microseconds since 1970. */
  constructor(time: string | Long) {
    const micros = typeof time === 'string' ? parseTimestamp(time, TimeZone.UTC) : time;
    if (micros === null) throw new ValueError(`'${time}' is not a timestamp such as 2024-03-01 12:30:00`);
    const [millis, belowMillisecond] = floorDivide(micros, 1000);
    super(millis);
    this.#belowMillisecond = belowMillisecond;
  }

  /** Microseconds since 1970. */
  get epochMicros(): Long {
    const micros = multiplyLongs(this.getTime(), 1000);
    return typeof micros === 'bigint' ? micros + BigInt(this.#belowMillisecond) : micros + this.#belowMillisecond;
  }

  /** The time in UTC, as Python prints it. */
  override toString(): string {
    return formatWallClock(this.epochMicros).replace(/(?<=\.)\d+$/, (fraction) => fraction.padEnd(6, '0'));
  }
}

/** A length of time: Python's `timedelta` and Spark's day-time interval. */
export class Duration {
  constructor(readonly micros: Long) {}

  toString(): string {
    const [days, rest] = floorDivide(this.micros, MICROS_PER_DAY);
    const [seconds, fraction] = floorDivide(rest, MICROS_PER_SECOND);
    const clock = `${Math.floor(seconds / 3600)}:${zeroPad(Math.floor(seconds / 60) % 60, 2)}:${zeroPad(seconds % 60, 2)}`;
    const prefix = days === 0 ? '' : `${days} day${Math.abs(days) === 1 ? '' : 's'}, `;
    return `${prefix}${clock}${fraction === 0 ? '' : `.${zeroPad(fraction, 6)}`}`;
  }
}
