/** Looping and unpacking. A whole double that comes out of a frame's list or Row is marked as a float here. */
import { isFloating, type DataType } from '../../../core/data-type.js';
import { PySparkTypeError, PythonTypeError, ValueError } from '../../../core/errors.js';
import { REPR, repr } from '../../../core/python-repr.js';
import { markingFloats, resultType, withResultType } from '../../../core/result-types.js';
import { Row, rowLayout } from '../../../core/row.js';
import { Column } from '../../../index.js';
import { entries, isDict } from '../builtins/dicts.js';
import { asFloat } from '../builtins/numbers.js';
import { isObject, methodOf, type Dynamic } from '../dynamic.js';
import { StopIteration } from '../exceptions.js';
import { isTypedArray, typedItems } from '../numpy/arrays.js';
import { typeName } from './types.js';

/** A value of a Spark type, as ported code holds it. */
export function typed(value: unknown, type: DataType | undefined): Dynamic {
  if (Array.isArray(value) && type?.kind === 'array' && !resultType(value)) return withResultType(value, type);
  return typeof value === 'number' && type && isFloating(type) ? asFloat(value) : value;
}

export function elementType(items: object): DataType | undefined {
  const type = resultType(items);
  return type?.kind === 'array' ? type.element : undefined;
}

function* stepping(next: () => unknown): Generator<unknown> {
  try {
    for (;;) yield next();
  } catch (error) {
    if (!(error instanceof StopIteration)) throw error;
  }
}

/** An iterator that leaving a loop does not close, as Python's does not. */
function resumable(iterator: Iterator<unknown>): Iterable<unknown> {
  return { [Symbol.iterator]: () => ({ next: () => iterator.next() }) };
}

function ownIterable(value: unknown): Iterable<unknown> | undefined {
  const source: unknown = methodOf(value, '__iter__')?.();
  const next = methodOf(source, '__next__');
  return next ? stepping(next) : source === undefined ? undefined : iter(source);
}

/** What a `for` loop over the value goes through. */
export function iter(value: unknown): Iterable<Dynamic> {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) {
    const type = elementType(value);
    return type && (isFloating(type) || type.kind === 'array') ? value.map((item) => typed(item, type)) : value;
  }
  if (value instanceof Row) return Array.from(value, (item, i) => typed(item, rowLayout(value).types?.[i]));
  if (isDict(value)) return entries(value).map(([key]) => key);
  if (isTypedArray(value)) return typedItems(value);
  if (value instanceof Column) throw new PySparkTypeError('NOT_ITERABLE', 'A Column is not iterable.');
  const own = ownIterable(value);
  if (own) return own;
  if (!isObject(value) || !(Symbol.iterator in value)) {
    throw new PythonTypeError(`'${typeName(value)}' object is not iterable`);
  }
  if (methodOf(value, 'next')) return resumable(value as unknown as Iterator<unknown>);
  return markingFloats(() => [...(value as Iterable<unknown>)]);
}

export function list(items: unknown = []): Dynamic[] {
  return [...iter(items)];
}

/** Python's `iter`. */
export function iterator(items: unknown): IterableIterator<Dynamic> {
  const source = iter(items)[Symbol.iterator]();
  const self: IterableIterator<unknown> = { next: () => source.next(), [Symbol.iterator]: () => self };
  return Object.setPrototypeOf(self, Object.getPrototypeOf([].values()) as object) as IterableIterator<unknown>;
}

export function next(source: unknown, ...fallback: unknown[]): Dynamic {
  const own = methodOf(source, '__next__');
  if (!own && !methodOf(source, 'next')) throw new PythonTypeError(`'${typeName(source)}' object is not an iterator`);
  const step = (own ? stepping(own) : (source as Iterator<unknown>)).next();
  if (!step.done) return step.value;
  if (fallback.length > 0) return fallback[0];
  throw new StopIteration();
}

/** How many values a target takes, or for each of its parts: null for a name, `'*'` for the rest, or its own shape. */
export type Shape = number | readonly (Shape | null | '*')[];

/** The values for a destructuring pattern, checked as Python checks them. The starred part is one list. */
export function unpack(value: unknown, shape: Shape): Dynamic[] {
  if (typeof value !== 'string' && (!isObject(value) || typeName(value) === 'float')) {
    throw new PythonTypeError(`cannot unpack non-iterable ${typeName(value)} object`);
  }
  const items = list(value);
  const parts = typeof shape === 'number' ? [] : shape;
  const star = parts.indexOf('*');
  const expected = typeof shape === 'number' ? shape : shape.length - (star < 0 ? 0 : 1);
  if (items.length < expected) {
    throw new ValueError(
      `not enough values to unpack (expected ${star < 0 ? '' : 'at least '}${expected}, got ${items.length})`,
    );
  }
  if (star >= 0) items.splice(star, 0, items.splice(star, items.length - expected));
  else if (items.length > expected) throw new ValueError(`too many values to unpack (expected ${expected})`);
  return items.map((item, i) => {
    const part = parts[i] ?? null;
    return part === null || part === '*' ? item : unpack(item, part);
  });
}

export function* unpackEach(items: unknown, shape: Shape): Generator<Dynamic[]> {
  for (const item of iter(items)) yield unpack(item, shape);
}

/** A list that is another type to Python, such as a range or a dict's keys, and prints as that type. */
export class View extends Array<Dynamic> {
  declare private _typeName: string;
  declare private _text: string | undefined;

  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  static create(name: string, items: Iterable<unknown>, text?: string): View {
    const view = new View();
    for (const item of items) view.push(item);
    Object.defineProperties(view, { _typeName: { value: name }, _text: { value: text } });
    return view;
  }

  get typeName(): string {
    return this._typeName;
  }

  [REPR](): string {
    return this._text ?? `${this._typeName}(${repr([...this])})`;
  }
}
