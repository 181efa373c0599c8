/** SHOW, DESCRIBE and EXPLAIN. */
import { NotSupportedError } from '../../core/errors.js';
import type { Relation } from '../../plan/relation.js';
import { constantText, qualifiedName } from '../names.js';
import { query, seesQuery } from '../queries.js';
import type { SqlText } from '../sql-text.js';
import { DATABASE_WORDS, optionalPartition, propertyKey, type PartitionSpec, type Path } from './clauses.js';

export type Inspection =
  | ShowNames
  | { readonly kind: 'show_current' }
  | { readonly kind: 'show_columns'; readonly path: Path }
  | { readonly kind: 'show_partitions'; readonly path: Path; readonly partition?: PartitionSpec }
  | ShowProperties
  | { readonly kind: 'show_create_table'; readonly path: Path }
  | DescribeTable
  | DescribeDatabase
  | { readonly kind: 'describe_query'; readonly query: Relation }
  | { readonly kind: 'explain'; readonly query: Relation; readonly mode: string };

export interface ShowNames {
  readonly kind: 'show';
  readonly what: (typeof LISTS)[number];
  readonly namespace?: string;
  readonly pattern?: string;
  /** Which functions to list, if not all. */
  readonly origin?: 'USER' | 'SYSTEM' | 'ALL';
}

export interface ShowProperties {
  readonly kind: 'show_properties';
  readonly path: Path;
  readonly key?: string;
}

export interface DescribeTable {
  readonly kind: 'describe';
  readonly path: Path;
  readonly extended: boolean;
  readonly column?: string;
}

export interface DescribeDatabase {
  readonly kind: 'describe_database';
  readonly name: string;
  readonly extended: boolean;
}

const LISTS = ['TABLES', 'VIEWS', 'DATABASES', 'SCHEMAS', 'NAMESPACES', 'CATALOGS', 'FUNCTIONS'] as const;

export function inspection(text: SqlText): Inspection | undefined {
  if (text.accept('SHOW')) return show(text);
  if (text.acceptAny('DESCRIBE', 'DESC')) return describe(text);
  if (!text.accept('EXPLAIN')) return undefined;
  const mode = text.acceptAny('EXTENDED', 'FORMATTED', 'CODEGEN', 'COST') ?? 'SIMPLE';
  return { kind: 'explain', mode: mode.toLowerCase(), query: query(text) };
}

function show(text: SqlText): Inspection | undefined {
  const source = (): string[] | undefined => (text.acceptAny('FROM', 'IN') ? qualifiedName(text) : undefined);
  if (text.accept('CURRENT')) return text.acceptAny(...DATABASE_WORDS) ? { kind: 'show_current' } : undefined;
  if (text.accept('CREATE', 'TABLE')) return { kind: 'show_create_table', path: qualifiedName(text) };
  if (text.accept('PARTITIONS')) {
    return { kind: 'show_partitions', path: qualifiedName(text), partition: optionalPartition(text) };
  }
  if (text.accept('TBLPROPERTIES')) {
    const path = qualifiedName(text);
    const key = text.sees('(') ? text.parenthesized(() => propertyKey(text)) : undefined;
    return { kind: 'show_properties', path, key };
  }
  if (text.accept('COLUMNS')) {
    const [table, database = []] = [source(), source()];
    return table && { kind: 'show_columns', path: table.length > 1 ? table : [...database, ...table] };
  }
  const origin = text.keyword(1) === 'FUNCTIONS' ? text.acceptAny('USER', 'SYSTEM', 'ALL') : undefined;
  const what = text.acceptAny(...LISTS);
  if (!what) return undefined;
  const namespace = source()?.join('.');
  const pattern = text.accept('LIKE') || text.peek().kind === 'string' ? constantText(text) : undefined;
  return { kind: 'show', what, namespace, pattern, origin };
}

/** A word that stands last is the table's name, whatever else it could mean. */
function describe(text: SqlText): Inspection | undefined {
  const word = (...choices: string[]): boolean => text.seesName(1) && text.acceptAny(...choices) !== undefined;
  if (word('FUNCTION', 'CATALOG', 'HISTORY', 'DETAIL')) return undefined;
  if (word(...DATABASE_WORDS)) {
    return { kind: 'describe_database', extended: word('EXTENDED'), name: qualifiedName(text).join('.') };
  }
  const hasMore = text.peek(1).kind !== 'end';
  if (hasMore && (text.accept('QUERY') || (!text.sees('TABLE') && seesQuery(text)))) {
    return { kind: 'describe_query', query: query(text) };
  }
  word('TABLE');
  const [extended, path] = [word('EXTENDED', 'FORMATTED'), qualifiedName(text)];
  if (text.sees('PARTITION', '(') || text.sees('AS', 'JSON') || (extended && text.seesName())) {
    throw new NotSupportedError("DESCRIBE of a partition or of a column's statistics, or AS JSON,");
  }
  return { kind: 'describe', path, extended, column: text.seesName() ? text.identifier() : undefined };
}
