import { civilFromDays, civilFromMicros, MICROS_PER_DAY, MICROS_PER_SECOND } from './datetime/calendar.js';
import { isFloating, type DataType } from './data-type.js';
import { Decimal } from './decimal.js';
import { Float, floatRepr, isWholeNumber } from './float.js';
import { floorDivide } from './long.js';
import { resultType } from './result-types.js';
import { CalendarDate, Duration, Timestamp } from './temporal-values.js';
import { dictEntries, Tuple } from './value.js';

/** The method by which a class gives its own Python `repr`. Without it, `toString` is used. */
export const REPR = Symbol.for('flintframe.repr');

/** The method by which `console.log` asks a class for its text. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Python's `repr`. `type`, where known, tells a whole double from an integer. */
export function repr(value: unknown, type?: DataType): string {
  if (value === null || value === undefined) return 'None';
  switch (typeof value) {
    case 'boolean':
      return value ? 'True' : 'False';
    case 'number':
      return isWholeNumber(value) && !(type && isFloating(type)) ? String(value) : floatRepr(value);
    case 'string':
      return quote(value, /[\\'"\p{C}\p{Z}]/gu);
    case 'object':
      return objectRepr(value, type ?? resultType(value));
    default:
      return String(value);
  }
}

/** Python's `str`. */
export function str(value: unknown, type?: DataType): string {
  if (typeof value === 'string') return value;
  if (value instanceof Date) return String(value instanceof CalendarDate ? value : asTimestamp(value));
  if (value instanceof Decimal || value instanceof Duration) return value.toString();
  if (value instanceof Error) return value.message;
  return typeof value === 'object' && value !== null && REPR in value ? String(value) : repr(value, type);
}

/** The name of the Python type that a value stands for, for error messages. */
export function pythonTypeName(value: unknown): string {
  if (value === null || value === undefined) return 'NoneType';
  if (typeof value === 'number') return isWholeNumber(value) ? 'int' : 'float';
  if (value instanceof Float) return 'float';
  if (Array.isArray(value)) return value instanceof Tuple ? 'tuple' : 'list';
  if (dictEntries(value)) return 'dict';
  const primitive = { string: 'str', boolean: 'bool', bigint: 'int', function: 'function' }[typeof value as string];
  return primitive ?? (value as object).constructor.name;
}

export function asTimestamp(date: Date): Timestamp {
  return date instanceof Timestamp ? date : new Timestamp(BigInt(date.getTime()) * 1000n);
}

function numericEscape(code: number): string {
  const digits = code.toString(16);
  if (code < 0x100) return `\\x${digits.padStart(2, '0')}`;
  return code < 0x10000 ? `\\u${digits.padStart(4, '0')}` : `\\U${digits.padStart(8, '0')}`;
}

function quote(text: string, special: RegExp): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(special, (character) => {
    if (character === mark) return `\\${mark}`;
    if (character === ' ' || character === '"' || character === "'") return character;
    return ESCAPES[character] ?? numericEscape(character.codePointAt(0) as number);
  });
  return mark + escaped + mark;
}

function objectRepr(value: object, type: DataType | undefined): string {
  if (REPR in value) return (value[REPR] as () => string)();
  if (value instanceof Decimal) return `Decimal('${value.toString()}')`;
  if (value instanceof Date || value instanceof Duration) return temporalRepr(value);
  if (value instanceof Uint8Array) {
    return `b${quote(Array.from(value, (byte) => String.fromCharCode(byte)).join(''), /[\\'"]|[^ -~]/g)}`;
  }
  if (Array.isArray(value)) {
    const items = value.map((item) => repr(item, type?.kind === 'array' ? type.element : undefined)).join(', ');
    return value instanceof Tuple ? `(${items}${value.length === 1 ? ',' : ''})` : `[${items}]`;
  }
  const entries = dictEntries(value);
  if (!entries) return String(value);
  const map = type?.kind === 'map' ? type : undefined;
  return `{${entries.map(([key, item]) => `${repr(key, map?.key)}: ${repr(item, map?.value)}`).join(', ')}}`;
}

function temporalRepr(value: Date | Duration): string {
  if (value instanceof CalendarDate) {
    const { year, month, day } = civilFromDays(value.epochDays);
    return `datetime.date(${year}, ${month}, ${day})`;
  }
  if (value instanceof Date) {
    const { year, month, day, hour, minute, second, microsecond } = civilFromMicros(asTimestamp(value).epochMicros);
    const finer = [second, microsecond];
    const seconds = finer.slice(0, finer.findLastIndex((part) => part > 0) + 1);
    return `datetime.datetime(${[year, month, day, hour, minute, ...seconds].join(', ')})`;
  }
  const [days, rest] = floorDivide(value.micros, MICROS_PER_DAY);
  const [seconds, microseconds] = floorDivide(rest, MICROS_PER_SECOND);
  const parts = Object.entries({ days, seconds, microseconds }).filter(([, amount]) => amount !== 0);
  return `datetime.timedelta(${parts.map((part) => part.join('=')).join(', ') || '0'})`;
}
