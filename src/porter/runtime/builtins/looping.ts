/** The built-in functions that loop. */
import { PythonTypeError, ValueError } from '../../../core/errors.js';
import { tuple } from '../../../core/value.js';
import { withSignature } from '../calling.js';
import type { Callback, Dynamic } from '../dynamic.js';
import { iter, iterator, list, View } from '../protocols/iteration.js';
import { add, bool, gt, lt, type Binary } from '../protocols/operators.js';
import { asIndex } from './numbers.js';

/** A longer range is not held in memory. */
const MAX_HELD_RANGE = 1_000_000;

function* counting(start: number, step: number, length: number): Generator<number> {
  for (let i = 0; i < length; i++) yield start + i * step;
}

/** Python's `range`, as an array. */
export function range(...bounds: unknown[]): number[] {
  const [start, stop, step = 1] = (bounds.length === 1 ? [0, ...bounds] : bounds).map(asIndex);
  if (stop === undefined) throw new PythonTypeError('range expected at least 1 argument, got 0');
  if (step === 0) throw new ValueError('range() arg 3 must not be zero');
  const length = Math.max(0, Math.ceil((stop - start) / step));
  const text = `range(${start}, ${stop}${step === 1 ? '' : `, ${step}`})`;
  if (length <= MAX_HELD_RANGE) return View.create('range', counting(start, step, length), text);
  const isPosition = (key: string | symbol): boolean => typeof key === 'string' && /^\d+$/.test(key);
  return new Proxy(View.create('range', [], text), {
    has: (view, key) => isPosition(key) || key in view,
    get(view, key): unknown {
      if (key === Symbol.iterator) return () => counting(start, step, length);
      if (key === 'length') return length;
      return isPosition(key) ? start + Number(key) * step : view[key as keyof View];
    },
  });
}

export const enumerate = withSignature(
  'enumerate(iterable, start?)',
  function* (items: unknown, start = 0): Generator<Dynamic> {
    let position = asIndex(start);
    for (const item of iter(items)) yield tuple(position++, item);
  },
);

export const zip = withSignature(
  'zip(*iterables, strict?)',
  function* (isStrict, ...iterables: unknown[]): Generator<Dynamic> {
    const sources = iterables.map(iterator);
    while (sources.length > 0) {
      const items: unknown[] = [];
      for (const source of sources) {
        const step = source.next();
        if (step.done) break;
        items.push(step.value);
      }
      if (items.length < sources.length) {
        const isUneven = (): boolean => items.length > 0 || sources.some((source) => !source.next().done);
        if (isStrict && isUneven()) throw new ValueError('zip() arguments have different lengths');
        return;
      }
      yield tuple(...items);
    }
  },
);

export function* map(change: Callback, ...iterables: unknown[]): Generator<Dynamic> {
  for (const items of zip(...iterables)) yield change(...items);
}

export function* filter(test: Callback | null, items: unknown): Generator<Dynamic> {
  for (const item of iter(items)) if (bool(test ? test(item) : item)) yield item;
}

export function reversed(items: unknown): IterableIterator<Dynamic> {
  return list(items).reverse().values();
}

export const sum = withSignature('sum(iterable, start?)', (items: unknown, start: unknown = 0): Dynamic => {
  return list(items).reduce((total, item) => add(total, item), start);
});

function extreme(name: string, beats: () => Binary): Callback {
  return withSignature(
    `${name}(*values, key?, default?)`,
    (key: Callback | null, fallback: unknown, ...values: unknown[]) => {
      const items = values.length === 1 ? list(values[0]) : values;
      if (items.length === 0 && fallback !== undefined) return fallback;
      if (items.length === 0) throw new ValueError(`${name}() arg is an empty sequence`);
      const keys = key ? items.map((item): unknown => key(item)) : items;
      let best = 0;
      for (let i = 1; i < keys.length; i++) if (bool(beats()(keys[i], keys[best]))) best = i;
      return items[best];
    },
  );
}

export const min = extreme('min', () => lt);
export const max = extreme('max', () => gt);

export function any(items: unknown): boolean {
  for (const item of iter(items)) if (bool(item)) return true;
  return false;
}

export function all(items: unknown): boolean {
  for (const item of iter(items)) if (!bool(item)) return false;
  return true;
}
