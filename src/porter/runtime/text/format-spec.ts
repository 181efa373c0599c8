/** Python's format specifications, such as `>10,.2f`. */
import { Decimal } from '../../../core/decimal.js';
import { PythonTypeError, ValueError } from '../../../core/errors.js';
import { exactDecimal } from '../../../core/exact-decimal.js';
import { floatRepr } from '../../../core/float.js';
import { fixedText, scientificText, significantDigits } from '../../../core/python-digits.js';
import { isInt, isReal, numberOf, type Real } from '../builtins/numbers.js';
import { specialMethod } from '../protocols/dispatch.js';
import { typeName } from '../protocols/types.js';
import { str } from './printing.js';

export interface Spec {
  readonly fill?: string;
  readonly align?: string;
  readonly sign?: string;
  readonly alternate?: boolean;
  readonly zeroPads?: boolean;
  readonly width?: number;
  readonly separator?: string;
  readonly precision?: number;
  readonly code?: string;
}

const SPEC = /^(?:([^])?([<>=^]))?([-+ ])?(#)?(0)?(\d+)?([,_])?(?:\.(\d+))?([a-zA-Z%])?$/u;
const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16, X: 16, d: 10, n: 10 };

function parseSpec(text: string, value: unknown): Spec {
  const match = SPEC.exec(text);
  if (!match) throw new ValueError(`Invalid format specifier '${text}' for object of type '${typeName(value)}'`);
  const [, fill, align, sign, alternate, zero, width, separator, precision, code] = match as (string | undefined)[];
  const numbers = { width: Number(width ?? 0), precision: precision === undefined ? undefined : Number(precision) };
  return { fill, align, sign, alternate: Boolean(alternate), zeroPads: Boolean(zero), separator, code, ...numbers };
}

export function pad(text: string, width: number, align: string, fill = ' '): string {
  const missing = Math.max(0, width - [...text].length);
  const before = { '<': 0, '^': Math.floor(missing / 2) }[align] ?? missing;
  return fill.repeat(before) + text + fill.repeat(missing - before);
}

function general(value: Decimal, { precision = 6, alternate, code }: Spec): string {
  const count = Math.max(precision, 1);
  const [, exponent] = significantDigits(value, count);
  const isFixed = exponent >= -4 && exponent < count - (code ? 0 : 1);
  const text = isFixed ? fixedText(value, count - 1 - exponent) : scientificText(value, count - 1, 2);
  const trimmed = alternate ? text : text.replace(/\.0*(?=e|$)|(?<=\.\d*)0+(?=e|$)/, '');
  return code || /[.e]/.test(trimmed) ? trimmed : `${trimmed}.0`;
}

function unknownCode(code: string | undefined, value: unknown): ValueError {
  return new ValueError(`Unknown format code '${code}' for object of type '${typeName(value)}'`);
}

/** The digits of a number that is not written as an integer, without its sign. */
function fractionText(value: Real | Decimal, spec: Spec): string {
  const { code, precision } = spec;
  if (code && !/[efgn%]/i.test(code)) throw unknownCode(code, value);
  const isDecimal = value instanceof Decimal;
  const double = isDecimal ? 0 : Math.abs(Number(value)) * (code === '%' ? 100 : 1);
  if (!Number.isFinite(double)) return floatRepr(double) + (code === '%' ? '%' : '');
  const exact = isDecimal
    ? new Decimal(value.unscaled < 0n ? -value.unscaled : value.unscaled, value.scale - (code === '%' ? 2 : 0))
    : exactDecimal(double);
  if (!code && precision === undefined) return isDecimal ? exact.toString() : floatRepr(double);
  if (/[f%]/i.test(code ?? '')) {
    return fixedText(exact, precision ?? (isDecimal ? Math.max(exact.scale, 0) : 6)) + (code === '%' ? '%' : '');
  }
  return /e/i.test(code ?? '') ? scientificText(exact, precision ?? 6, isDecimal ? 1 : 2) : general(exact, spec);
}

function grouped(text: string, { separator, code }: Spec, minimumWidth: number): string {
  const isRadix = /[boxX]/.test(code ?? '');
  const [, whole, rest] = (isRadix ? /^(.*)()$/ : /^(\d*)(.*)$/).exec(text) as RegExpExecArray;
  const group = (digits: string): string =>
    separator ? digits.replace(isRadix ? /\B(?=(?:.{4})+$)/g : /\B(?=(?:.{3})+$)/g, separator) : digits;
  let digits = whole;
  while (group(digits).length + rest.length < minimumWidth) digits = `0${digits}`;
  return group(digits) + rest;
}

export function formatNumber(value: Real | Decimal, spec: Spec): string {
  const { code = '', width = 0, zeroPads } = spec;
  if (code === 'c' && isInt(value)) {
    return pad(String.fromCodePoint(Number(value)), width, spec.align ?? '>', spec.fill);
  }
  const signed = value instanceof Decimal ? value.unscaled : numberOf(value);
  const isNegative = signed < 0 || Object.is(signed, -0);
  const radix = isInt(value) ? RADIXES[code || 'd'] : undefined;
  if (radix && spec.precision !== undefined) throw new ValueError('Precision not allowed in integer format specifier');
  const digits = radix ? (isNegative ? -signed : signed).toString(radix) : fractionText(value, spec);
  const sign = isNegative ? '-' : (spec.sign?.replace('-', '') ?? '');
  const prefix = sign + (spec.alternate && radix && radix !== 10 ? `0${code}` : '');
  const [align, fill] = [spec.align ?? (zeroPads ? '=' : '>'), spec.fill ?? (zeroPads ? '0' : ' ')];
  const cased = /[EFGX]/.test(code) ? digits.toUpperCase() : digits;
  const body = grouped(cased, spec, align === '=' && fill === '0' ? width - prefix.length : 0);
  return align === '=' ? prefix + pad(body, width - prefix.length, '>', fill) : pad(prefix + body, width, align, fill);
}

export function formatText(text: string, { width = 0, precision, align = '<', fill, zeroPads }: Spec): string {
  return pad([...text].slice(0, precision).join(''), width, align, fill ?? (zeroPads ? '0' : ' '));
}

/** Python's `format`, and `{value:spec}` in an f-string. */
export function format(value: unknown, specText = ''): string {
  const own = specialMethod(value, '__format__');
  if (own) return own(specText);
  if (specText === '') return str(value);
  if (isReal(value) || value instanceof Decimal) return formatNumber(value, parseSpec(specText, value));
  if (typeof value !== 'string') {
    throw new PythonTypeError(`unsupported format string passed to ${typeName(value)}.__format__`);
  }
  const spec = parseSpec(specText, value);
  if (spec.code && spec.code !== 's') throw unknownCode(spec.code, value);
  if (spec.sign || spec.separator) {
    throw new ValueError('A sign or a separator is not allowed in a string format specifier');
  }
  return formatText(value, spec);
}
