/** Python's dict, which is a plain object, a `Map` or a `Dict`. */
import { KeyError, NotSupportedError, PythonTypeError } from '../../../core/errors.js';
import { hashKey, ValueKeyedMap } from '../../../core/python-keys.js';
import { resultType } from '../../../core/result-types.js';
import { dictEntries, isPlainObject, tuple } from '../../../core/value.js';
import { readsKeywords, splitArguments } from '../calling.js';
import { methodOf, NotImplemented, type Behaviour, type Dynamic } from '../dynamic.js';
import { exception } from '../exceptions.js';
import { iter, typed, unpack, View } from '../protocols/iteration.js';
import { checkedKey, Dict, isPlainKey } from './hashed-containers.js';

export type AnyDict = Map<unknown, unknown> | Record<string, unknown>;

export const MISSING = Symbol('missing');

export function isDict(value: unknown): value is AnyDict {
  // A module's namespace looks like a plain object, but has a tag.
  return value instanceof Map || (isPlainObject(value) && !(Symbol.toStringTag in value));
}

export function entries(source: unknown): [Dynamic, Dynamic][] {
  const pairs = dictEntries(source);
  if (!pairs) throw new PythonTypeError('the object is not a mapping');
  const type = resultType(source as object);
  return type?.kind === 'map' ? pairs.map(([key, value]) => [typed(key, type.key), typed(value, type.value)]) : pairs;
}

/** The key under which a `Map` that is not ours holds this one. */
function heldKey(source: Map<unknown, unknown>, key: unknown): unknown {
  if (source instanceof ValueKeyedMap || typeof key === 'string') return key;
  const hash = hashKey(checkedKey(key));
  return [...source.keys()].find((other) => hashKey(other) === hash) ?? key;
}

export function lookUp(source: AnyDict, key: unknown): unknown {
  if (!(source instanceof Map)) {
    // A key that cannot be hashed is an error, not a miss.
    if (typeof key !== 'string') hashKey(checkedKey(key));
    return typeof key === 'string' && Object.hasOwn(source, key) ? source[key] : MISSING;
  }
  const held = heldKey(source, key);
  const type = resultType(source);
  return source.has(held) ? typed(source.get(held), type?.kind === 'map' ? type.value : undefined) : MISSING;
}

function store(target: AnyDict, key: unknown, value: unknown): void {
  if (target instanceof Map) target.set(heldKey(target, key), value);
  else if (isPlainKey(key) || (typeof key === 'string' && Object.hasOwn(target, key))) target[key] = value;
  else throw new NotSupportedError('Adding a key that is not a word to a dict from keywords or from the library');
}

function remove(target: AnyDict, key: unknown, ...fallback: unknown[]): unknown {
  const value = lookUp(target, key);
  if (value === MISSING) {
    if (fallback.length === 0) throw exception(KeyError, key);
    return fallback[0];
  }
  if (target instanceof Map) target.delete(heldKey(target, key));
  else delete target[key as string];
  return value;
}

export function update<Target extends AnyDict>(target: Target, ...args: unknown[]): Target {
  const [[source = []], named] = splitArguments(args);
  const pairs = isDict(source) ? entries(source) : Array.from(iter(source), (pair) => unpack(pair, 2));
  for (const [key, value] of [...pairs, ...Object.entries(named)]) store(target, key, value);
  return target;
}

/** Python's `dict(...)`, from a dict, from pairs or from keywords. */
export const dict = Object.assign(
  readsKeywords((...args: unknown[]): Dynamic => update(new Dict(), ...args)),
  {
    fromkeys: (keys: unknown, value: unknown = null): Dynamic =>
      new Dict(Array.from(iter(keys), (key) => [key, value])),
  },
);

/** A dict to spread into keywords. */
export function keywordsOf(source: unknown): Dynamic {
  const pairs = entries(source);
  if (pairs.some(([key]) => typeof key !== 'string')) throw new PythonTypeError('keywords must be strings');
  return Object.fromEntries(pairs);
}

export const DICT: Behaviour<AnyDict> = {
  methods: {
    keys: (self) => View.create('dict_keys', iter(self)),
    values: (self) =>
      View.create(
        'dict_values',
        entries(self).map(([, value]) => value),
      ),
    items: (self) =>
      View.create(
        'dict_items',
        entries(self).map((pair) => tuple(...pair)),
      ),
    get(self, key, fallback = null) {
      const value = lookUp(self, key);
      return value === MISSING ? fallback : value;
    },
    setdefault(self, key, fallback = null) {
      if (lookUp(self, key) === MISSING) store(self, key, fallback);
      return lookUp(self, key);
    },
    pop: remove,
    popitem(self) {
      const last = entries(self).at(-1);
      if (!last) throw exception(KeyError, 'popitem(): dictionary is empty');
      return tuple(last[0], remove(self, last[0]));
    },
    update: (self, ...args) => void update(self, ...args),
    copy: (self) => new Dict(entries(self)),
    clear: (self) => entries(self).forEach(([key]) => remove(self, key)),
    __len__: (self) => (self instanceof Map ? self.size : Object.keys(self).length),
    __contains__: (self, key) => lookUp(self, key) !== MISSING,
    __getitem__(self, key) {
      const value = lookUp(self, key);
      if (value !== MISSING) return value;
      const onMissing = methodOf(self, '__missing__');
      if (!onMissing) throw exception(KeyError, key);
      return onMissing(key);
    },
    __setitem__: store,
    __delitem__: (self, key) => void remove(self, key),
    __or__: (self, other) => (isDict(other) ? new Dict([...entries(self), ...entries(other)]) : NotImplemented),
    __ior__: update,
  },
};
