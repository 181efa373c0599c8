/** Spark's data types as plain immutable data. `src/sql/types` wraps them in PySpark's classes. */
export type DataType =
  AtomicType | DecimalType | DayTimeIntervalType | YearMonthIntervalType | ArrayType | MapType | StructType;

export type IntegralKind = 'byte' | 'short' | 'integer' | 'long';

export interface AtomicType {
  readonly kind:
    | IntegralKind
    | 'void'
    | 'boolean'
    | 'float'
    | 'double'
    | 'string'
    | 'binary'
    | 'date'
    | 'timestamp'
    | 'timestamp_ntz'
    | 'calendar_interval';
}

export interface DecimalType {
  readonly kind: 'decimal';
  readonly precision: number;
  readonly scale: number;
}

export const DAY_TIME_UNITS = ['day', 'hour', 'minute', 'second'] as const;
export const YEAR_MONTH_UNITS = ['year', 'month'] as const;

/** `start` and `end` are positions in `DAY_TIME_UNITS`. */
export interface DayTimeIntervalType {
  readonly kind: 'day_time_interval';
  readonly start: number;
  readonly end: number;
}

/** `start` and `end` are positions in `YEAR_MONTH_UNITS`. */
export interface YearMonthIntervalType {
  readonly kind: 'year_month_interval';
  readonly start: number;
  readonly end: number;
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: DataType;
  readonly containsNull: boolean;
}

export interface MapType {
  readonly kind: 'map';
  readonly key: DataType;
  readonly value: DataType;
  readonly valueContainsNull: boolean;
}

export interface StructType {
  readonly kind: 'struct';
  readonly fields: readonly Field[];
}

export interface Field {
  readonly name: string;
  readonly type: DataType;
  readonly nullable: boolean;
  readonly metadata?: Readonly<Record<string, unknown>>;
}

export const VOID: DataType = { kind: 'void' };
export const BOOLEAN: DataType = { kind: 'boolean' };
export const BYTE: DataType = { kind: 'byte' };
export const SHORT: DataType = { kind: 'short' };
export const INTEGER: DataType = { kind: 'integer' };
export const LONG: DataType = { kind: 'long' };
export const FLOAT: DataType = { kind: 'float' };
export const DOUBLE: DataType = { kind: 'double' };
export const STRING: DataType = { kind: 'string' };
export const BINARY: DataType = { kind: 'binary' };
export const DATE: DataType = { kind: 'date' };
export const TIMESTAMP: DataType = { kind: 'timestamp' };
export const TIMESTAMP_NTZ: DataType = { kind: 'timestamp_ntz' };
export const CALENDAR_INTERVAL: DataType = { kind: 'calendar_interval' };
export const DAY_TIME_INTERVAL: DayTimeIntervalType = { kind: 'day_time_interval', start: 0, end: 3 };
export const YEAR_MONTH_INTERVAL: YearMonthIntervalType = { kind: 'year_month_interval', start: 0, end: 1 };

export const MAX_DECIMAL_PRECISION = 38;

export function decimalType(precision: number, scale: number): DecimalType {
  return { kind: 'decimal', precision, scale };
}

export function arrayType(element: DataType, containsNull = true): ArrayType {
  return { kind: 'array', element, containsNull };
}

export function mapType(key: DataType, value: DataType, valueContainsNull = true): MapType {
  return { kind: 'map', key, value, valueContainsNull };
}

export function structType(fields: readonly Field[]): StructType {
  return { kind: 'struct', fields };
}

export function isIntegral(type: DataType): type is { readonly kind: IntegralKind } {
  return type.kind === 'long' || type.kind === 'integer' || type.kind === 'short' || type.kind === 'byte';
}

export function isFloating(type: DataType): boolean {
  return type.kind === 'double' || type.kind === 'float';
}

export function isNumeric(type: DataType): boolean {
  return isIntegral(type) || isFloating(type) || type.kind === 'decimal';
}

export function isTimestamp(type: DataType): boolean {
  return type.kind === 'timestamp' || type.kind === 'timestamp_ntz';
}

export function isDateOrTimestamp(type: DataType): boolean {
  return type.kind === 'date' || isTimestamp(type);
}

/** The two interval types that can be compared and summed; a calendar interval cannot. */
export function isInterval(type: DataType): type is DayTimeIntervalType | YearMonthIntervalType {
  return type.kind === 'day_time_interval' || type.kind === 'year_month_interval';
}

export function isNested(type: DataType): type is ArrayType | MapType | StructType {
  return type.kind === 'array' || type.kind === 'map' || type.kind === 'struct';
}

export function isOrderable(type: DataType): boolean {
  if (type.kind === 'array') return isOrderable(type.element);
  if (type.kind === 'struct') return type.fields.every((field) => isOrderable(field.type));
  return type.kind !== 'map' && type.kind !== 'calendar_interval';
}

export function holdsMap(type: DataType): boolean {
  if (type.kind === 'array') return holdsMap(type.element);
  return type.kind === 'struct' ? type.fields.some((field) => holdsMap(field.type)) : type.kind === 'map';
}

/** The type with every nested element, value and field allowed to be null. */
export function asNullable(type: DataType): DataType {
  if (type.kind === 'array') return arrayType(asNullable(type.element));
  if (type.kind === 'map') return mapType(asNullable(type.key), asNullable(type.value));
  if (type.kind !== 'struct') return type;
  return structType(type.fields.map((field) => ({ ...field, type: asNullable(field.type), nullable: true })));
}
