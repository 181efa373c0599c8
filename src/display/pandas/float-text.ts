/** pandas prints a column of floats with one number of decimals, or all in scientific notation. */

const DECIMAL = /^\s*-?\d+\.\d*$/;
const SPARE_DIGITS = 40;

/** JavaScript rounds an exact tie away from zero, and Python to the even digit. */
function roundedToEven(write: (digits: number) => string, digits: number): string {
  const [, kept, rest, exponent = ''] = /^(.*)(\d{40})(e.*)?$/.exec(write(digits + SPARE_DIGITS)) as RegExpExecArray;
  const isTieAboveEven = /^50*$/.test(rest) && /[02468]\.?$/.test(kept);
  return isTieAboveEven ? kept.replace(/\.$/, '') + exponent : write(digits);
}

/** A number that is not negative, with that many decimals. */
export function fixed(magnitude: number, digits: number): string {
  if (magnitude >= 1e21) return `${BigInt(magnitude)}.${'0'.repeat(digits)}`;
  return roundedToEven((count) => magnitude.toFixed(count), digits);
}

function scientific(magnitude: number, digits: number): string {
  return roundedToEven((count) => magnitude.toExponential(count), digits).replace(/(?<=e[+-])\d$/, '0$&');
}

function signed(value: number, write: typeof fixed, digits: number, plus: string): string {
  const sign = value < 0 || Object.is(value, -0) ? '-' : plus;
  return sign + (Number.isFinite(value) ? write(Math.abs(value), digits) : 'inf');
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
  const written = (write: typeof fixed): string[] =>
    values.map((value) => (Number.isNaN(value) ? missing : signed(value, write, precision, plus)));
  const texts = withoutCommonZeros(written(fixed));
  const hasTiny = values.some((value) => value !== 0 && Math.abs(value) < 10 ** -precision);
  const isTooLong = values.some((value) => Math.abs(value) > 1e6) && texts.some((text) => text.length > precision + 6);
  return hasTiny || isTooLong ? written(scientific) : texts;
}

/** A float among other objects is written by itself. */
export function loneFloatText(value: number, precision: number): string {
  return withoutCommonZeros([signed(value, fixed, precision, ' ')])[0];
}
