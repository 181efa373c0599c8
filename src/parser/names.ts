/** Names of columns, tables and functions, and aliases. */
import { NotSupportedError } from '../core/errors.js';
import { parseColumnPath } from '../plan/column-path.js';
import type { SqlText } from './sql-text.js';
import { stringLiteral } from './strings.js';

/** Words that carry on with the statement, and so are no alias unless AS comes first. */
const CONTINUATIONS = new Set(
  `ANTI CLUSTER CROSS DISTRIBUTE EXCEPT FOR FROM FULL GROUP HAVING INNER INTERSECT JOIN LATERAL LEFT LIMIT MINUS NATURAL
  OFFSET ON ORDER PIVOT QUALIFY RIGHT SELECT SEMI SORT TABLESAMPLE UNION UNPIVOT USING WHERE WINDOW`.split(/\s+/),
);

/** `a.b.c`, or `IDENTIFIER(:name)`. It stops before `.*`. */
export function qualifiedName(text: SqlText): string[] {
  if (text.sees('IDENTIFIER', '(')) {
    text.next();
    if (text.seesName(1)) throw new NotSupportedError('IDENTIFIER of a variable or a call');
    return parseColumnPath(text.parenthesized(() => constantText(text)));
  }
  const path = [text.identifier()];
  while (text.seesName(1) && text.accept('.')) path.push(text.identifier());
  return path;
}

/** A string or a parameter that holds one, or several joined by `||`. */
export function constantText(text: SqlText): string {
  let joined = '';
  do {
    const token = text.peek();
    const parameter = text.parameter();
    if (!parameter) joined += stringLiteral(text);
    else if (parameter.kind === 'literal' && typeof parameter.value === 'string') joined += parameter.value;
    else throw text.error('this parameter must be a string', undefined, token);
  } while (text.accept('||'));
  return joined;
}

/** `(a, b)`. */
export function nameList(text: SqlText): string[] {
  return text.parenthesizedList(() => text.identifier());
}

/** `AS name`, or the name alone. */
export function optionalAlias(text: SqlText): string | undefined {
  if (text.accept('AS')) return text.identifier();
  if (!text.seesName()) return undefined;
  // In `SELECT 1 offset, 2 window FROM t` the words can only be names.
  const endsItem = text.keyword(1) === ',' || (text.keyword(1) === 'FROM' && text.keyword() !== 'SELECT');
  return endsItem || !CONTINUATIONS.has(text.keyword()) ? text.identifier() : undefined;
}
