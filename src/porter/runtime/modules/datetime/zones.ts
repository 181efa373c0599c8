/** The values of a datetime's `tzinfo`. Offsets, instants and wall-clock times are in microseconds. */
import { MICROS_PER_SECOND, SECONDS_PER_DAY } from '../../../../core/datetime/calendar.js';
import { zeroPad } from '../../../../core/datetime/text.js';
import { TimeZone } from '../../../../core/datetime/time-zone.js';
import { KeyError, NotSupportedError } from '../../../../core/errors.js';
import { floorDivide, type Long } from '../../../../core/long.js';
import { repr, REPR } from '../../../../core/python-repr.js';
import { Duration } from '../../../../core/temporal-values.js';
import { withSignature } from '../../calling.js';
import type { Dynamic } from '../../dynamic.js';
import { exception } from '../../exceptions.js';

export interface Zone {
  offsetAt(instant: Long): Long;
  /** Where the clocks change, `fold` chooses the offset from after the change. */
  offsetOn(wallClock: Long, fold: boolean): Long;
  /** What `%Z` writes. */
  tzname(): string;
}

/** Such as `+05:30`. */
export function formatOffset(offset: Long, separator: string): string {
  const seconds = Math.abs(Number(offset)) / MICROS_PER_SECOND;
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, ...(seconds % 60 ? [seconds % 60] : [])];
  return (offset < 0 ? '-' : '+') + parts.map((part) => zeroPad(part, 2)).join(separator);
}

/** Python's `datetime.timezone`. */
export class FixedZone implements Zone {
  constructor(
    readonly offset: Duration,
    readonly label?: string,
  ) {}

  offsetAt(): Long {
    return this.offset.micros;
  }

  offsetOn(): Long {
    return this.offset.micros;
  }

  tzname(): string {
    return this.label ?? `UTC${this.offset.micros === 0 ? '' : formatOffset(this.offset.micros, ':')}`;
  }

  __str__(): string {
    return this.tzname();
  }

  [REPR](): string {
    if (this.offset.micros === 0 && !this.label) return 'datetime.timezone.utc';
    return `datetime.timezone(${repr(this.offset)}${this.label ? `, ${repr(this.label)}` : ''})`;
  }
}

export const UTC = new FixedZone(new Duration(0));

/** Python's `zoneinfo.ZoneInfo`. */
class Region implements Zone {
  readonly #rules: TimeZone;

  constructor(
    readonly key: string,
    rules: TimeZone,
  ) {
    this.#rules = rules;
  }

  offsetAt(instant: Long): Long {
    return this.#rules.offsetAt(floorDivide(instant, MICROS_PER_SECOND)[0]) * MICROS_PER_SECOND;
  }

  offsetOn(wallClock: Long, fold: boolean): Long {
    const [second] = floorDivide(wallClock, MICROS_PER_SECOND);
    const nearby = [second - SECONDS_PER_DAY, second + SECONDS_PER_DAY].map(this.#rules.offsetAt);
    const fitting = nearby.filter((offset) => this.#rules.offsetAt(second - offset) === offset);
    return (fitting.length === 1 ? fitting[0] : nearby[Number(fold)]) * MICROS_PER_SECOND;
  }

  tzname(): string {
    if (this.key === 'UTC') return this.key;
    // Intl has abbreviations for only a few zones.
    throw new NotSupportedError("The abbreviation of a zone's name");
  }

  __str__(): string {
    return this.key;
  }

  [REPR](): string {
    return `zoneinfo.ZoneInfo(key=${repr(this.key)})`;
  }
}

class ZoneInfoNotFoundError extends KeyError {
  static override readonly lineage: readonly string[] = ['ZoneInfoNotFoundError'];
}

/** As in Python, a key always gives the same object. */
const regions = new Map<string, Region>();

function regionOf(key: string): Dynamic {
  // Spark's zones include offsets, which are not keys.
  const rules = /^(?:UTC?|GMT)?[-+]|^(?:Z|UT)$/.test(key) ? undefined : TimeZone.find(key);
  if (!rules) throw exception(ZoneInfoNotFoundError, `No time zone found with key ${key}`);
  if (!regions.has(key)) regions.set(key, new Region(key, rules));
  return regions.get(key);
}

export const zoneinfo = { ZoneInfo: withSignature('ZoneInfo(key)', regionOf), ZoneInfoNotFoundError };
