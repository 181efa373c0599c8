/** Dicts and sets whose keys are equal as Python's are: `1` and `1.0`, or two tuples with the same items. */
import { Decimal } from '../../../core/decimal.js';
import { PythonTypeError } from '../../../core/errors.js';
import { pythonTypeName, repr, REPR } from '../../../core/python-repr.js';
import { Row } from '../../../core/row.js';
import { Duration, Timestamp } from '../../../core/temporal-values.js';
import { isPlainObject, Tuple } from '../../../core/value.js';
import { methodOf, type Dynamic } from '../dynamic.js';
import { isReal, numberOf } from './numbers.js';

/** Whether a plain object keeps this key, and keeps it in order. */
export function isPlainKey(key: unknown): key is string {
  return typeof key === 'string' && key !== '__proto__' && !/^(?:0|[1-9]\d*)$/.test(key);
}

const identities = new WeakMap<object, number>();
let identityCount = 0;

export function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, ++identityCount);
  return identities.get(value) as number;
}

/** Text that two values share exactly if they are the same key. */
export function hashText(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (isReal(value)) return String(numberOf(value));
  if (value === null || value === undefined) return 'None';
  if (value instanceof Tuple || value instanceof Row) {
    return `(${Array.from(value as Iterable<unknown>, hashText).join()})`;
  }
  if (value instanceof FrozenSet) return `{${Array.from(value, hashText).sort().join()}}`;
  if (value instanceof Decimal) return value.toString().replace(/\.0*$|(?<=\.\d*)0+$/, '');
  if (value instanceof Timestamp) return `at ${value.epochMicros}`;
  if (value instanceof Date || value instanceof Duration || value instanceof Uint8Array) return repr(value);
  if (Array.isArray(value) || value instanceof Map || value instanceof Set || isPlainObject(value)) {
    throw new PythonTypeError(`unhashable type: '${value instanceof Set ? 'set' : pythonTypeName(value)}'`);
  }
  const own = methodOf(value, '__hash__') ?? methodOf(value, 'simpleString');
  if (own) return `hash ${hashText(own())}`;
  return `object ${identityOf(typeof value === 'function' ? ((value.prototype as object | undefined) ?? value) : value)}`;
}

/** Maps each key to the first equal one that was stored. */
class Representatives {
  readonly #byHash = new Map<string, unknown>();

  find(key: unknown): unknown {
    return typeof key === 'string' ? key : (this.#byHash.get(hashText(key)) ?? key ?? null);
  }

  add(key: unknown): unknown {
    const first = this.find(key);
    if (typeof key !== 'string') this.#byHash.set(hashText(key), first);
    return first;
  }

  remove(key: unknown): unknown {
    const first = this.find(key);
    if (typeof key !== 'string') this.#byHash.delete(hashText(key));
    return first;
  }
}

/** Python's dict. */
export class Dict extends Map<Dynamic, Dynamic> {
  #keys = new Representatives();

  constructor(pairs: Iterable<readonly unknown[]> = []) {
    super();
    for (const [key, value] of pairs) this.set(key, value);
  }

  override get(key: unknown): Dynamic {
    return super.get(this.#keys.find(key));
  }

  override has(key: unknown): boolean {
    return super.has(this.#keys.find(key));
  }

  override set(key: unknown, value: unknown): this {
    return super.set(this.#keys.add(key), value);
  }

  override delete(key: unknown): boolean {
    return super.delete(this.#keys.remove(key));
  }

  override clear(): void {
    this.#keys = new Representatives();
    super.clear();
  }
}

const LINEAR_PROBES = 9;

function place(table: (number | undefined)[], value: number): void {
  const mask = BigInt(table.length - 1);
  let perturb = BigInt.asUintN(64, BigInt(value === -1 ? -2 : value));
  for (let slot = perturb & mask; ; slot = (slot * 5n + 1n + (perturb >>= 5n)) & mask) {
    const start = Number(slot);
    const last = start + LINEAR_PROBES < table.length ? start + LINEAR_PROBES : start;
    for (let at = start; at <= last; at++) {
      if (table[at] === undefined) return void (table[at] = value);
    }
  }
}

/** The order in which CPython's hash table yields integers that were added in this order. */
function hashOrder(values: readonly number[]): number[] {
  let table = new Array<number | undefined>(8);
  const present = (): number[] => table.filter((value) => value !== undefined);
  values.forEach((value, position) => {
    place(table, value);
    const count = position + 1;
    if (count * 5 < (table.length - 1) * 3) return;
    const held = present();
    table = new Array<number | undefined>(2 ** Math.ceil(Math.log2(count * (count > 50_000 ? 2 : 4) + 1)));
    for (const item of held) place(table, item);
  });
  return present();
}

/** Python's set. Integers come out in CPython's order; other items, whose order Python leaves to chance, as added. */
export class PythonSet extends Set<Dynamic> {
  #keys = new Representatives();

  constructor(items: Iterable<unknown> = []) {
    super();
    for (const item of items) this.add(item);
  }

  override has(item: unknown): boolean {
    return super.has(this.#keys.find(item));
  }

  override add(item: unknown): this {
    return super.add(this.#keys.add(item));
  }

  override delete(item: unknown): boolean {
    return super.delete(this.#keys.remove(item));
  }

  override clear(): void {
    this.#keys = new Representatives();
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
  override [REPR](): string {
    return `frozenset(${this.size === 0 ? '' : super[REPR]()})`;
  }
}
