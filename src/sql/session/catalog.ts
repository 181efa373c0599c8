import * as is from '../../core/checkers.js';
import { onMissingMember } from '../../core/class-composition.js';
import { AnalysisException } from '../../core/errors.js';
import { REPR, repr } from '../../core/python-repr.js';
import { optional, required, signature, type Call } from '../../core/signature.js';
import { quoteIdentifier, simpleString } from '../../core/type-names.js';
import { unsupportedMember } from '../../core/unsupported.js';
import { parseColumnPath } from '../../plan/column-path.js';
import { quotedString } from './query-arguments.js';
import type { SparkSession } from '../session.js';

export interface TableInfo {
  readonly name: string;
  readonly catalog: string | null;
  readonly namespace: string[];
  readonly description: string | null;
  readonly tableType: string | null;
  readonly isTemporary: boolean;
}

export interface ColumnInfo {
  readonly name: string;
  readonly description: string | null;
  readonly dataType: string;
  readonly nullable: boolean;
  readonly isPartition: boolean;
  readonly isBucket: boolean;
  readonly isCluster: boolean;
}

export interface DatabaseInfo {
  readonly name: string;
  readonly catalog: string;
  readonly description: string | null;
  readonly locationUri: string | null;
}

const TABLE = signature('catalog', required('tableName', is.string), optional('dbName', is.string));
const VIEW = signature('dropTempView', required('viewName', is.string));
const DATABASE = signature('catalog', required('dbName', is.string));
const LIST = signature('listTables', optional('dbName', is.string), optional('pattern', is.string));

/** An object that prints and unpacks as one of PySpark's named tuples. */
function namedTuple<Fields extends object>(typeName: string, fields: Fields): Fields {
  const items = Object.entries(fields).map(([name, value]) => `${name}=${repr(value)}`);
  const text = (): string => `${typeName}(${items.join(', ')})`;
  const behaviour = {
    toString: text,
    [REPR]: text,
    [Symbol.iterator]: () => Object.values(fields).values(),
  };
  return Object.assign(Object.create(behaviour) as object, fields);
}

function quotedPath(...names: (string | undefined)[]): string {
  return names
    .flatMap((name) => (name === undefined ? [] : parseColumnPath(name)))
    .map(quoteIdentifier)
    .join('.');
}

function tablePath(args: readonly unknown[]): string {
  const { dbName, tableName } = TABLE.bind(args);
  return quotedPath(dbName, tableName);
}

/** `spark.catalog`. Databases, tables and views. */
export class Catalog {
  readonly #session: SparkSession;

  /** @internal */
  constructor(session: SparkSession) {
    this.#session = session;
  }

  currentCatalog(): string {
    return this.#strings('SELECT current_catalog()')[0];
  }

  currentDatabase(): string {
    return this.#strings('SELECT current_database()')[0];
  }

  setCurrentDatabase(...args: Call<typeof DATABASE>): void {
    this.#session.sql(`USE ${quotedPath(DATABASE.bind(args).dbName)}`);
  }

  listDatabases(): DatabaseInfo[] {
    const catalog = this.currentCatalog();
    return this.#strings('SHOW DATABASES').map((name) => {
      const description = name === 'default' ? 'default database' : null;
      return namedTuple('Database', { name, catalog, description, locationUri: null });
    });
  }

  databaseExists(...args: Call<typeof DATABASE>): boolean {
    return this.#strings('SHOW DATABASES').includes(DATABASE.bind(args).dbName.toLowerCase());
  }

  /** In `pattern`, `*` is any text. */
  listTables(...args: Call<typeof LIST>): TableInfo[] {
    const { dbName, pattern = '*' } = LIST.bind(args);
    const source = dbName === undefined ? '' : `IN ${quotedPath(dbName)}`;
    return this.#session
      .sql(`SHOW TABLES ${source} LIKE ${quotedString(pattern)}`)
      .collect()
      .map((row) => {
        const [database, name, isTemporary] = [row.get<string>(0), row.get<string>(1), row.get<boolean>(2)];
        const catalog = isTemporary ? null : this.currentCatalog();
        const [namespace, tableType] = [
          database === '' ? [] : [database],
          isTemporary ? 'TEMPORARY' : this.#typeOf(database, name),
        ];
        return namedTuple('Table', { name, catalog, namespace, description: null, tableType, isTemporary });
      });
  }

  tableExists(...args: Call<typeof TABLE>): boolean {
    try {
      this.#session.table(tablePath(args));
      return true;
    } catch (error) {
      if (error instanceof AnalysisException && error.condition === 'TABLE_OR_VIEW_NOT_FOUND') return false;
      throw error;
    }
  }

  getTable(tableName: string | { tableName: string }): TableInfo {
    const path = parseColumnPath(tablePath([tableName]));
    const tables = this.listTables(path.length > 1 ? quotedPath(...path.slice(0, -1).map(quoteIdentifier)) : undefined);
    const table = tables.find(({ name }) => name.toLowerCase() === path.at(-1)?.toLowerCase());
    if (table) return table;
    throw new AnalysisException(
      'TABLE_OR_VIEW_NOT_FOUND',
      `There is no table or view named ${tablePath([tableName])}.`,
    );
  }

  listColumns(...args: Call<typeof TABLE>): ColumnInfo[] {
    return this.#session.table(tablePath(args))._fields.map(({ name, type, nullable, metadata }) => {
      const description = (metadata?.comment as string | undefined) ?? null;
      const layout = { isPartition: false, isBucket: false, isCluster: false };
      return namedTuple('Column', { name, description, dataType: simpleString(type), nullable, ...layout });
    });
  }

  /** False if there was no such view. */
  dropTempView(...args: Call<typeof VIEW>): boolean {
    return this.#session._engine.run({ kind: 'drop_view', name: VIEW.bind(args).viewName, global: false });
  }

  /** False if there was no such view. */
  dropGlobalTempView(...args: Call<typeof VIEW>): boolean {
    return this.#session._engine.run({ kind: 'drop_view', name: VIEW.bind(args).viewName, global: true });
  }

  /** Keeps the view's rows once they have been computed. */
  cacheTable(tableName: string | { tableName: string }, _storageLevel?: unknown): void {
    this.#session.sql(`CACHE LAZY TABLE ${tablePath([tableName])}`);
  }

  uncacheTable(tableName: string | { tableName: string }): void {
    this.#session.sql(`UNCACHE TABLE ${tablePath([tableName])}`);
  }

  /** Makes a cached table read its files again. */
  refreshTable(tableName: string | { tableName: string }): void {
    this.#session.sql(`REFRESH TABLE ${tablePath([tableName])}`);
  }

  /** Releases every cached view. */
  clearCache(): void {
    this.#session.sql('CLEAR CACHE');
  }

  #typeOf(...path: string[]): string | null {
    const lines = this.#session.sql(`DESCRIBE EXTENDED ${path.map(quoteIdentifier).join('.')}`).collect();
    return lines.findLast((line) => line.get(0) === 'Type')?.get<string>(1) ?? null;
  }

  #strings(query: string): string[] {
    return this.#session
      .sql(query)
      .collect()
      .map((row) => row.get<string>(0));
  }
}

onMissingMember(Catalog, (_, name) => unsupportedMember('Catalog', name));
