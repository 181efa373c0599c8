import { decimalType, MAX_DECIMAL_PRECISION, type DataType, type DecimalType } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { digitCount, divideRounding, fitsPrecision, powerOfTen, rescale } from '../../../core/decimal.js';
import { ArithmeticException } from '../../../core/errors.js';
import { toLong, wrapIntegral } from '../../../core/long.js';
import { decimalOverflow, type Operator, type OverflowMode } from './errors.js';

const MIN_ADJUSTED_SCALE = 6;

/** Past 38 digits Spark keeps the whole part and gives up fraction, but never below six digits of it. */
function adjustedDecimal(precision: number, scale: number): DecimalType {
  if (precision <= MAX_DECIMAL_PRECISION) return decimalType(precision, scale);
  const room = MAX_DECIMAL_PRECISION - (precision - scale);
  return decimalType(MAX_DECIMAL_PRECISION, Math.max(room, Math.min(scale, MIN_ADJUSTED_SCALE)));
}

export function decimalResultType(operator: Operator, left: DecimalType, right: DecimalType): DecimalType {
  const [leftWhole, rightWhole] = [left.precision - left.scale, right.precision - right.scale];
  const scale = Math.max(left.scale, right.scale);
  if (operator === '+' || operator === '-') return adjustedDecimal(Math.max(leftWhole, rightWhole) + scale + 1, scale);
  if (operator === '*') return adjustedDecimal(left.precision + right.precision + 1, left.scale + right.scale);
  if (operator !== '/') return adjustedDecimal(Math.min(leftWhole, rightWhole) + scale, scale);
  const quotientScale = Math.max(MIN_ADJUSTED_SCALE, left.scale + right.precision + 1);
  return adjustedDecimal(leftWhole + right.scale + quotientScale, quotientScale);
}

/** The operation on unscaled values. The divisor is not zero. */
export function decimalOperation(
  operator: Operator,
  left: DecimalType,
  right: DecimalType,
  result: DataType,
  mode: OverflowMode,
): (left: bigint, right: bigint) => Datum {
  const scale = Math.max(left.scale, right.scale);
  const aligned =
    (combine: (a: bigint, b: bigint) => bigint) =>
    (a: bigint, b: bigint): bigint =>
      combine(rescale(a, left.scale, scale), rescale(b, right.scale, scale));
  if (result.kind !== 'decimal') {
    const divide = aligned((a, b) => a / b);
    // Even with ANSI on, a quotient that is too large for a long wraps around.
    return (a, b) => wrapIntegral(toLong(divide(a, b)), 'long');
  }
  const atResultScale = (value: bigint): bigint => rescale(value, scale, result.scale);
  const operations: Record<string, (a: bigint, b: bigint) => bigint> = {
    '+': aligned((a, b) => atResultScale(a + b)),
    '-': aligned((a, b) => atResultScale(a - b)),
    '%': aligned((a, b) => atResultScale(a % b)),
    pmod: aligned((a, b) => atResultScale(a % b < 0n ? ((a % b) + b) % b : a % b)),
    '/': aligned((a, b) => divideRounding(a * powerOfTen(result.scale), b)),
    '*': (a, b) => rescale(a * b, left.scale + right.scale, result.scale),
  };
  const operation = operations[operator];
  return (a, b) => {
    const value = operation(a, b);
    return fitsPrecision(value, result.precision) ? value : decimalOverflow(result, mode);
  };
}

const NEGATION_DIGITS = 34;

/** Spark negates a decimal in a context of 34 digits, and so rounds a longer one. */
export function negateDecimal(unscaled: bigint, type: DecimalType): bigint {
  const excess = Math.max(0, digitCount(unscaled) - NEGATION_DIGITS);
  const negated = rescale(-unscaled, excess, 0, 'half_even') * powerOfTen(excess);
  if (fitsPrecision(negated, type.precision)) return negated;
  throw new ArithmeticException(
    'NUMERIC_VALUE_OUT_OF_RANGE.WITHOUT_SUGGESTION',
    'The negated decimal rounds up past its precision.',
  );
}
