/** Casts among numbers, and from text to numbers. */
import {
  isFloating,
  isIntegral,
  MAX_DECIMAL_PRECISION,
  type DecimalType,
  type IntegralKind,
} from '../../../core/data-type.js';
import { trimControls } from '../../../core/datetime/text.js';
import type { Datum } from '../../../core/datum.js';
import { decimalToNumber, digitCount, fitsPrecision, parseDecimal, rescale, Decimal } from '../../../core/decimal.js';
import { formatDouble } from '../../../core/java-number-text.js';
import { fitsIntegral, toLong, wrapIntegral, type Long } from '../../../core/long.js';
import type { Conversion } from './cast-failure.js';

export type Caster = (value: never) => Datum;

const DOUBLE_TEXT = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[dDfF]?$/;
const SPECIAL_DOUBLE_TEXT = /^(?:([+-]?)inf(?:inity)?|nan)$/i;

function parseDouble(text: string): number | null {
  const trimmed = trimControls(text);
  if (DOUBLE_TEXT.test(trimmed)) return parseFloat(trimmed);
  const special = SPECIAL_DOUBLE_TEXT.exec(trimmed);
  if (!special) return trimmed === '+NaN' || trimmed === '-NaN' ? NaN : null;
  return special[1] === undefined ? NaN : Number(`${special[1]}Infinity`);
}

/** The decimal that a double prints as, which is what Spark converts. */
export function doubleToDecimal(value: number): Decimal {
  return new Decimal(formatDouble(value));
}

/** The unscaled value in `type`, or null if it does not fit. */
export function fitDecimal({ unscaled, scale }: Pick<Decimal, 'unscaled' | 'scale'>, type: DecimalType): bigint | null {
  // Settled by counting digits, so that 1e999999999 never builds its power of ten.
  const wholeDigits = digitCount(unscaled) - scale;
  if (unscaled === 0n || wholeDigits < -type.scale) return 0n;
  if (wholeDigits > type.precision - type.scale) return null;
  const fitted = rescale(unscaled, scale, type.scale);
  return fitsPrecision(fitted, type.precision) ? fitted : null;
}

/** From a string, a boolean or any number, to any number. */
export function numericCaster(conversion: Conversion): Caster {
  const { to } = conversion;
  if (isIntegral(to)) return toIntegral(conversion, to.kind);
  if (to.kind === 'decimal') return toDecimal(conversion, to);
  const asDouble = toDouble(conversion);
  if (to.kind === 'double') return asDouble;
  if (conversion.from.kind === 'long') return longToFloat;
  return (value: never) => {
    const double = asDouble(value);
    return double === null ? null : Math.fround(double);
  };
}

/** Rounding to a double first could land on a tie, so the bits that a double would lose are kept as one. */
function longToFloat(value: Long): number {
  if (typeof value === 'number') return Math.fround(value);
  const lost = value & 0x7ffn;
  return Math.fround(Number(lost === 0n ? value : (value - lost) | 0x800n));
}

function toDouble(conversion: Conversion): (value: never) => number | null {
  const { from } = conversion;
  if (from.kind === 'string') return (text: string) => parseDouble(text) ?? conversion.malformed(text);
  return from.kind === 'decimal' ? (unscaled: bigint) => decimalToNumber(unscaled, from.scale) : Number;
}

function toDecimal(conversion: Conversion, type: DecimalType): Caster {
  const { from } = conversion;
  if (from.kind === 'string') {
    return (text: string) => {
      const parsed = parseDecimal(trimControls(text));
      if (!parsed) return conversion.malformed(text);
      const isBeyondAny = digitCount(parsed.unscaled) - parsed.scale > MAX_DECIMAL_PRECISION;
      return (
        fitDecimal(parsed, type) ??
        conversion.overflow(text, isBeyondAny ? 'NUMERIC_OUT_OF_SUPPORTED_RANGE' : undefined)
      );
    };
  }
  if (isFloating(from)) {
    return (value: number) =>
      Number.isFinite(value) ? (fitDecimal(doubleToDecimal(value), type) ?? conversion.overflow(value)) : null;
  }
  const scale = from.kind === 'decimal' ? from.scale : 0;
  return (value: Long | boolean) => fitDecimal({ unscaled: BigInt(value), scale }, type) ?? conversion.overflow(value);
}

function toIntegral(conversion: Conversion, kind: IntegralKind): Caster {
  const { from, mode } = conversion;
  const narrow = (whole: Long, original: Datum): Long | null => {
    if (fitsIntegral(whole, kind)) return whole;
    return mode === 'legacy' ? wrapIntegral(whole, kind) : conversion.overflow(original);
  };
  if (from.kind === 'boolean') return Number;
  if (from.kind === 'decimal') return (value: bigint) => narrow(toLong(rescale(value, from.scale, 0, 'down')), value);
  if (from.kind === 'string') return textToIntegral(conversion, kind);
  if (!isFloating(from)) return (value: Long) => narrow(value, value);
  return (value: number) => {
    // Java's conversion stops at the edge of an int or a long, and 2^63 passes Spark's range check.
    const isAtEdge = kind === 'long' && value === 2 ** 63;
    if (mode !== 'legacy' && !isAtEdge && !fitsIntegral(Math.trunc(value), kind)) return conversion.overflow(value);
    return narrow(saturate(value, kind === 'long' ? 64 : 32), value);
  };
}

/** Java's conversion of a double to an integer of that many bits. */
export function saturate(value: number, bits: 32 | 64): Long {
  const limit = 2 ** (bits - 1);
  if (value >= limit) return toLong(BigInt(limit) - 1n);
  const whole = Math.trunc(Math.max(value, -limit)) || 0;
  return Number.isSafeInteger(whole) ? whole : BigInt(whole);
}

function textToIntegral(conversion: Conversion, kind: IntegralKind): Caster {
  const pattern = conversion.mode === 'legacy' ? /^([+-]?)(?=[\d.])(\d*)(?:\.\d*)?$/ : /^([+-]?)(\d+)$/;
  return (text: string) => {
    const match = pattern.exec(trimControls(text));
    if (!match) return conversion.malformed(text);
    const digits = `${match[1]}0${match[2]}`;
    const value = digits.length < 16 ? Number(digits) + 0 : toLong(BigInt(digits));
    return fitsIntegral(value, kind) ? value : conversion.malformed(text);
  };
}
