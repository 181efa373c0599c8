/** `str`, `repr` and `print`. */
import { host } from '../../../core/host.js';
import * as core from '../../../core/python-repr.js';
import { Row } from '../../../core/row.js';
import { decode } from '../builtins/bytes.js';
import { named, withSignature } from '../calling.js';
import { isObject, methodOf, type Dynamic } from '../dynamic.js';
import { errorArguments } from '../exceptions.js';
import { isNdArray } from '../numpy/arrays.js';
import { arrayRepr, arrayStr } from '../numpy/printing.js';
import { className, isClass, qualifiedName } from '../protocols/types.js';
import { containerRepr } from './pretty.js';

function isIterator(value: unknown): boolean {
  return methodOf(value, 'next') !== undefined && Symbol.iterator in Object(value);
}

export function repr(value: unknown): string {
  if (typeof value === 'function' && !(value instanceof Row)) {
    if ('__members__' in value) return methodOf(value, '__repr__')?.();
    return isClass(value) ? `<class '${qualifiedName(value)}'>` : `<function ${className(value)}>`;
  }
  if (isIterator(value)) return '<generator object>';
  if (value instanceof Error) {
    return methodOf(value, '__repr__')?.() ?? `${value.name}(${errorArguments(value).map(repr).join(', ')})`;
  }
  return isNdArray(value) ? arrayRepr(value) : (containerRepr(value) ?? core.repr(value));
}

export const str = named('str', (...args: [value?: unknown, encoding?: string]): string => {
  const [value, encoding] = args.length === 0 ? [''] : args;
  if (value instanceof Uint8Array && encoding) return decode(value, encoding);
  const own = typeof value === 'function' ? undefined : methodOf(value, '__str__');
  if (own) return own();
  if (isNdArray(value)) return arrayStr(value);
  const hasOwnText = isObject(value) && !Array.isArray(value) && value.toString !== Object.prototype.toString;
  return typeof value === 'string' || (hasOwnText && typeof value !== 'function') ? core.str(value) : repr(value);
});

export function ascii(value: unknown): string {
  return repr(value).replace(/[^\0-\x7f]/gu, (character) => {
    const code = (character.codePointAt(0) as number).toString(16);
    if (code.length <= 2) return `\\x${code}`;
    return code.length <= 4 ? `\\u${code.padStart(4, '0')}` : `\\U${code.padStart(8, '0')}`;
  });
}

export const print = withSignature(
  'print(*values, sep?, end?, file?, flush?)',
  (sep: string | null, end: string | null, file: Dynamic, _flush: unknown, ...values: unknown[]): void => {
    const text = values.map((value) => str(value)).join(sep ?? ' ') + (end ?? '\n');
    if (file) file.write(text);
    else host.write(text);
  },
);
