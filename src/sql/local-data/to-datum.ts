/** From the user's values to the engine's, checked against a type. Everything is copied. */
import type { DataType, Field, IntegralKind } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { Decimal, fitsPrecision, rescale } from '../../core/decimal.js';
import { ArithmeticException, PySparkTypeError, PySparkValueError } from '../../core/errors.js';
import { Float } from '../../core/float.js';
import { fitsIntegral, toLong } from '../../core/long.js';
import { asTimestamp, pythonTypeName, repr, str } from '../../core/python-repr.js';
import { Row } from '../../core/row.js';
import { CalendarDate, Duration } from '../../core/temporal-values.js';
import { simpleString } from '../../core/type-names.js';
import { dictEntries } from '../../core/value.js';

export type DatumWriter = (value: unknown) => Datum;

/** `name` says where the value is, for errors. */
export function datumWriter(type: DataType, name: string, nullable = true): DatumWriter {
  const write = valueWriter(type, name);
  return (value) => {
    if (value === null || value === undefined) {
      if (nullable) return null;
      throw new PySparkValueError('FIELD_NOT_NULLABLE_WITH_NAME', `${name} is not nullable, but got None.`);
    }
    const datum = write(value);
    if (datum !== undefined) return datum;
    throw new PySparkTypeError(
      'FIELD_DATA_TYPE_UNACCEPTABLE_WITH_NAME',
      `${name} is ${simpleString(type)} and cannot hold the ${pythonTypeName(value)} ${repr(value)}.`,
    );
  };
}

export function fieldWriter(field: Field): DatumWriter {
  return datumWriter(field.type, `The field \`${field.name}\``, field.nullable);
}

/** A row's values in the order of `fields`: a dict by name, anything else by position. */
export function fieldValues(row: unknown, fields: readonly Field[]): readonly unknown[] | undefined {
  if (!Array.isArray(row) && !(row instanceof Row)) {
    const entries = dictEntries(row);
    const byName = entries && new Map(entries);
    return byName && fields.map((field) => byName.get(field.name));
  }
  const values: readonly unknown[] = Array.isArray(row) ? row : [...row];
  if (values.length === fields.length) return values;
  throw new PySparkValueError(
    'FIELD_STRUCT_LENGTH_MISMATCH',
    `The row ${repr(values)} has ${values.length} values for ${fields.length} fields.`,
  );
}

function asDouble(value: unknown): number | undefined {
  if (typeof value === 'number') return value;
  return value instanceof Float ? value.value : undefined;
}

function asInteger(value: unknown, kind: IntegralKind, name: string): Datum | undefined {
  if (typeof value !== 'bigint' && !Number.isSafeInteger(value)) return undefined;
  const whole = typeof value === 'bigint' ? toLong(value) : (value as number) + 0;
  if (fitsIntegral(whole, kind)) return whole;
  throw new PySparkValueError('VALUE_OUT_OF_BOUNDS', `${name} is ${simpleString({ kind })} and cannot hold ${whole}.`);
}

/** PySpark takes any value for a string. */
function asText(value: unknown): string {
  return typeof value === 'boolean' ? String(value) : str(value);
}

function asInstant(value: unknown): Datum | undefined {
  return value instanceof Date && !Number.isNaN(value.getTime()) ? asTimestamp(value).epochMicros : undefined;
}

/** Gives `undefined` for a value of the wrong kind. */
function valueWriter(type: DataType, name: string): (value: unknown) => Datum | undefined {
  switch (type.kind) {
    case 'byte':
    case 'short':
    case 'integer':
    case 'long':
      return (value) => asInteger(value, type.kind as IntegralKind, name);
    case 'double':
      return asDouble;
    case 'float':
      return (value) => (asDouble(value) === undefined ? undefined : Math.fround(Number(value)));
    case 'string':
      return (value) => (typeof value === 'string' ? value : asText(value));
    case 'boolean':
      return (value) => (typeof value === 'boolean' ? value : undefined);
    case 'binary':
      return (value) => (value instanceof Uint8Array ? new Uint8Array(value) : undefined);
    case 'date':
      return (value) => (asInstant(value) === undefined ? undefined : Math.floor(Number(value) / 86_400_000));
    case 'timestamp':
    case 'timestamp_ntz':
      return (value) => (value instanceof CalendarDate ? undefined : asInstant(value));
    case 'day_time_interval':
      return (value) => (value instanceof Duration ? value.micros : undefined);
    case 'decimal':
      return (value) => {
        if (!(value instanceof Decimal)) return undefined;
        const unscaled = rescale(value.unscaled, value.scale, type.scale);
        if (fitsPrecision(unscaled, type.precision)) return unscaled;
        const problem = `${name} is ${simpleString(type)} and cannot hold ${value.toString()}.`;
        throw new ArithmeticException('NUMERIC_VALUE_OUT_OF_RANGE.WITHOUT_SUGGESTION', problem);
      };
    case 'array': {
      const element = datumWriter(type.element, `An element of ${name.replace('The', 'the')}`, type.containsNull);
      return (value) => (Array.isArray(value) ? Array.from(value, element) : undefined);
    }
    case 'map': {
      const key = datumWriter(type.key, `A key of ${name.replace('The', 'the')}`, false);
      const item = datumWriter(type.value, `A value of ${name.replace('The', 'the')}`, type.valueContainsNull);
      return (value) => {
        const entries = dictEntries(value);
        return (
          entries && { keys: entries.map((entry) => key(entry[0])), values: entries.map((entry) => item(entry[1])) }
        );
      };
    }
    case 'struct': {
      const writers = type.fields.map(fieldWriter);
      return (value) => fieldValues(value, type.fields)?.map((item, position) => writers[position](item));
    }
    default:
      return () => undefined;
  }
}
