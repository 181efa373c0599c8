/** Python's operators on values of any type. */
import { Decimal } from '../../../core/decimal.js';
import { PySparkValueError, PythonTypeError, ValueError } from '../../../core/errors.js';
import { Duration } from '../../../core/temporal-values.js';
import { Column, F, type Operand } from '../../../index.js';
import { asFloat, calculate, isInt, isReal } from '../builtins/numbers.js';
import { indexOr, isObject, isPandas, NotImplemented, type Callback, type Dynamic } from '../dynamic.js';
import { compareBuiltins } from './comparison.js';
import { invoke, specialMethod } from './dispatch.js';
import { isPythonObject } from './objects.js';
import { OPERATORS, type Operator } from './operator-table.js';
import { typeName } from './types.js';

export type Binary = (left: unknown, right: unknown) => Dynamic;

function callMethod(owner: unknown, name: string, other: unknown): unknown {
  return (owner as Record<string, Callback>)[name](other ?? null);
}

function onLibraryObjects(
  { symbol, column, columnReflected, pandas, reflected }: Operator,
  left: unknown,
  right: unknown,
): unknown {
  if (column && left instanceof Column) return callMethod(left, column, right);
  if (column && right instanceof Column) {
    return columnReflected
      ? callMethod(right, columnReflected, left)
      : callMethod(F.lit(left as Operand), column, right);
  }
  if (symbol === '@' && isPandas(left)) return invoke(left, 'dot', right);
  if (pandas && isPandas(left)) return callMethod(left, pandas, right);
  if (pandas && isPandas(right)) return callMethod(right, '&|^'.includes(symbol) ? pandas : reflected, left);
  return NotImplemented;
}

function viaSpecialMethods({ special, reflected }: Operator, left: unknown, right: unknown): unknown {
  const forward = specialMethod(left, `__${special}__`);
  const result = forward ? forward(right) : NotImplemented;
  if (result !== NotImplemented) return result;
  const backward = specialMethod(right, `__${reflected}__`);
  return backward ? backward(left) : NotImplemented;
}

function apply(operator: Operator, left: unknown, right: unknown): unknown {
  const result = onLibraryObjects(operator, left, right);
  return result === NotImplemented ? viaSpecialMethods(operator, left, right) : result;
}

function arithmetic(symbol: string): Binary {
  return (givenLeft, givenRight) => {
    const left = indexOr(givenLeft);
    const right = indexOr(givenRight);

    const result =
      isReal(left) && isReal(right)
        ? (calculate(symbol, left, right) ?? NotImplemented)
        : apply(OPERATORS[symbol], left, right);
    if (result !== NotImplemented) return result;
    const [first, second] = [typeName(left), typeName(right)];
    if (symbol === '+' && ['str', 'list', 'tuple'].includes(first)) {
      throw new PythonTypeError(`can only concatenate ${first} (not "${second}") to ${first}`);
    }
    throw new PythonTypeError(
      `unsupported operand type(s) for ${symbol === '**' ? '** or pow()' : symbol}: '${first}' and '${second}'`,
    );
  };
}

function comparison(symbol: string): Binary {
  return (givenLeft, givenRight) => {
    const left = indexOr(givenLeft);
    const right = indexOr(givenRight);

    const result = isObject(left) || isObject(right) ? apply(OPERATORS[symbol], left, right) : NotImplemented;
    return result === NotImplemented ? compareBuiltins(symbol, left, right) : result;
  };
}

export const add = arithmetic('+');
export const sub = arithmetic('-');
export const mul = arithmetic('*');
export const truediv = arithmetic('/');
export const floordiv = arithmetic('//');
export const mod = arithmetic('%');
export const power = arithmetic('**');
export const bitAnd = arithmetic('&');
export const bitOr = arithmetic('|');
export const bitXor = arithmetic('^');
export const lshift = arithmetic('<<');
export const rshift = arithmetic('>>');
export const matmul = arithmetic('@');
export const eq = comparison('==');
export const ne = comparison('!=');
export const lt = comparison('<');
export const le = comparison('<=');
export const gt = comparison('>');
export const ge = comparison('>=');

const IN_PLACE_METHODS = new Map([
  [add, '__iadd__'],
  [sub, '__isub__'],
  [mul, '__imul__'],
  [truediv, '__itruediv__'],
  [bitOr, '__ior__'],
  [bitAnd, '__iand__'],
  [bitXor, '__ixor__'],
]);

/** `left += right` and the like, which change a list, a set, a dict or an array rather than replace it. */
export function inPlace(operation: Binary, left: unknown, right: unknown): Dynamic {
  const name = IN_PLACE_METHODS.get(operation);
  const change = name && specialMethod(left, name);
  return change ? change(right) : operation(left, right);
}

function unary(symbol: string, special: string, value: unknown): Dynamic {
  const method = specialMethod(value, `__${special}__`);
  if (method) return method();
  if (isPandas(value) && special !== 'pos') return value[special]();
  throw new PythonTypeError(`bad operand type for ${symbol}: '${typeName(value)}'`);
}

export function neg(value: unknown): Dynamic {
  if (isReal(value)) return isInt(value) ? sub(0, value) : asFloat(-Number(value));
  return value instanceof Column ? value.negate() : unary('unary -', 'neg', value);
}

export function pos(value: unknown): Dynamic {
  return isReal(value) ? mul(1, value) : unary('unary +', 'pos', value);
}

export function invert(value: unknown): Dynamic {
  if (isInt(value)) return sub(-1, value);
  return value instanceof Column ? value.not() : unary('unary ~', 'invert', value);
}

export function abs(value: unknown): Dynamic {
  if (!isReal(value)) return unary('abs()', 'abs', value);
  return Number(value) < 0 || Object.is(Number(value), -0) ? neg(value) : pos(value);
}

/** Python's truth of a value. */
export function bool(value: unknown = false): boolean {
  if (isReal(value)) return Number(value) !== 0;
  if (!isObject(value)) return Boolean(value);
  if (value instanceof Column) {
    throw new PySparkValueError(
      'CANNOT_CONVERT_COLUMN_INTO_BOOL',
      "A Column has no truth value. Use '&' for 'and', '|' for 'or' and '~' for 'not'.",
    );
  }
  if (isPandas(value)) {
    throw new ValueError(
      `The truth value of a ${typeName(value)} is ambiguous. Use a.empty, a.bool(), a.item(), a.any() or a.all().`,
    );
  }
  const test = specialMethod(value, '__bool__') ?? specialMethod(value, '__index__') ?? specialMethod(value, '__len__');
  if (test) return bool(test());
  if (value instanceof Decimal) return value.unscaled !== 0n;
  if (value instanceof Duration) return value.micros !== 0;
  const isSized = Symbol.iterator in value && 'length' in value && !isPythonObject(value as unknown);
  return !isSized || value.length !== 0;
}

/** `left and right`, which gives one of its operands. */
export function and(left: unknown, right: () => unknown): Dynamic {
  return bool(left) ? right() : left;
}

/** `left or right`, which gives one of its operands. */
export function or(left: unknown, right: () => unknown): Dynamic {
  return bool(left) ? left : right();
}
