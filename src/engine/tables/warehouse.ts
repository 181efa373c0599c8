/** Databases and what they hold. As in Spark without Hive, the files stay and the names last until the process ends. */
import { AnalysisException } from '../../core/errors.js';
import { localPath } from '../files/listing.js';
import { node } from '../files/node-modules.js';
import type { View } from '../statements/catalog.js';
import { DEFAULT_DATABASE, type Settings } from '../settings.js';

const WAREHOUSE_SETTING = 'spark.sql.warehouse.dir';

/** Where a name points, whether or not anything is there. */
export interface Place {
  readonly database: string;
  readonly name: string;
}

export class Warehouse {
  /** Tables and stored views by name, in databases by name. All names are in lower case. */
  readonly databases = new Map([[DEFAULT_DATABASE, new Map<string, View>()]]);

  constructor(private readonly folder: string) {}

  tablesIn(database: string): Map<string, View> {
    const tables = this.databases.get(database);
    if (!tables) throw new AnalysisException('SCHEMA_NOT_FOUND', `There is no database \`${database}\`.`);
    return tables;
  }

  find({ database, name }: Place): View | undefined {
    return this.databases.get(database)?.get(name);
  }

  folderOf(database: string): string {
    return node('path').join(localPath(this.folder), database === DEFAULT_DATABASE ? '' : `${database}.db`);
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

/** A name becomes a folder's, so it must not be able to point anywhere else. */
export function checkName(name: string): void {
  if (/^\w+$/.test(name)) return;
  throw new AnalysisException(
    name.includes('..') ? 'INVALID_ATTRIBUTE_NAME_SYNTAX' : 'INVALID_SCHEMA_OR_RELATION_NAME',
    `\`${name}\` cannot name a table or a database: use letters, digits and underscores.`,
  );
}
