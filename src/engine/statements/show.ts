/** SHOW's lists of names and properties. */
import { BOOLEAN } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { PYSPARK_NAMES } from '../../core/pyspark-names.js';
import type { ShowNames, ShowProperties } from '../../parser/statements/inspection.js';
import type { Relation } from '../../plan/relation.js';
import type { Context } from '../resolve/names/context.js';
import { CATALOG_NAME, databaseName, fullName, placeOf, warehouseOf } from '../catalog/warehouse.js';
import { GLOBAL_NAMESPACE, type View } from '../catalog/catalog.js';
import { sortedProperties } from './describe.js';
import { listing, result } from './result.js';

const OPERATORS = '! != % & * + - / < << <= <=> <> = == > >= >> >>> ^ | || ~';

/** Sorted. In a pattern, `*` is any text and `|` parts alternatives. */
function matching(names: Iterable<string>, pattern = '*'): string[] {
  const escaped = pattern
    .trim()
    .replace(/[\\^$+?()[\]{}]/g, '\\$&')
    .replace(/\*+/g, '.*');
  const matcher = new RegExp(`^(?:${escaped})$`, 'i');
  return [...names].filter((name) => matcher.test(name)).sort();
}

export function showNames(statement: ShowNames, context: Context): Relation {
  const { what, namespace = context.settings.database, pattern } = statement;
  if (what === 'TABLES' || what === 'VIEWS') return showTables(statement, databaseName(namespace), context);
  if (what === 'FUNCTIONS') return showFunctions(statement, databaseName(namespace), context);
  if (what === 'CATALOGS') return listing('catalog', matching([CATALOG_NAME], pattern));
  return listing('namespace', matching(warehouseOf(context.settings).databases.keys(), pattern));
}

function showTables({ what, pattern }: ShowNames, database: string, { catalog, settings }: Context): Relation {
  const listed = (views: ReadonlyMap<string, View>, owner: string, isTemporary: boolean): Datum[][] =>
    matching(views.keys(), pattern)
      .filter((name) => what === 'TABLES' || !views.get(name)?.storage)
      .map((name) => [owner, name, isTemporary]);
  const isGlobal = database === GLOBAL_NAMESPACE;
  const inDatabase = isGlobal ? catalog.views(true) : warehouseOf(settings).tablesIn(database);
  return result(
    ['namespace', what === 'VIEWS' ? 'viewName' : 'tableName', { name: 'isTemporary', type: BOOLEAN, nullable: false }],
    [...listed(inDatabase, database, isGlobal), ...listed(catalog.views(false), '', true)],
  );
}

function showFunctions({ origin, pattern }: ShowNames, database: string, { catalog, settings }: Context): Relation {
  const builtIn = matching(`${OPERATORS} ${PYSPARK_NAMES.sql}`.split(' '), pattern);
  const temporary = matching([...catalog.functions.keys(), ...catalog.sqlFunctions.keys()], pattern);
  const stored = matching(warehouseOf(settings).require(database).functions.keys(), pattern);
  const own = [...temporary, ...stored.map((name) => fullName({ database, name }))];
  const names = [...(origin === 'USER' ? [] : builtIn), ...(origin === 'SYSTEM' ? [] : own)];
  return listing('function', [...new Set(names)].sort());
}

export function showProperties({ path, key }: ShowProperties, { catalog, settings }: Context): Relation {
  const properties = sortedProperties(catalog.require(path, settings).storage?.properties);
  if (key === undefined) return result(['key', 'value'], properties);
  const absence = `Table ${fullName(placeOf(path, settings))} does not have property: ${key}`;
  return result(['key', 'value'], [[key, new Map(properties).get(key) ?? absence]]);
}
