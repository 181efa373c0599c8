import type { Decimal } from './decimal.js';
import type { Float } from './float.js';
import type { Row } from './row.js';
import type { Duration } from './temporal-values.js';

/** A value that comes out of a frame. Dates and timestamps are `CalendarDate` and `Timestamp`, both `Date`s. */
export type Value =
  | null
  | boolean
  | number
  | bigint
  | string
  | Uint8Array
  | Date
  | Duration
  | Decimal
  | Row
  | Value[]
  | Map<Value, Value>;

export type Scalar = null | boolean | number | bigint | string | Float | Date | Duration | Decimal | Uint8Array;

/** A value that can go into a frame. A plain object is a Python dict. */
export type Input =
  Scalar | undefined | Row | readonly Input[] | ReadonlyMap<Input, Input> | { readonly [key: string]: Input };

/** A Python dict with string keys. */
export type Dict<T> = Readonly<Record<string, T>> | ReadonlyMap<string, T>;

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

/** The entries of a `Map` or a plain object, or `undefined` for anything else. */
export function dictEntries(value: unknown): [unknown, unknown][] | undefined {
  if (value instanceof Map) return [...value];
  return isPlainObject(value) ? Object.entries(value) : undefined;
}

/** An array that stands for a Python tuple, where that prints or infers differently from a list. */
export class Tuple<T> extends Array<T> {
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }
}

export function tuple<T extends unknown[]>(...items: T): T {
  return Tuple.from(items) as T;
}
