/** Python's `functools`. */
import { PythonTypeError } from '../../../core/errors.js';
import { keywords } from '../../../core/signature.js';
import { tuple } from '../../../core/value.js';
import { Dict } from '../builtins/hashed-containers.js';
import { named, readsKeywords, splitArguments, withSignature } from '../calling.js';
import type { Callback, Dynamic } from '../dynamic.js';
import { list } from '../protocols/iteration.js';
import { lt } from '../protocols/operators.js';

function reduce(combine: Callback, items: unknown, ...initial: unknown[]): Dynamic {
  const values = [...initial, ...list(items)];
  if (values.length === 0) throw new PythonTypeError('reduce() of empty iterable with no initial value');
  return values.reduce((total, item) => combine(total, item));
}

function partial(target: Callback, ...fixed: unknown[]): Callback {
  const [first, fixedKeywords] = splitArguments(fixed);
  return (...args) => {
    const [rest, given] = splitArguments(args);
    const merged = { ...fixedKeywords, ...given };
    return target(...first, ...rest, ...(Object.keys(merged).length > 0 ? [keywords(merged)] : []));
  };
}

function cache(target: Callback): Callback {
  const results = new Dict();
  return named(target.name, (...args) => {
    const [positional, given] = splitArguments(args);
    const key = tuple(...positional, ...Object.entries(given).flat());
    if (!results.has(key)) results.set(key, target(...args));
    return results.get(key);
  });
}

class SortKey {
  constructor(
    readonly value: unknown,
    private readonly compare: Callback,
  ) {}

  __lt__(other: SortKey): boolean {
    return lt(this.compare(this.value, other.value), 0);
  }
}

export const functools = {
  reduce,
  partial: readsKeywords(partial),
  cache,
  lru_cache: withSignature('lru_cache(maxsize?)', (option): Callback =>
    typeof option === 'function' ? cache(option) : cache,
  ),
  wraps(original: Callback): Callback {
    return (wrapper) => named(original.name, wrapper);
  },
  cmp_to_key(compare: Callback): Callback {
    return (value) => new SortKey(value, compare);
  },
};
