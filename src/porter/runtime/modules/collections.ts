/** Python's `collections` module. */
import { IndexError } from '../../../core/errors.js';
import { REPR } from '../../../core/python-repr.js';
import { tuple } from '../../../core/value.js';
import { DICT, dict, entries, isDict, update } from '../builtins/dicts.js';
import { Dict } from '../builtins/hashed-containers.js';
import { max, min, sum } from '../builtins/looping.js';
import { factory, splitArguments, withSignature } from '../calling.js';
import type { Behaviour, Callback, Dynamic } from '../dynamic.js';
import { iter, list } from '../protocols/iteration.js';
import { add, gt, sub } from '../protocols/operators.js';
import { repr } from '../text/printing.js';
import { namedtuple } from './named-tuples.js';

class DefaultDict extends Dict {
  static readonly pythonName = 'defaultdict';
  static readonly methods: Behaviour<DefaultDict>['methods'] = {
    copy: (self) => update(new DefaultDict(self.default_factory), self),
  };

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

  static readonly methods: Behaviour<OrderedDict>['methods'] = {
    copy: (self) => new OrderedDict(self),
    popitem: withSignature('popitem(self, last?)', (self: OrderedDict, isLast = true) => {
      const [first] = self.keys();
      return isLast || self.size === 0 ? DICT.methods.popitem(self) : tuple(first, DICT.methods.pop(self, first));
    }),
  };

  move_to_end(key: unknown, ...args: unknown[]): void {
    const [[given], { last: isLast = given ?? true }] = splitArguments(args);
    this.set(key, DICT.methods.pop(this, key));
    if (!isLast) for (const other of [...this.keys()].slice(0, -1)) this.move_to_end(other);
  }

  [REPR](): string {
    return `OrderedDict(${this.size === 0 ? '' : repr(entries(this).map((pair) => tuple(...pair)))})`;
  }
}

class Counter extends Dict {
  static readonly pythonName = 'Counter';
  static readonly methods: Behaviour<Counter>['methods'] = {
    update: (self, ...args) => void self.count(add, args),
    copy: (self) => new Counter(self),
  };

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

  most_common(...args: unknown[]): Dynamic[] {
    const [[given], { n: count = given }] = splitArguments(args);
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
    return this.#combined(add, other);
  }

  __sub__(other: Counter): Counter {
    return this.#combined(sub, other);
  }

  __or__(other: Counter): Counter {
    return this.#combined(max, other);
  }

  __and__(other: Counter): Counter {
    return this.#combined(min, other);
  }

  /** Only positive counts are kept. */
  #combined(combine: Callback, other: Counter): Counter {
    const pairs = [...this.keys(), ...other.keys()].map((key) => [
      key,
      combine(this.get(key) ?? 0, other.get(key) ?? 0),
    ]);
    return new Counter(pairs.filter(([, amount]) => gt(amount, 0)));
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

  extendleft(items: unknown): void {
    for (const item of list(items)) this.appendleft(item);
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
