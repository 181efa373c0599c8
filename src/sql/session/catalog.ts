import * as is from '../../core/checkers.js';
import { onMissingMember } from '../../core/class-composition.js';
import { AnalysisException } from '../../core/errors.js';
import { optional, required, signature, type Call } from '../../core/signature.js';
import { quoteIdentifier, simpleString } from '../../core/type-names.js';
import { unsupportedMember } from '../../core/unsupported.js';
import { parseColumnPath } from '../../plan/column-path.js';
import { forgetStorageLevels } from '../dataframe/caching.js';
import { namedTuple, type CatalogInfo, type ColumnInfo, type DatabaseInfo, type TableInfo } from './catalog-entries.js';
import { quotedString } from './query-arguments.js';
import type { SparkSession } from '../session.js';

const TABLE = signature('catalog', required('tableName', is.string), optional('dbName', is.string));
const VIEW = signature('dropTempView', required('viewName', is.string));
const DATABASE = signature('catalog', required('dbName', is.string));
const NAMES = signature('catalog', optional('pattern', is.string, '*'));
const FUNCTION = signature('functionExists', required('functionName', is.string), optional('dbName', is.string));
const LIST = signature('listTables', optional('dbName', is.string), optional('pattern', is.string));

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

type Pair = readonly [name: string, value: string];

const DETAILS = '# Detailed Table Information';

/** The lines of DESCRIBE from a heading to the next blank one. */
function section(lines: readonly Pair[], heading: string): Map<string, string> {
  const start = lines.findIndex(([name]) => name === heading);
  const rest = start < 0 ? [] : lines.slice(start + 1);
  const end = rest.findIndex(([name]) => name === '');
  return new Map(end < 0 ? rest : rest.slice(0, end));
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

  listCatalogs(...args: Call<typeof NAMES>): CatalogInfo[] {
    const names = this.#strings(`SHOW CATALOGS LIKE ${quotedString(NAMES.bind(args).pattern)}`);
    return names.map((name) => namedTuple('CatalogMetadata', { name, description: null }));
  }

  listDatabases(...args: Call<typeof NAMES>): DatabaseInfo[] {
    const names = this.#strings(`SHOW DATABASES LIKE ${quotedString(NAMES.bind(args).pattern)}`);
    return names.map((name) => this.getDatabase(name));
  }

  getDatabase(...args: Call<typeof DATABASE>): DatabaseInfo {
    const facts = new Map(this.#pairs(`DESCRIBE DATABASE ${quotedPath(DATABASE.bind(args).dbName)}`));
    return namedTuple('Database', {
      name: facts.get('Namespace Name') as string,
      catalog: facts.get('Catalog Name') as string,
      description: facts.get('Comment') ?? null,
      locationUri: facts.get('Location') ?? null,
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
      .map((row) => this.#tableInfo(row.get<string>(0), row.get<string>(1), row.get<boolean>(2)));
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
    const table = tablePath(args);
    const lines = this.#pairs(`DESCRIBE EXTENDED ${table}`);
    const partitions = section(lines, '# Partition Information');
    const buckets = section(lines, DETAILS).get('Bucket Columns') ?? '';
    return this.#session.table(table)._fields.map(({ name, type, nullable, metadata }) => {
      const description = (metadata?.comment as string | undefined) ?? null;
      const layout = {
        isPartition: partitions.has(name),
        isBucket: buckets.includes(quoteIdentifier(name)),
        isCluster: false,
      };
      return namedTuple('Column', { name, description, dataType: simpleString(type), nullable, ...layout });
    });
  }

  /** Whether Spark has a function of that name, or the session has been given one. */
  functionExists(...args: Call<typeof FUNCTION>): boolean {
    const { dbName, functionName } = FUNCTION.bind(args);
    const path = parseColumnPath(quotedPath(dbName, functionName).toLowerCase());
    const name = path.pop();
    const source = path.length > 0 ? `IN ${path.map(quoteIdentifier).join('.')}` : '';
    return this.#strings(`SHOW FUNCTIONS ${source}`).some((known) => known.split('.').at(-1) === name);
  }

  /** False if there was no such view. */
  dropTempView(...args: Call<typeof VIEW>): boolean {
    return this.#session._engine.run({ kind: 'drop_view', name: VIEW.bind(args).viewName, global: false });
  }

  /** False if there was no such view. */
  dropGlobalTempView(...args: Call<typeof VIEW>): boolean {
    return this.#session._engine.run({ kind: 'drop_view', name: VIEW.bind(args).viewName, global: true });
  }

  isCached(tableName: string | { tableName: string }): boolean {
    return this.#session._engine.run({ kind: 'is_cached', table: tablePath([tableName]) });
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

  /** Releases every cached frame, view and table. */
  clearCache(): void {
    this.#session.sql('CLEAR CACHE');
    forgetStorageLevels(this.#session);
  }

  #tableInfo(database: string, name: string, isTemporary: boolean): TableInfo {
    const path = [database, name].map(quoteIdentifier).join('.');
    const details = isTemporary ? undefined : section(this.#pairs(`DESCRIBE EXTENDED ${path}`), DETAILS);
    return namedTuple('Table', {
      name,
      catalog: details?.get('Catalog') ?? null,
      namespace: database === '' ? [] : [database],
      description: details?.get('Comment') ?? null,
      tableType: details ? (details.get('Type') ?? null) : 'TEMPORARY',
      isTemporary,
    });
  }

  /** The first two columns of a statement's result. */
  #pairs(statement: string): Pair[] {
    const rows = this.#session.sql(statement).collect();
    return rows.map((row) => [row.get<string>(0), row.get<string>(1)]);
  }

  #strings(statement: string): string[] {
    const rows = this.#session.sql(statement).collect();
    return rows.map((row) => row.get<string>(0));
  }
}

onMissingMember(Catalog, (_, name) => unsupportedMember('Catalog', name));
