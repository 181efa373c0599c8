/** Decimal arithmetic, rounded to the context's precision. */
import { Decimal, digitCount, divideRounding, powerOfTen, rescale, type Rounding } from '../../../core/decimal.js';
import { NotSupportedError } from '../../../core/errors.js';
import { toLong } from '../../../core/long.js';
import { asFloat, isInt } from '../builtins/numbers.js';
import { withSignature } from '../calling.js';
import { NotImplemented, type Behaviour, type Callback } from '../dynamic.js';
import { ZeroDivisionError } from '../exceptions.js';

import { getcontext, InvalidOperation, toDecimal } from './decimal.js';

class DivisionByZero extends ZeroDivisionError {
  static override readonly lineage: readonly string[] = ['DivisionByZero'];
}

function atScale({ unscaled, scale }: Decimal, wanted: number, mode = getcontext().rounding): Decimal {
  if (wanted >= scale) return new Decimal(rescale(unscaled, scale, wanted), wanted);
  const divisor = powerOfTen(scale - wanted);
  const isTie = (unscaled * 2n) % divisor === 0n;
  const special: Record<string, Rounding> = {
    ROUND_UP: unscaled < 0n ? 'floor' : 'ceiling',
    ROUND_HALF_DOWN: isTie ? 'down' : 'half_up',
  };
  const rounding = special[mode] ?? (mode.slice('ROUND_'.length).toLowerCase() as Rounding);
  return new Decimal(divideRounding(unscaled, divisor, rounding), wanted);
}

function inPrecision(value: Decimal): Decimal {
  const excess = digitCount(value.unscaled) - getcontext().prec;
  return excess > 0 ? inPrecision(atScale(value, value.scale - excess)) : value;
}

function withoutZeros(value: Decimal, lowestScale: number): Decimal {
  let { unscaled, scale } = value;
  for (; scale > lowestScale && unscaled % 10n === 0n; scale--) unscaled /= 10n;
  return new Decimal(unscaled, scale);
}

function aligned(left: Decimal, right: Decimal): [left: bigint, right: bigint, scale: number] {
  const scale = Math.max(left.scale, right.scale);
  return [rescale(left.unscaled, left.scale, scale), rescale(right.unscaled, right.scale, scale), scale];
}

function divisorOf(value: bigint): bigint {
  if (value === 0n) throw new DivisionByZero("[<class 'decimal.DivisionByZero'>]");
  return value;
}

/** An inexact result gets a last digit of 1, so that it does not round as a tie. */
function fromTruncated(digits: bigint, scale: number, isExact: boolean, idealScale: number): Decimal {
  if (isExact) return withoutZeros(new Decimal(digits, scale), idealScale);
  return new Decimal(digits * 10n + (digits < 0n ? -1n : 1n), scale + 1);
}

function divide(left: Decimal, right: Decimal): Decimal {
  const shift = getcontext().prec + digitCount(right.unscaled) + 1;
  const dividend = left.unscaled * powerOfTen(shift);
  const ideal = left.scale - right.scale;
  return fromTruncated(dividend / divisorOf(right.unscaled), ideal + shift, dividend % right.unscaled === 0n, ideal);
}

function squareRoot({ unscaled, scale }: Decimal): Decimal {
  if (unscaled < 0n) throw new InvalidOperation("[<class 'decimal.InvalidOperation'>]");
  const rootScale = Math.ceil(scale / 2) + getcontext().prec + 1;
  const square = rescale(unscaled, scale, rootScale * 2);
  let root = square;
  for (let next = (root + 1n) / 2n; next < root; next = (root + square / root) / 2n) root = next;
  return inPrecision(fromTruncated(root, rootScale, root * root === square, Math.ceil(scale / 2)));
}

function power(base: Decimal, exponent: Decimal): Decimal {
  const { unscaled: count, scale } = withoutZeros(exponent, 0);
  if (scale !== 0) throw new NotSupportedError('A Decimal to a fractional power');
  const magnitude = count < 0n ? -count : count;
  const product = new Decimal(base.unscaled ** magnitude, base.scale * Number(magnitude));
  return count < 0n ? divide(new Decimal(1n), product) : product;
}

type Arithmetic = (left: Decimal, right: Decimal) => Decimal;

function onAligned(combine: (left: bigint, right: bigint) => bigint, isWhole = false): Arithmetic {
  return (left, right) => {
    const [first, second, scale] = aligned(left, right);
    return new Decimal(combine(first, second), isWhole ? 0 : scale);
  };
}

const ARITHMETIC: Readonly<Record<string, Arithmetic>> = {
  add: onAligned((left, right) => left + right),
  sub: onAligned((left, right) => left - right),
  mul: (left, right) => new Decimal(left.unscaled * right.unscaled, left.scale + right.scale),
  truediv: divide,
  floordiv: onAligned((left, right) => left / divisorOf(right), true),
  mod: onAligned((left, right) => left % divisorOf(right)),
  pow: power,
};

function operatorMethods([name, combine]: [string, Arithmetic]): [string, Callback][] {
  const apply = (left: unknown, right: unknown): unknown =>
    [left, right].every((operand) => operand instanceof Decimal || isInt(operand))
      ? inPrecision(combine(toDecimal(left), toDecimal(right)))
      : NotImplemented;
  return [
    [`__${name}__`, apply],
    [`__r${name}__`, (self, other) => apply(other, self)],
  ];
}

const wholePart = (mode: string) => (self: Decimal) => toLong(atScale(self, 0, mode).unscaled);

export const DECIMAL: Behaviour<Decimal> = {
  methods: {
    ...Object.fromEntries(Object.entries(ARITHMETIC).flatMap(operatorMethods)),

    quantize: withSignature('quantize(self, exp, rounding?)', (self, model, mode) =>
      atScale(self, toDecimal(model).scale, mode ?? undefined),
    ),
    to_integral_value: withSignature('to_integral_value(self, rounding?)', (self, mode) =>
      atScale(self, 0, mode ?? undefined),
    ),
    normalize: (self) => (self.unscaled === 0n ? new Decimal(0n) : withoutZeros(inPrecision(self), -Infinity)),
    sqrt: squareRoot,
    is_zero: (self) => self.unscaled === 0n,
    __neg__: (self) => new Decimal(-self.unscaled, self.scale),
    __pos__: inPrecision,
    __abs__: (self) => new Decimal(self.unscaled < 0n ? -self.unscaled : self.unscaled, self.scale),
    __float__: (self) => asFloat(self.toNumber()),
    __int__: wholePart('ROUND_DOWN'),
    __floor__: wholePart('ROUND_FLOOR'),
    __ceil__: wholePart('ROUND_CEILING'),
    __round__: (self, digits) => (digits === undefined ? wholePart('ROUND_HALF_EVEN')(self) : atScale(self, digits)),
  },
};
