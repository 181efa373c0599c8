/** Numbers to a set count of digits, as Python writes them: by their exact value, with a tie going to the even digit. */
import { digitCount, formatDecimal, rescale, type Decimal } from './decimal.js';

export function fixedText({ unscaled, scale }: Decimal, decimals: number): string {
  return formatDecimal(rescale(unscaled, scale, decimals, 'half_even'), decimals);
}

/** The first `count` digits of a number that is not negative, and the power of ten of the first. */
export function significantDigits({ unscaled, scale }: Decimal, count: number): [digits: string, exponent: number] {
  if (unscaled === 0n) return ['0'.repeat(count), 0];
  const digits = String(rescale(unscaled, digitCount(unscaled), count, 'half_even'));
  return [digits.slice(0, count), digitCount(unscaled) - scale - 1 + digits.length - count];
}

/** A number that is not negative, such as `1.50e+03`. */
export function scientificText(value: Decimal, decimals: number, exponentWidth = 2): string {
  const [digits, exponent] = significantDigits(value, decimals + 1);
  const power = `${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(exponentWidth, '0')}`;
  return `${digits[0]}${decimals > 0 ? '.' : ''}${digits.slice(1)}e${power}`;
}
