/** Reading a file under a schema that is not quite its own. */
import { MICROS_PER_DAY } from '../../core/datetime/calendar.js';
import { arrayType, isIntegral, isTimestamp, mapType, structType } from '../../core/data-type.js';
import type { DataType, Field } from '../../core/data-type.js';
import { decodeUtf8, encodeUtf8 } from '../../core/datum-text.js';
import type { Datum, MapDatum } from '../../core/datum.js';
import { rescale } from '../../core/decimal.js';
import { NotSupportedError, SparkException } from '../../core/errors.js';
import { INTEGRAL_BITS, multiplyLongs, type Long } from '../../core/long.js';
import { sameType, sqlTypeName } from '../../core/type-names.js';

const FIRST_GREGORIAN_DAY = -141_427;
const MICROS_AT_1900 = -2_208_988_800_000_000;

export interface Evolution {
  sameName(left: string, right: string): boolean;
  /** The file counts old dates in the Julian calendar, as Spark 2 did. */
  readonly hasHybridCalendar: boolean;
}

type Adapter = (value: Datum) => Datum;

export const unchanged: Adapter = (value) => value;

/** The file's type cannot be read as the schema's. */
export class TypeMismatch extends Error {}

function refusingBefore(limit: number): (value: Long) => Long {
  return (value) => {
    if (value >= limit) return value;
    throw new NotSupportedError('A Parquet date before 1582, or timestamp before 1900, in the calendar of Spark 2');
  };
}

function isHeldAlike(from: DataType, to: DataType): boolean {
  if (sameType(from, to) || (isTimestamp(from) && isTimestamp(to))) return true;
  if (!isIntegral(from)) return from.kind === 'float' && to.kind === 'double';
  if (isIntegral(to)) return INTEGRAL_BITS[to.kind] >= INTEGRAL_BITS[from.kind];
  return from.kind === 'long'
    ? to.kind === 'day_time_interval'
    : ['double', 'date', 'year_month_interval'].includes(to.kind);
}

function atomAdapter(
  from: DataType,
  to: DataType,
  { hasHybridCalendar }: Evolution,
): ((value: never) => Datum) | undefined {
  if (isHeldAlike(from, to)) {
    if (hasHybridCalendar && from.kind === 'date') return refusingBefore(FIRST_GREGORIAN_DAY);
    return hasHybridCalendar && from.kind === 'timestamp' ? refusingBefore(MICROS_AT_1900) : unchanged;
  }
  if (to.kind === 'void') return () => null;
  if (from.kind === 'binary' && to.kind === 'string') return decodeUtf8;
  if (from.kind === 'string' && to.kind === 'binary') return encodeUtf8;
  if (from.kind === 'date' && to.kind === 'timestamp_ntz') return (days: number) => multiplyLongs(days, MICROS_PER_DAY);
  if (to.kind !== 'decimal' || (from.kind !== 'decimal' && !isIntegral(from))) return undefined;
  const { precision, scale } = from.kind === 'decimal' ? from : { precision: from.kind === 'long' ? 20 : 10, scale: 0 };
  const isWider = to.scale >= scale && to.precision - to.scale >= precision - scale;
  return isWider ? (value: Long) => rescale(BigInt(value), scale, to.scale) : undefined;
}

function valueAdapter(from: DataType, to: DataType, evolution: Evolution): ((value: never) => Datum) | undefined {
  if (from.kind === 'array' && to.kind === 'array') {
    const element = adapterFor(from.element, to.element, evolution);
    return (items: Datum[]) => items.map(element);
  }
  if (from.kind === 'map' && to.kind === 'map') {
    const [key, value] = [adapterFor(from.key, to.key, evolution), adapterFor(from.value, to.value, evolution)];
    return (map: MapDatum) => ({ keys: map.keys.map(key), values: map.values.map(value) });
  }
  if (from.kind !== 'struct' || to.kind !== 'struct') return atomAdapter(from, to, evolution);
  const getters = to.fields.map(({ name, type }): ((values: Datum[]) => Datum) => {
    const position = from.fields.findIndex((field) => evolution.sameName(field.name, name));
    if (position < 0) return () => null;
    const adapt = adapterFor(from.fields[position].type, type, evolution);
    return (values) => adapt(values[position]);
  });
  return (values: Datum[]) => getters.map((get) => get(values));
}

/** Numbers may widen, and struct fields are matched by name. */
export function adapterFor(from: DataType, to: DataType, evolution: Evolution): Adapter {
  const adapt = valueAdapter(from, to, evolution) as Adapter | undefined;
  if (!adapt) throw new TypeMismatch(`its ${sqlTypeName(from)} cannot be read as ${sqlTypeName(to)}.`);
  return adapt === unchanged ? adapt : (value) => (value === null ? null : adapt(value));
}

function mergeTypes(left: DataType, right: DataType, evolution: Pick<Evolution, 'sameName'>): DataType {
  if (sameType(left, right) || right.kind === 'void') return left;
  if (left.kind === 'void') return right;
  if (left.kind === 'array' && right.kind === 'array')
    return arrayType(mergeTypes(left.element, right.element, evolution));
  if (left.kind === 'struct' && right.kind === 'struct')
    return structType(mergeFields(left.fields, right.fields, evolution));
  if (left.kind === 'map' && right.kind === 'map') {
    return mapType(mergeTypes(left.key, right.key, evolution), mergeTypes(left.value, right.value, evolution));
  }
  if (left.kind === 'decimal' && right.kind === 'decimal' && left.scale === right.scale) {
    return left.precision >= right.precision ? left : right;
  }
  const problem = `A column is ${sqlTypeName(left)} in one file and ${sqlTypeName(right)} in another.`;
  throw new SparkException('CANNOT_MERGE_SCHEMAS', problem);
}

/** The fields of both, for the option `mergeSchema`. */
export function mergeFields(
  left: readonly Field[],
  right: readonly Field[],
  evolution: Pick<Evolution, 'sameName'>,
): Field[] {
  const merged = [...left];
  for (const field of right) {
    const position = left.findIndex(({ name }) => evolution.sameName(name, field.name));
    if (position < 0) merged.push(field);
    else merged[position] = { ...left[position], type: mergeTypes(left[position].type, field.type, evolution) };
  }
  return merged;
}
