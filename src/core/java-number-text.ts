/**
 * Doubles and floats as Spark prints them on Java 17. Its digits are the shortest that read back, as JavaScript's
 * are, except for large whole numbers and at the edges of the rounding interval: `2e23` is `1.9999999999999998E23`.
 */
import { powerOfTen } from './decimal.js';

/** `d.ddd * 10^exponent`. */
interface Digits {
  digits: string;
  exponent: number;
}

const DOUBLE_FORMAT = { bits: 53, minExponent: -1074 };
const FLOAT_FORMAT = { bits: 24, minExponent: -149 };
const view = new DataView(new ArrayBuffer(8));

export function formatDouble(value: number): string {
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-3 && magnitude < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  return format(value, DOUBLE_FORMAT);
}

export function formatFloat(value: number): string {
  return format(value, FLOAT_FORMAT);
}

function format(value: number, binary: typeof DOUBLE_FORMAT): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const { digits: padded, exponent } = digitsOf(Math.abs(value), binary);
  const digits = padded.replace(/0+$/, '');
  const sign = value < 0 ? '-' : '';
  if (exponent < -3 || exponent >= 7) return `${sign}${digits[0]}.${digits.slice(1) || '0'}E${exponent}`;
  if (exponent < 0) return `${sign}0.${'0'.repeat(-exponent - 1)}${digits}`;
  return `${sign}${digits.slice(0, exponent + 1).padEnd(exponent + 1, '0')}.${digits.slice(exponent + 1) || '0'}`;
}

function digitsOf(magnitude: number, { bits, minExponent }: typeof DOUBLE_FORMAT): Digits {
  view.setFloat64(0, magnitude);
  const topBit = (view.getUint16(0) >> 4) - 1023;
  if (Number.isInteger(magnitude) && topBit <= 62) {
    // A whole number that fits a long keeps every digit but those below a quarter of its last place.
    const dropped = topBit > bits ? String(2 ** (topBit - bits - 1)).length - 1 : 0;
    const kept = String((BigInt(magnitude) + powerOfTen(dropped) / 2n) / powerOfTen(dropped));
    return { digits: kept, exponent: kept.length - 1 + dropped };
  }
  const lastBit = Math.max(topBit - bits + 1, minExponent);
  return generateDigits(magnitude, BigInt(magnitude / 2 ** lastBit), lastBit);
}

/** Steele and White's method: emit digits until what is left lies within half a last place. */
function generateDigits(magnitude: number, significand: bigint, lastBit: number): Digits {
  let exponent = Number(magnitude.toExponential(20).split('e')[1]);
  const scale = (1n << BigInt(Math.max(lastBit, 0))) * powerOfTen(Math.max(-exponent, 0));
  const unit = (4n << BigInt(Math.max(-lastBit, 0))) * powerOfTen(Math.max(exponent, 0));
  const isPowerOfTwo = (significand & (significand - 1n)) === 0n;
  // Java takes the upper edge as inside only where it has to work in big integers.
  const includesEdge = Math.abs(exponent) > 25;
  const minDigits = exponent < -3 || exponent >= 8 ? 2 : 1;
  let rest = 4n * significand * scale;
  let margin = isPowerOfTwo ? scale : 2n * scale;
  let emitted = 0n;
  for (let count = 1; ; count++, rest *= 10n, margin *= 10n) {
    emitted = emitted * 10n + rest / unit;
    rest %= unit;
    const low = rest < margin;
    const high = includesEdge ? rest + margin >= unit : rest + margin > unit;
    if (count < minDigits || !(low || high)) continue;
    const pastHalf = 2n * rest - unit;
    if (high && (!low || pastHalf > 0n || (pastHalf === 0n && emitted % 2n === 1n))) emitted++;
    const digits = String(emitted);
    if (digits.length > count) exponent++;
    return { digits, exponent };
  }
}
