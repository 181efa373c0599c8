/**
 * Python's int and float. An int is a number where that is exact, else a bigint. A float is a number too, unless it
 * would pass for an int: then it is a `Float`.
 */
import { rescale } from '../../../core/decimal.js';
import { IndexError, NotSupportedError, PythonTypeError, ValueError } from '../../../core/errors.js';
import { exactDecimal } from '../../../core/exact-decimal.js';
import { Float, isWholeNumber } from '../../../core/float.js';
import { addLongs, multiplyLongs, subtractLongs, toLong, type Long } from '../../../core/long.js';
import { pythonTypeName } from '../../../core/python-repr.js';
import { indexOr } from '../dynamic.js';
import { OverflowError, ZeroDivisionError } from '../exceptions.js';

export type Real = number | bigint | boolean | Float;

export function isReal(value: unknown): value is Real {
  return typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean' || value instanceof Float;
}

export function isInt(value: unknown): value is Long | boolean {
  return typeof value === 'number' ? isWholeNumber(value) : typeof value === 'bigint' || typeof value === 'boolean';
}

export function asFloat(value: number): number | Float {
  return isWholeNumber(value) ? new Float(value) : value;
}

/** The number or bigint inside, which JavaScript's comparisons take as they are. */
export function numberOf(value: Real): Long {
  return typeof value === 'bigint' ? value : Number(value);
}

/** An argument that Python requires to be an int. */
export function asIndex(value: unknown): number {
  const index = indexOr(value);
  if (isInt(index)) return Number(index);
  throw new PythonTypeError(`'${pythonTypeName(value)}' object cannot be interpreted as an integer`);
}

/** The int for a double that is whole. */
export function wholeToInt(value: number): Long {
  if (Number.isNaN(value)) throw new ValueError('cannot convert float NaN to integer');
  if (!Number.isFinite(value)) throw new OverflowError('cannot convert float infinity to integer');
  return toLong(BigInt(value));
}

/** Rounds half to even, by the double's exact value, as Python does. */
export function roundDouble(value: number, digits: number): number {
  if (!Number.isFinite(value) || digits > 330) return value;
  const { unscaled, scale } = exactDecimal(value);
  const kept = Math.max(digits, -330);
  return Number(`${rescale(unscaled, scale, kept, 'half_even')}e${-kept}`) || 0 * Math.sign(value);
}

function integerDivision(left: Long, right: Long, message: string): [quotient: Long, remainder: Long] {
  if (right === 0) throw new ZeroDivisionError(message);
  const [dividend, divisor] = [BigInt(left), BigInt(right)];
  const remainder = ((dividend % divisor) + divisor) % divisor;
  return [toLong((dividend - remainder) / divisor), toLong(remainder)];
}

export function floatRemainder(left: number, right: number): number {
  const remainder = left % right;
  if (remainder === 0) return 0 * Math.sign(right);
  return remainder < 0 === right < 0 ? remainder : remainder + right;
}

export function floatQuotient(left: number, right: number): number {
  return Math.round((left - floatRemainder(left, right)) / right) || 0 * Math.sign(left / right);
}

function nonZero(divisor: number, message: string): number {
  if (divisor === 0) throw new ZeroDivisionError(message);
  return divisor;
}

function floatPower(base: number, exponent: number): number {
  if (base === 0 && exponent < 0) throw new ZeroDivisionError('0.0 cannot be raised to a negative power');
  if (base < 0 && Number.isFinite(exponent) && !Number.isInteger(exponent)) {
    throw new NotSupportedError('A complex number');
  }
  // V8's pow is not exact for these, where C's is.
  if (base === 10 && Number.isInteger(exponent) && Math.abs(exponent) < 309) return Number(`1e${exponent}`);
  const power = base === 1 ? 1 : exponent === 0.5 ? Math.sqrt(base) : base ** exponent;
  const overflows = Math.abs(power) === Infinity && Number.isFinite(base) && Number.isFinite(exponent);
  if (overflows) throw new OverflowError("(34, 'Numerical result out of range')");
  return power;
}

function shiftCount(count: Long): bigint {
  if (count < 0) throw new ValueError('negative shift count');
  return BigInt(count);
}

const ON_INTS: Readonly<Record<string, (left: Long, right: Long) => Long | Float>> = {
  '+': addLongs,
  '-': subtractLongs,
  '*': multiplyLongs,
  '/': (left, right) => asFloat(Number(left) / nonZero(Number(right), 'division by zero')),
  '//': (left, right) => integerDivision(left, right, 'integer division or modulo by zero')[0],
  '%': (left, right) =>
    typeof left === 'number' && typeof right === 'number' && left >= 0 && right > 0
      ? left % right
      : integerDivision(left, right, 'integer modulo by zero')[1],
  '**': (left, right) =>
    right < 0 ? asFloat(floatPower(Number(left), Number(right))) : toLong(BigInt(left) ** BigInt(right)),
  '&': (left, right) => toLong(BigInt(left) & BigInt(right)),
  '|': (left, right) => toLong(BigInt(left) | BigInt(right)),
  '^': (left, right) => toLong(BigInt(left) ^ BigInt(right)),
  '<<': (left, right) => toLong(BigInt(left) << shiftCount(right)),
  '>>': (left, right) => toLong(BigInt(left) >> shiftCount(right)),
};

const ON_FLOATS: Readonly<Record<string, (left: number, right: number) => number>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / nonZero(right, 'float division by zero'),
  '//': (left, right) => floatQuotient(left, nonZero(right, 'float floor division by zero')),
  '%': (left, right) => floatRemainder(left, nonZero(right, 'float modulo')),
  '**': floatPower,
};

/** An arithmetic or bitwise operation, or `undefined` if these numbers do not have it. */
export function calculate(symbol: string, left: Real, right: Real): Real | undefined {
  if (isInt(left) && isInt(right)) {
    const result = ON_INTS[symbol]?.(numberOf(left), numberOf(right));
    return typeof left === 'boolean' && typeof right === 'boolean' && '&|^'.includes(symbol) ? result === 1 : result;
  }
  const result = ON_FLOATS[symbol]?.(Number(left), Number(right));
  return result === undefined ? undefined : asFloat(result);
}

/** The position for an index that may count from the end. `what` names the sequence in errors. */
export function positionIn(given: unknown, length: number, what: string): number {
  const index = indexOr(given);
  if (!isInt(index)) {
    throw new PythonTypeError(`${what} indices must be integers or slices, not ${pythonTypeName(index)}`);
  }
  const position = Number(index) < 0 ? Number(index) + length : Number(index);
  if (position < 0 || position >= length) throw new IndexError(`${what} index out of range`);
  return position;
}
