/** Keys that are equal as Python's are: `1` and `1.0`, or two tuples with the same items. */
import { Decimal, formatDecimal, powerOfTen } from './decimal.js';
import { PythonTypeError } from './errors.js';
import { toLong } from './long.js';
import { asSequence, compareValues, plainNumber } from './python-order.js';
import { asTimestamp, pythonTypeName } from './python-repr.js';
import { CalendarDate, Duration } from './temporal-values.js';
import { isPlainObject } from './value.js';

/** The keys of values other than strings and numbers are text that starts with a NUL. */
export type HashKey = string | number | bigint;

const identities = new WeakMap<object, number>();
let identityCount = 0;

export function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, ++identityCount);
  return identities.get(value) as number;
}

function numberKey(value: number | bigint): HashKey {
  if (typeof value === 'bigint') return toLong(value);
  return Number.isInteger(value) && !Number.isSafeInteger(value) ? BigInt(value) : value;
}

function decimalKey(value: Decimal): HashKey {
  const { unscaled, scale } = value;
  const text = formatDecimal(unscaled, scale);
  if (scale <= 0 || unscaled % powerOfTen(scale) === 0n) return toLong(BigInt(text.split('.')[0]));
  return compareValues(value, value.toNumber()) === 0 ? value.toNumber() : `\0decimal ${text.replace(/0+$/, '')}`;
}

function objectKey(value: object): HashKey {
  if (value instanceof Decimal) return decimalKey(value);
  if (value instanceof CalendarDate) return `\0date ${value.epochDays}`;
  if (value instanceof Date) return `\0time ${asTimestamp(value).epochMicros}`;
  if (value instanceof Duration) return `\0duration ${value.micros}`;
  if (value instanceof Uint8Array) return `\0bytes ${value.join()}`;
  const keys = asSequence(value)?.map(hashKey);
  if (keys) return `\0(${keys.map((key) => (typeof key === 'string' ? `${key.length}:${key}` : key)).join()})`;
  // Ported classes and frozen sets have the first of these methods, and Spark's data types the second.
  const method = ['__hash__', 'simpleString'].find((name) => name in value);
  if (method) return `\0${method} ${hashKey((value as Record<string, () => unknown>)[method]())}`;
  if (value instanceof Map || value instanceof Set || isPlainObject(value)) {
    throw new PythonTypeError(`unhashable type: '${value instanceof Set ? 'set' : pythonTypeName(value)}'`);
  }
  // A class and its callable stand-in share their prototype.
  return `\0object ${identityOf(typeof value === 'function' ? ((value.prototype as object | undefined) ?? value) : value)}`;
}

/** A `Map` key that values share exactly if they are equal. TypeScript writes tuples as lists, so lists count as such. */
export function hashKey(value: unknown): HashKey {
  if (typeof value === 'string') return value.startsWith('\0') ? `\0${JSON.stringify(value)}` : value;
  const number = plainNumber(value);
  if (number !== undefined) return numberKey(number);
  return value === null || value === undefined ? '\0None' : objectKey(value);
}

/** A `Map` in which a tuple, a date or a float finds the key that equals it. */
export class ValueKeyedMap<K, V> extends Map<K, V> {
  /** The first of each group of equal keys. Strings stand for themselves. */
  readonly #keys = new Map<HashKey, K>();

  constructor(entries: Iterable<readonly [K, V]> = []) {
    super();
    for (const [key, value] of entries) this.set(key, value);
  }

  override set(key: K, value: V): this {
    const stored = this.storedKey(key);
    if (typeof key !== 'string') this.#keys.set(hashKey(key), stored);
    return super.set(stored, value);
  }

  override get(key: K): V | undefined {
    return super.get(this.storedKey(key));
  }

  override has(key: K): boolean {
    return super.has(this.storedKey(key));
  }

  override delete(key: K): boolean {
    const stored = this.storedKey(key);
    this.#keys.delete(hashKey(key));
    return super.delete(stored);
  }

  override clear(): void {
    this.#keys.clear();
    super.clear();
  }

  protected storedKey(key: K): K {
    return typeof key === 'string' ? key : (this.#keys.get(hashKey(key)) ?? key);
  }
}
