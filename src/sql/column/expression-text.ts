import { datumFormatter } from '../../core/datum-text.js';
import { TimeZone } from '../../core/datetime/time-zone.js';
import { quoteIdentifier, sqlTypeName } from '../../core/type-names.js';
import type { Call, Expression, FrameBound, Literal, WindowDefinition } from '../../plan/expression.js';

const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['==', '='],
  ['not', '!'],
  ['isnull', 'isNull'],
  ['isnotnull', 'isNotNull'],
  ['isnan', 'isNaN'],
]);

/** An unresolved expression as a Column prints it. */
export function expressionText(expression: Expression): string {
  switch (expression.kind) {
    case 'literal':
      return literalText(expression);
    case 'column':
      return expression.path.map((part) => (part.includes('.') ? quoteIdentifier(part) : part)).join('.');
    case 'star':
      return [...expression.path, '*'].join('.');
    case 'call':
      return callText(expression);
    case 'alias': {
      const names = expression.names.join(', ');
      return `${expressionText(expression.child)} AS ${expression.names.length > 1 ? `(${names})` : names}`;
    }
    case 'cast':
      return `${expression.lenient ? 'TRY_' : ''}CAST(${expressionText(expression.child)} AS ${sqlTypeName(expression.type)})`;
    case 'sort_order': {
      const { child, ascending, nullsFirst } = expression;
      return `${expressionText(child)} ${ascending ? 'ASC' : 'DESC'} NULLS ${nullsFirst ? 'FIRST' : 'LAST'}`;
    }
    case 'extract':
      return `${expressionText(expression.child)}[${expressionText(expression.key)}]`;
    case 'update_field': {
      const { child, field, value } = expression;
      const target = `${expressionText(child)}, ${field}`;
      return value ? `update_field(${target}, ${expressionText(value)})` : `drop_field(${target})`;
    }
    case 'window':
      return `${expressionText(expression.child)} OVER (${windowText(expression.window)})`;
    case 'lambda': {
      const names = expression.parameters.join(', ');
      return `${expression.parameters.length > 1 ? `(${names})` : names} -> ${expressionText(expression.body)}`;
    }
    case 'lambda_variable':
      return expression.name;
    case 'user_function':
      return `${expression.function.name}(${listText(expression.args)})`;
    case 'sql':
      return expression.text;
    default:
      return `${expression.kind}()`;
  }
}

function listText(expressions: readonly Expression[]): string {
  return expressions.map(expressionText).join(', ');
}

function literalText({ type, value }: Literal): string {
  const text = datumFormatter(type, TimeZone.UTC, 'show')(value);
  if (value === null) return text;
  if (type.kind === 'string') return `'${text.replace(/['\\]/g, '\\$&')}'`;
  return type.kind === 'long' ? `${text}L` : text;
}

function callText({ name, args }: Call): string {
  if (name !== 'when') return `${SPELLINGS.get(name) ?? name}(${listText(args)})`;
  const wordAt = (position: number): string => {
    if (position % 2 === 1) return 'THEN';
    return position < args.length - 1 ? 'WHEN' : 'ELSE';
  };
  return `CASE ${args.map((part, position) => `${wordAt(position)} ${expressionText(part)}`).join(' ')} END`;
}

function windowText({ partitionBy, orderBy, frame }: WindowDefinition): string {
  const boundText = (bound: FrameBound, side: string): string => {
    if (typeof bound === 'string') return bound === 'current' ? 'CURRENT ROW' : `UNBOUNDED ${side}`;
    return expressionText(bound);
  };
  const clauses = [
    partitionBy.length > 0 && `PARTITION BY ${listText(partitionBy)}`,
    orderBy.length > 0 && `ORDER BY ${listText(orderBy)}`,
    frame &&
      `${frame.unit.toUpperCase()} BETWEEN ${boundText(frame.lower, 'PRECEDING')} AND ${boundText(frame.upper, 'FOLLOWING')}`,
  ];
  return clauses.filter(Boolean).join(' ');
}
