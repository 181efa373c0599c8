/** Python's `math` module. */
import { Decimal } from '../../../core/decimal.js';
import { PythonTypeError, ValueError } from '../../../core/errors.js';
import { exactDecimal } from '../../../core/exact-decimal.js';
import { toLong } from '../../../core/long.js';
import { tuple } from '../../../core/value.js';
import { asFloat, asIndex, isInt, isReal, numberOf, wholeToInt } from '../builtins/numbers.js';
import { withSignature } from '../calling.js';
import type { Callback, Dynamic } from '../dynamic.js';
import { OverflowError } from '../exceptions.js';
import { specialMethod } from '../protocols/dispatch.js';
import { list } from '../protocols/iteration.js';
import { floordiv, mul, power } from '../protocols/operators.js';
import { typeName } from '../protocols/types.js';

function double(value: unknown): number {
  if (isReal(value)) return Number(value);
  if (value instanceof Decimal) return value.toNumber();
  throw new PythonTypeError(`must be real number, not ${typeName(value)}`);
}

/** A function of doubles, with Python's errors where it leaves its domain or overflows. */
function real(compute: (...values: number[]) => number, infinityMeans: 'overflow' | 'domain' = 'overflow'): Callback {
  return (...args) => {
    const values = args.map(double);
    const result = compute(...values);
    if (Number.isFinite(result) || !values.every(Number.isFinite)) return asFloat(result);
    throw Number.isNaN(result) || infinityMeans === 'domain'
      ? new ValueError('math domain error')
      : new OverflowError('math range error');
  };
}

function toWhole(special: string, round: (value: number) => number): Callback {
  return (value) =>
    isInt(value) ? numberOf(value) : (specialMethod(value, special)?.() ?? wholeToInt(round(double(value))));
}

function fallingProduct(from: number, count: number): Dynamic {
  if (from < 0 || count < 0) throw new ValueError('factorial() not defined for negative values');
  let product = 1n;
  for (let i = 0; i < count; i++) product *= BigInt(from - i);
  return toLong(product);
}

function gcd(left: bigint, right: bigint): bigint {
  return right === 0n ? (left < 0n ? -left : left) : gcd(right, left % right);
}

/** The exact sum, rounded once. */
export function exactSum(values: readonly number[]): number {
  if (!values.every(Number.isFinite)) return values.reduce((total, value) => total + value, 0);
  const parts = values.map(exactDecimal);
  const scale = parts.reduce((widest, part) => Math.max(widest, part.scale), 0);
  return new Decimal(
    parts.reduce((total, part) => total + part.unscaled * 10n ** BigInt(scale - part.scale), 0n),
    scale,
  ).toNumber();
}

export const math = {
  pi: Math.PI,
  e: Math.E,
  tau: 2 * Math.PI,
  inf: Infinity,
  nan: NaN,
  sqrt: real(Math.sqrt),
  cbrt: real(Math.cbrt),
  exp: real(Math.exp),
  expm1: real(Math.expm1),
  log: real((value, base) => Math.log(value) / (base === undefined ? 1 : Math.log(base)), 'domain'),
  log2: real(Math.log2, 'domain'),
  log10: real(Math.log10, 'domain'),
  log1p: real(Math.log1p, 'domain'),
  pow: real((base, exponent) => (base < 0 ? base ** exponent : Number(power(asFloat(base), asFloat(exponent))))),
  sin: real(Math.sin),
  cos: real(Math.cos),
  tan: real(Math.tan),
  asin: real(Math.asin),
  acos: real(Math.acos),
  atan: real(Math.atan),
  atan2: real(Math.atan2),
  sinh: real(Math.sinh),
  cosh: real(Math.cosh),
  tanh: real(Math.tanh),
  hypot: real(Math.hypot),
  fabs: real(Math.abs),
  fmod: real((left, right) => left % right),
  copysign: real((value, sign) => (sign < 0 || Object.is(sign, -0) ? -Math.abs(value) : Math.abs(value))),
  degrees: real((angle) => angle * (180 / Math.PI)),
  radians: real((angle) => angle * (Math.PI / 180)),
  floor: toWhole('__floor__', Math.floor),
  ceil: toWhole('__ceil__', Math.ceil),
  trunc: toWhole('__int__', Math.trunc),
  modf: (value: unknown): Dynamic => tuple(asFloat(double(value) % 1), asFloat(Math.trunc(double(value)))),
  isnan: (value: unknown): boolean => Number.isNaN(double(value)),
  isinf: (value: unknown): boolean => Math.abs(double(value)) === Infinity,
  isfinite: (value: unknown): boolean => Number.isFinite(double(value)),
  isclose: withSignature('isclose(a, b, *, rel_tol?, abs_tol?)', (a, b, relative = 1e-9, absolute = 0): boolean => {
    const [left, right] = [double(a), double(b)];
    const tolerance = Math.max(double(relative) * Math.max(Math.abs(left), Math.abs(right)), double(absolute));
    return left === right || (Number.isFinite(left - right) && Math.abs(left - right) <= tolerance);
  }),
  fsum: (items: unknown): Dynamic => asFloat(exactSum(list(items).map(double))),
  prod: (items: unknown): Dynamic => list(items).reduce((product, item) => mul(product, item), 1),
  factorial: (n: unknown): Dynamic => fallingProduct(asIndex(n), asIndex(n)),
  perm: (n: unknown, k = n): Dynamic => fallingProduct(asIndex(n), asIndex(k)),
  comb: (n: unknown, k: unknown): Dynamic =>
    floordiv(fallingProduct(asIndex(n), asIndex(k)), fallingProduct(asIndex(k), asIndex(k))),
  gcd: (...values: number[]): Dynamic => toLong(values.map(BigInt).reduce(gcd, 0n)),
  lcm: (...values: number[]): Dynamic =>
    toLong(values.map(BigInt).reduce((left, right) => (left * right) / (gcd(left, right) || 1n), 1n)),
  isqrt: (n: unknown): number => Math.floor(double(real(Math.sqrt)(asIndex(n)))),
};
