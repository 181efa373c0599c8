/** The type that Spark brings two others to before it compares, adds or unites them. */
import {
  arrayType,
  DAY_TIME_INTERVAL,
  decimalType,
  DOUBLE,
  isDateOrTimestamp,
  isFloating,
  isIntegral,
  isInterval,
  isNested,
  isNumeric,
  LONG,
  mapType,
  MAX_DECIMAL_PRECISION,
  STRING,
  structType,
  VOID,
  YEAR_MONTH_INTERVAL,
  type DataType,
  type DecimalType,
  type Field,
} from '../../../core/data-type.js';
import { sameType } from '../../../core/type-names.js';

const NUMERIC_ORDER = ['byte', 'short', 'integer', 'long', 'float', 'double'];
const DATETIME_ORDER = ['date', 'timestamp_ntz', 'timestamp'];
const DECIMAL_DIGITS: Readonly<Record<string, number>> = { byte: 3, short: 5, integer: 10, long: 20 };

/** The decimal type that holds every value of an integral or decimal type. */
export function asDecimalType(type: DataType): DecimalType {
  return type.kind === 'decimal' ? type : decimalType(DECIMAL_DIGITS[type.kind], 0);
}

/** The interval type that a mean of intervals needs. */
export function withAllUnits({ kind }: DataType): DataType {
  return kind === 'day_time_interval' ? DAY_TIME_INTERVAL : YEAR_MONTH_INTERVAL;
}

/** The place of a number type other than decimal, from narrow to wide. */
export function numericRank(type: DataType): number {
  return NUMERIC_ORDER.indexOf(type.kind);
}

export function widerType(left: DataType, right: DataType, ansi: boolean): DataType | undefined {
  if (left.kind === 'void' || right.kind === 'void') return left.kind === 'void' ? right : left;
  if (isNested(left) || isNested(right)) return widerNested(left, right, ansi);
  if (sameType(left, right)) return left;
  if (left.kind === 'string' || right.kind === 'string') return withString(left.kind === 'string' ? right : left, ansi);
  if (isNumeric(left) && isNumeric(right)) return widerNumeric(left, right, ansi);
  if (isDateOrTimestamp(left) && isDateOrTimestamp(right)) return later(DATETIME_ORDER, left, right);
  if (isInterval(left) && isInterval(right) && left.kind === right.kind) {
    return { kind: left.kind, start: Math.min(left.start, right.start), end: Math.max(left.end, right.end) };
  }
  return undefined;
}

export function widestType(types: readonly DataType[], ansi: boolean): DataType | undefined {
  // Without ANSI a string can unite types that have nothing else in common, so strings go first.
  const isEarly = (type: DataType): number => Number(!ansi && type.kind === 'string');
  return types
    .toSorted((left, right) => isEarly(right) - isEarly(left))
    .reduce<DataType | undefined>((widest, type) => widest && widerType(widest, type, ansi), VOID);
}

function later(order: readonly string[], left: DataType, right: DataType): DataType {
  return order.indexOf(left.kind) > order.indexOf(right.kind) ? left : right;
}

function withString(other: DataType, ansi: boolean): DataType | undefined {
  if (other.kind === 'calendar_interval') return undefined;
  if (!ansi) return other.kind === 'boolean' || other.kind === 'binary' ? undefined : STRING;
  if (isNumeric(other)) return isIntegral(other) ? LONG : DOUBLE;
  return isInterval(other) ? undefined : other;
}

function widerNumeric(left: DataType, right: DataType, ansi: boolean): DataType {
  if (left.kind !== 'decimal' && right.kind !== 'decimal') {
    const wider = later(NUMERIC_ORDER, left, right);
    return ansi && wider.kind === 'float' ? DOUBLE : wider;
  }
  if (isFloating(left) || isFloating(right)) return DOUBLE;
  const [first, second] = [asDecimalType(left), asDecimalType(right)];
  const scale = Math.max(first.scale, second.scale);
  const wholeDigits = Math.max(first.precision - first.scale, second.precision - second.scale);
  const keptScale = Math.max(0, Math.min(scale, MAX_DECIMAL_PRECISION - wholeDigits));
  return decimalType(Math.min(wholeDigits + scale, MAX_DECIMAL_PRECISION), keptScale);
}

function widerNested(left: DataType, right: DataType, ansi: boolean): DataType | undefined {
  if (left.kind === 'array' && right.kind === 'array') {
    const element = widerType(left.element, right.element, ansi);
    return element && arrayType(element, left.containsNull || right.containsNull);
  }
  if (left.kind === 'map' && right.kind === 'map') {
    const [key, value] = [widerType(left.key, right.key, ansi), widerType(left.value, right.value, ansi)];
    return key && value && mapType(key, value, left.valueContainsNull || right.valueContainsNull);
  }
  if (left.kind !== 'struct' || right.kind !== 'struct' || left.fields.length !== right.fields.length) return undefined;
  const fields: Field[] = [];
  for (const [position, field] of left.fields.entries()) {
    const other = right.fields[position];
    const type = widerType(field.type, other.type, ansi);
    if (!type || field.name.toLowerCase() !== other.name.toLowerCase()) return undefined;
    fields.push({ name: field.name, type, nullable: field.nullable || other.nullable });
  }
  return structType(fields);
}
