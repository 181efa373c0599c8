/** CREATE VIEW, and the statements that cache a view or a table. */
import type { Relation } from '../../plan/relation.js';
import { field } from '../data-types.js';
import { qualifiedName } from '../names.js';
import { query, seesQuery } from '../queries.js';
import type { SqlText } from '../sql-text.js';
import { optionalComment, optionList, type Path, type Properties } from './clauses.js';

export type ViewStatement =
  | CreateView
  | { readonly kind: 'cache'; readonly path: Path }
  | { readonly kind: 'uncache'; readonly path: Path; readonly ifExists: boolean }
  | { readonly kind: 'refresh'; readonly path: Path }
  | { readonly kind: 'clear_cache' };

export interface CreateView {
  readonly kind: 'create_view';
  readonly name: string;
  readonly global: boolean;
  /** Present if the view is not temporary. */
  readonly stored?: { readonly path: Path; readonly ifNotExists: boolean };
  readonly replace: boolean;
  readonly query: Relation;
  readonly columns?: readonly { readonly name: string; readonly comment?: string }[];
  readonly comment?: string;
  readonly cached?: boolean;
}

export function viewStatement(text: SqlText): ViewStatement | undefined {
  if (text.accept('CREATE')) return createView(text);
  if (text.accept('CACHE')) return cache(text);
  if (text.accept('UNCACHE', 'TABLE')) {
    return { kind: 'uncache', ifExists: text.accept('IF', 'EXISTS'), path: qualifiedName(text) };
  }
  if (text.accept('REFRESH', 'TABLE')) return { kind: 'refresh', path: qualifiedName(text) };
  return text.accept('CLEAR', 'CACHE') ? { kind: 'clear_cache' } : undefined;
}

function createView(text: SqlText): CreateView | undefined {
  const replace = text.accept('OR', 'REPLACE');
  if (text.accept('VIEW')) {
    const stored = { ifNotExists: text.accept('IF', 'NOT', 'EXISTS'), path: qualifiedName(text) };
    return { kind: 'create_view', name: stored.path.join('.'), global: false, replace, stored, ...viewBody(text) };
  }
  const global = text.accept('GLOBAL');
  if (!text.acceptAny('TEMP', 'TEMPORARY') || !text.accept('VIEW')) return undefined;
  if (text.sees('IF', 'NOT')) throw text.error('a temporary view takes no IF NOT EXISTS', '_LEGACY_ERROR_TEMP_0053');
  const [name, ...rest] = qualifiedName(text);
  if (rest.length > 0) throw text.error("a temporary view's name has one part", 'INVALID_TEMP_OBJ_QUALIFIER');
  const view = { kind: 'create_view', name, global, replace } as const;
  const hasTypes = text.sees('(') && text.seesName(2) && text.keyword(2) !== 'COMMENT';
  return { ...view, ...(hasTypes || text.sees('USING') ? { query: dataSource(text) } : viewBody(text)) };
}

export function viewBody(text: SqlText): Pick<CreateView, 'columns' | 'comment' | 'query'> {
  const columns = text.sees('(')
    ? text.parenthesizedList(() => ({ name: text.identifier(), comment: optionalComment(text) }))
    : undefined;
  const comment = optionalComment(text);
  text.expect('AS');
  return { columns, comment, query: query(text) };
}

/** `(a int) USING csv OPTIONS (path 'a.csv', header true)`. */
function dataSource(text: SqlText): Relation {
  const schema = text.sees('(') ? text.parenthesizedList(() => field(text)) : undefined;
  text.expect('USING');
  const format = qualifiedName(text).join('.').toLowerCase();
  const { path, ...options }: Properties = text.accept('OPTIONS') ? optionList(text) : {};
  return { kind: 'read', format, paths: path === undefined ? [] : [path], options, schema };
}

/** Its options name a storage level, and every level is memory here. */
function cache(text: SqlText): ViewStatement {
  text.accept('LAZY');
  text.expect('TABLE');
  const path = qualifiedName(text);
  if (text.accept('OPTIONS')) optionList(text);
  if (!text.accept('AS') && !seesQuery(text)) return { kind: 'cache', path };
  return { kind: 'create_view', name: path.join('.'), global: false, replace: false, cached: true, query: query(text) };
}
