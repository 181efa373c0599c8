/** PIVOT and UNPIVOT, after their keyword. */
import type { Expression } from '../plan/expression.js';
import type { Relation } from '../plan/relation.js';
import { namedExpression } from './expressions.js';
import { nameList, optionalAlias, qualifiedName } from './names.js';
import { primary } from './primaries.js';
import type { SqlText } from './sql-text.js';

export function pivotClause(input: Relation, text: SqlText): Relation {
  return text.parenthesized(() => {
    const aggregates = text.list(() => namedExpression(text));
    text.expect('FOR');
    const column = primary(text);
    text.expect('IN');
    const values = text.parenthesizedList(() => namedExpression(text));
    return { kind: 'pivot_clause', input, aggregates, column, values };
  });
}

export function unpivotClause(input: Relation, text: SqlText): Relation {
  const includesNulls = text.accept('INCLUDE', 'NULLS');
  if (!includesNulls) text.accept('EXCLUDE', 'NULLS');
  const column = (): Expression => ({ kind: 'column', path: qualifiedName(text) });
  return text.parenthesized(() => {
    const valueNames = text.sees('(') ? nameList(text) : [text.identifier()];
    text.expect('FOR');
    const variableName = text.identifier();
    text.expect('IN');
    const groups = text.parenthesizedList(() => ({
      columns: text.sees('(') ? text.parenthesizedList(column) : [column()],
      label: optionalAlias(text),
    }));
    return { kind: 'unpivot_clause', input, valueNames, variableName, groups, includesNulls };
  });
}
