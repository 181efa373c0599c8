/** Runs the statements that are not queries. Each gives a small table, or an empty one. */
import { BOOLEAN, STRING, type DataType, type Field } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { AnalysisException } from '../../core/errors.js';
import { vectorOf } from '../../core/vector-builder.js';
import type { DropStatement, ShowStatement, Statement } from '../../parser/statements/statement.js';
import type { Relation } from '../../plan/relation.js';
import type { Context } from '../analysis/context.js';
import { explainOperator } from '../explain.js';
import type { Configuration, Settings } from '../settings.js';
import { createDatabase, createTable, dropDatabase, dropTable } from '../tables/definition.js';
import { columnLines, detailLines, partitionNames } from '../tables/description.js';
import { insert, refresh, truncate } from '../tables/insertion.js';
import { databaseName, placeOf, warehouseOf } from '../tables/warehouse.js';
import { GLOBAL_NAMESPACE, type Catalog, type View } from './catalog.js';
import { cacheView, createSqlView, uncacheView } from './views.js';

function column(name: string, type: DataType = STRING, nullable = false): Field {
  return { name, type, nullable };
}

const DESCRIPTION = [column('col_name'), column('data_type'), column('comment', STRING, true)];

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
  const { catalog, settings } = context;
  switch (statement.kind) {
    case 'query':
      return statement.query;
    case 'describe_query':
      return result(DESCRIPTION, columnLines(context.resolve(statement.query).output));
    case 'describe':
      return describeTable(statement.path, statement.extended, context);
    case 'show_partitions': {
      const names = partitionNames(catalog.require(statement.path, settings));
      return result(
        [column('partition')],
        names.map((name) => [name]),
      );
    }
    case 'show_columns': {
      const { output } = context.resolve({ kind: 'table', path: statement.path });
      return result(
        [column('col_name')],
        output.map(({ name }) => [name]),
      );
    }
    case 'show':
      return show(statement, catalog, settings);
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
    case 'drop':
      if (!statement.ifExists || catalog.find(statement.path, settings)) drop(statement, context);
      break;
    case 'cache':
      cacheView(catalog.require(statement.path, settings), context);
      break;
    case 'uncache':
      uncacheView(catalog.require(statement.path, settings));
      break;
    case 'refresh':
      refresh(catalog.require(statement.path, settings));
      break;
    case 'clear_cache':
      for (const view of [...catalog.views(false).values(), ...catalog.views(true).values()]) uncacheView(view);
      break;
    case 'use':
      warehouseOf(settings).tablesIn(databaseName(statement.namespace));
      configuration.database = databaseName(statement.namespace);
      break;
    case 'create_table':
      createTable(statement, context);
      break;
    case 'insert':
      insert(statement, context);
      break;
    case 'truncate':
      truncate(statement.path, context);
      break;
    case 'create_database':
      createDatabase(statement.name, statement.ifNotExists, settings);
      break;
    case 'drop_database':
      dropDatabase(statement.name, statement, settings);
  }
  return result([], []);
}

function drop({ path, what }: DropStatement, { catalog, settings }: Context): void {
  const { name, storage } = catalog.require(path, settings);
  if (catalog.findTemporary(path)) {
    catalog.views(path.length > 1).delete(name.toLowerCase());
  } else if (storage && what === 'view') {
    throw new AnalysisException('WRONG_COMMAND_FOR_OBJECT_TYPE', `\`${name}\` is a table. Use DROP TABLE.`);
  } else {
    dropTable(placeOf(path, settings), settings);
  }
}

function describeTable(path: readonly string[], extended: boolean, context: Context): Relation {
  const { catalog, settings } = context;
  const { storage } = catalog.require(path, settings);
  const columns = storage?.columns ?? context.resolve({ kind: 'table', path }).output;
  const details = extended && !catalog.findTemporary(path) ? detailLines(placeOf(path, settings), storage) : [];
  return result(DESCRIPTION, [...columnLines(columns, storage?.partitionBy), ...details]);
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

function show({ what, namespace, pattern }: ShowStatement, catalog: Catalog, settings: Settings): Relation {
  const warehouse = warehouseOf(settings);
  if (what === 'databases') {
    const names = [...warehouse.databases.keys()].filter((name) => matches(name, pattern)).sort();
    return result(
      [column('namespace')],
      names.map((name) => [name]),
    );
  }
  const database = databaseName(namespace ?? settings.database);
  const isGlobal = database === GLOBAL_NAMESPACE;
  const listed = (views: ReadonlyMap<string, View>, owner: string, isTemporary: boolean): Datum[][] =>
    [...views.keys()]
      .filter((name) => matches(name, pattern) && (what === 'tables' || !views.get(name)?.storage))
      .sort()
      .map((name) => [owner, name, isTemporary]);
  const inDatabase = listed(isGlobal ? catalog.views(true) : warehouse.tablesIn(database), database, isGlobal);
  return result(
    [column('namespace'), column(what === 'views' ? 'viewName' : 'tableName'), column('isTemporary', BOOLEAN)],
    [...inDatabase, ...listed(catalog.views(false), '', true)],
  );
}
