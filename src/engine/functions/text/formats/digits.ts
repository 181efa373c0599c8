/** Pieces that the number formats share. */
import { digitCount, rescale, type Decimal, type Rounding } from '../../../../core/decimal.js';

export type Exact = Pick<Decimal, 'unscaled' | 'scale'>;

/** The digits before and after the point, without a sign. A value below 1 has none before it. */
export function splitDigits(value: Exact, places: number, rounding: Rounding): [whole: string, fraction: string] {
  const rounded = rescale(value.unscaled, value.scale, places, rounding);
  const digits = String(rounded)
    .replace(/^-|^0$/, '')
    .padStart(places, '0');
  return [digits.slice(0, digits.length - places), digits.slice(digits.length - places)];
}

export function withGrouping(whole: string, size = 3): string {
  return Array.from(whole, (digit, at) => (at > 0 && (whole.length - at) % size === 0 ? `,${digit}` : digit)).join('');
}

export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/** The power of ten of the first digit, once the value is rounded to that many significant digits. */
export function exponentOf({ unscaled, scale }: Exact, digits: number, rounding: Rounding): number {
  if (unscaled === 0n) return 0;
  const count = digitCount(unscaled);
  return count - 1 - scale + digitCount(rescale(unscaled, count, digits, rounding)) - digits;
}
