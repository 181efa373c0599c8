/** Python's `bisect` and `heapq` modules. */
import { keywords } from '../../../core/signature.js';
import { sorted } from '../builtins/sequences.js';
import { withSignature } from '../calling.js';
import type { Callback } from '../dynamic.js';
import { list } from '../protocols/iteration.js';
import { lt } from '../protocols/operators.js';

function firstWhere(items: unknown, test: (item: unknown) => boolean): number {
  const values = list(items);
  const position = values.findIndex(test);
  return position < 0 ? values.length : position;
}

const bisectRight = (items: unknown, value: unknown): number => firstWhere(items, (item) => lt(value, item));

export const bisect = {
  bisect: bisectRight,
  bisect_right: bisectRight,
  bisect_left: (items: unknown, value: unknown): number => firstWhere(items, (item) => !lt(item, value)),
  insort: (items: unknown[], value: unknown): void => void items.splice(bisectRight(items, value), 0, value),
};

function extremes(name: string, reverse: boolean): Callback {
  return withSignature(`${name}(n, iterable, key?)`, (count, items, key) =>
    sorted(items, keywords({ key, reverse })).slice(0, count),
  );
}

export const heapq = { nlargest: extremes('nlargest', true), nsmallest: extremes('nsmallest', false) };
