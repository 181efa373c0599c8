import type { DecimalType, IntegralKind } from '../../../core/data-type.js';
import { ArithmeticException } from '../../../core/errors.js';
import { fitsIntegral, wrapIntegral, type Long } from '../../../core/long.js';
import { sqlTypeName } from '../../../core/type-names.js';
import type { CastMode } from '../casts/cast-failure.js';

export type Operator = '+' | '-' | '*' | '/' | '%' | 'div' | 'pmod';

/** As for casts: `ansi` throws, `try` gives null, and `legacy` gives null or wraps around. */
export type OverflowMode = CastMode;

function fail(mode: OverflowMode, condition: string, problem: string): null {
  if (mode !== 'ansi') return null;
  throw new ArithmeticException(condition, `${problem}. The try_ functions give NULL instead.`);
}

export function divisionByZero(operator: Operator, mode: OverflowMode): null {
  const isRemainder = operator === '%' || operator === 'pmod';
  return fail(mode, isRemainder ? 'REMAINDER_BY_ZERO' : 'DIVIDE_BY_ZERO', 'The divisor is zero');
}

export function integerOverflow(kind: IntegralKind, mode: OverflowMode): null {
  const condition = kind === 'byte' || kind === 'short' ? 'BINARY_ARITHMETIC_OVERFLOW' : 'ARITHMETIC_OVERFLOW';
  return fail(mode, condition, `The result does not fit in ${sqlTypeName({ kind })}`);
}

export function sumOverflow(mode: OverflowMode): null {
  return fail(mode, 'ARITHMETIC_OVERFLOW', 'The sum of these decimals has too many digits');
}

export function decimalOverflow(type: DecimalType, mode: OverflowMode): null {
  return fail(mode, 'NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION', `The result does not fit in ${sqlTypeName(type)}`);
}

/** The result if it fits the type; otherwise what the mode does on overflow. */
export function fitInteger(value: Long, kind: IntegralKind, mode: OverflowMode): Long | null {
  if (fitsIntegral(value, kind)) return value;
  return mode === 'legacy' ? wrapIntegral(value, kind) : integerOverflow(kind, mode);
}
