/** Casts of whole vectors. Each declines where a row needs care. */
import { DATE, isIntegral, type DataType, type DecimalType } from '../../../core/data-type.js';
import { MICROS_PER_DAY } from '../../../core/datetime/calendar.js';
import { TimeZone } from '../../../core/datetime/time-zone.js';
import { asStoredNumbers, DecimalVector, fromStoredNumbers } from '../../../core/decimal-vector.js';
import { INTEGRAL_BITS } from '../../../core/long.js';
import { sameType } from '../../../core/type-names.js';
import { ConstantVector, NumberVector, SequenceVector, type Vector } from '../../../core/vector.js';
import { asDecimalType } from './wider-type.js';

/** The largest power of ten that a double holds exactly. */
const EXACT_POWERS = 22;

/** The whole numbers times a power of ten, unless that takes one to `limit` or beyond. */
export function scaledExactly(numbers: NumberVector, factor: number, limit = 2 ** 53): NumberVector | undefined {
  if (factor === 1 && limit === 2 ** 53) return numbers;
  const { values, valid } = numbers;
  const scaled = new Float64Array(values.length);
  for (let row = 0; row < scaled.length; row++) {
    if (!(Math.abs((scaled[row] = values[row] * factor)) < limit) && (valid === null || valid[row])) return undefined;
  }
  return new NumberVector(numbers.type, scaled, valid);
}

function dividedBy({ values, valid }: NumberVector, divisor: number, type: DataType): NumberVector {
  const quotients = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) quotients[row] = values[row] / divisor;
  return new NumberVector(type, quotients, valid);
}

function daysOf({ values, valid }: NumberVector): NumberVector {
  const days = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) {
    // The quotient may round up to a whole number.
    const day = Math.floor(values[row] / MICROS_PER_DAY);
    days[row] = day - Number(day * MICROS_PER_DAY > values[row]);
  }
  return new NumberVector(DATE, days, valid);
}

function toDecimal(input: Vector, from: DataType, to: DecimalType): Vector | undefined {
  const { precision, scale } = asDecimalType(from);
  const numbers = to.scale >= scale ? asStoredNumbers(input) : undefined;
  const alwaysFits = to.precision - to.scale >= precision - scale;
  const scaled =
    numbers &&
    scaledExactly(numbers, 10 ** (to.scale - scale), alwaysFits ? undefined : Math.min(10 ** to.precision, 2 ** 53));
  return scaled && fromStoredNumbers(to, scaled.values, scaled.valid);
}

export function castVector(input: Vector, from: DataType, to: DataType, zone: TimeZone): Vector | undefined {
  if (sameType(from, to)) return input.withType(to);
  if (input instanceof ConstantVector) return undefined;
  if (to.kind === 'decimal')
    return from.kind === 'decimal' || isIntegral(from) ? toDecimal(input, from, to) : undefined;
  if (input instanceof DecimalVector && from.kind === 'decimal') {
    return to.kind === 'double' && from.scale <= EXACT_POWERS
      ? dividedBy(input.unscaled, 10 ** from.scale, to)
      : undefined;
  }
  if (!(input instanceof NumberVector || input instanceof SequenceVector)) return undefined;
  const widens = isIntegral(from) && isIntegral(to) && INTEGRAL_BITS[to.kind] >= INTEGRAL_BITS[from.kind];
  if (widens || (to.kind === 'double' && (isIntegral(from) || from.kind === 'float'))) return input.withType(to);
  const isWallClock = (type: DataType): boolean =>
    type.kind === 'timestamp_ntz' || (type.kind === 'timestamp' && zone === TimeZone.UTC);
  if (!isWallClock(from) || !(input instanceof NumberVector)) return undefined;
  if (isWallClock(to)) return input.withType(to);
  return to.kind === 'date' ? daysOf(input) : undefined;
}
