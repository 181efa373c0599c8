/** The operators, methods and attributes of an array. */
import { IndexError, NotSupportedError, PythonTypeError, ValueError } from '../../../core/errors.js';
import { sliceBounds, slicePositions } from '../../../core/slice-positions.js';
import { Slice } from '../../../core/slice.js';
import { tuple, Tuple } from '../../../core/value.js';
import { zip } from '../builtins/looping.js';
import { asFloat, calculate, floatQuotient, floatRemainder, isInt, isReal, roundDouble } from '../builtins/numbers.js';
import { sorted } from '../builtins/sequences.js';
import { withSignature } from '../calling.js';
import type { Behaviour, Callback, Dynamic } from '../dynamic.js';
import { compareBuiltins, equals } from '../protocols/comparison.js';
import { list } from '../protocols/iteration.js';
import { OPERATORS, type Operator } from '../protocols/operator-table.js';
import { abs, bool, invert, neg } from '../protocols/operators.js';
import {
  DType,
  dtypeOf,
  elementwise,
  flatItems,
  isArrayLike,
  isNdArray,
  isNested,
  isTypedArray,
  shapeOf,
  toArray,
  type AnyArray,
} from './arrays.js';
import { dtypeText } from './printing.js';
import { REDUCTIONS } from './statistics.js';

const EVERYTHING = new Slice(null, null, null);

/** Where Python would raise an error, NumPy gives an infinity or NaN. */
const WITHOUT_ERRORS: Readonly<Record<string, (left: number, right: number) => number>> = {
  '/': (left, right) => left / right,
  '//': (left, right) => (right === 0 ? left / right : floatQuotient(left, right)),
  '%': floatRemainder,
  '**': (left, right) => (right === 0.5 ? Math.sqrt(left) : left ** right),
};

function applyToItems({ symbol, special, reflected }: Operator, left: unknown, right: unknown): unknown {
  if (reflected !== `r${special}`) return compareBuiltins(symbol, left, right);
  if (!isReal(left) || !isReal(right)) {
    throw new NotSupportedError('Arithmetic on a NumPy array that does not hold numbers');
  }
  const isWhole = isInt(left) && isInt(right) && symbol !== '/';
  if (!isWhole && symbol in WITHOUT_ERRORS) return asFloat(WITHOUT_ERRORS[symbol](Number(left), Number(right)));
  return (symbol === '//' || symbol === '%') && right === 0 ? 0 : calculate(symbol, left, right);
}

/** An operator, item by item. A narrow dtype survives an operation with a Python scalar of its kind. */
export function operate(symbol: string, left: unknown, right: unknown): Dynamic {
  const result = elementwise((first, second) => applyToItems(OPERATORS[symbol], first, second), left, right);
  const dtypes = new Set([left, right].filter(isArrayLike).map((operand) => dtypeOf(toArray(operand))));
  const [dtype] = dtypes;
  return dtypes.size === 1 && dtype.slice(0, 3) === dtypeOf(result).slice(0, 3) ? toArray(result, dtype) : result;
}

function operatorMethods({ symbol, special, reflected }: Operator): [string, Callback][] {
  const forward: [string, Callback] = [`__${special}__`, (self, other) => operate(symbol, self, other)];
  return reflected === `r${special}`
    ? [forward, [`__${reflected}__`, (self, other) => operate(symbol, other, self)]]
    : [forward];
}

function maskOnly(index: AnyArray): AnyArray {
  if (dtypeOf(index) === 'bool') return index;
  throw new NotSupportedError('Indexing a NumPy array with a table of positions');
}

function positionsOf(self: AnyArray, index: unknown): number[] {
  if (index instanceof Slice) return slicePositions(index, self.length);
  const keys = isArrayLike(index) ? list(index) : [index];
  if (typeof keys[0] === 'boolean') return keys.flatMap((isKept, position) => (isKept ? [position] : []));
  return keys.map((key) => {
    if (isInt(key) && Number(key) >= -self.length && Number(key) < self.length) {
      return (Number(key) + self.length) % self.length;
    }
    throw new IndexError(`index ${String(key)} is out of bounds for axis 0 with size ${self.length}`);
  });
}

function itemAt(self: AnyArray, index: unknown): Dynamic {
  if (index instanceof Slice && (index.step ?? 1) === 1 && isTypedArray(self)) {
    // As in NumPy, the slice shares its items with the array.
    const [start, stop] = sliceBounds(index, self.length);
    return self.subarray(start, stop);
  }
  if (isNdArray(index) && isNested(index)) return itemAt(flatten(self), flatten(maskOnly(index)));
  const [first, ...rest] = index instanceof Tuple ? index : [index];
  const inner = (position: number): unknown => {
    const item = isNested(self) ? self[position] : list(self.slice(position, position + 1))[0];
    return rest.length > 0 ? itemAt(item, tuple(...rest)) : item;
  };
  const items = positionsOf(self, first).map(inner);
  return isInt(first) ? items[0] : toArray(items, dtypeOf(self));
}

