import { decimalType, INTEGER, isNested, type DataType } from '../../core/data-type.js';
import { Decimal, digitCount } from '../../core/decimal.js';
import { SparkRuntimeException } from '../../core/errors.js';
import { fitsIntegral, type Long } from '../../core/long.js';
import { pythonTypeName } from '../../core/python-repr.js';
import { literal, type Literal } from '../../plan/expression.js';
import { inferType } from '../local-data/infer-type.js';
import { datumWriter } from '../local-data/to-datum.js';

function literalType(value: unknown): DataType {
  if (value instanceof Decimal) {
    const scale = Math.max(value.scale, 0);
    return decimalType(Math.max(digitCount(value.unscaled) + scale - value.scale, scale), scale);
  }
  const type = inferType(value, 'The literal');
  if (isNested(type)) {
    throw new SparkRuntimeException(
      'UNSUPPORTED_FEATURE.LITERAL_TYPE',
      `A ${pythonTypeName(value)} cannot be a literal.`,
    );
  }
  return type.kind === 'long' && fitsIntegral(value as Long, 'integer') ? INTEGER : type;
}

/** A scalar as Spark types it in an expression: an int where it fits, and a decimal of just its own digits. */
export function literalOf(value: unknown): Literal {
  const type = literalType(value);
  return literal(type, datumWriter(type, 'The literal')(value));
}
