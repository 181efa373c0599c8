import { KeyError } from '../../../core/errors.js';
import { NotImplemented, type Behaviour, type Dynamic } from '../dynamic.js';
import { exception } from '../exceptions.js';
import { iter, list, View } from '../protocols/iteration.js';
import { FrozenSet, PythonSet } from './hashed-containers.js';

type Items = Iterable<unknown>;

export function set(items: unknown = []): Dynamic {
  return new PythonSet(iter(items));
}

export function frozenset(items: unknown = []): Dynamic {
  return new FrozenSet(iter(items));
}

function like(model: Items, items: Items): PythonSet {
  return model instanceof FrozenSet ? new FrozenSet(items) : new PythonSet(items);
}

function keeping(self: Items, others: readonly unknown[], isShared: boolean): PythonSet {
  const sets: PythonSet[] = others.map((other) => set(other));
  return like(
    self,
    [...self].filter((item) => sets.every((other) => other.has(item) === isShared)),
  );
}

const union = (self: Items, ...others: unknown[]): PythonSet =>
  like(
    self,
    [self, ...others].flatMap((items) => list(items)),
  );
const intersection = (self: Items, ...others: unknown[]): PythonSet => keeping(self, others, true);
const difference = (self: Items, ...others: unknown[]): PythonSet => keeping(self, others, false);
const eitherOnly = (self: Items, other: unknown): PythonSet =>
  union(difference(self, other), difference(list(other), self));
const isSubset = (self: Items, other: unknown): boolean => difference(self, other).size === 0;
const isSuperset = (self: Items, other: unknown): boolean => isSubset(list(other), self);

function replacing(combine: (self: Items, ...others: unknown[]) => PythonSet, result: 'self' | 'none') {
  return (self: Set<unknown>, ...others: unknown[]): unknown => {
    const items = combine(self, ...others);
    if (self instanceof FrozenSet) return items;
    self.clear();
    for (const item of items) self.add(item);
    return result === 'self' ? self : null;
  };
}

function operator(apply: (self: Items, other: Items) => unknown) {
  return (self: Items, other: unknown): unknown =>
    other instanceof Set || other instanceof View ? apply(self, other) : NotImplemented;
}

/** A dict's keys have these too. */
export const SET_OPERATORS = {
  __or__: operator(union),
  __and__: operator(intersection),
  __sub__: operator(difference),
  __xor__: operator(eitherOnly),
  __le__: operator(isSubset),
  __ge__: operator(isSuperset),
  __lt__: operator((self, other) => isSubset(self, other) && !isSuperset(self, other)),
  __gt__: operator((self, other) => isSuperset(self, other) && !isSubset(self, other)),
  __eq__: operator((self, other) => isSubset(self, other) && isSuperset(self, other)),
  __ne__: operator((self, other) => !isSubset(self, other) || !isSuperset(self, other)),
};

export const SET: Behaviour<Set<unknown>> = {
  methods: {
    ...SET_OPERATORS,
    union,
    intersection,
    difference,
    symmetric_difference: eitherOnly,
    issubset: isSubset,
    issuperset: isSuperset,
    isdisjoint: (self, other) => intersection(self, other).size === 0,
    add: (self, item) => void self.add(item),
    discard: (self, item) => void self.delete(item),
    remove(self, item) {
      if (!self.delete(item)) throw exception(KeyError, item);
    },
    pop(self) {
      const [first] = self;
      if (!self.delete(first)) throw exception(KeyError, 'pop from an empty set');
      return first;
    },
    clear: (self) => self.clear(),
    copy: (self) => like(self, self),
    update: replacing(union, 'none'),
    intersection_update: replacing(intersection, 'none'),
    difference_update: replacing(difference, 'none'),
    __ior__: replacing(union, 'self'),
    __iand__: replacing(intersection, 'self'),
    __ixor__: replacing(eitherOnly, 'self'),
    __isub__: replacing(difference, 'self'),
    __len__: (self) => self.size,
    __contains__: (self, item) => self.has(item),
  },
};
