/** The dicts that actions return. */
import { REPR, repr } from '../../core/python-repr.js';
import { hashKey } from './python-values.js';

/** A `Map` in which a tuple, a date or a float finds the key that equals it. */
export class ValueKeyedMap<K, V> extends Map<K, V> {
  readonly #keys = new Map<unknown, K>();

  constructor(entries: Iterable<readonly [K, V]> = []) {
    super();
    for (const [key, value] of entries) this.set(key, value);
  }

  override set(key: K, value: V): this {
    if (!this.#keys.has(hashKey(key))) this.#keys.set(hashKey(key), key);
    return super.set(this.#stored(key), value);
  }

  override get(key: K): V | undefined {
    return super.get(this.#stored(key));
  }

  override has(key: K): boolean {
    return super.has(this.#stored(key));
  }

  override delete(key: K): boolean {
    return super.delete(this.#stored(key));
  }

  #stored(key: K): K {
    return this.#keys.get(hashKey(key)) ?? key;
  }
}

/** Python's `defaultdict(int)`, as `countByKey` and `countByValue` return it. */
export class Counts<K> extends ValueKeyedMap<K, number> {
  __missing__(): number {
    return 0;
  }

  override toString(): string {
    return `defaultdict(<class 'int'>, ${repr(new Map(this))})`;
  }

  [REPR](): string {
    return this.toString();
  }
}
