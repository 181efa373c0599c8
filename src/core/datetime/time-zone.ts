import { MICROS_PER_SECOND, SECONDS_PER_DAY } from './calendar.js';
import { DateTimeException } from '../errors.js';
import { addLongs, floorDivide, subtractLongs, type Long } from '../long.js';

const SECONDS_PER_400_YEARS = 146_097 * SECONDS_PER_DAY;
const LAST_SECOND_OF_DATE = 8.64e12;

/** Milliseconds that Intl accepts and that have the same offset. A zone's last rules repeat every 400 years. */
export function millisForIntl(epochSecond: number): number {
  const cycles = Math.max(0, Math.ceil((epochSecond - LAST_SECOND_OF_DATE) / SECONDS_PER_400_YEARS));
  const second = epochSecond - cycles * SECONDS_PER_400_YEARS;
  return Math.max(-LAST_SECOND_OF_DATE, Math.min(LAST_SECOND_OF_DATE, second)) * 1000;
}

/** Converts between instants and wall-clock time, both in microseconds since 1970. */
export class TimeZone {
  static readonly UTC = new TimeZone('UTC', () => 0);

  private constructor(
    readonly id: string,
    /** Seconds ahead of UTC at an instant given in seconds. */
    readonly offsetAt: (epochSecond: number) => number,
  ) {}

  /** The zone for a region (`Europe/Paris`) or an offset (`+05:30`, `UTC-8`), if the id is valid. */
  static find(id: string): TimeZone | undefined {
    if (!zones.has(id)) {
      const offsetAt = fixedOffset(id) ?? regionOffsets(id);
      if (!offsetAt) return undefined;
      zones.set(id, new TimeZone(id, offsetAt));
    }
    return zones.get(id);
  }

  static of(id: string): TimeZone {
    const zone = TimeZone.find(id);
    if (zone) return zone;
    throw new DateTimeException('INVALID_TIMEZONE', `'${id}' is neither a region such as Asia/Tokyo nor an offset.`);
  }

  toWallClock(instant: Long): Long {
    if (this === TimeZone.UTC) return instant;
    return addLongs(instant, this.offsetAt(floorDivide(instant, MICROS_PER_SECOND)[0]) * MICROS_PER_SECOND);
  }

  /** As in Java, a repeated time takes the earlier instant and a skipped time moves forward. */
  toInstant(wallClock: Long): Long {
    if (this === TimeZone.UTC) return wallClock;
    const [second] = floorDivide(wallClock, MICROS_PER_SECOND);
    const before = this.offsetAt(second - SECONDS_PER_DAY);
    const after = this.offsetAt(second + SECONDS_PER_DAY);
    const isAfter = this.offsetAt(second - before) !== before && this.offsetAt(second - after) === after;
    return addLongs(wallClock, -(isAfter ? after : before) * MICROS_PER_SECOND);
  }

  /** Changes an instant's wall-clock time. Where the new time is repeated, the instant keeps its offset if it can. */
  onWallClock(instant: Long, change: (wallClock: Long) => Long): Long {
    const wallClock = this.toWallClock(instant);
    const changed = change(wallClock);
    const atSameOffset = addLongs(instant, subtractLongs(changed, wallClock));
    return this.toWallClock(atSameOffset) === changed ? atSameOffset : this.toInstant(changed);
  }
}

const zones = new Map<string, TimeZone>(['UTC', 'Z', 'GMT', 'UT'].map((id) => [id, TimeZone.UTC]));

function parseOffset(text: string): number | undefined {
  const match = /^(?:UTC|GMT|UT)?([+-])(\d{1,2})(?::?(\d{1,2})(?::?(\d{2}))?)?$/.exec(text);
  if (!match) return undefined;
  const [hours, minutes, seconds] = [match[2], match[3], match[4]].map((part) => Number(part ?? 0));
  const total = hours * 3600 + minutes * 60 + seconds;
  if (minutes > 59 || seconds > 59 || total > 18 * 3600) return undefined;
  return match[1] === '-' ? 0 - total : total;
}

function fixedOffset(id: string): (() => number) | undefined {
  const offset = parseOffset(id);
  return offset === undefined ? undefined : () => offset;
}

function regionOffsets(id: string): ((epochSecond: number) => number) | undefined {
  if (!/^[A-Z]/.test(id)) return undefined;
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: id, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
  // Intl ignores the case of an id, and Java does not.
  const { timeZone } = format.resolvedOptions();
  if (timeZone !== id && timeZone.toLowerCase() === id.toLowerCase()) return undefined;
  const lookUp = (second: number): number => {
    const text = format.format(millisForIntl(second));
    return parseOffset(text.slice(text.indexOf('GMT')).replace('−', '-')) ?? 0;
  };
  // Intl is slow, so it is asked once a day, and per instant only on a day when the offset changes.
  const atMidnight = new Map<number, number>();
  const onDay = (day: number): number => {
    let offset = atMidnight.get(day);
    if (offset === undefined) atMidnight.set(day, (offset = lookUp(day * SECONDS_PER_DAY)));
    return offset;
  };
  return (second) => {
    const day = Math.floor(second / SECONDS_PER_DAY);
    return onDay(day) === onDay(day + 1) ? onDay(day) : lookUp(second);
  };
}
