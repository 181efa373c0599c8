/** The methods and operators of dates, datetimes and timedeltas. */
import {
  civilFromMicros,
  dayOfYear,
  isoWeekOf,
  MICROS_PER_DAY,
  MICROS_PER_SECOND,
  weekdayOf,
  type CivilTime,
} from '../../../../core/datetime/calendar.js';
import { ValueError } from '../../../../core/errors.js';
import { addLongs, floorDivide, subtractLongs, type Long } from '../../../../core/long.js';
import { str } from '../../../../core/python-repr.js';
import { CalendarDate, Duration } from '../../../../core/temporal-values.js';
import { keywords, pd } from '../../../../index.js';
import { asFloat, isInt, isReal } from '../../builtins/numbers.js';
import { splitArguments, withSignature } from '../../calling.js';
import { NotImplemented, ownEntry, type Behaviour } from '../../dynamic.js';
import { floordiv, mod, truediv } from '../../protocols/operators.js';
import { namedtuple } from '../named-tuples.js';

import { formatTime } from './strftime.js';
import {
  atInstant,
  date,
  dateOf,
  datetime,
  instantOf,
  ORDINAL_OF_EPOCH,
  scaled,
  TimeOfDay,
  comparableTimes,
  foldOf,
  offsetOf,
  offsetText,
  onWallClock,
  wallClock,
  zoneOf,
} from './values.js';
import { UTC } from './zones.js';

function fieldsOf(moment: Date): CivilTime {
  return civilFromMicros(wallClock(moment));
}

function fieldReaders(...names: (keyof CivilTime)[]): Record<string, (self: Date) => number> {
  return Object.fromEntries(names.map((name) => [name, (self: Date) => fieldsOf(self)[name]]));
}

function strftime(self: Date, pattern: string): string {
  const name = pattern.includes('%Z') ? zoneOf(self)?.tzname() : undefined;
  return formatTime(fieldsOf(self), pattern, { offset: offsetText(self, ''), name: name ?? '' });
}

/** How many characters of `2024-03-01 12:30:00.000001` each `timespec` keeps. */
const ISO_LENGTHS = { hours: 13, minutes: 16, seconds: 19, milliseconds: 23, microseconds: 26 };

function isoformat(self: Date, separator = 'T', timespec = 'auto'): string {
  if (timespec === 'auto') return str(self).replace(' ', separator);
  const length = ownEntry(ISO_LENGTHS, timespec);
  if (!length) throw new ValueError('Unknown timespec value');
  return strftime(self, '%F %T.%f').slice(0, length).replace(' ', separator) + offsetText(self, ':');
}

function timetuple(self: Date): unknown {
  const time = fieldsOf(self);
  const create = namedtuple(
    'time.struct_time',
    'tm_year tm_mon tm_mday tm_hour tm_min tm_sec tm_wday tm_yday tm_isdst',
  );
  const { year, month, day, hour, minute, second } = time;
  return create(year, month, day, hour, minute, second, weekdayOf(dateOf(self).epochDays), dayOfYear(time), -1);
}

function isAlike(self: Date, other: unknown): other is Date {
  const isSameKind = other instanceof Date && self instanceof CalendarDate === other instanceof CalendarDate;
  return isSameKind && !zoneOf(self) === !zoneOf(other);
}

function moved(self: Date, by: unknown, direction: 1 | -1): unknown {
  if (!(by instanceof Duration)) return NotImplemented;
  if (self instanceof CalendarDate) {
    return new CalendarDate(self.epochDays + direction * floorDivide(by.micros, MICROS_PER_DAY)[0]);
  }
  const micros = (direction > 0 ? addLongs : subtractLongs)(wallClock(self), by.micros);
  const isPandas = self instanceof pd.Timestamp || by instanceof pd.Timedelta;
  return isPandas && !zoneOf(self) ? pd.Timestamp(micros, { unit: 'us' }) : onWallClock(micros, zoneOf(self));
}

function between(later: Date, earlier: Date): Duration {
  const micros = subtractLongs(...comparableTimes(later, earlier));
  const isPandas = later instanceof pd.Timestamp || earlier instanceof pd.Timestamp;
  return isPandas ? pd.Timedelta(Number(micros), 'us') : new Duration(micros);
}

