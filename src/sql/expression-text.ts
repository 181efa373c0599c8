import { datumFormatter } from '../core/datum-text.js';
import { TimeZone } from '../core/time-zone.js';
import { quoteIfNeeded, sqlTypeName } from '../core/type-names.js';
import type { Expression } from '../plan/expression.js';

/** An unresolved expression as a Column prints it. */
export function expressionText(expression: Expression): string {
  switch (expression.kind) {
    case 'literal': {
      const text = datumFormatter(expression.type, TimeZone.UTC, 'show')(expression.value);
      return expression.type.kind === 'string' ? `'${text}'` : text;
    }
    case 'column':
      return expression.path.map(quoteIfNeeded).join('.');
    case 'star':
      return [...expression.path, '*'].join('.');
    case 'call':
      return `${expression.name.replace('==', '=')}(${expression.args.map(expressionText).join(', ')})`;
    case 'alias':
      return `${expressionText(expression.child)} AS ${expression.names.join(', ')}`;
    case 'cast':
      return `${expression.lenient ? 'TRY_' : ''}CAST(${expressionText(expression.child)} AS ${sqlTypeName(expression.type)})`;
    case 'sort_order':
      return `${expressionText(expression.child)} ${expression.ascending ? 'ASC' : 'DESC'} NULLS ${expression.nullsFirst ? 'FIRST' : 'LAST'}`;
    case 'extract':
      return `${expressionText(expression.child)}[${expressionText(expression.key)}]`;
    case 'window':
      return `${expressionText(expression.child)} OVER (...)`;
    case 'sql':
      return expression.text;
    default:
      return expression.kind;
  }
}
