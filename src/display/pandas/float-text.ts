/** pandas prints a column of floats with one number of decimals, or all in scientific notation. */
import { exactDecimal } from '../../core/exact-decimal.js';
import { fixedText, scientificText } from '../../core/python-digits.js';

const DECIMAL = /^\s*-?\d+\.\d*$/;
function signed(value: number, write: typeof fixedText, digits: number, plus: string): string {
  const sign = value < 0 || Object.is(value, -0) ? '-' : plus;
  return sign + (Number.isFinite(value) ? write(exactDecimal(Math.abs(value)), digits) : 'inf');
}

/** Drops the zeros that all the numbers end with, but keeps one decimal. */
function withoutCommonZeros(texts: string[]): string[] {
  const spare = texts.reduce(
    (count, text) => (DECIMAL.test(text) ? Math.min(count, /(?<=\.\d+?)0*$/.exec(text)?.[0].length ?? 0) : count),
    Infinity,
  );
  return texts.map((text) => (DECIMAL.test(text) ? text.slice(0, text.length - spare) : text));
}

export interface FloatStyle {
  readonly precision: number;
  /** What stands where a negative number has its sign. */
  readonly plus: string;
  readonly missing: string;
}

export function floatTexts(values: readonly number[], { precision, plus, missing }: FloatStyle): string[] {
  const written = (write: typeof fixedText): string[] =>
    values.map((value) => (Number.isNaN(value) ? missing : signed(value, write, precision, plus)));
  const texts = withoutCommonZeros(written(fixedText));
  const hasTiny = values.some((value) => value !== 0 && Math.abs(value) < 10 ** -precision);
  const isTooLong = values.some((value) => Math.abs(value) > 1e6) && texts.some((text) => text.length > precision + 6);
  return hasTiny || isTooLong ? written(scientificText) : texts;
}

/** A float among other objects is written by itself. */
export function loneFloatText(value: number, precision: number): string {
  return withoutCommonZeros([signed(value, fixedText, precision, ' ')])[0];
}
