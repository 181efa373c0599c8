/** Runs the statements that are not queries. Each gives a small table, or an empty one. */
import { BOOLEAN, STRING, type DataType, type Field } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { AnalysisException } from '../../core/errors.js';
import { simpleString } from '../../core/type-names.js';
import { vectorOf } from '../../core/vector-builder.js';
import type { ShowStatement, Statement } from '../../parser/statements.js';
import type { Relation } from '../../plan/relation.js';
import type { Context } from '../analysis/context.js';
import { explainOperator } from '../explain.js';
import type { Configuration } from '../settings.js';
import { GLOBAL_NAMESPACE, type Catalog } from './catalog.js';
import { cacheView, createSqlView, uncacheView } from './views.js';

const DEFAULT_NAMESPACE = 'default';

function column(name: string, type: DataType = STRING, nullable = false): Field {
  return { name, type, nullable };
}

function result(fields: readonly Field[], rows: readonly (readonly Datum[])[]): Relation {
  const columns = fields.map(({ type }, position) =>
    vectorOf(
      type,
      rows.map((row) => row[position]),
    ),
  );
  return { kind: 'local', table: { fields, columns, length: rows.length }, fromStatement: true };
}

export function runStatement(statement: Statement, context: Context, configuration: Configuration): Relation {
  const { catalog } = context;
  switch (statement.kind) {
    case 'query':
      return statement.query;
    case 'describe_query':
      return describe(context.resolve(statement.query).output);
    case 'describe':
      return describe(context.resolve({ kind: 'table', path: statement.path }).output);
    case 'show_columns': {
      const { output } = context.resolve({ kind: 'table', path: statement.path });
      return result(
        [column('col_name')],
        output.map(({ name }) => [name]),
      );
    }
    case 'show':
      return show(statement, catalog);
    case 'set':
      return set(statement.key, statement.value, configuration);
    case 'explain':
      return result([column('plan')], [[explainOperator(context.resolve(statement.query), statement.mode)]]);
    case 'reset':
      for (const key of statement.key ? [statement.key] : configuration.keys()) configuration.set(key, undefined);
      break;
    case 'create_view':
      createSqlView(statement, context);
      break;
    case 'drop_view':
      if (statement.ifExists && !catalog.find(statement.path)) break;
      catalog.views(statement.path.length > 1).delete(catalog.require(statement.path).name.toLowerCase());
      break;
    case 'cache':
      cacheView(catalog.require(statement.path), context);
      break;
    case 'uncache':
      uncacheView(catalog.require(statement.path));
      break;
    case 'clear_cache':
      for (const view of [...catalog.views(false).values(), ...catalog.views(true).values()]) uncacheView(view);
      break;
    case 'use':
      checkDefaultNamespace(statement.namespace);
  }
  return result([], []);
}

function checkDefaultNamespace(namespace: string): void {
  if (namespace.toLowerCase().replace(/^spark_catalog\./, '') === DEFAULT_NAMESPACE) return;
  throw new AnalysisException(
    'SCHEMA_NOT_FOUND',
    `There is no database \`${namespace}\`, only \`${DEFAULT_NAMESPACE}\`.`,
  );
}

function describe(fields: readonly Field[]): Relation {
  return result(
    [column('col_name'), column('data_type'), column('comment', STRING, true)],
    fields.map(({ name, type, metadata }) => [name, simpleString(type), (metadata?.comment as string) ?? null]),
  );
}

function set(key: string | undefined, value: string | undefined, configuration: Configuration): Relation {
  if (key !== undefined && value !== undefined) configuration.set(key, value);
  const keys = key === undefined ? configuration.keys().sort() : [key];
  return result(
    [column('key'), column('value')],
    keys.map((name) => [name, value ?? configuration.get(name) ?? '<undefined>']),
  );
}

/** `*` is any text and `|` parts alternatives. */
function matches(name: string, pattern = '*'): boolean {
  const escaped = (part: string): string => part.replace(/[\\^$+?()[\]{}]/g, '\\$&').replace(/\*+/g, '.*');
  return new RegExp(`^(?:${escaped(pattern.trim())})$`, 'i').test(name);
}

function show({ what, namespace = DEFAULT_NAMESPACE, pattern }: ShowStatement, catalog: Catalog): Relation {
  if (what === 'databases') {
    return result([column('namespace')], matches(DEFAULT_NAMESPACE, pattern) ? [[DEFAULT_NAMESPACE]] : []);
  }
  const isGlobal = namespace.toLowerCase() === GLOBAL_NAMESPACE;
  if (!isGlobal) checkDefaultNamespace(namespace);
  const listed = (global: boolean): Datum[][] =>
    [...catalog.views(global).keys()]
      .filter((name) => matches(name, pattern))
      .sort()
      .map((name) => [global ? GLOBAL_NAMESPACE : '', name, true]);
  return result(
    [column('namespace'), column(what === 'views' ? 'viewName' : 'tableName'), column('isTemporary', BOOLEAN)],
    [...(isGlobal ? listed(true) : []), ...listed(false)],
  );
}
