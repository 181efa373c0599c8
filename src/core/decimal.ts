import { ValueError } from './errors.js';

export type Rounding = 'half_up' | 'half_even' | 'floor' | 'ceiling' | 'down';

const DECIMAL_TEXT = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,9}))?$/;
const powers: bigint[] = [];

export function powerOfTen(exponent: number): bigint {
  return exponent < 128 ? (powers[exponent] ??= 10n ** BigInt(exponent)) : 10n ** BigInt(exponent);
}

export function divideRounding(dividend: bigint, divisor: bigint, rounding: Rounding = 'half_up'): bigint {
  const quotient = dividend / divisor;
  const remainder = dividend % divisor;
  if (remainder === 0n || rounding === 'down') return quotient;
  const isNegative = dividend < 0n !== divisor < 0n;
  const away = isNegative ? quotient - 1n : quotient + 1n;
  if (rounding === 'floor') return isNegative ? away : quotient;
  if (rounding === 'ceiling') return isNegative ? quotient : away;
  const pastHalf = 2n * (remainder < 0n ? -remainder : remainder) - (divisor < 0n ? -divisor : divisor);
  if (pastHalf === 0n && rounding === 'half_even') return quotient % 2n === 0n ? quotient : away;
  return pastHalf >= 0n ? away : quotient;
}

/** An unscaled value at another scale. */
export function rescale(unscaled: bigint, from: number, to: number, rounding: Rounding = 'half_up'): bigint {
  return to >= from ? unscaled * powerOfTen(to - from) : divideRounding(unscaled, powerOfTen(from - to), rounding);
}

export function fitsPrecision(unscaled: bigint, precision: number): boolean {
  return unscaled < powerOfTen(precision) && unscaled > -powerOfTen(precision);
}

export function digitCount(unscaled: bigint): number {
  return String(unscaled < 0n ? -unscaled : unscaled).length;
}

/** Plain notation, never an exponent. */
export function formatDecimal(unscaled: bigint, scale: number): string {
  if (scale <= 0) return String(unscaled * powerOfTen(-scale));
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, '0');
  return `${unscaled < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

export function decimalToNumber(unscaled: bigint, scale: number): number {
  return Number(`${unscaled}e${-scale}`);
}

/** The scale is negative for text such as `1e5`. Null if the text is no decimal number. */
export function parseDecimal(text: string): Decimal | null {
  const match = DECIMAL_TEXT.exec(text);
  if (!match) return null;
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  return new Decimal(BigInt(`${sign}0${whole}${fraction}`), fraction.length - Number(exponent));
}

/** An exact decimal number, `unscaled / 10^scale`: how decimals go into a frame and come out of it. */
export class Decimal {
  readonly unscaled: bigint;
  readonly scale: number;

  constructor(value: string | number);
  constructor(unscaled: bigint, scale?: number);
  constructor(value: string | number | bigint, scale = 0) {
    const parsed = typeof value === 'bigint' ? { unscaled: value, scale } : parseDecimal(String(value).trim());
    if (!parsed) throw new ValueError(`'${value}' is not a decimal number`);
    this.unscaled = parsed.unscaled;
    this.scale = parsed.scale;
  }

  /** The nearest double. */
  toNumber(): number {
    return decimalToNumber(this.unscaled, this.scale);
  }

  /** Plain notation, but with an exponent for tiny values and negative scales, as in Python and Java. */
  toString(): string {
    const digits = String(this.unscaled < 0n ? -this.unscaled : this.unscaled);
    const exponent = digits.length - 1 - this.scale;
    if (this.scale >= 0 && exponent >= -6) return formatDecimal(this.unscaled, this.scale);
    const mantissa = digits.length > 1 ? `${digits[0]}.${digits.slice(1)}` : digits;
    return `${this.unscaled < 0n ? '-' : ''}${mantissa}E${exponent < 0 ? '' : '+'}${exponent}`;
  }

  toJSON(): string {
    return this.toString();
  }
}
