/** Creates and drops tables and databases. */
import { AnalysisException, SparkRuntimeException } from '../../../core/errors.js';
import type {
  CreateDatabase,
  CreateTable,
  DropDatabase,
  TableClauses,
  TableColumn,
} from '../../../parser/statements/tables.js';
import { DEFAULT_DATABASE } from '../../catalog/configuration.js';
import { storedTable, type Storage } from '../../catalog/stored-table.js';
import { checkName, databaseName, placeOf, warehouseOf, type Place } from '../../catalog/warehouse.js';
import { sameName, type Settings } from '../../expressions/settings.js';
import type { FileScan } from '../../operators/scans/file-scan.js';
import type { Context } from '../../resolve/names/context.js';
import { checkDistinctNames } from '../../sources/file-format.js';
import { formatNamed } from '../../sources/formats.js';
import { localPath } from '../../sources/listing.js';
import { node } from '../../sources/node-modules.js';
import { writeFiles } from '../write-files.js';
import { defaultOf } from './assignment.js';

type TableDefinition = Omit<CreateTable, 'kind' | 'ifNotExists'>;

export function alreadyExists({ database, name }: Place): AnalysisException {
  return new AnalysisException('TABLE_OR_VIEW_ALREADY_EXISTS', `\`${database}\`.\`${name}\` exists already.`);
}

export function hasEntries(folder: string): boolean {
  return node('fs').existsSync(folder) && node('fs').readdirSync(folder).length > 0;
}

export function locationInUse(location: string): SparkRuntimeException {
  return new SparkRuntimeException(
    'LOCATION_ALREADY_EXISTS',
    `${location} holds files already, perhaps from an earlier run. Remove them, or read them with spark.read.`,
  );
}

/** The columns with those that partition the table last. */
function laidOut(columns: readonly TableColumn[], clauses: TableClauses, settings: Settings): TableColumn[] {
  const columnNamed = (name: string): TableColumn => {
    const column = columns.find((candidate) => sameName(candidate.name, name, settings));
    if (column) return column;
    throw new AnalysisException(
      'COLUMN_NOT_DEFINED_IN_TABLE',
      `There is no column \`${name}\` to arrange the rows by.`,
    );
  };
  const { partitionBy, buckets } = clauses;
  if (buckets) [...buckets.by, ...buckets.sortBy].forEach(columnNamed);
  const partitions = partitionBy.map(columnNamed);
  return [...columns.filter((column) => !partitions.includes(column)), ...partitions];
}

/** The columns of the files that are there, and those of them that their folders stand for. */
function layoutOfFiles(
  { format, location, options }: Pick<Storage, 'format' | 'location' | 'options'>,
  context: Context,
): { given: readonly TableColumn[]; partitionBy: readonly string[] } {
  const { output, files } = context.resolve({ kind: 'read', format, paths: [location], options }) as FileScan;
  return { given: output, partitionBy: files[0]?.partition.map(([name]) => name) ?? [] };
}

/** Makes the table, in the place of any other of its name. That one stays whole if this fails. */
export function defineTable(definition: TableDefinition, context: Context, replacesFiles = false): void {
  const { settings } = context;
  const [warehouse, place] = [warehouseOf(settings), placeOf(definition.path, settings)];
  checkName(place.name);
  const tables = warehouse.tablesIn(place.database);
  const replaced = tables.get(place.name)?.storage;
  const format = (definition.format ?? settings.get('spark.sql.sources.default') ?? 'parquet').toLowerCase();
  formatNamed(format);
  const { path, ...options } = definition.options;
  const isManaged = path === undefined;
  const location = isManaged ? warehouse.locationOf(place) : localPath(path);
  const input = definition.query && context.resolve(definition.query);
  const mayHoldFiles = isManaged ? replaced?.isManaged : replacesFiles || !input;
  if (!mayHoldFiles && hasEntries(location)) {
    if (isManaged) throw locationInUse(location);
    throw new AnalysisException('_LEGACY_ERROR_TEMP_1241', `${location} holds files already.`);
  }
  const declared = input?.output ?? definition.columns;
  const { given, partitionBy: partitions } = declared
    ? { given: declared, partitionBy: definition.partitionBy }
    : layoutOfFiles({ format, location, options }, context);
  checkDistinctNames(given, settings);
  for (const column of given) defaultOf(column, context);
  const columns = laidOut(given, { ...definition, partitionBy: partitions }, settings);
  const partitionBy = columns.slice(columns.length - partitions.length).map(({ name }) => name);
  if (input) {
    const whole = { ...options, partitionoverwritemode: 'static' };
    writeFiles({ format, path: location, mode: 'overwrite', options: whole, partitionBy }, input, context);
  } else if (!node('fs').existsSync(location)) {
    node('fs').mkdirSync(location, { recursive: true });
  }
  const { join, sep } = node('path');
  if (replaced && !join(location, sep).startsWith(join(replaced.location, sep))) dropTable(place, settings);
  const { buckets, properties = {} } = definition;
  const storage = { format, location, options, columns, partitionBy, buckets, properties, isManaged };
  tables.set(place.name, storedTable(place.name, storage));
}

/** The columns and layout that `LIKE` takes from another table, or the columns from a view. */
function likened(statement: CreateTable, context: Context): TableDefinition {
  const { like: path, format, options } = statement;
  if (!path) return statement;
  const { storage } = context.catalog.require(path, context.settings);
  if (!storage) return { ...statement, columns: context.resolve({ kind: 'table', path }).output };
  const { columns, partitionBy, buckets } = storage;
  const layout = { columns, partitionBy, buckets, format: format ?? storage.format };
  return { ...statement, ...layout, options: { ...storage.options, ...options } };
}

export function createTable(statement: CreateTable, context: Context): void {
  const place = placeOf(statement.path, context.settings);
  if (!warehouseOf(context.settings).find(place)) defineTable(likened(statement, context), context);
  else if (!statement.ifNotExists) throw alreadyExists(place);
}

export function dropTable({ database, name }: Place, settings: Settings): void {
  const tables = warehouseOf(settings).tablesIn(database);
  const storage = tables.get(name)?.storage;
  if (storage?.isManaged) node('fs').rmSync(storage.location, { recursive: true, force: true });
  tables.delete(name);
}

export function createDatabase({ name: given, ifNotExists, ...details }: CreateDatabase, settings: Settings): void {
  const [name, warehouse] = [databaseName(given), warehouseOf(settings)];
  checkName(name);
  if (!warehouse.databases.has(name)) warehouse.add(name, details);
  else if (!ifNotExists) {
    throw new AnalysisException('SCHEMA_ALREADY_EXISTS', `The database \`${name}\` exists already.`);
  }
}

/** Files in its folder that belong to no known table are left there. */
export function dropDatabase({ name: given, ifExists, cascade }: DropDatabase, settings: Settings): void {
  const [database, warehouse] = [databaseName(given), warehouseOf(settings)];
  if (ifExists && !warehouse.databases.has(database)) return;
  if (database === DEFAULT_DATABASE) {
    throw new AnalysisException('UNSUPPORTED_FEATURE.DROP_DATABASE', 'The default database cannot be dropped.');
  }
  const names = [...warehouse.tablesIn(database).keys()];
  if (names.length > 0 && !cascade) {
    throw new AnalysisException('SCHEMA_NOT_EMPTY', `The database \`${database}\` has tables. CASCADE drops them too.`);
  }
  for (const name of names) dropTable({ database, name }, settings);
  const folder = warehouse.folderOf(database);
  warehouse.databases.delete(database);
  if (node('fs').existsSync(folder) && !hasEntries(folder)) node('fs').rmdirSync(folder);
}
