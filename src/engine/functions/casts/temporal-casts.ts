/** Casts to and from dates, timestamps and intervals. */
import {
  DATE,
  decimalType,
  isDateOrTimestamp,
  isFloating,
  isIntegral,
  isInterval,
  LONG,
  STRING,
  TIMESTAMP,
  type DataType,
  type DayTimeIntervalType,
  type YearMonthIntervalType,
} from '../../../core/data-type.js';
import { MICROS_PER_DAY, MICROS_PER_SECOND } from '../../../core/datetime/calendar.js';
import {
  intervalFields,
  MONTHS_PER_UNIT,
  parseCalendarInterval,
  sumOfFields,
} from '../../../core/datetime/interval-parsing.js';
import { MICROS_PER_UNIT } from '../../../core/datetime/interval-text.js';
import { parseDate, parseTimestamp, parseWallClock } from '../../../core/datetime/text.js';
import { TimeZone } from '../../../core/datetime/time-zone.js';
import type { Datum } from '../../../core/datum.js';
import { digitCount, rescale } from '../../../core/decimal.js';
import { IllegalArgumentException } from '../../../core/errors.js';
import {
  fitsIntegral,
  floorDivide,
  intervalStorage,
  multiplyLongs,
  toLong,
  wrapIntegral,
  type Long,
} from '../../../core/long.js';
import { intervalUnits } from '../../../core/type-names.js';
import { Conversion } from './cast-failure.js';
import { numericCaster, saturate, type Caster } from './numeric-casts.js';

type Convert = (value: Datum) => Datum;

export function toDateOrTimestamp(conversion: Conversion): Caster {
  const { from, to, zone } = conversion;
  if (from.kind === 'string') {
    if (to.kind === 'date') return (text: string) => parseDate(text) ?? conversion.malformed(text);
    if (to.kind === 'timestamp') return (text: string) => parseTimestamp(text, zone) ?? conversion.malformed(text);
    return (text: string) => parseWallClock(text)?.micros ?? conversion.malformed(text);
  }
  if (!isDateOrTimestamp(from)) return secondsToTimestamp(conversion);
  return (value: Long) => {
    const local = from.kind === 'timestamp' ? zone.toWallClock(value) : value;
    const wallClock = from.kind === 'date' ? multiplyLongs(value, MICROS_PER_DAY) : local;
    if (to.kind === 'date') return floorDivide(wallClock, MICROS_PER_DAY)[0];
    return to.kind === 'timestamp' ? zone.toInstant(wallClock) : wallClock;
  };
}

const NAMED_DAYS = ['yesterday', 'today', 'tomorrow'];

/** A cast of constant text also reads `epoch`, `now`, `yesterday`, `today` and `tomorrow`. */
export function constantTextToTime(conversion: Conversion, now: number): Caster {
  const { to, zone } = conversion;
  const convert = (from: DataType, value: Datum): Datum =>
    (toDateOrTimestamp(conversion.between(from, to)) as Convert)(value);
  return (text: string) => {
    const [word, zoneId] = text.trim().split(/\s+/);
    const name = word.toLowerCase();
    if (zoneId !== undefined && (name === 'now' || !TimeZone.find(zoneId))) return convert(STRING, text);
    if (name === 'epoch') return 0;
    if (name === 'now') return convert(TIMESTAMP, now);
    if (!NAMED_DAYS.includes(name)) return convert(STRING, text);
    const [today] = floorDivide(zone.toWallClock(now), MICROS_PER_DAY);
    return convert(DATE, today + NAMED_DAYS.indexOf(name) - 1);
  };
}

function secondsToTimestamp(conversion: Conversion): Caster {
  const { from } = conversion;
  if (from.kind === 'boolean') return Number;
  if (from.kind === 'decimal') {
    return (value: bigint) => {
      // Spark multiplies by a million at 34 digits of precision.
      const excess = Math.max(digitCount(value) - 34, 0);
      const rounded = rescale(value, excess, 0, 'half_even');
      return wrapIntegral(toLong(rescale(rounded, from.scale - excess, 6, 'down')), 'long');
    };
  }
  return (value: Long) => {
    if (!Number.isFinite(Number(value))) return conversion.malformed(value);
    const micros = isFloating(from) ? Number(value) * MICROS_PER_SECOND : multiplyLongs(value, MICROS_PER_SECOND);
    if (typeof micros === 'bigint' && fitsIntegral(micros, 'long')) return micros;
    const overflows = isFloating(from) && conversion.mode !== 'legacy' && Math.abs(Number(micros)) > 2 ** 63;
    return overflows ? conversion.overflow(value) : saturate(Number(micros), 64);
  };
}

