/** CREATE and DROP of tables and databases. */
import type { Field } from '../../core/data-type.js';
import type { Buckets } from '../../plan/command.js';
import type { Expression } from '../../plan/expression.js';
import type { Relation } from '../../plan/relation.js';
import { dataType } from '../data-types.js';
import { expression } from '../expressions.js';
import { plainNumber } from '../from-clause.js';
import { nameList, qualifiedName } from '../names.js';
import { query, seesQuery } from '../queries.js';
import type { SqlText } from '../sql-text.js';
import { stringLiteral } from '../strings.js';
import { DATABASE_WORDS, optionalComment, optionList, propertyList, refuseClauses } from './clauses.js';
import type { Path, Properties } from './clauses.js';

export type TableStatement = CreateTable | DropTable | CreateDatabase | DropDatabase;

export interface TableColumn extends Field {
  /** The `n` of `VARCHAR(n)` or, if values are padded to it, `CHAR(n)`. */
  readonly maxLength?: number;
  readonly isPadded?: boolean;
  readonly default?: { readonly value: Expression; readonly written: string };
}

/** What the clauses after a table's columns say. */
export interface TableClauses {
  readonly format?: string;
  /** Keys are in lower case. `path` holds the table's LOCATION. */
  readonly options: Properties;
  readonly partitionBy: readonly string[];
  readonly buckets?: Buckets;
  /** `comment` holds the table's COMMENT. */
  readonly properties?: Properties;
}

export interface CreateTable extends TableClauses {
  readonly kind: 'create_table';
  readonly path: Path;
  readonly ifNotExists: boolean;
  readonly columns?: readonly TableColumn[];
  /** The table or view whose columns and layout it takes. */
  readonly like?: Path;
  readonly query?: Relation;
}

export interface DropTable {
  readonly kind: 'drop';
  readonly what: 'TABLE' | 'VIEW';
  readonly path: Path;
  readonly ifExists: boolean;
}

export interface CreateDatabase {
  readonly kind: 'create_database';
  readonly name: string;
  readonly ifNotExists: boolean;
  readonly comment?: string;
  readonly location?: string;
  readonly properties?: Properties;
}

export interface DropDatabase {
  readonly kind: 'drop_database';
  readonly name: string;
  readonly ifExists: boolean;
  readonly cascade: boolean;
}

export function tableStatement(text: SqlText): TableStatement | undefined {
  if (text.accept('CREATE', 'TABLE') || text.accept('CREATE', 'EXTERNAL', 'TABLE')) return createTable(text);
  if (text.accept('CREATE')) return text.acceptAny(...DATABASE_WORDS) ? createDatabase(text) : undefined;
  const what = text.accept('DROP') && text.acceptAny('TABLE', 'VIEW', ...DATABASE_WORDS);
  if (!what) return undefined;
  const [ifExists, path] = [text.accept('IF', 'EXISTS'), qualifiedName(text)];
  if (what === 'TABLE') text.accept('PURGE');
  if (what === 'TABLE' || what === 'VIEW') return { kind: 'drop', what, ifExists, path };
  const cascade = text.acceptAny('CASCADE', 'RESTRICT') === 'CASCADE';
  return { kind: 'drop_database', name: path.join('.'), ifExists, cascade };
}

function createDatabase(text: SqlText): CreateDatabase {
  const ifNotExists = text.accept('IF', 'NOT', 'EXISTS');
  let statement: CreateDatabase = { kind: 'create_database', ifNotExists, name: qualifiedName(text).join('.') };
  for (;;) {
    if (text.accept('COMMENT')) statement = { ...statement, comment: stringLiteral(text) };
    else if (text.accept('LOCATION')) statement = { ...statement, location: stringLiteral(text) };
    else if (text.accept('WITH', 'DBPROPERTIES') || text.accept('WITH', 'PROPERTIES')) {
      statement = { ...statement, properties: propertyList(text) };
    } else return statement;
  }
}

/** A table of files keeps no NOT NULL, so that is read and dropped. */
export function tableColumn(text: SqlText): TableColumn {
  const name = text.identifier();
  const isPadded = text.sees('CHAR');
  const maxLength = isPadded || text.sees('VARCHAR') ? Number(text.peek(2).text) : undefined;
  let column: TableColumn = { name, type: dataType(text), nullable: true, maxLength, isPadded };
  for (;;) {
    refuseClauses(text, 'a table', 'GENERATED', 'PRIMARY', 'UNIQUE', 'CHECK', 'REFERENCES', 'CONSTRAINT');
    if (text.sees('COMMENT')) column = { ...column, metadata: { comment: optionalComment(text) } };
    else if (text.accept('DEFAULT')) column = { ...column, default: defaultValue(text) };
    else if (!text.accept('NOT', 'NULL')) return column;
  }
}

function defaultValue(text: SqlText): TableColumn['default'] {
  const start = text.peek().offset;
  const value = expression(text);
  return { value, written: text.source.slice(start, text.peek().offset).trim() };
}

function createTable(text: SqlText): CreateTable {
  const ifNotExists = text.accept('IF', 'NOT', 'EXISTS');
  const path = qualifiedName(text);
  const like = text.accept('LIKE') ? qualifiedName(text) : undefined;
  const columns = !like && text.sees('(') ? text.parenthesizedList(() => tableColumn(text)) : undefined;
  const clauses = tableClauses(text, columns);
  const source = !like && (text.accept('AS') || seesQuery(text)) ? query(text) : undefined;
  if (source && columns) throw text.error('the query gives the table its columns', '_LEGACY_ERROR_TEMP_0035');
  return { kind: 'create_table', path, ifNotExists, like, columns, ...clauses, query: source };
}

/** A partition column that is given with its type is added to `columns`. */
function tableClauses(text: SqlText, columns: TableColumn[] | undefined): TableClauses {
  const format = text.accept('USING') ? qualifiedName(text).join('.') : undefined;
  const partitionColumn = (): string => {
    if (!columns || !text.seesName(1)) return text.identifier();
    const typed = tableColumn(text);
    columns.push(typed);
    return typed.name;
  };
  let options: Properties = {};
  let properties: Properties = {};
  let partitionBy: string[] = [];
  let buckets: Buckets | undefined;
  for (;;) {
    refuseClauses(text, 'CREATE TABLE', 'CLUSTER', 'STORED', 'ROW');
    if (text.accept('OPTIONS')) options = { ...options, ...optionList(text) };
    else if (text.accept('LOCATION')) options = { ...options, path: stringLiteral(text) };
    else if (text.accept('PARTITIONED', 'BY')) partitionBy = text.parenthesizedList(partitionColumn);
    else if (text.accept('CLUSTERED', 'BY')) buckets = bucketing(text);
    else if (text.accept('COMMENT')) properties = { ...properties, comment: stringLiteral(text) };
    else if (text.accept('TBLPROPERTIES')) properties = { ...properties, ...propertyList(text) };
    else return { format, options, partitionBy, buckets, properties };
  }
}

function bucketing(text: SqlText): Buckets {
  const by = nameList(text);
  const sortColumn = (): string => {
    const name = text.identifier();
    text.accept('ASC');
    return name;
  };
  const sortBy = text.accept('SORTED', 'BY') ? text.parenthesizedList(sortColumn) : [];
  text.expect('INTO');
  const count = plainNumber(text);
  text.expect('BUCKETS');
  return { count, by, sortBy };
}
