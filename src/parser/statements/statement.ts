/** Whole statements. Each family of commands is read by a file beside this one. */
import type { TimeZone } from '../../core/datetime/time-zone.js';
import { NotSupportedError } from '../../core/errors.js';
import type { Relation, SqlQuery } from '../../plan/relation.js';
import { constantText, qualifiedName } from '../names.js';
import { query } from '../queries.js';
import { SqlText } from '../sql-text.js';
import { alteration, type Alteration } from './alterations.js';
import { DATABASE_WORDS } from './clauses.js';
import { inspection, type Inspection } from './inspection.js';
import { routineStatement, type RoutineStatement } from './routines.js';
import { rowChange, type RowChange } from './row-changes.js';
import { tableStatement, type TableStatement } from './tables.js';
import { viewStatement, type ViewStatement } from './views.js';

export type Statement =
  | { readonly kind: 'query'; readonly query: Relation }
  | { readonly kind: 'set' | 'reset'; readonly key?: string; readonly value?: string }
  | { readonly kind: 'use'; readonly namespace: string }
  | Alteration
  | Inspection
  | RoutineStatement
  | RowChange
  | TableStatement
  | ViewStatement;

/** The first words of the statements that Spark has and no family here reads whole. */
const OTHER_STATEMENTS =
  /^(ADD|ALTER|ANALYZE|BEGIN|CALL|CLEAR|COMMENT|CREATE|DESC|DESCRIBE|DROP|GRANT|LIST|LOAD|MERGE|REFRESH|REVOKE|SET|SHOW)$/;

export function parseStatement(source: Omit<SqlQuery, 'kind'>, zone: TimeZone): Statement {
  const setting = parseSetting(source.text);
  if (setting) return setting;
  const text = new SqlText(source, zone);
  if (text.peek().kind === 'end') throw text.error('there is no statement', 'PARSE_EMPTY_STATEMENT');
  const parsed = command(text) ?? { kind: 'query', query: query(text) };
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

function command(text: SqlText): Statement | undefined {
  const families = [rowChange, tableStatement, viewStatement, routineStatement, alteration, inspection, sessionChange];
  for (const read of families) {
    const statement = read(text);
    if (statement) return statement;
    text.position = 0;
  }
  if (!OTHER_STATEMENTS.test(text.keyword())) return undefined;
  const words = [text.keyword(), text.keyword(text.keyword(1) === 'OR' ? 3 : 1)];
  throw new NotSupportedError(`The statement ${words.join(' ').trim()}`);
}

function sessionChange(text: SqlText): Statement | undefined {
  if (text.accept('SET', 'TIME', 'ZONE')) {
    if (text.sees('LOCAL') || text.sees('INTERVAL')) throw new NotSupportedError(`SET TIME ZONE ${text.keyword()}`);
    return { kind: 'set', key: 'spark.sql.session.timeZone', value: constantText(text) };
  }
  if (!text.accept('USE')) return undefined;
  if (text.seesName(1)) text.acceptAny(...DATABASE_WORDS);
  return { kind: 'use', namespace: qualifiedName(text).join('.') };
}
