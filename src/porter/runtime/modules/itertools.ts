/** Python's `itertools` module. */
import { tuple } from '../../../core/value.js';
import { zip } from '../builtins/looping.js';
import { withSignature } from '../calling.js';
import type { Callback, Dynamic } from '../dynamic.js';
import { equals } from '../protocols/comparison.js';
import { iter, list } from '../protocols/iteration.js';
import { add, bool } from '../protocols/operators.js';

type Items = Generator<Dynamic>;

function* flattened(iterables: unknown): Items {
  for (const items of iter(iterables)) yield* iter(items);
}

/** Tuples of `size` items; `allows` says which positions may follow those chosen so far. */
function* selections(
  pool: readonly unknown[],
  size: number,
  allows: (chosen: number[], next: number) => boolean,
  chosen: number[] = [],
): Items {
  if (chosen.length === size) return void (yield tuple(...chosen.map((position) => pool[position])));
  for (const next of pool.keys()) if (allows(chosen, next)) yield* selections(pool, size, allows, [...chosen, next]);
}

function selecting(name: string, allows: (chosen: number[], next: number) => boolean): Callback {
  return withSignature(`${name}(iterable, r?)`, (items, size) => {
    const pool = list(items);
    return selections(pool, size ?? pool.length, allows);
  });
}

function* product(pools: readonly unknown[][], chosen: readonly unknown[] = []): Items {
  if (chosen.length === pools.length) return void (yield tuple(...chosen));
  for (const item of pools[chosen.length]) yield* product(pools, [...chosen, item]);
}

function* islice(items: unknown, ...bounds: (number | null)[]): Items {
  const [start, stop, step] = bounds.length === 1 ? [0, ...bounds] : bounds;
  if (stop === 0) return;
  let position = 0;
  for (const item of iter(items)) {
    if (position >= (start ?? 0) && (position - (start ?? 0)) % (step ?? 1) === 0) yield item;
    if (++position === stop) return;
  }
}

function* accumulate(items: unknown, combine: Callback | null = null, initial: unknown = null): Items {
  let total = initial ?? undefined;
  if (total !== undefined) yield total;
  for (const item of iter(items)) yield (total = total === undefined ? item : (combine ?? add)(total, item));
}

function* groupby(items: unknown, keyOf: Callback | null = null): Items {
  let group: { key: unknown; members: unknown[] } | undefined;
  for (const item of iter(items)) {
    const key: unknown = keyOf ? keyOf(item) : item;
    if (group && !equals(group.key, key)) {
      yield tuple(group.key, group.members.values());
      group = undefined;
    }
    (group ??= { key, members: [] }).members.push(item);
  }
  if (group) yield tuple(group.key, group.members.values());
}

function* zipLongest(filler: unknown = null, ...iterables: unknown[]): Items {
  const lists = iterables.map((items) => list(items));
  for (let i = 0; lists.some((items) => i < items.length); i++) {
    yield tuple(...lists.map((items) => (i < items.length ? items[i] : filler)));
  }
}

export const itertools = {
  chain: Object.assign((...iterables: unknown[]) => flattened(iterables), { from_iterable: flattened }),
  product: withSignature('product(*iterables, repeat?)', (count = 1, ...iterables) =>
    product(new Array<unknown[][]>(count).fill(iterables.map((items) => list(items))).flat()),
  ),
  permutations: selecting('permutations', (chosen, next) => !chosen.includes(next)),
  combinations: selecting('combinations', (chosen, next) => next > (chosen.at(-1) ?? -1)),
  combinations_with_replacement: selecting(
    'combinations_with_replacement',
    (chosen, next) => next >= (chosen.at(-1) ?? 0),
  ),
  islice,
  accumulate: withSignature('accumulate(iterable, func?, *, initial?)', accumulate),
  groupby: withSignature('groupby(iterable, key?)', groupby),
  zip_longest: withSignature('zip_longest(*iterables, fillvalue?)', zipLongest),
  count: withSignature('count(start?, step?)', function* (start = 0, step = 1): Items {
    for (let value = start; ; value = add(value, step)) yield value;
  }),
  *repeat(item: unknown, count = Infinity): Items {
    for (let i = 0; i < count; i++) yield item;
  },
  *cycle(items: unknown): Items {
    const pool = list(items);
    while (pool.length > 0) yield* pool;
  },
  *takewhile(test: Callback, items: unknown): Items {
    for (const item of iter(items)) {
      if (!bool(test(item))) return;
      yield item;
    }
  },
  *dropwhile(test: Callback, items: unknown): Items {
    let isDropping = true;
    for (const item of iter(items)) if (!(isDropping &&= bool(test(item)))) yield item;
  },
  *starmap(change: Callback, items: unknown): Items {
    for (const args of iter(items)) yield change(...list(args));
  },
  pairwise(items: unknown): Items {
    const pool = list(items);
    return zip(pool, pool.slice(1));
  },
};
