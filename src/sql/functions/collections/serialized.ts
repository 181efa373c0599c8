/** JSON and CSV text in a column. The options are those of the readers and writers. */
import * as is from '../../../core/checkers.js';
import { PySparkValueError, ValueError } from '../../../core/errors.js';
import { optional, required, signature } from '../../../core/signature.js';
import { sqlTypeName } from '../../../core/type-names.js';
import { call, type Expression } from '../../../plan/expression.js';
import { column, operandExpression, type ColumnOrName } from '../../column/arguments.js';
import { Column } from '../../column.js';
import { literalOf } from '../../column/literals.js';
import { DataType } from '../../types/data-type.js';
import { typeFromJson } from '../../types/json.js';
import { col, sqlFunction, unary } from '../define.js';
import { valueParameter } from '../parameters.js';

const optionText = is.mapped(is.either(is.string, is.boolean, is.number), String);

const options = optional(
  'options',
  is.mapped(is.dictOf(optionText), (given): Expression => call('map', ...[...given].flat().map(literalOf))),
);

const text = is.either(column, is.mapped(is.string, literalOf));

function ddlOfJson(json: string): string {
  try {
    return sqlTypeName(typeFromJson(JSON.parse(json)));
  } catch (error) {
    throw error instanceof SyntaxError ? new ValueError(`The schema is not valid JSON: ${error.message}`) : error;
  }
}

function schemaText(schema: string | DataType): string {
  if (typeof schema !== 'string') return sqlTypeName(schema._plain);
  return schema.trimStart().startsWith('{') ? ddlOfJson(schema) : schema;
}

const dataType = is.satisfying<DataType>('a DataType', (value) => value instanceof DataType);
const jsonSchema = is.either(
  column,
  is.mapped(is.either(is.string, dataType), (schema) => literalOf(schemaText(schema))),
);

/** Reads JSON text as a struct, an array or a map. What does not fit the schema is null. */
export const from_json = sqlFunction('from_json', col, required('schema', jsonSchema), options);

/** Writes a struct, an array or a map as JSON text. */
export const to_json = sqlFunction('to_json', col, options);

/** The type, in DDL, of a sample of JSON. */
export const schema_of_json = sqlFunction('schema_of_json', required('json', text), options);

/** The text at a path such as `$.a[0].b`, or null if there is none. */
export const get_json_object = sqlFunction('get_json_object', col, valueParameter('path'));

/** The number of items in a JSON array. */
export const json_array_length = unary('json_array_length');

/** The keys of a JSON object. */
export const json_object_keys = unary('json_object_keys');

const JSON_TUPLE = signature('json_tuple', col);

/** A column of text, `c0`, `c1` and so on, for each of those keys of a JSON object. */
export function json_tuple(json: ColumnOrName, ...fields: (string | Column)[]): Column {
  if (fields.length === 0) throw new PySparkValueError('CANNOT_BE_EMPTY', 'json_tuple() needs at least one field.');
  return new Column(call('json_tuple', JSON_TUPLE.bind([json]).col, ...fields.map(operandExpression)));
}

/** Reads a line of CSV as a struct, whose schema is given in DDL. */
export const from_csv = sqlFunction('from_csv', col, required('schema', text), options);

/** Writes a struct as a line of CSV. */
export const to_csv = sqlFunction('to_csv', col, options);

/** The type, in DDL, of a sample line of CSV. */
export const schema_of_csv = sqlFunction('schema_of_csv', required('csv', text), options);
