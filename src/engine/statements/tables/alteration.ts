/** ALTER TABLE and its kin. */
import { AnalysisException, NotSupportedError } from '../../../core/errors.js';
import type { AlterTable, TableChange } from '../../../parser/statements/alterations.js';
import type { Path } from '../../../parser/statements/clauses.js';
import type { View } from '../../catalog/catalog.js';
import { columnOf, storageOf, storedTable, type Storage } from '../../catalog/stored-table.js';
import { checkName, placeOf, warehouseOf, type Place } from '../../catalog/warehouse.js';
import type { Settings } from '../../expressions/settings.js';
import type { Context } from '../../resolve/names/context.js';
import { checkDistinctNames } from '../../sources/file-format.js';
import { node } from '../../sources/node-modules.js';
import { cacheView } from '../views.js';
import { alreadyExists, hasEntries, locationInUse } from './definition.js';
import { refresh } from './insertion.js';
import { addPartitions, dropPartitions } from './partitions.js';

export function alterTable({ path, change }: AlterTable, context: Context): void {
  const { catalog, settings } = context;
  const table = catalog.require(path, settings);
  if (change.kind === 'rename') return rename(table, path, change.to, context);
  if (change.kind === 'analyze' && catalog.findTemporary(path)) {
    throw new AnalysisException('EXPECT_PERMANENT_VIEW_NOT_TEMP', `\`${table.name}\` is a temporary view.`);
  }
  const storage = altered(storageOf(table), change, context);
  if (storage === table.storage) refresh(table);
  else replace(table, placeOf(path, settings), storage, context);
}

/** A table that was cached is cached again. */
function replace(old: View, place: Place, storage: Storage, context: Context): void {
  const table = storedTable(place.name, storage);
  warehouseOf(context.settings).tablesIn(place.database).set(place.name, table);
  if (old.cached) cacheView(table, context);
}

/** The same storage, where the change touches only files. */
function altered(storage: Storage, change: Exclude<TableChange, { kind: 'rename' }>, context: Context): Storage {
  const { columns, partitionBy } = storage;
  const { settings } = context;
  switch (change.kind) {
    case 'add_columns':
      // Spark would show the default in the old rows too.
      if (change.columns.some((column) => column.default)) throw new NotSupportedError('DEFAULT in ADD COLUMNS');
      checkDistinctNames([...columns, ...change.columns], settings);
      return { ...storage, columns: columns.toSpliced(columns.length - partitionBy.length, 0, ...change.columns) };
    case 'comment_column': {
      const column = columnOf(columns, change.name, settings);
      const metadata = { ...column.metadata, comment: change.comment };
      return { ...storage, columns: columns.with(columns.indexOf(column), { ...column, metadata }) };
    }
    case 'set_properties': {
      const entries = Object.entries({ ...storage.properties, ...change.properties });
      const kept = entries.filter((entry): entry is [string, string] => entry[1] !== undefined);
      return { ...storage, properties: Object.fromEntries(kept) };
    }
    case 'add_partitions':
      addPartitions(storage, change, context);
      return storage;
    case 'drop_partitions':
      dropPartitions(storage, change, context);
      return storage;
    case 'repair':
      // Every read lists the folders, so there is nothing to recover.
      if (partitionBy.length > 0) return storage;
      throw new AnalysisException('NOT_A_PARTITIONED_TABLE', 'The table has no partitions to recover.');
    case 'analyze':
      // The engine plans without statistics.
      for (const name of change.columns) columnOf(columns, name, settings);
      return storage;
  }
}

function rename(table: View, from: Path, to: Path, context: Context): void {
  const { catalog, settings } = context;
  if (catalog.findTemporary(from)) return catalog.rename(table, to[to.length - 1], from.length > 1);
  const source = placeOf(from, settings);
  const target = placeOf(to, { ...settings, database: source.database });
  if (target.database !== source.database) {
    throw new AnalysisException(
      'RENAME_TABLE_SOURCE_DESTINATION_DATABASE_MISMATCH',
      `A table cannot leave \`${source.database}\` by being renamed.`,
    );
  }
  checkName(target.name);
  const tables = warehouseOf(settings).tablesIn(source.database);
  if (tables.has(target.name)) throw alreadyExists(target);
  if (table.storage) replace(table, target, moved(table.storage, target, settings), context);
  else tables.set(target.name, { ...table, name: target.name });
  tables.delete(source.name);
}

/** The folder of a managed table follows its name. */
function moved(storage: Storage, place: Place, settings: Settings): Storage {
  if (!storage.isManaged) return storage;
  const location = warehouseOf(settings).locationOf(place);
  if (hasEntries(location)) throw locationInUse(location);
  node('fs').renameSync(storage.location, location);
  return { ...storage, location };
}
