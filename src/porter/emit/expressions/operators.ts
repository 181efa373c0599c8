/** Python's operators: JavaScript's where they mean the same, methods on Columns and Series, else the runtime's. */
import type { IntType, Type } from '../../analysis/types.js';
import {
  BOOL,
  COLUMN,
  FLOAT,
  intType,
  isNumber,
  join,
  listType,
  MAX_COUNT,
  PANDAS,
  STR,
} from '../../analysis/types.js';
import { OPERATORS, type Operator } from '../../runtime/protocols/operator-table.js';
import type { Expression, ExpressionOf } from '../../syntax/ast.js';
import { code, numberLiteral, type Code } from '../code.js';
import type { Context } from '../context.js';
import { requireAnnotation } from '../names.js';

function excludesZero({ type, literal }: Code): boolean {
  return type.kind === 'int' ? type.min > 0 || type.max < 0 : literal !== undefined && literal !== 0;
}

/** A counter that takes small steps stays a counter. */
function stepped(left: IntType, min: number, max: number): Type {
  const isStep = Math.abs(min) <= 1000 && Math.abs(max) <= 1000;
  const bound = (from: number, step: number): number => (isStep && Math.abs(from) === MAX_COUNT ? from : from + step);
  return intType(bound(left.min, min), bound(left.max, max));
}

/** The type of JavaScript's operation on two integers, if it gives what Python's does. */
function integerResult(symbol: string, left: IntType, right: IntType): Type | undefined {
  if (symbol === '+') return stepped(left, right.min, right.max);
  if (symbol === '-') return stepped(left, -right.max, -right.min);
  if (symbol === '%') return left.min >= 0 && right.min > 0 ? intType(0, right.max) : undefined;
  if (symbol !== '*') return undefined;
  const hasZero = ({ min, max }: IntType): boolean => min <= 0 && max >= 0;
  const mayBeNegativeZero = (hasZero(left) && right.min < 0) || (hasZero(right) && left.min < 0);
  const products = [left.min * right.min, left.min * right.max, left.max * right.min, left.max * right.max];
  return mayBeNegativeZero ? undefined : intType(Math.min(...products), Math.max(...products));
}

function nativeResult(symbol: string, left: Code, right: Code): Type | undefined {
  if (symbol === '+' && left.type.kind === 'str' && right.type.kind === 'str') return STR;
  if (!isNumber(left.type) || !isNumber(right.type)) return undefined;
  if (symbol === '/') return excludesZero(right) ? FLOAT : undefined;
  if (left.type.kind !== 'int' || right.type.kind !== 'int') return /^[-+*]$/.test(symbol) ? FLOAT : undefined;
  const result = integerResult(symbol, left.type, right.type);
  return result?.kind === 'int' ? result : undefined;
}

function isScalar({ type }: Code): boolean {
  return isNumber(type) || ['str', 'bool', 'none'].includes(type.kind);
}

function viaMethod(context: Context, operator: Operator, left: Code, right: Code): Code | undefined {
  const call = (owner: Code, method: string, other: Code, type: Type): Code =>
    code(`${owner.text}.${method}(${context.marked(other)})`, type);
  const { column, columnReflected, pandas, reflected } = operator;
  if (column && left.type.kind === 'column') return call(left, column, right, COLUMN);
  if (column && right.type.kind === 'column' && isScalar(left)) {
    if (columnReflected) return call(right, columnReflected, left, COLUMN);
    return call(code(`${context.library('F')}.lit(${context.marked(left)})`), column, right, COLUMN);
  }
  if (pandas && left.type.kind === 'pandas') return call(left, pandas, right, PANDAS);
  const isReflected = pandas && !/^[&|^]$/.test(operator.symbol) && right.type.kind === 'pandas' && isScalar(left);
  return isReflected ? call(right, reflected, left, PANDAS) : undefined;
}

function viaRuntime(context: Context, symbol: string, left: Code, right: Code, type?: Type): Code {
  const operator = OPERATORS[symbol];
  return viaMethod(context, operator, left, right) ?? context.callRuntime(operator.runtime, [left, right], type);
}

export function binary(context: Context, symbol: string, left: Code, right: Code): Code {
  const native = nativeResult(symbol, left, right);
  if (native) return code(`(${left.text} ${symbol} ${right.text})`, native);
  if (symbol === '+' && left.type.kind === 'list' && right.type.kind === 'list') {
    return code(`[...${left.text}, ...${right.text}]`, listType(join(left.type.item, right.type.item)));
  }
  if (left.type.kind === 'str' && symbol === '*' && right.type.kind === 'int' && right.type.min >= 0) {
    return code(`${left.text}.repeat(${right.text})`, STR);
  }
  if (left.type.kind === 'str' && symbol === '%') return context.callRuntime('percentFormat', [left, right], STR);
  return viaRuntime(context, symbol, left, right);
}