function replace(self: Date, ...args: unknown[]): Date {
  const [positional, named] = splitArguments(args);
  const { year, month, day, hour, minute, second, microsecond, tzinfo, fold } = {
    ...fieldsOf(self),
    tzinfo: zoneOf(self),
    fold: foldOf(self),
    ...named,
  };
  const fields = Object.assign([year, month, day, hour, minute, second, microsecond, tzinfo], positional);
  return self instanceof CalendarDate ? date(...fields.slice(0, 3)) : datetime(...fields, keywords({ fold }));
}

export const DATE: Behaviour<Date> = {
  properties: fieldReaders('year', 'month', 'day'),
  methods: {
    strftime,
    replace,
    isoformat: withSignature('isoformat(self, sep?, timespec?)', isoformat),
    timetuple,
    ctime: (self) => strftime(self, '%c'),
    weekday: (self) => weekdayOf(dateOf(self).epochDays),
    isoweekday: (self) => weekdayOf(dateOf(self).epochDays) + 1,
    isocalendar(self) {
      const days = dateOf(self).epochDays;
      const { year, week } = isoWeekOf(days);
      return namedtuple('datetime.IsoCalendarDate', 'year week weekday')(year, week, weekdayOf(days) + 1);
    },
    toordinal: (self) => dateOf(self).epochDays + ORDINAL_OF_EPOCH,
    __format__: (self, pattern) => (pattern === '' ? str(self) : strftime(self, pattern)),
    __add__: (self, other) => moved(self, other, 1),
    __radd__: (self, other) => moved(self, other, 1),
    __sub__: (self, other) => (isAlike(self, other) ? between(self, other) : moved(self, other, -1)),
  },
};

export const DATETIME: Behaviour<Date> = {
  properties: {
    ...DATE.properties,
    ...fieldReaders('hour', 'minute', 'second', 'microsecond'),
    tzinfo: (self) => zoneOf(self),
    fold: foldOf,
  },
  methods: {
    ...DATE.methods,
    date: (self) => dateOf(self),
    time(self) {
      const { hour, minute, second, microsecond } = fieldsOf(self);
      return new TimeOfDay(hour, minute, second, microsecond);
    },
    timestamp: (self) => asFloat(Number(instantOf(self)) / MICROS_PER_SECOND),
    astimezone: withSignature('astimezone(self, tz?)', (self, zone) => atInstant(instantOf(self), zone ?? UTC)),
    utcoffset: (self) => zoneOf(self) && new Duration(offsetOf(self) ?? 0),
    tzname: (self) => zoneOf(self)?.tzname(),
  },
};

function withDuration(combine: (left: Long, right: Long) => unknown) {
  return (self: Duration, other: unknown): unknown =>
    other instanceof Duration ? combine(self.micros, other.micros) : NotImplemented;
}

function times(self: Duration, factor: unknown): unknown {
  return isReal(factor) ? new Duration(scaled(factor, self.micros)) : NotImplemented;
}

export const TIMEDELTA: Behaviour<Duration> = {
  properties: {
    days: (self) => floorDivide(self.micros, MICROS_PER_DAY)[0],
    seconds: (self) => Math.floor(floorDivide(self.micros, MICROS_PER_DAY)[1] / MICROS_PER_SECOND),
    microseconds: (self) => floorDivide(self.micros, MICROS_PER_SECOND)[1],
  },
  methods: {
    total_seconds: (self) => asFloat(Number(self.micros) / MICROS_PER_SECOND),
    __add__: withDuration((left, right) => new Duration(addLongs(left, right))),
    __sub__: withDuration((left, right) => new Duration(subtractLongs(left, right))),
    __mod__: withDuration((left, right) => new Duration(mod(left, right))),
    __mul__: times,
    __rmul__: times,
    __truediv__: (self, other) =>
      isReal(other) ? new Duration(scaled(truediv(self.micros, other), 1)) : withDuration(truediv)(self, other),
    __floordiv__: (self, other) =>
      isInt(other) ? new Duration(floordiv(self.micros, other)) : withDuration(floordiv)(self, other),
    __neg__: (self) => times(self, -1),
    __abs__: (self) => times(self, self.micros < 0 ? -1 : 1),
  },
};
