/** The elements of an RDD, as Python would treat them. */
import { Decimal } from '../../core/decimal.js';
import { PythonTypeError, ValueError } from '../../core/errors.js';
import { asSequence, compareValues, plainNumber } from '../../core/python-order.js';
import { pythonTypeName } from '../../core/python-repr.js';
import { resultType, withResultType } from '../../core/result-types.js';
import { isPlainObject, Tuple } from '../../core/value.js';

export function asNumber(value: unknown): number | bigint | undefined {
  return value instanceof Decimal ? value.toNumber() : plainNumber(value);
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
  const items = isPlainObject(value) ? Object.keys(value) : asSequence(value);
  if (items) return items.length > 0;
  const number = asNumber(value);
  return number === undefined ? Boolean(value) : Number(number) !== 0;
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
  // A named tuple keeps its class.
  if (value instanceof Tuple) return (value.constructor as typeof Tuple).from(value, copied);
  if (Array.isArray(value)) return Array.from(value, copied);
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