export function emitUnary(context: Context, { operator, operand }: ExpressionOf<'unary'>): Code {
  if (operator === 'not' && operand.kind === 'comparison' && operand.operators.join() === 'is') {
    return emitComparison(context, { ...operand, operators: ['is not'] });
  }
  if (operator === 'not') return code(`(!${condition(context, operand)})`, BOOL);
  const value = context.expression(operand);
  const { type, literal, text } = value;
  if (operator === '+') return isNumber(type) ? value : context.callRuntime('pos', [value]);
  if (type.kind === 'column') return code(`${text}.${operator === '-' ? 'negate' : 'not'}()`, COLUMN);
  if (type.kind === 'pandas') return code(`${text}.${operator === '-' ? 'neg' : 'invert'}()`, PANDAS);
  if (operator === '~' || !isNumber(type)) return context.callRuntime(operator === '-' ? 'neg' : 'invert', [value]);
  if (type.kind !== 'int') return literal === undefined ? code(`(-${text})`, FLOAT) : numberLiteral(-literal, FLOAT);
  const negated = intType(0 - type.max, 0 - type.min);
  if (literal !== undefined) return numberLiteral(0 - literal, negated);
  // JavaScript's -0 would print as a float.
  return code(excludesZero(value) ? `(-${text})` : `(0 - ${text})`, negated);
}

function compare(context: Context, symbol: string, left: Code, right: Code): Code {
  const negated = (test: Code): Code => (symbol.includes('not') ? code(`(!${test.text})`, BOOL) : test);
  if (symbol === 'is' || symbol === 'is not') {
    if (right.type.kind === 'none') return code(`(${left.text} ${symbol === 'is' ? '==' : '!='} null)`, BOOL);
    return negated(context.callRuntime('isSame', [left, right], BOOL));
  }
  if (symbol === 'in' || symbol === 'not in') {
    const holder = right.type.kind === 'list' ? right.type.item : right.type;
    const isNative = left.type.kind === 'str' && holder.kind === 'str';
    return negated(
      isNative
        ? code(`${right.text}.includes(${left.text})`, BOOL)
        : context.callRuntime('contains', [right, left], BOOL),
    );
  }
  const areAlike =
    (isNumber(left.type) && isNumber(right.type)) || (left.type.kind === 'str' && right.type.kind === 'str');
  const areLiterals = [left, right].every(({ text }) => /^(?:"|\(?-?\d)/.test(text));
  if (areAlike && !areLiterals) return code(`(${left.text} ${symbol.replace(/^[=!]=/, '$&=')} ${right.text})`, BOOL);
  return viaRuntime(context, symbol, left, right, isScalar(left) && isScalar(right) ? BOOL : undefined);
}

export function emitComparison(context: Context, { operators, operands }: ExpressionOf<'comparison'>): Code {
  const values = operands.map((operand) => context.expression(operand));
  if (operators.some((symbol) => symbol === '==' || symbol === '!=')) {
    for (const operand of operands) requireAnnotation(context, operand);
  }
  const chain = (position: number, left: Code): Code => {
    const right = values[position + 1];
    if (position === operators.length - 1) return compare(context, operators[position], left, right);
    const isSimple = operands[position + 1].kind === 'name' || right.literal !== undefined;
    const middle = isSimple ? right : code(context.fresh('middle'), right.type);
    const both = logical(
      context,
      'and',
      compare(context, operators[position], left, middle),
      chain(position + 1, middle),
    );
    return isSimple ? both : code(`((${middle.text}) => ${both.text})(${right.text})`, both.type);
  };
  return chain(0, values[0]);
}

function logical(context: Context, operator: 'and' | 'or', left: Code, right: Code): Code {
  const type = join(left.type, right.type);
  if (['bool', 'str', 'int'].includes(left.type.kind)) {
    return code(`(${left.text} ${operator === 'and' ? '&&' : '||'} ${context.stored(right, type)})`, type);
  }
  return context.callRuntime(operator, [left, `() => ${context.marked(right)}`]);
}

export function emitLogical(context: Context, { operator, left, right }: ExpressionOf<'logical'>): Code {
  return logical(context, operator, context.expression(left), context.expression(right));
}

/** Code whose truth in JavaScript is the expression's in Python. */
export function condition(context: Context, node: Expression): string {
  if (node.kind === 'logical') {
    return `(${condition(context, node.left)} ${node.operator === 'and' ? '&&' : '||'} ${condition(context, node.right)})`;
  }
  const value = context.expression(node);
  if (value.type.kind === 'list') return `(${value.text}.length > 0)`;
  const isNative = value.type.kind === 'bool' || (node.kind === 'name' && ['str', 'int'].includes(value.type.kind));
  return isNative ? value.text : context.callRuntime('bool', [value]).text;
}
