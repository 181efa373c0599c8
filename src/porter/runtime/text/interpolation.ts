/** `template % values` and `template.format(...)`. */
import { Decimal } from '../../../core/decimal.js';
import { IndexError, PythonTypeError, ValueError } from '../../../core/errors.js';
import { isDict } from '../builtins/dicts.js';
import { isInt, isReal } from '../builtins/numbers.js';
import { float, int } from '../builtins/scalars.js';
import { splitArguments } from '../calling.js';
import { indexOr } from '../dynamic.js';
import { isTuple } from '../protocols/comparison.js';
import { getattr } from '../protocols/dispatch.js';
import { list } from '../protocols/iteration.js';
import { getitem } from '../protocols/subscripts.js';
import { typeName } from '../protocols/types.js';
import { format, formatNumber, formatText, type Spec } from './format-spec.js';
import { ascii, repr, str } from './printing.js';

function converted(value: unknown, conversion: string): string {
  if (conversion === 'a') return ascii(value);
  return conversion === 'r' ? repr(value) : str(value);
}

function percentField(given: unknown, code: string, spec: Spec): string {
  if ('sra'.includes(code) || (code === 'c' && typeof given === 'string')) {
    return formatText(converted(given, code), { ...spec, align: spec.align ?? '>', zeroPads: false });
  }
  const value = indexOr(given);
  if (!/[diuoxXceEfFgG]/.test(code)) throw new ValueError(`unsupported format character '${code}'`);
  const isWhole = 'diuoxXc'.includes(code);
  if (!isReal(value) && !(value instanceof Decimal)) {
    const demand = isWhole ? `%${code} format: a real number is required` : 'must be real number';
    throw new PythonTypeError(`${demand}, not ${typeName(value)}`);
  }
  if (!isWhole) return formatNumber(float(value), { ...spec, code });
  if ('oxX'.includes(code) && !isInt(value)) {
    throw new PythonTypeError(`%${code} format: an integer is required, not float`);
  }
  const whole = { code: 'iu'.includes(code) ? 'd' : code, precision: undefined };
  if (spec.precision === undefined) return formatNumber(int(value), { ...spec, ...whole });
  const digits = formatNumber(int(value), whole).replace(/\w+/, (text) => text.padStart(spec.precision ?? 0, '0'));
  return formatText(digits, { width: spec.width, align: spec.align ?? '>' });
}

export function percentFormat(template: string, values: unknown): string {
  const queue = isTuple(values) ? list(values) : [values];
  const take = (): unknown => {
    if (queue.length === 0) throw new PythonTypeError('not enough arguments for format string');
    return queue.shift();
  };
  const fill = (
    _: string,
    key: string | undefined,
    flags: string,
    width = '',
    precision?: string,
    code = '',
  ): string => {
    if (code === '%') return '%';
    if (code === '') throw new ValueError('incomplete format');
    const spec: Spec = {
      width: Number(width === '*' ? take() : width),
      precision: precision === undefined ? undefined : Number(precision === '*' ? take() : precision),
      align: flags.includes('-') ? '<' : undefined,
      sign: ['+', ' '].find((sign) => flags.includes(sign)),
      zeroPads: flags.includes('0') && !flags.includes('-'),
      alternate: flags.includes('#'),
    };
    return percentField(key === undefined ? take() : getitem(values, key), code, spec);
  };
  const text = template.replace(/%(?:\(([^)]*)\))?([-+ #0]*)(\*|\d+)?(?:\.(\*|\d*))?[hlL]?([^]?)/g, fill);
  if (queue.length > 0 && !isDict(values) && typeName(values) !== 'list') {
    throw new PythonTypeError('not all arguments converted during string formatting');
  }
  return text;
}

const FIELD =
  /\{\{|\}\}|\{([^{}:!.[]*)((?:\.[^{}:!.[]+|\[[^\]]*\])*)(?:!([rsa]))?(?::((?:[^{}]|\{[^{}]*\})*))?\}|[{}]/g;

export function formatFields(template: string, positional: readonly unknown[], named: unknown): string {
  let automatic = 0;
  const argument = (name: string): unknown => {
    if (!/^\d*$/.test(name)) return getitem(named, name);
    const position = name === '' ? automatic++ : Number(name);
    if (position < positional.length) return positional[position];
    throw new IndexError(`Replacement index ${position} out of range for positional args tuple`);
  };
  const step = (owner: unknown, access: string): unknown => {
    const key = access.slice(1, -1);
    return access.startsWith('.')
      ? getattr(owner, access.slice(1))
      : getitem(owner, /^\d+$/.test(key) ? Number(key) : key);
  };
  const fill = (text: string): string =>
    text.replace(FIELD, (field, name: string | undefined, path: string, conversion?: string, spec = '') => {
      if (field.length === 1) throw new ValueError(`Single '${field}' encountered in format string`);
      if (name === undefined) return field[0];
      const value = [...(path.match(/\.[^.[]+|\[[^\]]*\]/g) ?? [])].reduce(step, argument(name));
      return format(conversion ? converted(value, conversion) : value, fill(spec));
    });
  return fill(template);
}

export function formatMethod(template: string, ...args: unknown[]): string {
  return formatFields(template, ...splitArguments(args));
}
