/** Arithmetic, rounding, logarithms and trigonometry. Angles are in radians. */
import { optional, signature, type Call } from '../../../core/signature.js';
import { call } from '../../../plan/expression.js';
import { columnOrValue } from '../../column/arguments.js';
import { Column } from '../../column.js';
import { col, nullary, sqlFunction, unary } from '../define.js';
import { columnParameter, numberParameter, ofColumns, optionalColumn, valueParameter } from '../parameters.js';

const scale = optional('scale', columnOrValue);
const pair = [numberParameter('col1'), numberParameter('col2')] as const;

/** The absolute value. */
export const abs = unary('abs');
/** The value with its sign changed. */
export const negative = unary('negative');
/** The same as `negative`. */
export const negate = negative;
/** The value as it is. */
export const positive = unary('positive');
/** -1.0, 0.0 or 1.0. */
export const signum = unary('signum');
/** The same as `signum`. */
export const sign = unary('sign');
/** The remainder, never negative for a positive divisor. */
export const pmod = sqlFunction('pmod', numberParameter('dividend'), numberParameter('divisor'));

/** The sum, or null on overflow. */
export const try_add = ofColumns('try_add', 'left', 'right');
/** The difference, or null on overflow. */
export const try_subtract = ofColumns('try_subtract', 'left', 'right');
/** The product, or null on overflow. */
export const try_multiply = ofColumns('try_multiply', 'left', 'right');
/** The quotient, or null for a divisor of zero. */
export const try_divide = ofColumns('try_divide', 'left', 'right');
/** The remainder, or null for a divisor of zero. */
export const try_mod = ofColumns('try_mod', 'left', 'right');

/** Rounds to `scale` decimal places, with halves away from zero. */
export const round = sqlFunction('round', col, scale);
/** Rounds to `scale` decimal places, with halves to the even digit. */
export const bround = sqlFunction('bround', col, scale);
/** Rounds towards negative infinity: to a long, or with `scale` to a decimal. */
export const floor = sqlFunction('floor', col, scale);
/** Rounds towards positive infinity: to a long, or with `scale` to a decimal. */
export const ceil = sqlFunction('ceil', col, scale);
/** The same as `ceil`. */
export const ceiling = sqlFunction('ceiling', col, scale);
/** The nearest whole double, with halves to the even one. */
export const rint = unary('rint');

/** NaN for a negative number. */
export const sqrt = unary('sqrt');
/** The cube root. */
export const cbrt = unary('cbrt');
/** `col1` to the power of `col2`, as a double. */
export const pow = sqlFunction('power', ...pair);
/** The same as `pow`. */
export const power = pow;
/** `sqrt(col1² + col2²)`, without overflow on the way. */
export const hypot = sqlFunction('hypot', ...pair);
/** Null outside 0 to 20. */
export const factorial = unary('factorial');

/** Euler's number. */
export const e = nullary('e');
/** `e` to the power of the value. */
export const exp = unary('exp');
/** `exp(col) - 1`, accurate near zero. */
export const expm1 = unary('expm1');
/** The natural logarithm, or null unless the value is positive. */
export const ln = unary('ln');
/** The logarithm to base 10, or null unless the value is positive. */
export const log10 = unary('log10');
/** The logarithm to base 2, or null unless the value is positive. */
export const log2 = unary('log2');
/** `ln(1 + col)`, accurate near zero. */
export const log1p = unary('log1p');

const LOG = signature('log', numberParameter('arg1'), optionalColumn('arg2'));

/** `log(col)` is the natural logarithm, and `log(base, col)` that to another base. */
export function log(...args: Call<typeof LOG>): Column {
  const { arg1, arg2 } = LOG.bind(args);
  return new Column(arg2 ? call('log', arg1, arg2) : call('ln', arg1));
}

/** The number π. */
export const pi = nullary('pi');
/** The sine. */
export const sin = unary('sin');
/** The cosine. */
export const cos = unary('cos');
/** The tangent. */
export const tan = unary('tan');
/** `1 / tan(col)`. */
export const cot = unary('cot');
/** `1 / cos(col)`. */
export const sec = unary('sec');
/** `1 / sin(col)`. */
export const csc = unary('csc');
/** The inverse sine. */
export const asin = unary('asin');
/** The inverse cosine. */
export const acos = unary('acos');
/** The inverse tangent. */
export const atan = unary('atan');
/** The angle of the point whose y is `col1` and whose x is `col2`. */
export const atan2 = sqlFunction('atan2', ...pair);
/** The hyperbolic sine. */
export const sinh = unary('sinh');
/** The hyperbolic cosine. */
export const cosh = unary('cosh');
/** The hyperbolic tangent. */
export const tanh = unary('tanh');
/** The inverse hyperbolic sine. */
export const asinh = unary('asinh');
/** The inverse hyperbolic cosine. */
export const acosh = unary('acosh');
/** The inverse hyperbolic tangent. */
export const atanh = unary('atanh');
/** Radians as degrees. */
export const degrees = unary('degrees');
/** The older name of `degrees`. */
export const toDegrees = degrees;
/** Degrees as radians. */
export const radians = unary('radians');
/** The older name of `radians`. */
export const toRadians = radians;

/** A long's binary digits. */
export const bin = unary('bin');
/** A number written in one base, rewritten in another. A negative `toBase` gives a signed result. */
export const conv = sqlFunction('conv', col, valueParameter('fromBase'), valueParameter('toBase'));

/** Which of `numBucket` equal buckets holds `v`, from 1. Values outside get 0 or `numBucket + 1`. */
export const width_bucket = sqlFunction(
  'width_bucket',
  columnParameter('v'),
  columnParameter('min'),
  columnParameter('max'),
  numberParameter('numBucket'),
);

/** Over an ordered window, how far a cumulative counter rose since the row before; null where it was reset. */
export const counter_diff = sqlFunction('counter_diff', columnParameter('value'), optionalColumn('startTime'));
