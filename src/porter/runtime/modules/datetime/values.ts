/** Python's `datetime` module. A date is a `CalendarDate`, a datetime a `Timestamp` and a timedelta a `Duration`. */
import {
  civilFromMicros,
  daysFromCivil,
  daysInMonth,
  MICROS_PER_SECOND,
  microsFromCivil,
} from '../../../../core/datetime/calendar.js';
import { zeroPad } from '../../../../core/datetime/text.js';
import { ValueError } from '../../../../core/errors.js';
import { addLongs, multiplyLongs, subtractLongs, type Long } from '../../../../core/long.js';
import { repr, REPR } from '../../../../core/python-repr.js';
import { CalendarDate, Duration, Timestamp } from '../../../../core/temporal-values.js';
import { asIndex, isInt, numberOf, roundDouble, wholeToInt, type Real } from '../../builtins/numbers.js';
import { withSignature } from '../../calling.js';
import { parseTime } from './strftime.js';
import { FixedZone, formatOffset, UTC, type Zone } from './zones.js';

export const ORDINAL_OF_EPOCH = 719_163;

/** A datetime with a zone. As a `Timestamp` it is the instant. */
class ZonedTimestamp extends Timestamp {
  constructor(
    instant: Long,
    readonly zone: Zone,
    readonly offset: Long,
  ) {
    super(instant);
  }

  override toString(): string {
    return new Timestamp(wallClock(this)).toString() + offsetText(this, ':');
  }

  [REPR](): string {
    const zone = `${foldOf(this) ? ', fold=1' : ''}, tzinfo=${repr(this.zone)})`;
    return repr(new Timestamp(wallClock(this))).replace(/\)$/, () => zone);
  }
}

/** Python's `datetime.time`. */
export class TimeOfDay {
  constructor(
    readonly hour = 0,
    readonly minute = 0,
    readonly second = 0,
    readonly microsecond = 0,
  ) {}

  isoformat(): string {
    const clock = [this.hour, this.minute, this.second].map((part) => zeroPad(part, 2)).join(':');
    return this.microsecond === 0 ? clock : `${clock}.${zeroPad(this.microsecond, 6)}`;
  }

  __str__(): string {
    return this.isoformat();
  }

  __eq__(other: unknown): boolean {
    return other instanceof TimeOfDay && other.isoformat() === this.isoformat();
  }

  [REPR](): string {
    const parts = [this.hour, this.minute, this.second, this.microsecond];
    while (parts.length > 2 && parts.at(-1) === 0) parts.pop();
    return `datetime.time(${parts.join(', ')})`;
  }
}

export function zoneOf(moment: unknown): Zone | null {
  return moment instanceof ZonedTimestamp ? moment.zone : null;
}

/** How far the moment's clock is ahead of UTC, if it has a zone. */
export function offsetOf(moment: Date): Long | undefined {
  return moment instanceof ZonedTimestamp ? moment.offset : undefined;
}

export function offsetText(moment: Date, separator: string): string {
  return moment instanceof ZonedTimestamp ? formatOffset(moment.offset, separator) : '';
}

/** 1 for the second time that a zone's clocks show this time. */
export function foldOf(moment: Date): number {
  return Number(offsetOf(moment) !== zoneOf(moment)?.offsetOn(wallClock(moment), false));
}

export function instantOf(moment: Date): Long {
  return moment instanceof Timestamp ? moment.epochMicros : multiplyLongs(moment.getTime(), 1000);
}

/** Microseconds since 1970 on the moment's own clock. */
export function wallClock(moment: Date): Long {
  return addLongs(instantOf(moment), offsetOf(moment) ?? 0);
}

export function atInstant(instant: Long, zone: Zone | null = null): Timestamp {
  return zone ? new ZonedTimestamp(instant, zone, zone.offsetAt(instant)) : new Timestamp(instant);
}

export function onWallClock(micros: Long, zone: Zone | null, fold = 0): Timestamp {
  if (!zone) return new Timestamp(micros);
  const offset = zone.offsetOn(micros, fold === 1);
  return new ZonedTimestamp(subtractLongs(micros, offset), zone, offset);
}

/** Python compares and subtracts two times in the same zone by their clocks, and any others as instants. */
export function comparableTimes(left: Date, right: Date): [Long, Long] {
  const read = zoneOf(left) === zoneOf(right) ? wallClock : instantOf;
  return [read(left), read(right)];
}

function within(name: string, value: unknown, lowest: number, highest: number): number {
  const number = asIndex(value);
  if (number >= lowest && number <= highest) return number;
  if (name === 'day') throw new ValueError('day is out of range for month');
  throw new ValueError(name === 'year' ? `year ${number} is out of range` : `${name} must be in ${lowest}..${highest}`);
}

