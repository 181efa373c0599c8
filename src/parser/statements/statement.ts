/** Whole statements: queries, and the commands on views and settings. */
import { NotSupportedError } from '../../core/errors.js';
import type { TimeZone } from '../../core/datetime/time-zone.js';
import type { Relation, SqlQuery } from '../../plan/relation.js';
import { field } from '../data-types.js';
import { constantText, qualifiedName } from '../names.js';
import { query, seesQuery } from '../queries.js';
import { SqlText } from '../sql-text.js';
import { stringLiteral } from '../strings.js';
import { optionList, tableStatement, type TableStatement } from './tables.js';

export type Statement =
  | { readonly kind: 'query' | 'describe_query'; readonly query: Relation }
  | CreateViewStatement
  | DropStatement
  | TableStatement
  | { readonly kind: 'set'; readonly key?: string; readonly value?: string }
  | { readonly kind: 'reset'; readonly key?: string }
  | ShowStatement
  | { readonly kind: 'describe'; readonly path: readonly string[]; readonly extended: boolean }
  | {
      readonly kind: 'show_columns' | 'show_partitions' | 'refresh' | 'cache' | 'uncache';
      readonly path: readonly string[];
    }
  | { readonly kind: 'use'; readonly namespace: string }
  | { readonly kind: 'explain'; readonly query: Relation; readonly mode: string }
  | { readonly kind: 'clear_cache' };

export interface CreateViewStatement {
  readonly kind: 'create_view';
  readonly name: string;
  readonly global: boolean;
  /** Present if the view is not temporary. */
  readonly stored?: { readonly path: readonly string[]; readonly ifNotExists: boolean };
  readonly replace: boolean;
  readonly query: Relation;
  readonly columns?: readonly { readonly name: string; readonly comment?: string }[];
  readonly cached?: boolean;
}

export interface DropStatement {
  readonly kind: 'drop';
  readonly what: 'table' | 'view';
  readonly path: readonly string[];
  readonly ifExists: boolean;
}

export interface ShowStatement {
  readonly kind: 'show';
  readonly what: 'tables' | 'views' | 'databases';
  readonly namespace?: string;
  readonly pattern?: string;
}

/** The first words of Spark's other statements. */
const OTHER_STATEMENTS = `ADD ALTER ANALYZE BEGIN CALL CLEAR COMMENT CREATE DECLARE DELETE DESC DESCRIBE DROP EXECUTE GRANT
  LIST LOAD MERGE MSCK REFRESH REPAIR REPLACE REVOKE SHOW TRUNCATE UPDATE`;

export function parseStatement(source: Omit<SqlQuery, 'kind'>, zone: TimeZone): Statement {
  const setting = parseSetting(source.text);
  if (setting) return setting;
  const text = new SqlText(source, zone);
  if (text.peek().kind === 'end') throw text.error('there is no statement', 'PARSE_EMPTY_STATEMENT');
  const parsed = tableStatement(text) ?? command(text) ?? otherStatement(text);
  while (text.accept(';'));
  text.expectEnd();
  return parsed;
}

/** What follows SET is plain text, which need not be made of SQL's tokens. */
function parseSetting(source: string): Statement | undefined {
  const match = /^\s*(set|reset)(?:\s+(?!time\s+zone\b|var(?:iable)?\s)(\S[^]*)|\s*;?\s*)$/i.exec(source);
  if (!match) return undefined;
  const [key, ...rest] = match[2]?.split('=') ?? [];
  const cleaned = (part: string): string =>
    part
      .trim()
      .replace(/;$/, '')
      .trim()
      .replace(/^`(.*)`$/, '$1');
  const value = rest.length > 0 ? cleaned(rest.join('=')) : undefined;
  return { kind: match[1].toLowerCase() === 'set' ? 'set' : 'reset', key: key && cleaned(key), value };
}

function otherStatement(text: SqlText): Statement {
  text.position = 0;
  if (!OTHER_STATEMENTS.split(/\s+/).includes(text.keyword()) && !text.sees('SET')) {
    return { kind: 'query', query: query(text) };
  }
  const words = [text.keyword(), text.keyword(text.keyword(1) === 'OR' ? 3 : 1)];
  throw new NotSupportedError(`The statement ${words.join(' ').trim()}`);
}

