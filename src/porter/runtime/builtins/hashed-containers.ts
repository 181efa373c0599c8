/** The classes of ported code's dicts and sets. */
import { PythonTypeError } from '../../../core/errors.js';
import { hashKey, ValueKeyedMap } from '../../../core/python-keys.js';
import { repr, REPR } from '../../../core/python-repr.js';
import { Tuple } from '../../../core/value.js';
import { type Dynamic } from '../dynamic.js';
import { hashOrder } from './set-order.js';

/** Whether a plain object keeps this key, and keeps it in order. */
export function isPlainKey(key: unknown): key is string {
  return typeof key === 'string' && key !== '__proto__' && !/^(?:0|[1-9]\d*)$/.test(key);
}

/** Python refuses a list as a key, even inside a tuple. */
export function checkedKey<Key>(key: Key): Key {
  if (key instanceof Tuple) key.forEach(checkedKey);
  else if (Array.isArray(key)) throw new PythonTypeError("unhashable type: 'list'");
  return key;
}

/** Python's dict. */
export class Dict extends ValueKeyedMap<Dynamic, Dynamic> {
  constructor(pairs: Iterable<readonly unknown[]> = []) {
    super(pairs as Iterable<[unknown, unknown]>);
  }

  protected override storedKey(key: unknown): Dynamic {
    return super.storedKey(checkedKey(key ?? null));
  }
}

/** Python's set. Integers come out in CPython's order; other items, whose order Python leaves to chance, as added. */
export class PythonSet extends Set<Dynamic> {
  /** Maps each item to the first equal one that was added. */
  readonly #members = new Dict();

  constructor(items: Iterable<unknown> = []) {
    super();
    for (const item of items) this.add(item);
  }

  override has(item: unknown): boolean {
    return this.#members.has(item);
  }

  override add(item: unknown): this {
    if (this.has(item)) return this;
    this.#members.set(item, item ?? null);
    return super.add(item ?? null);
  }

  override delete(item: unknown): boolean {
    return super.delete(this.#members.get(item)) && this.#members.delete(item);
  }

  override clear(): void {
    this.#members.clear();
    super.clear();
  }

  override [Symbol.iterator](): SetIterator<Dynamic> {
    const items = [...this.values()];
    return (items.every(Number.isSafeInteger) ? hashOrder(items) : items).values();
  }

  [REPR](): string {
    return this.size === 0 ? 'set()' : `{${Array.from(this, (item) => repr(item)).join(', ')}}`;
  }
}

export class FrozenSet extends PythonSet {
  __hash__(): unknown {
    return Array.from(this, hashKey).sort();
  }

  override [REPR](): string {
    return `frozenset(${this.size === 0 ? '' : super[REPR]()})`;
  }
}
