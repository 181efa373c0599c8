/** Statements on stored tables, stored views and databases. */
import type { Field } from '../../core/data-type.js';
import { NotSupportedError } from '../../core/errors.js';
import type { Expression } from '../../plan/expression.js';
import type { Relation } from '../../plan/relation.js';
import { field } from '../data-types.js';
import { expression } from '../expressions.js';
import { nameList, qualifiedName } from '../names.js';
import { query, seesQuery } from '../queries.js';
import type { SqlText } from '../sql-text.js';
import { stringLiteral } from '../strings.js';

export type TableStatement =
  | CreateTableStatement
  | InsertStatement
  | { readonly kind: 'truncate'; readonly path: readonly string[] }
  | { readonly kind: 'create_database'; readonly name: string; readonly ifNotExists: boolean }
  | { readonly kind: 'drop_database'; readonly name: string; readonly ifExists: boolean; readonly cascade: boolean };

export interface TableColumn extends Field {
  /** The `n` of `VARCHAR(n)` or, if values are padded to it, `CHAR(n)`. */
  readonly maxLength?: number;
  readonly isPadded?: boolean;
}

export interface CreateTableStatement {
  readonly kind: 'create_table';
  readonly path: readonly string[];
  readonly ifNotExists: boolean;
  readonly columns?: readonly TableColumn[];
  readonly format?: string;
  /** Keys are in lower case. `path` holds the table's LOCATION. */
  readonly options: Readonly<Record<string, string>>;
  readonly partitionBy: readonly string[];
  readonly query?: Relation;
}

export interface InsertStatement {
  readonly kind: 'insert';
  readonly path: readonly string[];
  readonly overwrite: boolean;
  /** `PARTITION (a = 1, b)`. A column without a value takes its values from the query. */
  readonly partition?: readonly { readonly name: string; readonly value?: Expression }[];
  readonly columnNames?: readonly string[];
  readonly query: Relation;
}

const DATABASE_WORDS = ['DATABASE', 'SCHEMA', 'NAMESPACE'];

export function tableStatement(text: SqlText): TableStatement | undefined {
  if (text.accept('CREATE', 'TABLE') || text.accept('CREATE', 'EXTERNAL', 'TABLE')) return createTable(text);
  if (text.accept('INSERT')) return insert(text);
  if (text.accept('TRUNCATE', 'TABLE')) {
    const path = qualifiedName(text);
    refuseClauses(text, 'TRUNCATE TABLE', 'PARTITION');
    return { kind: 'truncate', path };
  }
  if (DATABASE_WORDS.some((word) => text.accept('CREATE', word))) {
    const ifNotExists = text.accept('IF', 'NOT', 'EXISTS');
    const name = qualifiedName(text).join('.');
    refuseClauses(text, 'CREATE DATABASE', 'COMMENT', 'LOCATION', 'WITH');
    return { kind: 'create_database', name, ifNotExists };
  }
  if (!DATABASE_WORDS.some((word) => text.accept('DROP', word))) return undefined;
  const ifExists = text.accept('IF', 'EXISTS');
  const name = qualifiedName(text).join('.');
  return { kind: 'drop_database', name, ifExists, cascade: text.acceptAny('CASCADE', 'RESTRICT') === 'CASCADE' };
}

function refuseClauses(text: SqlText, statement: string, ...clauses: string[]): void {
  if (clauses.includes(text.keyword())) throw new NotSupportedError(`${text.keyword()} in ${statement}`);
}

/** `(path 'a.csv', header = true)`, with the keys in lower case. */
export function optionList(text: SqlText): Record<string, string> {
  const option = (): [string, string] => {
    const key = text.peek().kind === 'string' ? text.next().text.slice(1, -1) : qualifiedName(text).join('.');
    text.accept('=');
    return [key.toLowerCase(), text.peek().kind === 'string' ? stringLiteral(text) : text.next().text];
  };
  return Object.fromEntries(text.parenthesized(() => text.list(option)));
}

function tableColumn(text: SqlText): TableColumn {
  const isPadded = text.keyword(1) === 'CHAR';
  const maxLength = isPadded || text.keyword(1) === 'VARCHAR' ? Number(text.peek(3).text) : undefined;
  // Spark also pads what a longer CHAR is compared with.
  if (isPadded && maxLength !== 1) throw new NotSupportedError('A CHAR column longer than 1');
  const column = { ...field(text), maxLength, isPadded };
  refuseClauses(text, 'CREATE TABLE', 'DEFAULT', 'GENERATED', 'PRIMARY', 'UNIQUE', 'CHECK', 'REFERENCES');
  return column;
}

function createTable(text: SqlText): CreateTableStatement {
  const ifNotExists = text.accept('IF', 'NOT', 'EXISTS');
  const path = qualifiedName(text);
  const columns = text.sees('(') ? text.parenthesized(() => text.list(() => tableColumn(text))) : undefined;
  const format = text.accept('USING') ? qualifiedName(text).join('.') : undefined;
  const partitionColumn = (): string => {
    if (!columns || !text.seesName(1)) return text.identifier();
    const typed = tableColumn(text);
    columns.push(typed);
    return typed.name;
  };
  let options: Record<string, string> = {};
  let partitionBy: string[] = [];
  for (;;) {
    if (text.accept('OPTIONS')) options = { ...options, ...optionList(text) };
    else if (text.accept('LOCATION')) options = { ...options, path: stringLiteral(text) };
    else if (text.accept('PARTITIONED', 'BY')) partitionBy = text.parenthesized(() => text.list(partitionColumn));
    else if (text.accept('COMMENT')) stringLiteral(text);
    else if (text.accept('TBLPROPERTIES')) optionList(text);
    else break;
  }
  refuseClauses(text, 'CREATE TABLE', 'LIKE', 'CLUSTER', 'CLUSTERED', 'STORED', 'ROW');
  const source = text.accept('AS') || seesQuery(text) ? query(text) : undefined;
  if (source && columns) throw text.error('the query gives the table its columns', '_LEGACY_ERROR_TEMP_0035');
  return { kind: 'create_table', path, ifNotExists, columns, format, options, partitionBy, query: source };
}

function insert(text: SqlText): InsertStatement {
  const overwrite = text.accept('OVERWRITE');
  if (!overwrite) text.expect('INTO');
  refuseClauses(text, 'INSERT', 'DIRECTORY', 'LOCAL');
  text.accept('TABLE');
  const path = qualifiedName(text);
  const partitionColumn = (): { name: string; value?: Expression } => ({
    name: text.identifier(),
    value: text.accept('=') ? expression(text) : undefined,
  });
  const partition = text.accept('PARTITION') ? text.parenthesized(() => text.list(partitionColumn)) : undefined;
  if (overwrite && partition?.some(({ value }) => value))
    throw new NotSupportedError('INSERT OVERWRITE of named partitions');
  refuseClauses(text, 'INSERT', 'BY', 'REPLACE', 'IF');
  const hasNames = text.sees('(') && [',', ')'].includes(text.keyword(2));
  return {
    kind: 'insert',
    path,
    overwrite,
    partition,
    columnNames: hasNames ? nameList(text) : undefined,
    query: query(text),
  };
}