export function timestampToNumber(conversion: Conversion): Caster {
  const { to } = conversion;
  if (isIntegral(to)) {
    return (micros: Long) => {
      const [seconds] = floorDivide(micros, MICROS_PER_SECOND);
      return fitsIntegral(seconds, to.kind) ? seconds : conversion.overflow(micros);
    };
  }
  if (to.kind === 'decimal') {
    const fromSeconds = numericCaster(conversion.between(decimalType(19, 6), to)) as Convert;
    return (micros: Long) => fromSeconds(BigInt(micros));
  }
  const fromDouble = numericCaster(conversion.between({ kind: 'double' }, to)) as Convert;
  return (micros: Long) => fromDouble(Number(micros) / MICROS_PER_SECOND);
}

/** The size of the type's last unit, in its own microseconds or months. */
function lastUnit(type: DayTimeIntervalType | YearMonthIntervalType): bigint {
  return BigInt(type.kind === 'day_time_interval' ? MICROS_PER_UNIT[type.end] : MONTHS_PER_UNIT[type.end]);
}

/** Reads `1 02:03` or `INTERVAL '1 02:03' DAY TO MINUTE`. Spark throws for other text even without ANSI. */
function textToInterval(type: DayTimeIntervalType | YearMonthIntervalType, { mode }: Conversion): Caster {
  const units = intervalUnits(type);
  const literal = new RegExp(`^interval\\s+([+-]?)'([^']*)'\\s+${units.replaceAll(' ', '\\s+')}$`, 'i');
  const isDayTime = type.kind === 'day_time_interval';
  const fail = (condition: string | null, text: string): null => {
    if (mode === 'try') return null;
    throw new IllegalArgumentException(
      condition,
      `'${text}' is not an interval ${units}. try_cast gives NULL instead.`,
    );
  };
  return (text: string) => {
    const [, sign, amount] = literal.exec(text.trim()) ?? [text, '', text.trim()];
    const fields = intervalFields(amount, type);
    if (!fields) return fail(`INVALID_INTERVAL_FORMAT.UNMATCHED_FORMAT_STRING${isDayTime ? '_WITH_NOTICE' : ''}`, text);
    const size = sumOfFields(fields, type);
    const value = size === undefined ? undefined : toLong((sign === '-') === amount.startsWith('-') ? size : -size);
    if (value !== undefined && fitsIntegral(value, intervalStorage(type))) return value;
    return fail(isDayTime ? null : 'INVALID_INTERVAL_FORMAT.INTERVAL_PARSING', text);
  };
}

/** A number and an interval that do not fit each other are an error even without ANSI. */
export function intervalCaster({ from, to, mode, zone }: Conversion): Caster {
  const conversion = new Conversion(from, to, mode === 'legacy' ? 'ansi' : mode, zone);
  const numberFrom = (source: DataType): Convert => numericCaster(conversion.between(source, to)) as Convert;
  if (!isInterval(to)) {
    if (!isInterval(from)) return parseCalendarInterval;
    const hasFraction = to.kind === 'decimal' && lastUnit(from) === BigInt(MICROS_PER_SECOND);
    const convert = numberFrom(hasFraction ? decimalType(19, 6) : LONG);
    return (value: Long) => convert(hasFraction ? BigInt(value) : toLong(BigInt(value) / lastUnit(from)));
  }
  const unit = lastUnit(to);
  const isSeconds = unit === BigInt(MICROS_PER_SECOND);
  if (isInterval(from)) return (value: Long) => (isSeconds ? value : toLong((BigInt(value) / unit) * unit));
  if (from.kind === 'string') return textToInterval(to, conversion);
  const scale = from.kind === 'decimal' ? from.scale : 0;
  return (value: Long) => {
    const amount = toLong(rescale(BigInt(value) * unit, scale, 0));
    return fitsIntegral(amount, intervalStorage(to)) ? amount : conversion.overflow(value);
  };
}
