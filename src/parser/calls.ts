/** Function calls, with the forms that use keywords between their arguments. */
import { NotSupportedError } from '../core/errors.js';
import { call, type Call, type Expression } from '../plan/expression.js';
import { dataType } from './data-types.js';
import { expression, expressionList, namedExpression, sortOrders, valueExpression } from './expressions.js';
import { textLiteral } from './literals.js';
import { nameList } from './names.js';
import type { SqlText } from './sql-text.js';
import { windowReference } from './windows.js';

const DATETIME_UNIT = /^(YEAR|QUARTER|MONTH|WEEK|DAY|DAYOFYEAR|HOUR|MINUTE|SECOND|MILLISECOND|MICROSECOND)$/;

/** The name has been read, and its parenthesis comes next. */
export function functionCall(path: readonly string[], text: SqlText): Expression {
  const name = path.join('.').toLowerCase();
  let parsed = text.parenthesized(() => keywordForm(name, text) ?? plainCall(name, text));
  if (parsed.kind !== 'call') return parsed;
  if (text.accept('WITHIN', 'GROUP')) {
    const withinGroup = text.parenthesized(() => {
      text.expect('ORDER', 'BY');
      return sortOrders(text);
    });
    parsed = { ...parsed, withinGroup };
  }
  if (text.sees('FILTER', '(')) {
    text.next();
    const filter = text.parenthesized(() => {
      text.expect('WHERE');
      return expression(text);
    });
    parsed = { ...parsed, filter };
  }
  const child = withNullTreatment(parsed, text);
  return text.accept('OVER') ? { kind: 'window', child, window: windowReference(text) } : child;
}

function withNullTreatment(parsed: Call, text: SqlText): Call {
  if (text.accept('IGNORE', 'NULLS')) return { ...parsed, ignoreNulls: true };
  const skipsByDefault = /^(collect_\w+|array_agg)$/.test(parsed.name);
  if (text.accept('RESPECT', 'NULLS') && skipsByDefault)
    throw new NotSupportedError(`${parsed.name} with RESPECT NULLS`);
  return parsed;
}

/** Reads what lies between the parentheses, unless that is a plain list of arguments. */
function keywordForm(name: string, text: SqlText): Expression | undefined {
  switch (name) {
    case 'cast':
    case 'try_cast': {
      const child = expression(text);
      text.expect('AS');
      return { kind: 'cast', child, type: dataType(text), lenient: name === 'try_cast' };
    }
    case 'extract': {
      if (!text.seesName() || text.keyword(1) !== 'FROM') return undefined;
      const field = textLiteral(text.identifier());
      text.next();
      return call(name, field, valueExpression(text));
    }
    case 'trim':
      return trimSide(text);
    case 'position':
      return text.sees(')') ? undefined : position(text);
    case 'timestampadd':
    case 'dateadd':
    case 'date_add':
      return withUnit('timestampadd', name, text);
    case 'timestampdiff':
    case 'timediff':
    case 'datediff':
    case 'date_diff':
      return withUnit('timestampdiff', name, text);
    default:
      return undefined;
  }
}

function trimSide(text: SqlText): Expression | undefined {
  const side = [')', ','].includes(text.keyword(1)) ? undefined : text.acceptAny('BOTH', 'LEADING', 'TRAILING');
  if (!side) return undefined;
  const characters = text.sees('FROM') ? [] : [valueExpression(text)];
  text.expect('FROM');
  return call({ BOTH: 'trim', LEADING: 'ltrim', TRAILING: 'rtrim' }[side], ...characters, valueExpression(text));
}

function position(text: SqlText): Expression {
  const sought = valueExpression(text);
  if (text.accept('IN')) return call('locate', sought, valueExpression(text));
  return { kind: 'call', name: 'position', args: [sought, ...(text.accept(',') ? expressionList(text) : [])] };
}

/** `dateadd(DAY, 1, d)`. With two arguments the first is a value, even in a column named `day`. */
function withUnit(target: string, written: string, text: SqlText): Expression | undefined {
  const token = text.peek();
  if (token.kind === 'string' && written.startsWith('time')) {
    throw text.error('write the unit without quotes', 'INVALID_PARAMETER_VALUE.DATETIME_UNIT');
  }
  if (!DATETIME_UNIT.test(text.keyword()) || text.keyword(1) !== ',') return undefined;
  text.position += 2;
  const rest = expressionList(text);
  if (rest.length === 1) return call(written, { kind: 'column', path: [token.text] }, rest[0]);
  return { kind: 'call', name: target, args: [textLiteral(token.text), ...rest] };
}

function plainCall(name: string, text: SqlText): Call {
  if (text.sees(')')) return call(name);
  const distinct = ![')', ','].includes(text.keyword(1)) && text.acceptAny('DISTINCT', 'ALL') === 'DISTINCT';
  const args = text.list(() => (name === 'struct' ? namedExpression(text) : argument(name, text)));
  const continued = args.length === 1 ? afterFirstArgument(name, args[0], text) : undefined;
  return continued ?? withNullTreatment({ kind: 'call', name, args, distinct }, text);
}

/** `substring(s FROM 2 FOR 3)`, `trim('x' FROM s)` and `overlay(s PLACING t FROM 2 FOR 3)`. */
function afterFirstArgument(name: string, first: Expression, text: SqlText): Call | undefined {
  const after = (keyword: string): Expression[] => (text.accept(keyword) ? [valueExpression(text)] : []);
  if (name === 'trim' && text.sees('FROM')) return call(name, first, ...after('FROM'));
  if ((name === 'substring' || name === 'substr') && text.sees('FROM')) {
    return call('substring', first, ...after('FROM'), ...after('FOR'));
  }
  if (name !== 'overlay' || !text.sees('PLACING')) return undefined;
  return call(name, first, ...after('PLACING'), ...after('FROM'), ...after('FOR'));
}

function argument(functionName: string, text: SqlText): Expression {
  if (text.keyword(1) === '=>') throw new NotSupportedError(`Passing an argument of ${functionName} by name`);
  if (!seesLambda(text)) return expression(text);
  const parameters = text.sees('(') ? nameList(text) : [text.identifier()];
  text.expect('->');
  return { kind: 'lambda', parameters, body: expression(text) };
}

function seesLambda(text: SqlText): boolean {
  if (!text.sees('(')) return text.seesName() && text.keyword(1) === '->';
  let ahead = 1;
  while (text.seesName(ahead) && text.keyword(ahead + 1) === ',') ahead += 2;
  return text.keyword(ahead + 1) === ')' && text.keyword(ahead + 2) === '->';
}
