/** Python's equality, order and truth, for the elements of an RDD. */
import { Decimal } from '../../core/decimal.js';
import { PythonTypeError, ValueError } from '../../core/errors.js';
import { Float } from '../../core/float.js';
import { asTimestamp, pythonTypeName } from '../../core/python-repr.js';
import { resultType, withResultType } from '../../core/result-types.js';
import { Row } from '../../core/row.js';
import { Duration } from '../../core/temporal-values.js';
import { isPlainObject, Tuple } from '../../core/value.js';

export function asNumber(value: unknown): number | bigint | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (typeof value === 'boolean' || value instanceof Float) return Number(value);
  return value instanceof Decimal ? value.toNumber() : undefined;
}

/** The items of a list, a tuple or a row. */
export function asSequence(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  return value instanceof Row ? [...value] : undefined;
}

export function asPair(value: unknown): readonly [key: unknown, value: unknown] {
  const items = asSequence(value);
  if (items?.length === 2) return items as [unknown, unknown];
  if (items) throw new ValueError(`Expected a key and a value, but an element has ${items.length} items.`);
  throw new PythonTypeError(`Expected a key and a value, but an element is a ${pythonTypeName(value)}.`);
}

/** What a `for` loop would go through: a dict gives its keys. */
export function iterated(value: unknown): Iterable<unknown> {
  if (value instanceof Map) return value.keys();
  if (isPlainObject(value)) return Object.keys(value);
  if (value !== null && value !== undefined && Symbol.iterator in Object(value)) return value as Iterable<unknown>;
  throw new PythonTypeError(`'${pythonTypeName(value)}' object is not iterable`);
}

export function isTruthy(value: unknown): boolean {
  if (value instanceof Map || value instanceof Set) return value.size > 0;
  return Array.isArray(value) ? value.length > 0 : Boolean(asNumber(value) ?? value);
}

/** A `Map` key that is the same for values which are equal in Python: `1` and `1.0`, or two like tuples. */
export function hashKey(value: unknown): unknown {
  if (typeof value === 'string') return value.startsWith('\0') ? `\0${JSON.stringify(value)}` : value;
  const number = asNumber(value);
  if (number !== undefined) return Number.isSafeInteger(Number(number)) ? Number(number) : number;
  if (value instanceof Date) return `\0date ${asTimestamp(value).epochMicros}`;
  if (value instanceof Duration) return `\0duration ${value.micros}`;
  if (value instanceof Uint8Array) return `\0bytes ${value.join()}`;
  if (value instanceof Map || value instanceof Set || isPlainObject(value)) {
    throw new PythonTypeError(`unhashable type: '${pythonTypeName(value)}'`);
  }
  const keys = asSequence(value)?.map(hashKey);
  if (!keys) return value ?? null;
  return `\0(${keys.map((key) => (typeof key === 'string' ? `${key.length}:${key}` : String(key))).join()})`;
}

function sign<T>(left: T, right: T): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

export function compareValues(left: unknown, right: unknown): number {
  if (typeof left === 'string' && typeof right === 'string') return sign(left, right);
  const numbers = [asNumber(left), asNumber(right)];
  if (!numbers.includes(undefined)) return sign(numbers[0], numbers[1]);
  if (left instanceof Date && right instanceof Date)
    return sign(asTimestamp(left).epochMicros, asTimestamp(right).epochMicros);
  if (left instanceof Duration && right instanceof Duration) return sign(left.micros, right.micros);
  const [first, second] = [asSequence(left), asSequence(right)];
  if (!first || !second) {
    throw new PythonTypeError(`'<' not supported between '${pythonTypeName(left)}' and '${pythonTypeName(right)}'`);
  }
  for (let i = 0; i < first.length && i < second.length; i++) {
    const order = first[i] === second[i] ? 0 : compareValues(first[i], second[i]);
    if (order !== 0) return order;
  }
  return first.length - second.length;
}

/** A stable sort of a copy. Each key is computed once. */
export function sortedBy<T>(items: readonly T[], keyOf: (item: T) => unknown, ascending: boolean): T[] {
  const keyed = items.map((item) => ({ item, key: keyOf(item) }));
  return keyed.sort((a, b) => (ascending ? 1 : -1) * compareValues(a.key, b.key)).map(({ item }) => item);
}

/** A copy of all the containers in a value, so that a function which changes its argument changes nothing else. */
export function copied<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  const [copy, type] = [copyOfContainer(value), resultType(value)];
  return (type ? withResultType(copy, type) : copy) as T;
}

function copyOfContainer(value: object): object {
  if (Array.isArray(value)) return value instanceof Tuple ? Tuple.from(value, copied) : Array.from(value, copied);
  if (isPlainObject(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copied(item)]));
  if (!(value instanceof Map) && !(value instanceof Set)) return value;
  // Ported code has dicts and sets of its own classes.
  const copy = Object.assign(Reflect.construct(value.constructor, []) as Map<unknown, unknown> | Set<unknown>, {
    ...value,
  });
  for (const [key, item] of value.entries()) {
    if (copy instanceof Map) copy.set(key, copied(item));
    else copy.add(key);
  }
  return copy;
}