function setItem(self: AnyArray, index: unknown, value: unknown): void {
  const [first, ...rest] = index instanceof Tuple ? index : [index];
  const isSpread = !isInt(first) && isArrayLike(value);
  const values = isSpread ? list(value) : [value];
  positionsOf(self, first).forEach((position, i) => {
    const item = values[isSpread ? i : 0];
    if (isNested(self)) setItem(self[position], rest.length > 0 ? tuple(...rest) : EVERYTHING, item);
    else self[position] = toArray([item], dtypeOf(self))[0];
  });
}

function inPlace(symbol: string): Callback {
  return (self: AnyArray, other) => {
    const result = operate(symbol, self, other);
    if (dtypeOf(self).startsWith('int') && dtypeOf(result).startsWith('float')) {
      throw new PythonTypeError(`Cannot cast the result from dtype('${dtypeOf(result)}') to dtype('${dtypeOf(self)}')`);
    }
    setItem(self, EVERYTHING, result);
    return self;
  };
}

/** Along the last axis. */
export function sortedArray(values: AnyArray): AnyArray {
  if (isNested(values)) return toArray(list(values).map(sortedArray));
  // A typed array's own order puts NaN last, as NumPy's does.
  return isTypedArray(values) ? values.slice().sort() : toArray(sorted(values), dtypeOf(values));
}

export function reshape(self: AnyArray, ...sizes: (number | number[])[]): AnyArray {
  const items = flatItems(self);
  const known = sizes.flat().reduce((product, size) => product * Math.abs(size), 1);
  const shape = sizes.flat().map((size) => (size === -1 ? Math.floor(items.length / known) : size));
  if (shape.reduce((product, size) => product * size, 1) !== items.length) {
    throw new ValueError(`cannot reshape array of size ${items.length} into shape (${shape.join(',')})`);
  }
  const fold = (part: unknown[], [count, ...inner]: number[]): unknown[] => {
    const width = part.length / count;
    return inner.length === 0
      ? part
      : Array.from({ length: count }, (_, i) => fold(part.slice(i * width, (i + 1) * width), inner));
  };
  return toArray(fold(items, shape), dtypeOf(self));
}

/** NumPy scales, rounds and scales back, unlike Python's `round`. */
export const roundItems = withSignature('round(a, decimals?)', (values, decimals = 0): Dynamic => {
  const scale = Number(`1e${Math.abs(decimals)}`);
  const round = (item: number): number =>
    decimals < 0 ? roundDouble(item / scale, 0) * scale : roundDouble(item * scale, 0) / scale;
  return elementwise((item) => (isInt(item) ? round(Number(item)) + 0 : asFloat(round(Number(item)))), values);
});

const toList = (self: AnyArray): unknown[] => (isNested(self) ? list(self).map(toList) : list(self));
const flatten = (self: AnyArray): AnyArray => reshape(self, -1);
const transpose = (self: AnyArray): AnyArray =>
  isNested(self) ? toArray(list(zip(...list(self))), dtypeOf(self)) : self;

export const NDARRAY: Behaviour<AnyArray> = {
  properties: {
    shape: (self) => tuple(...shapeOf(self)),
    size: (self) => flatItems(self).length,
    ndim: (self) => shapeOf(self).length,
    dtype: (self) => new DType(dtypeText(self)),
    T: transpose,
  },
  methods: {
    ...Object.fromEntries(
      Object.values(OPERATORS)
        .filter(({ symbol }) => symbol !== '@')
        .flatMap(operatorMethods),
    ),
    ...REDUCTIONS,
    __iadd__: inPlace('+'),
    __isub__: inPlace('-'),
    __imul__: inPlace('*'),
    __itruediv__: inPlace('/'),
    tolist: toList,
    astype: (self, dtype) => toArray(self, dtype),
    copy: (self) => toArray(self),
    round: roundItems,
    reshape,
    flatten,
    ravel: flatten,
    transpose,
    sort: (self) => setItem(self, EVERYTHING, sortedArray(self)),
    __getitem__: itemAt,
    __setitem__: setItem,
    __len__: (self) => self.length,
    __contains__: (self, wanted) => flatItems(self).some((item) => equals(item, wanted)),
    __neg__: (self) => elementwise(neg, self),
    __abs__: (self) => elementwise(abs, self),
    __invert__: (self) => elementwise((item) => (typeof item === 'boolean' ? !item : invert(item)), self),
    __bool__(self) {
      if (flatItems(self).length === 1) return bool(flatItems(self)[0]);
      throw new ValueError(
        'The truth value of an array with more than one element is ambiguous. Use a.any() or a.all()',
      );
    },
  },
};
