import type { DataType, IntegralKind } from './data-type.js';

/** A 64-bit integer: a number wherever that is exact, and only otherwise a bigint. So `===` compares two. */
export type Long = number | bigint;

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export const INTEGRAL_BITS: Readonly<Record<IntegralKind, number>> = { byte: 8, short: 16, integer: 32, long: 64 };

/** The integer type that holds an interval's months or microseconds. */
export function intervalStorage({ kind }: DataType): IntegralKind {
  return kind === 'year_month_interval' ? 'integer' : 'long';
}

/** Narrows to a number where that is exact. Does not check for overflow. */
export function toLong(value: bigint): Long {
  return value <= MAX_SAFE && value >= -MAX_SAFE ? Number(value) : value;
}

function limitOf(kind: IntegralKind): number {
  if (kind === 'long') return 2 ** 63;
  if (kind === 'integer') return 2 ** 31;
  return kind === 'short' ? 2 ** 15 : 2 ** 7;
}

/** Whether a whole number lies in the range of an integral type. */
export function fitsIntegral(value: Long, kind: IntegralKind): boolean {
  const limit = limitOf(kind);
  return value >= -limit && value < limit;
}

/** Keeps the low bits, as Java's narrowing and overflowing arithmetic do. */
export function wrapIntegral(value: Long, kind: IntegralKind): Long {
  return fitsIntegral(value, kind) ? value : toLong(BigInt.asIntN(INTEGRAL_BITS[kind], BigInt(value)));
}

/** The exact sum, which may lie outside 64 bits; likewise the difference and the product. */
export function addLongs(left: Long, right: Long): Long {
  if (typeof left === 'number' && typeof right === 'number' && Number.isSafeInteger(left + right)) return left + right;
  return toLong(BigInt(left) + BigInt(right));
}

export function subtractLongs(left: Long, right: Long): Long {
  return addLongs(left, -right);
}

export function multiplyLongs(left: Long, right: Long): Long {
  // Adding 0 turns -0, which no integer has, into 0.
  if (typeof left === 'number' && typeof right === 'number' && Number.isSafeInteger(left * right)) {
    return left * right + 0;
  }
  return toLong(BigInt(left) * BigInt(right));
}

/** The quotient rounded down and the remainder, for a positive divisor. */
export function floorDivide(value: Long, divisor: number): [quotient: number, remainder: number] {
  if (typeof value === 'number') {
    const remainder = value % divisor;
    const quotient = (value - remainder) / divisor;
    return remainder < 0 ? [quotient - 1, remainder + divisor] : [quotient, remainder + 0];
  }
  const big = BigInt(divisor);
  const remainder = ((value % big) + big) % big;
  return [Number((value - remainder) / big), Number(remainder)];
}
