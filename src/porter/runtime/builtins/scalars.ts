/** `int`, `float`, `round` and their kin. */
import { rescale } from '../../../core/decimal.js';
import { PythonTypeError, ValueError } from '../../../core/errors.js';
import { float as parseFloat, type Float } from '../../../core/float.js';
import { toLong } from '../../../core/long.js';
import { tuple } from '../../../core/value.js';
import { named, withSignature } from '../calling.js';
import { indexOr, isPandas, type Behaviour, type Dynamic } from '../dynamic.js';
import { specialMethod } from '../protocols/dispatch.js';
import { floordiv, mod, mul, power } from '../protocols/operators.js';
import { typeName } from '../protocols/types.js';
import { format } from '../text/format-spec.js';
import { repr } from '../text/printing.js';
import { strip } from '../text/whitespace.js';
import { asFloat, asIndex, isInt, isReal, numberOf, roundDouble, wholeToInt, type Real } from './numbers.js';

/** Python's `float`. The result is marked as a `Float` if it is whole. */
export const float = named('float', (value: unknown = 0): number | Float => {
  if (isReal(indexOr(value))) return asFloat(Number(indexOr(value)));
  if (typeof value === 'string') return asFloat(parseFloat(value).value);
  const own = specialMethod(value, '__float__');
  if (own) return own();
  throw new PythonTypeError(`float() argument must be a string or a real number, not '${typeName(value)}'`);
});

const PREFIXES: Readonly<Record<number, string>> = { 2: '0b', 8: '0o', 16: '0x' };

function parseInteger(text: string, base: number): number | bigint {
  const [, sign, body = ''] = /^([-+]?)([0-9a-z]+(?:_[0-9a-z]+)*)$/.exec(strip(text).toLowerCase()) ?? [];
  const digits = Array.from(body.replace(PREFIXES[base] ?? '', '').replaceAll('_', ''), (digit) =>
    parseInt(digit, base),
  );
  if (digits.length === 0 || digits.some(Number.isNaN)) {
    throw new ValueError(`invalid literal for int() with base ${base}: ${repr(text)}`);
  }
  const magnitude = digits.reduce((total, digit) => total * BigInt(base) + BigInt(digit), 0n);
  return toLong(sign === '-' ? -magnitude : magnitude);
}

export const int = withSignature('int(x?, base?)', (value: unknown = 0, base: number = 10): Dynamic => {
  if (isReal(value)) return isInt(value) ? numberOf(value) : wholeToInt(Math.trunc(Number(value)));
  if (typeof value === 'string') return parseInteger(value, base);
  const own = specialMethod(value, '__int__') ?? specialMethod(value, '__index__');
  if (own) return own();
  throw new PythonTypeError(
    `int() argument must be a string, a bytes-like object or a real number, not '${typeName(value)}'`,
  );
});

export const round = withSignature('round(number, ndigits?)', (value: unknown, digits: unknown = null): Dynamic => {
  if (isInt(value)) {
    const places = Math.min(asIndex(digits ?? 0), 0);
    return toLong(rescale(rescale(BigInt(value), 0, places, 'half_even'), places, 0));
  }
  if (isReal(value)) {
    return digits === null
      ? wholeToInt(roundDouble(Number(value), 0))
      : asFloat(roundDouble(Number(value), asIndex(digits)));
  }
  if (isPandas(value)) return value.round(digits ?? 0);
  const own = specialMethod(value, '__round__');
  if (!own) throw new PythonTypeError(`type ${typeName(value)} doesn't define __round__ method`);
  return digits === null ? own() : own(digits);
});

/** `base ** exponent`, and Python's `pow`. */
export function pow(base: unknown, exponent: unknown, modulus?: unknown): Dynamic {
  if (modulus === undefined) return power(base, exponent);
  let result: unknown = 1;
  for (const bit of BigInt(exponent as number).toString(2)) {
    result = mod(mul(power(result, 2), bit === '1' ? base : 1), modulus);
  }
  return result;
}

export function divmod(left: unknown, right: unknown): Dynamic {
  return tuple(floordiv(left, right), mod(left, right));
}

export const chr = (code: unknown): string => String.fromCodePoint(asIndex(code));
export const bin = (value: unknown): string => format(value, '#b');
export const oct = (value: unknown): string => format(value, '#o');
export const hex = (value: unknown): string => format(value, '#x');

export function ord(character: string): number {
  const { length } = [...character];
  if (length !== 1) throw new PythonTypeError(`ord() expected a character, but string of length ${length} found`);
  return character.codePointAt(0) as number;
}

export const NUMBER: Behaviour<Real> = {
  methods: {
    is_integer: (self) => Number.isInteger(Number(self)),
    bit_length: (self) => format(self, 'b').replace(/^-|^0/, '').length,
    // NumPy's scalars, which are plain numbers here.
    item: (self) => self,
    round: (self, digits = 0) => round(self, digits),
  },
  properties: { real: (self) => self },
};
