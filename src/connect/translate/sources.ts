/** The relations that have no input. */
import { structType, type Field } from '../../core/data-type.js';
import { encodeUtf8 } from '../../core/datum-text.js';
import { NotSupportedError } from '../../core/errors.js';
import type { Table } from '../../core/table.js';
import { typeJson } from '../../core/type-json.js';
import { simpleString } from '../../core/type-names.js';
import { alias, columnNamed } from '../../plan/expression.js';
import type { LocalData, ReadFiles, SqlQuery } from '../../plan/relation.js';
import type { Chunk, PortableRelation } from '../messages.js';
import { uploadFields } from '../upload-schema.js';
import type { RelationBody, Translator } from './translator.js';

/** Larger data is sent once and cached, rather than with every question about a plan that holds it. */
const MAX_INLINE_BYTES = 64 * 1024;
const PARTIAL_INTERVAL = /interval (?!day to second|year to month)/;

function schemaJson(fields: readonly Field[]): string {
  return JSON.stringify(typeJson(structType(fields)));
}

/** The server takes only intervals with all of their units, so others are cast back. */
function withUnitsRestored(table: Table, arrow: readonly Chunk[], to: Translator): RelationBody {
  const fields = uploadFields(table.fields);
  const columns = table.fields.map(({ name, type, metadata }, position) => {
    return { ...alias({ kind: 'cast', child: columnNamed(fields[position].name), type }, name), metadata };
  });
  const input = to.relation({ kind: 'local', table: { ...table, fields }, arrow });
  return { case: 'project', value: { input, expressions: to.expressions(columns) } };
}

export function translateLocal({ table, arrow = [] }: LocalData & PortableRelation, to: Translator): RelationBody {
  if (table.fields.length === 0) {
    // Arrow cannot count rows that have no columns.
    return { case: 'project', value: { input: to.relation({ kind: 'range', start: 0, end: table.length, step: 1 }) } };
  }
  if (PARTIAL_INTERVAL.test(simpleString(structType(table.fields)))) return withUnitsRestored(table, arrow, to);
  const schema = schemaJson(table.fields);
  if (arrow.length === 0 || (arrow.length === 1 && arrow[0].bytes.length <= MAX_INLINE_BYTES)) {
    return { case: 'localRelation', value: { data: arrow[0]?.bytes, schema } };
  }
  const schemaHash = to.cache({ key: schema, bytes: encodeUtf8(schema) });
  return { case: 'chunkedCachedLocalRelation', value: { dataHashes: arrow.map(to.cache), schemaHash } };
}

export function translateRead({ format, paths, options, schema, lines }: ReadFiles): RelationBody {
  if (lines) throw new NotSupportedError('On a cluster, reading from an RDD');
  const source = { format, paths: [...paths], options, schema: schema && schemaJson(schema) };
  return { case: 'read', value: { readType: { case: 'dataSource', value: source } } };
}

export function translateSql(
  { text, namedArgs = {}, positionalArgs = [], views = {} }: SqlQuery,
  to: Translator,
): RelationBody {
  for (const [name, input] of Object.entries(views)) to.reference({ kind: 'alias', name, input });
  const named = Object.entries(namedArgs).map(([name, value]) => [name, to.expression(value)] as const);
  return {
    case: 'sql',
    value: { query: text, namedArguments: Object.fromEntries(named), posArguments: to.expressions(positionalArgs) },
  };
}
