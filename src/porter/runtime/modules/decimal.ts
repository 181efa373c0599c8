/** Python's `decimal` module, without its infinities and NaN. */
import { Decimal, parseDecimal } from '../../../core/decimal.js';
import { NotSupportedError, PythonTypeError } from '../../../core/errors.js';
import { exactDecimal } from '../../../core/exact-decimal.js';
import { pythonTypeName } from '../../../core/python-repr.js';
import { isInt, isReal } from '../builtins/numbers.js';
import { ArithmeticError } from '../exceptions.js';

export class InvalidOperation extends ArithmeticError {
  static override readonly lineage: readonly string[] = ['InvalidOperation'];
}

class DecimalContext {
  prec = 28;
  rounding = 'ROUND_HALF_EVEN';
}

const context = new DecimalContext();

export function getcontext(): DecimalContext {
  return context;
}

/** Python's `Decimal(value)`. */
export function toDecimal(value: unknown = 0): Decimal {
  if (value instanceof Decimal) return value;
  if (isInt(value)) return new Decimal(BigInt(value));
  if (isReal(value) && Number.isFinite(Number(value))) return exactDecimal(Number(value));
  if (!isReal(value) && typeof value !== 'string') {
    throw new PythonTypeError(`conversion from ${pythonTypeName(value)} to Decimal is not supported`);
  }
  if (/inf|nan/i.test(String(value))) throw new NotSupportedError('A Decimal that is not finite');
  const parsed = parseDecimal(String(value).trim().replaceAll('_', ''));
  if (!parsed) throw new InvalidOperation("[<class 'decimal.ConversionSyntax'>]");
  return parsed;
}

export const decimal = {
  Decimal: toDecimal,
  InvalidOperation,
  getcontext,
  ROUND_HALF_UP: 'ROUND_HALF_UP',
  ROUND_HALF_EVEN: 'ROUND_HALF_EVEN',
  ROUND_HALF_DOWN: 'ROUND_HALF_DOWN',
  ROUND_UP: 'ROUND_UP',
  ROUND_DOWN: 'ROUND_DOWN',
  ROUND_FLOOR: 'ROUND_FLOOR',
  ROUND_CEILING: 'ROUND_CEILING',
};
