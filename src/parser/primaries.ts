/** The operands of operators: literals, columns, CASE, casts, rows, subqueries and subscripts. */
import { BOOLEAN, VOID } from '../core/data-type.js';
import { NotSupportedError } from '../core/errors.js';
import { call, literal, type Expression } from '../plan/expression.js';
import { functionCall } from './calls.js';
import { dataType } from './data-types.js';
import { expression, namedExpression, valueExpression } from './expressions.js';
import { intervalLiteral, seesInterval } from './intervals.js';
import { numberLiteral, seesTypedLiteral, textLiteral, typedLiteral } from './literals.js';
import { qualifiedName } from './names.js';
import { query, seesQuery } from './queries.js';
import type { SqlText } from './sql-text.js';
import { stringLiteral } from './strings.js';

export function primary(text: SqlText): Expression {
  let child = atom(text);
  for (;;) {
    if (text.accept('[')) {
      child = { kind: 'extract', child, key: text.nested(() => valueExpression(text)) };
      text.expect(']');
    } else if (text.accept('.')) child = fieldOf(child, text.identifier());
    else if (text.accept('::')) child = { kind: 'cast', child, type: dataType(text) };
    else if (text.sees('COLLATE') && text.seesName(1)) throw new NotSupportedError('COLLATE');
    else if (text.sees(':') && text.seesName(1))
      throw new NotSupportedError('A path into a variant, as in column:field,');
    else return child;
  }
}

function fieldOf(child: Expression, name: string): Expression {
  if (child.kind === 'column') return { ...child, path: [...child.path, name] };
  return { kind: 'extract', child, key: textLiteral(name) };
}

function atom(text: SqlText): Expression {
  if (text.peek().kind === 'number' || text.sees('-')) return numberLiteral(text);
  if (text.peek().kind === 'string') return textLiteral(stringLiteral(text));
  if (text.sees('(')) return text.parenthesized(() => inParentheses(text));
  if (text.accept('*')) return star([], text);
  if (text.seesName()) return keywordAtom(text) ?? reference(text);
  const parameter = text.parameter();
  if (parameter) return parameter;
  throw text.error('expected an expression');
}

function keywordAtom(text: SqlText): Expression | undefined {
  if (text.accept('NULL')) return literal(VOID, null);
  const truth = text.acceptAny('TRUE', 'FALSE');
  if (truth) return literal(BOOLEAN, truth === 'TRUE');
  if (text.sees('CASE') && !['', ',', ')', '.', 'FROM'].includes(text.keyword(1) || text.peek(1).text)) {
    return text.nested(() => caseExpression(text));
  }
  if (text.sees('EXISTS', '(') && seesQuery(text, 2)) {
    text.next();
    return { kind: 'subquery', form: 'exists', query: text.parenthesized(() => query(text)) };
  }
  if (seesInterval(text)) return intervalLiteral(text);
  return seesTypedLiteral(text) ? typedLiteral(text) : undefined;
}

function reference(text: SqlText): Expression {
  const path = qualifiedName(text);
  if (text.sees('(')) return functionCall(path, text);
  return text.accept('.', '*') ? star(path, text) : { kind: 'column', path };
}

function star(path: string[], text: SqlText): Expression {
  if (!text.sees('EXCEPT', '(') || seesQuery(text, 1)) return { kind: 'star', path };
  text.next();
  return { kind: 'star', path, except: text.parenthesizedList(() => qualifiedName(text)) };
}

function inParentheses(text: SqlText): Expression {
  if (seesQuery(text)) return { kind: 'subquery', form: 'scalar', query: query(text) };
  const items = text.list(() => namedExpression(text));
  if (items.length === 1 && items[0].kind !== 'alias') return items[0];
  if (items.length === 1) throw text.error('an alias cannot stand inside parentheses');
  const args = items.flatMap((item, position) => [textLiteral(fieldName(item) ?? `col${position + 1}`), item]);
  return { kind: 'call', name: 'named_struct', args };
}

function fieldName(item: Expression): string | undefined {
  if (item.kind === 'alias') return item.names[0];
  return item.kind === 'column' ? item.path.at(-1) : undefined;
}

/** The items of `(a, b)`, or else the expression alone. */
export function rowItems(row: Expression): readonly Expression[] {
  const isRow = row.kind === 'call' && row.name === 'named_struct';
  return isRow ? row.args.filter((_, position) => position % 2 === 1) : [row];
}

function caseExpression(text: SqlText): Expression {
  text.expect('CASE');
  const subject = text.sees('WHEN') ? undefined : expression(text);
  const args: Expression[] = [];
  do {
    text.expect('WHEN');
    const condition = expression(text);
    text.expect('THEN');
    args.push(subject ? call('=', subject, condition) : condition, expression(text));
  } while (text.sees('WHEN'));
  if (text.accept('ELSE')) args.push(expression(text));
  text.expect('END');
  return { kind: 'call', name: 'when', args };
}
