/** Operators and predicates, from the loosest binding to the tightest. */
import { BOOLEAN } from '../core/data-type.js';
import type { TimeZone } from '../core/datetime/time-zone.js';
import { alias, call, literal, type Expression, type SortOrder } from '../plan/expression.js';
import { textLiteral } from './literals.js';
import { nameList, optionalAlias } from './names.js';
import { primary, rowItems } from './primaries.js';
import { query, seesQuery } from './queries.js';
import { SqlText } from './sql-text.js';
import { stringLiteral } from './strings.js';

/** A higher level binds tighter. */
const BINARY_LEVELS = ['= == <=> <> != < <= > >= !< !>', '|', '^', '&', '<< >> >>>', '+ - ||', '* / % DIV'];
const LEVEL_OF = new Map(
  BINARY_LEVELS.flatMap((symbols, level) => symbols.split(' ').map((symbol) => [symbol, level])),
);
const FUNCTION_OF: Readonly<Record<string, string>> = { '!<': '>=', '!>': '<=', '||': 'concat', DIV: 'div' };
const PREFIX_FUNCTIONS = { '-': '-', '+': 'positive', '~': '~' };

/** The text of `F.expr`, a string filter or one item of `selectExpr`. */
export function parseExpression(source: string, zone: TimeZone): Expression {
  const text = new SqlText({ text: source }, zone);
  const parsed = namedExpression(text);
  text.expectEnd();
  return parsed;
}

/** An expression with any alias. */
export function namedExpression(text: SqlText): Expression {
  const child = expression(text);
  if (text.keyword(1) === '(' && text.accept('AS')) return alias(child, ...nameList(text));
  const name = optionalAlias(text);
  return name === undefined ? child : alias(child, name);
}

export function expression(text: SqlText): Expression {
  const alternatives: Expression[] = [];
  do {
    const conjuncts = [negation(text)];
    while (text.accept('AND')) conjuncts.push(negation(text));
    alternatives.push(balanced('and', conjuncts));
  } while (text.accept('OR'));
  return balanced('or', alternatives);
}

export function expressionList(text: SqlText): Expression[] {
  return text.list(() => expression(text));
}

export function sortOrders(text: SqlText): SortOrder[] {
  return text.list(() => {
    const child = expression(text);
    const ascending = text.acceptAny('ASC', 'DESC') !== 'DESC';
    const nullsFirst = text.accept('NULLS', 'FIRST') || (!text.accept('NULLS', 'LAST') && ascending);
    return { kind: 'sort_order', child, ascending, nullsFirst };
  });
}

/** As in Spark, a long run of ANDs or ORs makes a shallow tree. */
function balanced(name: 'and' | 'or', operands: readonly Expression[]): Expression {
  if (operands.length === 1) return operands[0];
  const half = Math.ceil(operands.length / 2);
  return call(name, balanced(name, operands.slice(0, half)), balanced(name, operands.slice(half)));
}

function negation(text: SqlText): Expression {
  if (text.acceptAny('NOT', '!')) {
    const operand = text.nested(() => negation(text));
    return call('not', operand);
  }
  const value = valueExpression(text);
  if (text.accept('IS')) return isPredicate(value, text);
  const hasNot = ['NOT', '!'].includes(text.keyword());
  if (!/^(BETWEEN|IN|I?LIKE|RLIKE|REGEXP)$/.test(text.keyword(hasNot ? 1 : 0))) return value;
  if (hasNot) text.next();
  const word = text.next().text.toLowerCase();
  if (word.endsWith('like') && word !== 'rlike') return likePredicate(word, value, hasNot, text);
  return negatedIf(hasNot, predicate(word, value, text));
}

function negatedIf(isNegated: boolean, condition: Expression): Expression {
  return isNegated ? call('not', condition) : condition;
}

function isPredicate(value: Expression, text: SqlText): Expression {
  const hasNot = text.accept('NOT');
  if (text.accept('DISTINCT', 'FROM')) return negatedIf(!hasNot, call('<=>', value, valueExpression(text)));
  const word = text.acceptAny('NULL', 'UNKNOWN', 'TRUE', 'FALSE');
  if (!word) throw text.error('expected NULL, TRUE, FALSE, UNKNOWN or DISTINCT FROM');
  if (word === 'NULL' || word === 'UNKNOWN') return call(hasNot ? 'isnotnull' : 'isnull', value);
  return negatedIf(hasNot, call('<=>', value, literal(BOOLEAN, word === 'TRUE')));
}

function predicate(word: string, value: Expression, text: SqlText): Expression {
  if (word === 'in') return text.parenthesized(() => inPredicate(value, text));
  const operand = valueExpression(text);
  if (word !== 'between') return call('rlike', value, operand);
  text.expect('AND');
  return call('between', value, operand, valueExpression(text));
}

function inPredicate(value: Expression, text: SqlText): Expression {
  if (text.sees(')')) throw text.error('IN needs at least one value', 'INVALID_SQL_SYNTAX.EMPTY_IN_PREDICATE');
  if (!seesQuery(text)) return { kind: 'call', name: 'in', args: [value, ...expressionList(text)] };
  return { kind: 'subquery', form: 'in', query: query(text), values: rowItems(value) };
}

function likePredicate(name: string, value: Expression, hasNot: boolean, text: SqlText): Expression {
  const quantifier = text.keyword(1) === '(' && text.acceptAny('ANY', 'SOME', 'ALL');
  if (quantifier) {
    const operands = [value, ...text.parenthesized(() => expressionList(text))];
    const args = name === 'ilike' ? operands.map((operand) => call('lower', operand)) : operands;
    return { kind: 'call', name: `${hasNot ? 'not ' : ''}like ${quantifier === 'ALL' ? 'all' : 'any'}`, args };
  }
  const args = [value, valueExpression(text)];
  if (text.accept('ESCAPE')) {
    const token = text.peek();
    const escape = stringLiteral(text);
    if (escape.length !== 1) throw text.error('an escape is one character', 'INVALID_ESC', token);
    args.push(textLiteral(escape));
  }
  return negatedIf(hasNot, call(name, ...args));
}

/** A shift is read from single angle brackets, since `>>` also closes nested types. */
function nextOperator(text: SqlText): { symbol: string; tokenCount: number } {
  const symbol = text.keyword();
  const { offset } = text.peek();
  const shift = (symbol === '<' || symbol === '>') && /^(<<|>>>?)/.exec(text.source.slice(offset, offset + 3));
  return shift ? { symbol: shift[0], tokenCount: shift[0].length } : { symbol, tokenCount: 1 };
}

/** Arithmetic and comparisons: an expression without AND, OR, NOT or a predicate. */
export function valueExpression(text: SqlText, lowestLevel = 0): Expression {
  let left = prefixed(text);
  for (;;) {
    const { symbol, tokenCount } = nextOperator(text);
    const level = LEVEL_OF.get(symbol);
    if (level === undefined || level < lowestLevel) return left;
    text.position += tokenCount;
    left = call(FUNCTION_OF[symbol] ?? symbol, left, valueExpression(text, level + 1));
  }
}

function prefixed(text: SqlText): Expression {
  const isNegativeNumber = text.sees('-') && text.peek(1).kind === 'number';
  const sign = isNegativeNumber ? undefined : text.acceptAny('-', '+', '~');
  if (!sign) return primary(text);
  const operand = text.nested(() => prefixed(text));
  return call(PREFIX_FUNCTIONS[sign], operand);
}
