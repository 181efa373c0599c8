/** `str`, `repr`, `print` and what a notebook shows. */
import { host } from '../../../core/host.js';
import * as core from '../../../core/python-repr.js';
import { Row } from '../../../core/row.js';
import { Chart, DataFrame } from '../../../index.js';
import { decode } from '../builtins/scalars.js';
import { named, withSignature } from '../calling.js';
import { isObject, methodOf, type Dynamic } from '../dynamic.js';
import { errorArguments } from '../exceptions.js';
import { isNdArray } from '../numpy/arrays.js';
import { arrayRepr, arrayStr } from '../numpy/printing.js';
import { className, isClass, qualifiedName } from '../protocols/types.js';
import { containerRepr, prettyText } from './pretty.js';

export function repr(value: unknown): string {
  if (typeof value === 'function' && !(value instanceof Row)) {
    return isClass(value) ? `<class '${qualifiedName(value)}'>` : `<function ${className(value)}>`;
  }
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
    return code.length <= 2
      ? `\\x${code}`
      : code.length <= 4
        ? `\\u${code.padStart(4, '0')}`
        : `\\U${code.padStart(8, '0')}`;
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

/** What Python's console does with the value of an expression statement. */
export function echo(value: unknown): void {
  if (value !== null && value !== undefined) host.write(`${repr(value)}\n`);
}

/** `verify` listens here for what to show as HTML in its report. */
export const displays: { listener?: (value: unknown) => void } = {};

/** Prints values as Jupyter shows them in plain text. A chart has none. */
export function display(...values: unknown[]): void {
  for (const value of values) {
    if (value instanceof Chart) {
      value.show();
    } else {
      displays.listener?.(value);
      host.write(`${prettyText(value)}\n`);
    }
  }
}

/** Shows the value of a cell's last expression, unless it is None. */
export function cellResult(value: unknown): void {
  if (value !== null && value !== undefined) display(value);
}

const DATABRICKS_ROWS = 1000;

/** Databricks' `display`, which shows a frame's rows. */
export function displayRows(value: unknown): void {
  if (!(value instanceof DataFrame)) return display(value);
  displays.listener?.(value);
  value.show(DATABRICKS_ROWS, false);
}

let hasSkipped = false;

/** Stands for a call that only styles or shows a matplotlib figure. */
export function skipped(call: string): void {
  if (!hasSkipped) host.notice(`${call} and other calls that style or show a matplotlib figure are skipped`);
  hasSkipped = true;
}
