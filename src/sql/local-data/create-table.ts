/** The table behind `createDataFrame`. */
import type { DataType, Field } from '../../core/data-type.js';
import { IndexError, PySparkTypeError, PySparkValueError } from '../../core/errors.js';
import { pythonTypeName } from '../../core/python-repr.js';
import { Row } from '../../core/row.js';
import type { Table } from '../../core/table.js';
import { dictEntries } from '../../core/value.js';
import { asDictionary, buildVector } from '../../core/vector-builder.js';
import type { Vector } from '../../core/vector.js';
import { unpickledOrder } from './hash-order.js';
import { withMapsReordered } from './map-order.js';
import { hasUnknownType, inferFields, inferType, mergeFields, mergeTypes } from './infer-type.js';
import { fieldValues, fieldWriter } from './to-datum.js';

/** `schema` is a type, or the names for inferred columns. */
export function tableFromRows(rows: readonly unknown[], schema: DataType | readonly string[] = []): Table {
  if (!('kind' in schema)) return inferredTable(rows, schema);
  if (schema.kind === 'struct') return typedTable(rows, schema.fields);
  const wrapped = rows.map((value) => [value]);
  return typedTable(wrapped, [{ name: 'value', type: schema, nullable: true }]);
}

export function columnFromValues(field: Field, length: number, valueAt: (row: number) => unknown): Vector {
  const write = fieldWriter(field);
  const vector = buildVector(field.type, length, (row) => write(valueAt(row)));
  return field.type.kind === 'string' ? asDictionary(vector) : vector;
}

function typedTable(rows: readonly unknown[], fields: readonly Field[]): Table {
  const records = rows.map((row) => {
    const values = fieldValues(row, fields);
    if (values) return values;
    throw new PySparkTypeError(
      'FIELD_DATA_TYPE_UNACCEPTABLE',
      `A row is a list, a Row or a dict, not ${pythonTypeName(row)}.`,
    );
  });
  const columns = fields.map((field, position) =>
    columnFromValues(field, rows.length, (row) => records[row][position]),
  );
  return withMapsReordered({ fields, columns, length: rows.length }, unpickledOrder);
}

function rowFields(row: unknown): Field[] {
  if (Array.isArray(row) || row instanceof Row) return inferFields(row);
  const entries = dictEntries(row) as [string, unknown][] | undefined;
  if (!entries) {
    throw new PySparkTypeError(
      'CANNOT_INFER_SCHEMA_FOR_TYPE',
      `A row is a list, a Row or a dict, not ${pythonTypeName(row)}.`,
    );
  }
  // PySpark sorts a dict's keys.
  entries.sort(([left], [right]) => (left < right ? -1 : 1));
  return entries.map(([name, value]) => ({ name, type: inferType(value, `The field \`${name}\``), nullable: true }));
}

/** Lists of one length, the usual case, are read a column at a time, which allocates nothing per row. */
function inferTableFields(rows: readonly unknown[], names: readonly string[]): Field[] {
  const first = rowFields(rows[0]);
  if (!rows.every((row): row is unknown[] => Array.isArray(row) && row.length === first.length)) {
    return rows.reduce<Field[]>((fields, row) => mergeFields(fields, rowFields(row)), first);
  }
  return first.map((field, position) => {
    const name = `The field \`${names[position] ?? field.name}\``;
    const merge = (type: DataType, row: unknown[]): DataType => mergeTypes(type, inferType(row[position], name), name);
    return { ...field, type: rows.reduce(merge, field.type) };
  });
}

function inferredTable(rows: readonly unknown[], names: readonly string[]): Table {
  if (rows.length === 0)
    throw new PySparkValueError('CANNOT_INFER_EMPTY_SCHEMA', 'Empty data needs a schema with types.');
  const inferred = inferTableFields(rows, names);
  if (names.length > inferred.length)
    throw new IndexError(`Got ${names.length} column names for ${inferred.length} columns.`);
  const fields = inferred.map((field, position) => ({ ...field, name: names[position] ?? field.name }));
  const unknown = fields.find((field) => hasUnknownType(field.type));
  if (unknown) {
    throw new PySparkValueError(
      'CANNOT_DETERMINE_TYPE',
      `No value shows the type of \`${unknown.name}\`. Give a schema.`,
    );
  }
  return { ...typedTable(rows, inferred), fields };
}
