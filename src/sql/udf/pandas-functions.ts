/** User functions that take and give pandas' objects, a batch of rows at a time. */
import { concatVectors } from '../../core/concat-vectors.js';
import type { DataType, Field } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { PythonTypeError, ValueError } from '../../core/errors.js';
import { Float } from '../../core/float.js';
import { pythonTypeName } from '../../core/python-repr.js';
import { valuesOf } from '../../core/results.js';
import type { Table } from '../../core/table.js';
import { tuple } from '../../core/value.js';
import { vectorOf } from '../../core/vector-builder.js';
import type { Vector } from '../../core/vector.js';
import type { BatchFunction } from '../../plan/expression.js';
import { asTable } from '../local-data/table-source.js';
import { resultWriter } from './result.js';
import { guarded, type RowFunction } from './user-defined-function.js';

interface PandasObjects {
  series(values: Vector): unknown;
  frame(table: Table): unknown;
  /** `undefined` for anything but a Series. */
  seriesValues(value: unknown): Vector | undefined;
}

/** The pandas layer, which is built on this one, fills these in as it loads. */
export const pandasObjects = {} as PandasObjects;

function converted(values: Vector, type: DataType): Vector {
  return vectorOf(type, valuesOf(values).map(resultWriter(type)));
}

function isGenerator(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Generator]';
}

/** A Series, or for several columns a tuple of them. */
function* oneBatch(columns: readonly Vector[]): Generator<unknown> {
  const series = columns.map(pandasObjects.series);
  yield series.length === 1 ? series[0] : tuple(...series);
}

function seriesResult(result: unknown): Vector {
  const values = pandasObjects.seriesValues(result);
  if (values) return values;
  throw new PythonTypeError(`Outside agg() and over() the result must be a Series, not ${pythonTypeName(result)}.`);
}

export function batchFunction(name: string, func: RowFunction, returnType: DataType): BatchFunction {
  const call = (columns: readonly Vector[]): unknown => func(...(columns.map(pandasObjects.series) as never[]));
  const map = (columns: readonly Vector[], length: number): Vector => {
    const first = call(columns);
    // A generator has not started yet. It wants an iterator of batches.
    const results = isGenerator(first) ? [...(func(oneBatch(columns) as never) as Iterable<unknown>)] : [first];
    const values = concatVectors(
      returnType,
      results.map((result) => converted(seriesResult(result), returnType)),
    );
    if (values.length !== length) throw new ValueError(`The result has ${values.length} values for ${length} rows.`);
    return values;
  };
  const write = resultWriter(returnType);
  const reduce = (columns: readonly Vector[]): Datum => {
    const result = call(columns);
    if (pandasObjects.seriesValues(result))
      throw new PythonTypeError('In agg() and over() the result must be one value.');
    return Number.isNaN(result instanceof Float ? result.value : result) ? null : write(result);
  };
  return { name, returnType, map: guarded(name, map), reduce: guarded(name, reduce) };
}

/** A function's frame in the declared schema: by name, or by position if its columns are only numbered. */
export function resultTable(result: unknown, fields: readonly Field[]): Table {
  const table = asTable(result);
  if (!table) throw new PythonTypeError(`The result must be a DataFrame, not ${pythonTypeName(result)}.`);
  if (table.fields.length === 0) return { fields, columns: fields.map(({ type }) => vectorOf(type, [])), length: 0 };
  const names = table.fields.map(({ name }) => name);
  const isNumbered = names.every((name, position) => name === String(position));
  const positions = fields.map(({ name }, position) => (isNumbered ? position : names.indexOf(name)));
  if (names.length !== fields.length || positions.includes(-1)) {
    const declared = fields.map(({ name }) => name).join(', ');
    throw new ValueError(`The result has the columns (${names.join(', ')}), but the schema has (${declared}).`);
  }
  const columns = fields.map(({ type }, position) => converted(table.columns[positions[position]], type));
  return { fields, columns, length: table.length };
}
