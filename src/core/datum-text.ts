import type { DataType } from './data-type.js';
import { formatDate, formatWallClock } from './datetime/text.js';
import type { Datum, MapDatum } from './datum.js';
import { Decimal, formatDecimal } from './decimal.js';
import { formatCalendarInterval, formatDayTimeInterval, formatYearMonthInterval } from './datetime/interval-text.js';
import { formatDouble, formatFloat } from './java-number-text.js';
import type { Long } from './long.js';
import type { TimeZone } from './datetime/time-zone.js';
import { once } from './once.js';

/** `show` writes `NULL` and hex bytes. A cast writes `null` and UTF-8, and without ANSI may give a decimal an exponent. */
export type TextStyle = 'show' | 'cast' | 'lenient cast';

export function hexOf(bytes: Uint8Array, separator = ''): string {
  return Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join(separator);
}

const decoder = once(() => new TextDecoder('utf-8', { ignoreBOM: true }));
const encoder = once(() => new TextEncoder());

export function decodeUtf8(bytes: Uint8Array): string {
  return decoder().decode(bytes);
}

export function encodeUtf8(text: string): Uint8Array {
  return encoder().encode(text);
}

/** Makes the function that writes values of a type as Spark does. */
export function datumFormatter(type: DataType, zone: TimeZone, style: TextStyle): (value: Datum) => string {
  const format = valueFormatter(type, zone, style) as (value: Datum) => string;
  const nullText = style === 'show' ? 'NULL' : 'null';
  return (value) => (value === null ? nullText : format(value));
}

function valueFormatter(type: DataType, zone: TimeZone, style: TextStyle): (value: never) => string {
  switch (type.kind) {
    case 'double':
      return formatDouble;
    case 'float':
      return formatFloat;
    case 'decimal':
      if (style === 'lenient cast') return (value: bigint) => new Decimal(value, type.scale).toString();
      return (value: bigint) => formatDecimal(value, type.scale);
    case 'binary':
      return style === 'show' ? (value: Uint8Array) => `[${hexOf(value, ' ')}]` : decodeUtf8;
    case 'date':
      return formatDate;
    case 'timestamp':
      return (value: Long) => formatWallClock(zone.toWallClock(value));
    case 'timestamp_ntz':
      return formatWallClock;
    case 'day_time_interval':
      return (value: Long) => formatDayTimeInterval(value, type);
    case 'year_month_interval':
      return (value: number) => formatYearMonthInterval(value, type);
    case 'calendar_interval':
      return (value: [number, number, Long]) => formatCalendarInterval(...value);
    case 'array': {
      const element = datumFormatter(type.element, zone, style);
      return (values: Datum[]) => `[${values.map(element).join(', ')}]`;
    }
    case 'struct': {
      const fields = type.fields.map((field) => datumFormatter(field.type, zone, style));
      return (values: Datum[]) => `{${values.map((value, i) => fields[i](value)).join(', ')}}`;
    }
    case 'map': {
      const [key, value] = [datumFormatter(type.key, zone, style), datumFormatter(type.value, zone, style)];
      return (map: MapDatum) =>
        `{${map.keys.map((entry, i) => `${key(entry)} -> ${value(map.values[i])}`).join(', ')}}`;
    }
    default:
      return String;
  }
}
