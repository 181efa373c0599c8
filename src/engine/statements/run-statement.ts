/** Runs a statement at once. A query is left for an action. */
import { AnalysisException } from '../../core/errors.js';
import type { Execute } from '../../parser/statements/routines.js';
import { parseStatement, type Statement } from '../../parser/statements/statement.js';
import type { DropTable } from '../../parser/statements/tables.js';
import type { Relation } from '../../plan/relation.js';
import { checkModifiable, type Configuration } from '../catalog/configuration.js';
import { storageOf } from '../catalog/stored-table.js';
import { CATALOG_NAME, databaseName, placeOf, warehouseOf } from '../catalog/warehouse.js';
import { variableNamed } from '../resolve/expressions/variables.js';
import type { Context } from '../resolve/names/context.js';
import { descend } from '../resolve/names/depth.js';
import { describeColumns, describeDatabase, describeTable, showCreateTable } from './describe.js';
import { explainOperator } from './explain.js';
import { listing, result } from './result.js';
import { showNames, showProperties } from './show.js';
import { createFunction, dropFunction } from './sql-functions.js';
import { alterTable } from './tables/alteration.js';
import { createDatabase, createTable, dropDatabase, dropTable } from './tables/definition.js';
import { insert, refresh, refuseChange, truncate } from './tables/insertion.js';
import { partitionsOf } from './tables/partitions.js';
import { declareVariables, dropVariable, setVariables, valuesOf } from './variables.js';
import { alterView, cacheView, clearCache, createSqlView, uncacheView } from './views.js';

/** One that gives no relation has an empty result. */
type Runner<Given> = (statement: Given, context: Context, configuration: Configuration) => Relation | void;

const RUNNERS: { readonly [Kind in Statement['kind']]: Runner<Statement & { kind: Kind }> } = {
  query: ({ query }) => query,
  execute,

  set,
  reset({ key }, _, configuration) {
    for (const name of key ? [key] : configuration.keys()) configuration.set(name, undefined);
  },
  use({ namespace }, { settings }, configuration) {
    warehouseOf(settings).require(databaseName(namespace));
    configuration.database = databaseName(namespace);
  },
  declare: declareVariables,
  set_variables: setVariables,
  drop_variable: dropVariable,
  create_function: createFunction,
  drop_function: dropFunction,

  create_view: createSqlView,
  alter_view: alterView,
  cache: ({ path }, context) => cacheView(context.catalog.require(path, context.settings), context),
  uncache({ path, ifExists }, { catalog, settings }) {
    if (!ifExists || catalog.find(path, settings)) uncacheView(catalog.require(path, settings));
  },
  refresh: ({ path }, { catalog, settings }) => refresh(catalog.require(path, settings)),
  clear_cache: (_, context) => clearCache(context),

  create_database: (statement, { settings }) => createDatabase(statement, settings),
  drop_database: (statement, { settings }) => dropDatabase(statement, settings),
  create_table: createTable,
  alter_table: alterTable,
  drop,
  insert,
  truncate,
  refused_change: refuseChange,

  show: showNames,
  show_current: (_, { settings }) => result(['catalog', 'namespace'], [[CATALOG_NAME, settings.database]]),
  show_columns({ path }, context) {
    const names = context.resolve({ kind: 'table', path }).output.map(({ name }) => name);
    return listing('col_name', names);
  },
  show_partitions({ path, partition = [] }, context) {
    const storage = storageOf(context.catalog.require(path, context.settings));
    return listing('partition', partitionsOf(storage, partition, context));
  },
  show_properties: showProperties,
  show_create_table: ({ path }, context) => showCreateTable(path, context),
  describe: describeTable,
  describe_database: describeDatabase,
  describe_query: ({ query }, context) => describeColumns(context.resolve(query).output),
  explain: ({ query, mode }, context) =>
    listing('plan', [explainOperator(context.resolve(query), mode, context.optimizer)]),
};

export function runStatement(statement: Statement, context: Context, configuration: Configuration): Relation {
  const run = RUNNERS[statement.kind] as Runner<Statement>;
  return run(statement, context, configuration) ?? result([], []);
}

function execute(
  { text: source, args, into }: Execute,
  context: Context,
  configuration: Configuration,
): Relation | void {
  const [{ value: text }, ...positionalArgs] = valuesOf([source, ...args], context);
  if (typeof text !== 'string') {
    throw new AnalysisException('INVALID_EXPR_TYPE_FOR_QUERY_EXECUTE_IMMEDIATE', 'EXECUTE IMMEDIATE needs a string.');
  }
  const named = args.flatMap((given, i) => {
    const name = given.kind === 'alias' ? given.names[0] : given.kind === 'column' && given.path.at(-1);
    return name ? [[name, positionalArgs[i]] as const] : [];
  });
  const statement = parseStatement(
    { text, positionalArgs, namedArgs: Object.fromEntries(named) },
    context.settings.zone,
  );
  const rows = descend(() => runStatement(statement, context, configuration));
  return into ? setVariables({ names: into, values: rows }, context) : rows;
}

function set({ key, value }: Statement & { kind: 'set' }, context: Context, configuration: Configuration): Relation {
  if (key !== undefined && value !== undefined) {
    if (variableNamed([key], context)) {
      throw new AnalysisException(
        'UNSUPPORTED_FEATURE.SET_VARIABLE_USING_SET',
        `\`${key}\` is a variable. Use SET VAR.`,
      );
    }
    checkModifiable(key);
    configuration.set(key, value);
  }
  const keys = key === undefined ? configuration.keys().sort() : [key];
  const rows = keys.map((name) => [name, value ?? configuration.get(name) ?? '<undefined>']);
  return result(['key', 'value'], rows);
}

function drop({ path, what, ifExists }: DropTable, { catalog, settings }: Context): void {
  if (ifExists && !catalog.find(path, settings)) return;
  const { name, storage } = catalog.require(path, settings);
  if (catalog.findTemporary(path)) {
    catalog.views(path.length > 1).delete(name.toLowerCase());
  } else if (storage && what === 'VIEW') {
    throw new AnalysisException('WRONG_COMMAND_FOR_OBJECT_TYPE', `\`${name}\` is a table. Use DROP TABLE.`);
  } else {
    dropTable(placeOf(path, settings), settings);
  }
}
