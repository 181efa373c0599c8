/** Spark's types as Parquet's, and values in the form that hyparquet's writer takes. */
import type { SchemaElement } from 'hyparquet-writer';
import type { DataType, DecimalType, Field } from '../../core/data-type.js';
import type { Datum, MapDatum } from '../../core/datum.js';

type Storage = Omit<SchemaElement, 'name'>;

const STORAGE: Partial<Record<DataType['kind'], Storage>> = {
  void: { type: 'INT32', logical_type: { type: 'NULL' } },
  boolean: { type: 'BOOLEAN' },
  byte: { type: 'INT32', converted_type: 'INT_8' },
  short: { type: 'INT32', converted_type: 'INT_16' },
  integer: { type: 'INT32' },
  long: { type: 'INT64' },
  float: { type: 'FLOAT' },
  double: { type: 'DOUBLE' },
  string: { type: 'BYTE_ARRAY', converted_type: 'UTF8' },
  binary: { type: 'BYTE_ARRAY' },
  date: { type: 'INT32', converted_type: 'DATE' },
  timestamp: {
    type: 'INT64',
    converted_type: 'TIMESTAMP_MICROS',
    logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: true, unit: 'MICROS' },
  },
  timestamp_ntz: { type: 'INT64', logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: false, unit: 'MICROS' } },
  day_time_interval: { type: 'INT64' },
  year_month_interval: { type: 'INT32' },
};

function decimalStorage({ precision, scale }: DecimalType): Storage {
  const annotation = { converted_type: 'DECIMAL', precision, scale } as const;
  if (precision <= 18) return { ...annotation, type: precision <= 9 ? 'INT32' : 'INT64' };
  return { ...annotation, type: 'FIXED_LEN_BYTE_ARRAY', type_length: Math.ceil((precision * Math.log2(10) + 1) / 8) };
}

function elementsOf(name: string, type: DataType, repetition: 'OPTIONAL' | 'REQUIRED' = 'OPTIONAL'): SchemaElement[] {
  const element = { name, repetition_type: repetition };
  switch (type.kind) {
    case 'struct':
      return [
        { ...element, num_children: type.fields.length },
        ...type.fields.flatMap((field) => elementsOf(field.name, field.type)),
      ];
    case 'array':
      return [
        { ...element, converted_type: 'LIST', num_children: 1 },
        { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
        ...elementsOf('element', type.element),
      ];
    case 'map':
      return [
        { ...element, converted_type: 'MAP', num_children: 1 },
        { name: 'key_value', repetition_type: 'REPEATED', num_children: 2 },
        ...elementsOf('key', type.key, 'REQUIRED'),
        ...elementsOf('value', type.value),
      ];
    default:
      return [{ ...element, ...(type.kind === 'decimal' ? decimalStorage(type) : STORAGE[type.kind]) }];
  }
}

export function parquetSchemaOf(fields: readonly Field[]): SchemaElement[] {
  return [
    { name: 'spark_schema', num_children: fields.length },
    ...fields.flatMap(({ name, type }) => elementsOf(name, type)),
  ];
}

function presentStorer(type: DataType): (value: never) => unknown {
  if (type.kind === 'array') {
    const element = storerFor(type.element);
    return (items: Datum[]) => items.map(element);
  }
  if (type.kind === 'map') {
    const [key, value] = [storerFor(type.key), storerFor(type.value)];
    return (map: MapDatum) => map.keys.map((entry, i) => ({ key: key(entry), value: value(map.values[i]) }));
  }
  if (type.kind === 'struct') {
    const fields = type.fields.map(({ name, type }) => ({ name, store: storerFor(type) }));
    return (values: Datum[]) => Object.fromEntries(fields.map(({ name, store }, i) => [name, store(values[i])]));
  }
  return STORAGE[type.kind]?.type === 'INT64' ? BigInt : (value) => value;
}

export function storerFor(type: DataType): (value: Datum) => unknown {
  const store = presentStorer(type) as (value: Datum) => unknown;
  return (value) => (value === null ? null : store(value));
}
