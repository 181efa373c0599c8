import * as is from '../../core/checkers.js';
import { onMissingMember } from '../../core/class-composition.js';
import { isDateOrTimestamp } from '../../core/data-type.js';
import { MICROS_PER_DAY, MICROS_PER_SECOND } from '../../core/datetime/calendar.js';
import { AttributeError, NotSupportedError, ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call, type Forms } from '../../core/signature.js';
import { simpleString } from '../../core/type-names.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { bindAs } from '../calling/keywords.js';
import type { DataFrame } from '../frame/frame.js';
import { missingMember } from '../model/missing-members.js';
import { frameOf } from '../model/pandas-object.js';
import type { Series } from '../series/series.js';
import { formatted, isoYear } from './date-format.js';
import { fixedSpan } from './frequency.js';
import { floorQuotient, fromWallMicros, wallMicros, withUnitlessDtype } from './wall-clock.js';

const STRFTIME = pythonSignature('strftime', required('date_format', is.string));
const ROUNDING = [required('freq', fixedSpan)] as const;
const NAMING = [optional('locale', is.string)] as const;

type Part = (time: Column) => Column;

const isMonthStart: Part = (time) => F.dayofmonth(time).equalTo(1);
const isMonthEnd: Part = (time) => F.last_day(time).equalTo(F.to_date(time));
const daysInMonth: Part = (time) => F.dayofmonth(F.last_day(time));

function flag(test: Part): Part {
  return (time) => F.coalesce(test(time), F.lit(false));
}

const PARTS = {
  date: F.to_date,
  year: F.year,
  quarter: F.quarter,
  month: F.month,
  day: F.dayofmonth,
  hour: F.hour,
  minute: F.minute,
  second: F.second,
  microsecond: (time) => F.pmod(wallMicros({ column: time }), F.lit(MICROS_PER_SECOND)).cast('int'),
  dayofweek: F.weekday,
  day_of_week: F.weekday,
  weekday: F.weekday,
  dayofyear: F.dayofyear,
  day_of_year: F.dayofyear,
  daysinmonth: daysInMonth,
  days_in_month: daysInMonth,
  is_month_start: flag(isMonthStart),
  is_month_end: flag(isMonthEnd),
  is_quarter_start: flag((time) => isMonthStart(time).and(F.month(time).mod(3).equalTo(1))),
  is_quarter_end: flag((time) => isMonthEnd(time).and(F.month(time).mod(3).equalTo(0))),
  is_year_start: flag((time) => F.dayofyear(time).equalTo(1)),
  is_year_end: flag((time) => isMonthEnd(time).and(F.month(time).equalTo(12))),
  is_leap_year: flag((time) => daysInMonth(F.add_months(F.trunc(time, 'year'), 1)).equalTo(29)),
} satisfies Record<string, Part>;

export type PartName = keyof typeof PARTS;

export function isPartName(name: string): name is PartName {
  return Object.hasOwn(PARTS, name);
}

class DatetimeAccessor {
  /** @internal */
  constructor(readonly _series: Series) {}

  /** Text in one of C's formats, such as `'%Y-%m-%d'`. */
  strftime(...args: Call<typeof STRFTIME>): Series {
    const { date_format } = STRFTIME.bind(args);
    return this._mapped((time) => formatted(time, date_format));
  }

  month_name(...args: Forms<typeof NAMING>): Series {
    return this.#inEnglish('month_name', '%B', args);
  }

  day_name(...args: Forms<typeof NAMING>): Series {
    return this.#inEnglish('day_name', '%A', args);
  }

  /** Midnight of the same day. */
  normalize(): Series {
    return this.floor('D');
  }

  /** Rounds down to a multiple of a length of time, such as `'15min'`. */
  floor(...args: Forms<typeof ROUNDING>): Series {
    return this.#rounded('floor', args, floorQuotient);
  }

  ceil(...args: Forms<typeof ROUNDING>): Series {
    return this.#rounded('ceil', args, (micros, step) => floorQuotient(micros.plus(step - 1), step));
  }

  /** A tie goes to the even multiple. */
  round(...args: Forms<typeof ROUNDING>): Series {
    return this.#rounded('round', args, (micros, step) => {
      const below = floorQuotient(micros, step);
      const isUp = F.pmod(micros, F.lit(step))
        .multiply(2)
        .plus(F.pmod(below, F.lit(2)))
        .gt(step);
      return below.plus(isUp.cast('int'));
    });
  }

  /** The year, week and day of ISO 8601. */
  isocalendar(): DataFrame {
    const time = this._series._slot.column;
    const parts = { year: isoYear(time), week: F.weekofyear(time), day: F.weekday(time).plus(1) };
    const data = Object.entries(parts).map(([name, column]) => ({ label: [name], column: column.cast('long') }));
    return frameOf(this._series._internal.with({ data, columnNames: [null] }));
  }

  /** @internal */
  _mapped(change: Part): Series {
    return this._series._mapped(({ column }) => change(column));
  }

  #inEnglish(name: string, format: string, args: readonly unknown[]): Series {
    const { locale = 'en' } = bindAs(name, NAMING, args);
    if (!/^(?:en|C\b)/.test(locale)) throw new NotSupportedError(`The locale '${locale}'`);
    return this.strftime(format);
  }

  #rounded(name: string, args: readonly unknown[], steps: (micros: Column, step: number) => Column): Series {
    const step = Number(bindAs(name, ROUNDING, args).freq.micros);
    return withUnitlessDtype(
      this._mapped((column) => fromWallMicros(steps(wallMicros({ column }), step).multiply(step))),
    );
  }
}

/** The parts of each date or timestamp of a Series. In `dayofweek`, Monday is 0. */
export type DatetimeMethods = DatetimeAccessor & { readonly [Name in PartName]: Series };

onMissingMember<DatetimeAccessor>(DatetimeAccessor, (self, name) => {
  if (isPartName(name)) return self._mapped(PARTS[name]);
  return missingMember('DatetimeMethods', self._series._internal.flavor, name);
});

/** `.dt` of lengths of time, which only pandas' own objects have. */
function durationMethods(series: Series): object {
  const part = (of: (micros: Column) => Column): Series =>
    series._mapped(({ column }) =>
      of(wallMicros({ column: fromWallMicros(F.lit(0)).cast('timestamp_ntz').plus(column) })),
    );
  return {
    days: part((micros) => floorQuotient(micros, MICROS_PER_DAY)),
    seconds: part((micros) => floorQuotient(F.pmod(micros, F.lit(MICROS_PER_DAY)), MICROS_PER_SECOND).cast('int')),
    total_seconds: () => part((micros) => micros.divide(MICROS_PER_SECOND)),
  };
}

export function datetimeMethods(series: Series): DatetimeMethods {
  const { type } = series._slot;
  const isSpark = series._internal.flavor === 'spark';
  if (isDateOrTimestamp(type)) return new DatetimeAccessor(series) as DatetimeMethods;
  if (!isSpark && type.kind === 'day_time_interval') return durationMethods(series) as DatetimeMethods;
  const message = `Cannot call DatetimeMethods on type ${simpleString(type)}`;
  throw isSpark ? new ValueError(message) : new AttributeError(message);
}
