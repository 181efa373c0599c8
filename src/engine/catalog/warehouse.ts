/** Databases and what they hold. As in Spark without Hive, the files stay and the names last until the process ends. */
import { AnalysisException } from '../../core/errors.js';
import { quoteIfNeeded } from '../../core/type-names.js';
import type { CreateDatabase } from '../../parser/statements/tables.js';
import type { Settings } from '../expressions/settings.js';
import { localPath } from '../sources/listing.js';
import { node } from '../sources/node-modules.js';
import type { View } from './catalog.js';
import { DEFAULT_DATABASE } from './configuration.js';
import type { SqlFunction } from './routines.js';

export const CATALOG_NAME = 'spark_catalog';

const WAREHOUSE_SETTING = 'spark.sql.warehouse.dir';

/** Where a name points, whether or not anything is there. */
export interface Place {
  readonly database: string;
  readonly name: string;
}

export interface Database extends Pick<CreateDatabase, 'comment' | 'location' | 'properties'> {
  /** Tables and stored views. */
  readonly tables: Map<string, View>;
  readonly functions: Map<string, SqlFunction>;
}

class Warehouse {
  /** All names are in lower case. */
  readonly databases = new Map<string, Database>();

  constructor(private readonly folder: string) {
    this.add(DEFAULT_DATABASE, { comment: 'default database' });
  }

  add(name: string, details: Omit<Database, 'tables' | 'functions'>): void {
    this.databases.set(name, { ...details, tables: new Map(), functions: new Map() });
  }

  require(name: string): Database {
    const database = this.databases.get(name);
    if (!database) throw new AnalysisException('SCHEMA_NOT_FOUND', `There is no database \`${name}\`.`);
    return database;
  }

  tablesIn(database: string): Map<string, View> {
    return this.require(database).tables;
  }

  find({ database, name }: Place): View | undefined {
    return this.databases.get(database)?.tables.get(name);
  }

  folderOf(database: string): string {
    const { location } = this.require(database);
    if (location !== undefined) return localPath(location);
    return node('path').join(localPath(this.folder), database === DEFAULT_DATABASE ? '' : `${database}.db`);
  }

  /** Where the files of a managed table lie. */
  locationOf({ database, name }: Place): string {
    return node('path').join(this.folderOf(database), name);
  }
}

/** Sessions that name the same folder share its tables. */
const warehouses = new Map<string, Warehouse>();

export function warehouseOf(settings: Settings): Warehouse {
  const folder = settings.get(WAREHOUSE_SETTING) ?? 'spark-warehouse';
  const warehouse = warehouses.get(folder) ?? new Warehouse(folder);
  warehouses.set(folder, warehouse);
  return warehouse;
}

export function databaseName(given: string): string {
  return given.toLowerCase().replace(/^spark_catalog\./, '');
}

export function placeOf(path: readonly string[], settings: Settings): Place {
  const database = path.length > 1 ? databaseName(path.slice(0, -1).join('.')) : settings.database;
  return { database, name: path[path.length - 1].toLowerCase() };
}

export function fullName({ database, name }: Place): string {
  return [CATALOG_NAME, database, name].map(quoteIfNeeded).join('.');
}

/** A name becomes a folder's, so it must not be able to point anywhere else. */
export function checkName(name: string): void {
  if (/^\w+$/.test(name)) return;
  throw new AnalysisException(
    name.includes('..') ? 'INVALID_ATTRIBUTE_NAME_SYNTAX' : 'INVALID_SCHEMA_OR_RELATION_NAME',
    `\`${name}\` cannot name a table or a database: use letters, digits and underscores.`,
  );
}
