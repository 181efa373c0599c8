/** Equality and order of Python's built-in types. */
import { PythonTypeError } from '../../../core/errors.js';
import { orderKeys } from '../../../core/python-order.js';
import { Tuple } from '../../../core/value.js';
import { Row } from '../../../index.js';
import { entries, isDict, lookUp, MISSING } from '../builtins/dicts.js';
import { isObject, methodOf } from '../dynamic.js';
import { comparableTimes, zoneOf } from '../modules/datetime/values.js';
import { list } from './iteration.js';
import { bool, eq, lt } from './operators.js';
import { typeName } from './types.js';

export function isTuple(value: unknown): boolean {
  return value instanceof Tuple || value instanceof Row;
}

/** Python's `is`. A class and its callable stand-in are the same. */
export function isSame(left: unknown, right: unknown): boolean {
  if (typeof left === 'function' && typeof right === 'function' && left.prototype) {
    return left.prototype === right.prototype;
  }
  return Object.is(left ?? null, right ?? null);
}

/** Equality as containers test it. */
export function equals(left: unknown, right: unknown): boolean {
  return left === right || Object.is(left, right) || bool(eq(left, right));
}

function areLikeSequences(left: unknown, right: unknown): boolean {
  if (left instanceof Uint8Array && right instanceof Uint8Array) return true;
  return isTuple(left) ? isTuple(right) : Array.isArray(left) && Array.isArray(right) && !isTuple(right);
}

function areEqual(left: unknown, right: unknown): boolean {
  if (!isObject(left) || !isObject(right)) return isSame(left, right);
  const ownTest = methodOf(left, '__eq__') ?? (methodOf(left, 'simpleString') && methodOf(left, 'equals'));
  if (ownTest) return ownTest(right) === true;
  if (areLikeSequences(left, right)) {
    const [first, second] = [list(left), list(right)];
    return first.length === second.length && first.every((item, i) => equals(item, second[i]));
  }
  if (!isDict(left) || !isDict(right)) return isSame(left, right);
  const matches = ([key, value]: readonly unknown[]): boolean => {
    const other = lookUp(right, key);
    return other !== MISSING && equals(value, other);
  };
  return entries(left).length === entries(right).length && entries(left).every(matches);
}

/** Applies a comparison to two values that JavaScript orders rightly, of which one may be a bigint. */
function holds<Ordered>(symbol: string, left: Ordered, right: Ordered): boolean {
  if (symbol === '==' || symbol === '!=') return (left <= right && left >= right) === (symbol === '==');
  if (symbol === '<') return left < right;
  if (symbol === '>') return left > right;
  return symbol === '<=' ? left <= right : left >= right;
}

export function compareBuiltins(symbol: string, left: unknown, right: unknown): boolean {
  if (zoneOf(left) && zoneOf(right)) return holds(symbol, ...comparableTimes(left as Date, right as Date));
  const keys = !zoneOf(left) === !zoneOf(right) && orderKeys(left, right);
  if (keys) return holds(symbol, keys[0], keys[1]);
  if (symbol === '==' || symbol === '!=') return areEqual(left, right) === (symbol === '==');

  if (!areLikeSequences(left, right)) {
    throw new PythonTypeError(
      `'${symbol}' not supported between instances of '${typeName(left)}' and '${typeName(right)}'`,
    );
  }
  const [first, second] = [list(left), list(right)];
  const position = first.findIndex((item, i) => i >= second.length || !equals(item, second[i]));
  if (position < 0 || position >= second.length) return holds(symbol, first.length, second.length);
  return symbol.startsWith('<')
    ? bool(lt(first[position], second[position]))
    : bool(lt(second[position], first[position]));
}
