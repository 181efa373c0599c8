/** The schema that Spark keeps in a Parquet footer, for what Parquet's own cannot say: intervals, void and metadata. */
import { arrayType, DAY_TIME_UNITS, mapType, structType, VOID, YEAR_MONTH_UNITS } from '../../core/data-type.js';
import type { DataType, Field } from '../../core/data-type.js';
import type { TypeJson } from '../../core/type-json.js';

export const SPARK_SCHEMA_KEY = 'org.apache.spark.sql.parquet.row.metadata';

function intervalNamed(name: string): DataType | undefined {
  const [, first, last = first] = /^interval (\w+)(?: to (\w+))?$/.exec(name) ?? [];
  for (const [kind, units] of [
    ['day_time_interval', DAY_TIME_UNITS],
    ['year_month_interval', YEAR_MONTH_UNITS],
  ] as const) {
    const [start, end] = [first, last].map((unit) => units.findIndex((known) => known === unit));
    if (start >= 0) return { kind, start, end };
  }
  return undefined;
}

/** The type that the Parquet schema gives, with what Spark's adds to it. */
export function refined(type: DataType, json: TypeJson | undefined): DataType {
  if (json === 'void') return VOID;
  if (typeof json !== 'object') return intervalNamed(json ?? '') ?? type;
  if (type.kind === 'array' && json.type === 'array') return arrayType(refined(type.element, json.elementType));
  if (type.kind === 'map' && json.type === 'map') {
    return mapType(refined(type.key, json.keyType), refined(type.value, json.valueType));
  }
  if (type.kind !== 'struct' || json.type !== 'struct') return type;
  const fields = type.fields.map((field): Field => {
    const known = json.fields.find(({ name }) => name === field.name);
    const metadata = Object.keys(known?.metadata ?? {}).length > 0 ? known?.metadata : undefined;
    return { ...field, type: refined(field.type, known?.type), metadata };
  });
  return structType(fields);
}