function command(text: SqlText): Statement | undefined {
  if (text.accept('CREATE')) return createView(text);
  if (text.accept('DROP')) {
    const what = text.accept('VIEW') ? 'view' : text.accept('TABLE') ? 'table' : undefined;
    return what && { kind: 'drop', what, ifExists: text.accept('IF', 'EXISTS'), path: qualifiedName(text) };
  }
  if (text.accept('SET', 'TIME', 'ZONE')) {
    if (text.sees('LOCAL') || text.sees('INTERVAL')) throw new NotSupportedError(`SET TIME ZONE ${text.keyword()}`);
    return { kind: 'set', key: 'spark.sql.session.timeZone', value: constantText(text) };
  }
  if (text.accept('SHOW', 'PARTITIONS')) return { kind: 'show_partitions', path: qualifiedName(text) };
  if (text.accept('REFRESH', 'TABLE')) return { kind: 'refresh', path: qualifiedName(text) };
  if (text.accept('SHOW')) return show(text);
  if (text.acceptAny('DESCRIBE', 'DESC')) return describe(text);
  if (text.accept('CACHE')) return cache(text);
  if (text.accept('UNCACHE', 'TABLE')) return { kind: 'uncache', path: qualifiedName(text) };
  if (text.accept('CLEAR', 'CACHE')) return { kind: 'clear_cache' };
  if (text.accept('USE')) {
    if (text.seesName(1)) text.acceptAny('DATABASE', 'SCHEMA', 'NAMESPACE');
    return { kind: 'use', namespace: qualifiedName(text).join('.') };
  }
  if (!text.accept('EXPLAIN')) return undefined;
  const mode = text.acceptAny('EXTENDED', 'FORMATTED', 'CODEGEN', 'COST') ?? 'SIMPLE';
  return { kind: 'explain', mode: mode.toLowerCase(), query: query(text) };
}

function createView(text: SqlText): Statement | undefined {
  const replace = text.accept('OR', 'REPLACE');
  const global = text.accept('GLOBAL');
  if (!global && text.accept('VIEW')) {
    const stored = { ifNotExists: text.accept('IF', 'NOT', 'EXISTS'), path: qualifiedName(text) };
    return { kind: 'create_view', name: stored.path.join('.'), global, replace, stored, ...viewBody(text) };
  }
  if (!text.acceptAny('TEMP', 'TEMPORARY')) return undefined;
  if (!text.accept('VIEW')) throw new NotSupportedError(`The statement CREATE TEMPORARY ${text.keyword()}`);
  if (text.sees('IF', 'NOT')) throw text.error('a temporary view takes no IF NOT EXISTS', '_LEGACY_ERROR_TEMP_0053');
  const [name, ...rest] = qualifiedName(text);
  if (rest.length > 0) throw text.error("a temporary view's name has one part", 'INVALID_TEMP_OBJ_QUALIFIER');
  const view = { kind: 'create_view', name, global, replace } as const;
  const hasTypes = text.sees('(') && text.seesName(2) && text.keyword(2) !== 'COMMENT';
  return { ...view, ...(hasTypes || text.sees('USING') ? { query: dataSource(text) } : viewBody(text)) };
}

function viewBody(text: SqlText): Pick<CreateViewStatement, 'columns' | 'query'> {
  const comment = (): string | undefined => (text.accept('COMMENT') ? stringLiteral(text) : undefined);
  const columns = text.sees('(')
    ? text.parenthesized(() => text.list(() => ({ name: text.identifier(), comment: comment() })))
    : undefined;
  comment();
  text.expect('AS');
  return { columns, query: query(text) };
}

/** `(a int) USING csv OPTIONS (path 'a.csv', header true)`. */
function dataSource(text: SqlText): Relation {
  const schema = text.sees('(') ? text.parenthesized(() => text.list(() => field(text))) : undefined;
  text.expect('USING');
  const format = qualifiedName(text).join('.').toLowerCase();
  const { path, ...options }: Record<string, string> = text.accept('OPTIONS') ? optionList(text) : {};
  return { kind: 'read', format, paths: path === undefined ? [] : [path], options, schema };
}

function show(text: SqlText): Statement | undefined {
  const word = text.acceptAny('TABLES', 'VIEWS', 'DATABASES', 'SCHEMAS', 'NAMESPACES', 'COLUMNS');
  if (!word) return undefined;
  const path = text.acceptAny('FROM', 'IN') ? qualifiedName(text) : undefined;
  if (word === 'COLUMNS') return path && { kind: 'show_columns', path };
  const pattern = text.accept('LIKE') || text.peek().kind === 'string' ? constantText(text) : undefined;
  const what = word === 'TABLES' ? 'tables' : word === 'VIEWS' ? 'views' : 'databases';
  return { kind: 'show', what, namespace: path?.join('.'), pattern };
}

function describe(text: SqlText): Statement | undefined {
  const hasMore = text.peek(1).kind !== 'end';
  if (hasMore && /^(DATABASE|SCHEMA|NAMESPACE|FUNCTION|CATALOG|HISTORY|DETAIL)$/.test(text.keyword())) return undefined;
  if (hasMore && (text.accept('QUERY') || (!text.sees('TABLE') && seesQuery(text)))) {
    return { kind: 'describe_query', query: query(text) };
  }
  if (hasMore) text.accept('TABLE');
  const extended = text.seesName(1) && text.acceptAny('EXTENDED', 'FORMATTED') !== undefined;
  const path = qualifiedName(text);
  if (text.seesName()) throw new NotSupportedError('DESCRIBE of a column or a partition, or AS JSON,');
  return { kind: 'describe', path, extended };
}

function cache(text: SqlText): Statement {
  text.accept('LAZY');
  text.expect('TABLE');
  const path = qualifiedName(text);
  if (!text.accept('AS') && !seesQuery(text)) return { kind: 'cache', path };
  return { kind: 'create_view', name: path.join('.'), global: false, replace: false, cached: true, query: query(text) };
}
