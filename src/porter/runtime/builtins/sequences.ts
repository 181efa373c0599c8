/** Lists, tuples and Rows. */
import { IndexError, PythonTypeError, ValueError } from '../../../core/errors.js';
import { withResultType } from '../../../core/result-types.js';
import { Row, rowLayout } from '../../../core/row.js';
import { sliceBounds, slicePositions } from '../../../core/slice-positions.js';
import { Slice } from '../../../core/slice.js';
import { Tuple } from '../../../core/value.js';
import { withSignature } from '../calling.js';
import { NotImplemented, type Behaviour, type Callback, type Dynamic } from '../dynamic.js';
import { equals, isTuple } from '../protocols/comparison.js';
import { elementType, list, typed } from '../protocols/iteration.js';
import { bool, lt } from '../protocols/operators.js';
import { typeName } from '../protocols/types.js';
import { repr } from '../text/printing.js';
import { entries } from './dicts.js';
import { Dict } from './hashed-containers.js';
import { asIndex, isInt, positionIn } from './numbers.js';

/** Python's `tuple(items)`. */
export function toTuple(items: unknown = []): Dynamic {
  return Tuple.from(list(items));
}

function like(model: unknown, items: unknown[]): unknown[] {
  return isTuple(model) ? Tuple.from(items) : items;
}

function sortItems(items: unknown, key: Callback | null = null, reverse: unknown = false): Dynamic[] {
  const keyed = list(items).map((item) => ({ item, key: key ? (key(item) as unknown) : item }));
  // Like Python's, V8's sort only asks whether the first argument is the smaller.
  const direction = bool(reverse);
  keyed.sort((a, b) => (bool(direction ? lt(b.key, a.key) : lt(a.key, b.key)) ? -1 : 1));
  return keyed.map(({ item }) => item);
}

export const sorted = withSignature('sorted(iterable, *, key?, reverse?)', sortItems);

function itemAt(self: unknown[], index: unknown): unknown {
  if (!(index instanceof Slice)) {
    return typed(self[positionIn(index, self.length, isTuple(self) ? 'tuple' : typeName(self))], elementType(self));
  }
  return like(
    self,
    slicePositions(index, self.length).map((position) => typed(self[position], elementType(self))),
  );
}

function repeat(self: unknown, count: unknown): unknown {
  if (!isInt(count)) return NotImplemented;
  const items = list(self);
  return like(
    self,
    Array.from({ length: items.length * Math.max(0, Number(count)) }, (_, i) => items[i % items.length]),
  );
}

function indexOf(self: unknown, item: unknown, start = 0): number {
  const position = list(self).findIndex((other, i) => i >= start && equals(other, item));
  if (position >= 0) return position;
  throw new ValueError(isTuple(self) ? 'tuple.index(x): x not in tuple' : `${repr(item)} is not in list`);
}

const SHARED: Behaviour<unknown>['methods'] = {
  count: (self, item) => list(self).filter((other) => equals(other, item)).length,
  index: indexOf,
  __len__: (self) => (Array.isArray(self) ? self.length : list(self).length),
  __contains__: (self, item) => list(self).some((other) => equals(other, item)),
  __add__(self, other) {
    const isAlike = isTuple(self) ? isTuple(other) : typeName(other) === 'list';
    return isAlike ? like(self, [...list(self), ...list(other)]) : NotImplemented;
  },
  __mul__: repeat,
  __rmul__: repeat,
};

export const TUPLE: Behaviour<unknown[]> = { methods: { ...SHARED, __getitem__: itemAt } };

/** Readies a list to be changed: one from a frame stops speaking for the type of its items. */
function editable(self: unknown[]): unknown[] {
  if (!elementType(self)) return self;
  list(self).forEach((item, i) => (self[i] = item));
  return withResultType(self, { kind: 'void' });
}

function replaceRange(self: unknown[], start: number, stop: number, items: readonly unknown[]): unknown[] {
  const tail = editable(self).slice(Math.max(start, stop));
  self.length = start;
  for (const item of [...items, ...tail]) self.push(item);
  return self;
}

function setItem(self: unknown[], index: unknown, value: unknown): void {
  if (!(index instanceof Slice)) {
    return void (editable(self)[positionIn(index, self.length, 'list assignment')] = value);
  }
  const [start, stop, step] = sliceBounds(index, self.length);
  const items = list(value);
  if (step === 1) return void replaceRange(self, start, stop, items);
  const positions = slicePositions(index, self.length);
  if (positions.length !== items.length) {
    throw new ValueError(
      `attempt to assign sequence of size ${items.length} to extended slice of size ${positions.length}`,
    );
  }
  positions.forEach((position, i) => (editable(self)[position] = items[i]));
}

const extend = (self: unknown[], items: unknown): unknown[] =>
  replaceRange(self, self.length, self.length, list(items));

export const LIST: Behaviour<unknown[]> = {
  methods: {
    ...TUPLE.methods,
    append: (self, item) => void editable(self).push(item),
    extend: (self, items) => void extend(self, items),
    insert: (self, index, item) => void editable(self).splice(asIndex(index), 0, item),
    remove(self, item) {
      const position = list(self).findIndex((other) => equals(other, item));
      if (position < 0) throw new ValueError('list.remove(x): x not in list');
      self.splice(position, 1);
    },
    pop(self, index = -1) {
      if (self.length === 0) throw new IndexError('pop from empty list');
      return editable(self).splice(positionIn(index, self.length, 'pop'), 1)[0];
    },
    sort: (self, ...options) => void replaceRange(self, 0, self.length, sorted(self, ...options)),
    reverse: (self) => void self.reverse(),
    copy: (self) => list(self),
    clear: (self) => void self.splice(0),
    __iadd__: extend,
    __imul__: (self, count) => replaceRange(self, 0, self.length, list(repeat(self, asIndex(count)))),
    __setitem__: setItem,
    __delitem__(self, index) {
      const positions =
        index instanceof Slice
          ? slicePositions(index, self.length)
          : [positionIn(index, self.length, 'list assignment')];
      for (const position of positions.sort((a, b) => b - a)) self.splice(position, 1);
    },
  },
};

/** A Row's field by name or position. */
export function fieldOf(row: Row, key: string | number): unknown {
  const value = (Row.prototype as Row).get.call(row, key);
  const { names, types } = rowLayout(row);
  return typed(value, types?.at(typeof key === 'string' ? (names?.indexOf(key) ?? 0) : key));
}

function rowAsDict(row: Row, recursive: unknown): Dict {
  const convert = (value: unknown): unknown => {
    if (!bool(recursive)) return value;
    if (value instanceof Row) return rowAsDict(value, true);
    if (value instanceof Map) return new Dict(entries(value).map(([key, item]) => [key, convert(item)]));
    return Array.isArray(value) && !isTuple(value) ? list(value).map(convert) : value;
  };
  // The Row's own method raises PySpark's error if there are no names.
  const names = rowLayout(row).names ?? Object.keys(row.asDict());
  return new Dict(names.map((name, i) => [name, convert(fieldOf(row, i))]));
}

export const ROW: Behaviour<Row> = {
  methods: {
    ...SHARED,
    asDict: withSignature('asDict(self, recursive?)', rowAsDict),
    __contains__: (self, item) => (rowLayout(self).names ?? list(self)).some((other) => equals(other, item)),
    __getitem__(self, key) {
      if (key instanceof Slice) return itemAt(toTuple(self), key);
      if (typeof key !== 'string' && !isInt(key)) {
        throw new PythonTypeError('Row indices must be names, integers or slices');
      }
      return fieldOf(self, typeof key === 'string' ? key : Number(key));
    },
  },
};