function makeDate(year: number, month: number, day: number): CalendarDate {
  within('year', year, 1, 9999);
  within('month', month, 1, 12);
  return new CalendarDate(daysFromCivil(year, month, within('day', day, 1, daysInMonth(year, month))));
}

function makeTime(hour = 0, minute = 0, second = 0, microsecond = 0): TimeOfDay {
  const [hours, minutes] = [within('hour', hour, 0, 23), within('minute', minute, 0, 59)];
  return new TimeOfDay(hours, minutes, within('second', second, 0, 59), within('microsecond', microsecond, 0, 999_999));
}

function combine(day: Date, clock: TimeOfDay, zone: Zone | null = null, fold = 0): Timestamp {
  const micros = microsFromCivil({ ...civilFromMicros(wallClock(day)), ...clock });
  return onWallClock(micros, zone, fold);
}

export function dateOf(moment: Date): CalendarDate {
  const { year, month, day } = civilFromMicros(wallClock(moment));
  return makeDate(year, month, day);
}

function fromIsoFormat(text: string): Timestamp {
  const iso = /^(\d{4})-?(\d\d)-?(\d\d)(?:.(\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)?(Z|[-+]\d\d:?\d\d)?)?$/.exec(
    text,
  );
  if (!iso) throw new ValueError(`Invalid isoformat string: ${repr(text)}`);
  const fields = iso.slice(1, 7).map((field) => Number(field ?? 0));
  return datetime(...fields, Number((iso[7] ?? '').slice(0, 6).padEnd(6, '0')), iso[8] ? parseZone(iso[8]) : null);
}

function parseZone(text: string): Zone {
  const [, sign, hours = 0, minutes = 0] = /([-+])(\d\d):?(\d\d)/.exec(text) ?? [];
  return new FixedZone(
    new Duration((sign === '-' ? -60_000_000 : 60_000_000) * (Number(hours) * 60 + Number(minutes)) + 0),
  );
}

const now = withSignature('now(tz?)', (zone?: Zone): Timestamp => atInstant(Date.now() * 1000, zone));
const fromTimestamp = withSignature('fromtimestamp(timestamp, tz?)', (seconds: Real, zone?: Zone): Timestamp =>
  atInstant(scaled(seconds, MICROS_PER_SECOND), zone),
);

/** An amount times a whole factor, rounded half to even. */
export function scaled(amount: Real, factor: Long): Long {
  return isInt(amount)
    ? multiplyLongs(numberOf(amount), factor)
    : wholeToInt(roundDouble(Number(amount) * Number(factor), 0));
}

export const date = Object.assign(withSignature('date(year, month, day)', makeDate), {
  today: (): CalendarDate => dateOf(now()),
  fromisoformat: (text: string): CalendarDate => dateOf(fromIsoFormat(text)),
  fromordinal: (ordinal: number): CalendarDate => new CalendarDate(ordinal - ORDINAL_OF_EPOCH),
  fromtimestamp: (seconds: Real): CalendarDate => dateOf(fromTimestamp(seconds)),
  min: new CalendarDate(1 - ORDINAL_OF_EPOCH),
  max: new CalendarDate(2_932_896),
});

export const datetime = Object.assign(
  withSignature(
    'datetime(year, month, day, hour?, minute?, second?, microsecond?, tzinfo?, *, fold?)',
    (year, month, day, hour, minute, second, microsecond, zone, fold): Timestamp =>
      combine(makeDate(year, month, day), makeTime(hour, minute, second, microsecond), zone, fold),
  ),
  {
    now,
    today: now,
    utcnow: now,
    fromtimestamp: fromTimestamp,
    utcfromtimestamp: fromTimestamp,
    fromisoformat: fromIsoFormat,
    min: new Timestamp(-62_135_596_800_000_000n),
    max: new Timestamp(253_402_300_799_999_999n),
    combine: withSignature('combine(date, time, tzinfo?)', combine),
    strptime(text: string, pattern: string): Timestamp {
      const { year, month, day, hour, minute, second, microsecond, offset } = parseTime(text, pattern);
      return combine(
        makeDate(year, month, day),
        makeTime(hour, minute, second, microsecond),
        offset ? parseZone(offset) : null,
      );
    },
  },
);

export const time = withSignature('time(hour?, minute?, second?, microsecond?)', makeTime);

const UNIT_MICROS = [86_400_000_000, 1_000_000, 1, 1000, 60_000_000, 3_600_000_000, 604_800_000_000];

export const timedelta = withSignature(
  'timedelta(days?, seconds?, microseconds?, milliseconds?, minutes?, hours?, weeks?)',
  (...amounts: (Real | undefined)[]): Duration =>
    new Duration(amounts.map((amount, unit) => scaled(amount ?? 0, UNIT_MICROS[unit])).reduce(addLongs)),
);

export const timezone = Object.assign((offset: Duration, name?: string): Zone => new FixedZone(offset, name), {
  utc: UTC,
});
