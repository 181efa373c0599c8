/** Python's `collections` module. */
import { IndexError } from '../../../core/errors.js';
import { REPR } from '../../../core/python-repr.js';
import { tuple } from '../../../core/value.js';
import { DICT, dict, entries, isDict, update } from '../builtins/dicts.js';
import { Dict } from '../builtins/hashed-containers.js';
import { sum } from '../builtins/looping.js';
import { factory, splitArguments, withSignature } from '../calling.js';
import type { Behaviour, Callback, Dynamic } from '../dynamic.js';
import { iter, list } from '../protocols/iteration.js';
import { add, gt, sub } from '../protocols/operators.js';
import { repr } from '../text/printing.js';
import { namedtuple } from './named-tuples.js';

class DefaultDict extends Dict {
  static readonly pythonName = 'defaultdict';

  constructor(readonly default_factory: Callback | null) {
    super();
  }

  __missing__(key: unknown): unknown {
    if (!this.default_factory) return DICT.methods.__getitem__({}, key);
    return this.set(key, this.default_factory()).get(key);
  }

  [REPR](): string {
    return `defaultdict(${repr(this.default_factory)}, ${repr(new Dict(this))})`;
  }
}

class OrderedDict extends Dict {
  static readonly pythonName = 'OrderedDict';

  move_to_end(key: unknown): void {
    this.set(key, DICT.methods.pop(this, key));
  }

  [REPR](): string {
    return `OrderedDict(${this.size === 0 ? '' : repr(entries(this).map((pair) => tuple(...pair)))})`;
  }
}

class Counter extends Dict {
  static readonly pythonName = 'Counter';
  static readonly methods: Behaviour<Counter>['methods'] = { update: (self, ...args) => void self.count(add, args) };

  count(combine: Callback, args: readonly unknown[]): this {
    const [[source = []], given] = splitArguments(args);
    const pairs = isDict(source) ? entries(source) : Array.from(iter(source), (item) => [item, 1]);
    for (const [key, amount] of [...pairs, ...Object.entries(given)]) {
      this.set(key, combine(this.get(key) ?? 0, amount));
    }
    return this;
  }

  subtract(...args: unknown[]): void {
    this.count(sub, args);
  }

  most_common(count?: number | null): Dynamic[] {
    const pairs = entries(this).sort((left, right) => Number(right[1]) - Number(left[1]));
    return pairs.slice(0, count ?? undefined).map((pair) => tuple(...pair));
  }

  elements(): Dynamic[] {
    return entries(this).flatMap(([key, amount]) => new Array<unknown>(Math.max(amount, 0)).fill(key));
  }

  total(): Dynamic {
    return sum([...this.values()]);
  }

  __missing__(): number {
    return 0;
  }

  __add__(other: Counter): Counter {
    return new Counter(entries(new Counter(this).count(add, [other])).filter(([, amount]) => gt(amount, 0)));
  }

  __sub__(other: Counter): Counter {
    return new Counter(entries(new Counter(this).count(sub, [other])).filter(([, amount]) => gt(amount, 0)));
  }

  [REPR](): string {
    return `Counter(${this.size === 0 ? '' : repr(new Dict(this.most_common()))})`;
  }
}

class Deque extends Array<Dynamic> {
  static readonly pythonName = 'deque';
  static readonly methods: Behaviour<Deque>['methods'] = {
    append: (self, item) => self.#extend([item]),
    extend: (self, items) => self.#extend(items),
  };

  maxlen: number | null = null;

  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  static create(items: unknown = [], maxlen: number | null = null): Deque {
    const deque = Object.assign(new Deque(), { maxlen });
    deque.#extend(items);
    return deque;
  }

  appendleft(item: unknown): void {
    this.unshift(item);
    this.splice(this.maxlen ?? Infinity);
  }

  popleft(): Dynamic {
    if (this.length === 0) throw new IndexError('pop from an empty deque');
    return this.shift();
  }

  rotate(steps = 1): void {
    this.unshift(...this.splice(-steps % this.length));
  }

  [REPR](): string {
    return `deque(${repr([...this])}${this.maxlen === null ? '' : `, maxlen=${this.maxlen}`})`;
  }

  #extend(items: unknown): void {
    for (const item of list(items)) this.push(item);
    this.splice(0, this.length - (this.maxlen ?? Infinity));
  }
}

export const collections = {
  defaultdict: factory(DefaultDict, (make = null, ...args) => update(new DefaultDict(make), ...args)),
  OrderedDict: Object.assign(
    factory(OrderedDict, (...args) => update(new OrderedDict(), ...args)),
    {
      fromkeys: (keys: unknown, value?: unknown): Dynamic => new OrderedDict(dict.fromkeys(keys, value)),
    },
  ),
  Counter: factory(Counter, (...args) => new Counter().count(add, args)),
  deque: factory(Deque, withSignature('deque(iterable?, maxlen?)', Deque.create)),
  namedtuple: withSignature('namedtuple(typename, field_names, *, defaults?)', namedtuple),
};
