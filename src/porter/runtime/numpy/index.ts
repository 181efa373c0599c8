/** The part of NumPy that feeds a frame or checks a result. */
import { NotSupportedError } from '../../../core/errors.js';
import { all, max, min, sum } from '../builtins/looping.js';
import { asFloat, isInt } from '../builtins/numbers.js';
import { sorted } from '../builtins/sequences.js';
import { set } from '../builtins/sets.js';
import { named, readsKeywords, withSignature } from '../calling.js';
import { isPandas, type Callback, type Dynamic } from '../dynamic.js';
import { equals } from '../protocols/comparison.js';
import { invoke } from '../protocols/dispatch.js';
import { list } from '../protocols/iteration.js';
import { abs, bool } from '../protocols/operators.js';
import { NDARRAY, operate, reshape, roundItems, sortedArray } from './array-methods.js';
import { dtypeOf, elementwise, flatItems, isArrayLike, ndarray, shapeOf, toArray } from './arrays.js';
import { random } from './random.js';
import { REDUCTIONS, STATISTICS } from './statistics.js';

/** A function of each item. A Series computes it for itself. */
function universal(name: string, compute: Callback): Callback {
  return named(name, (...operands) => {
    if (!operands.some(isPandas)) return elementwise(compute, ...operands);
    if (operands.length === 1) return operands[0]._ufunc(name);
    throw new NotSupportedError(`numpy.${name} on a Series`);
  });
}

function ofDouble(name: string, compute: (value: number) => number): Callback {
  return universal(name, (item) => asFloat(compute(Number(item))));
}

/** `np.float64` and the like, which convert a value and name a dtype. */
function scalarType(name: string): Callback {
  return named(name, (value = 0) => (isArrayLike(value) ? toArray(value, name) : list(toArray([value], name))[0]));
}

function filled(shape: number | number[], value: unknown, dtype: unknown): Dynamic {
  const length = [shape].flat().reduce((product, size) => product * size, 1);
  return reshape(toArray(new Array<unknown>(length).fill(value), dtype), shape);
}

function arange(first: unknown, second: unknown = null, step: unknown = 1, dtype: unknown = null): Dynamic {
  const [start, stop] = second === null ? [0, Number(first)] : [Number(first), Number(second)];
  const stride = start + Number(step) - start;
  const values = Array.from(
    { length: Math.max(0, Math.ceil((stop - start) / Number(step))) },
    (_, i) => start + i * stride,
  );
  return toArray(values, dtype ?? ([first, second ?? 0, step].every(isInt) ? 'int64' : 'float64'));
}

function linspace(first: unknown, last: unknown, count = 50, hasEnd = true): Dynamic {
  const [start, stop] = [Number(first), Number(last)];
  const step = (stop - start) / Math.max(1, hasEnd ? count - 1 : count);
  return Float64Array.from({ length: count }, (_, i) => (hasEnd && i > 0 && i === count - 1 ? stop : i * step + start));
}

const isclose = withSignature(
  'isclose(a, b, rtol?, atol?, equal_nan?)',
  (a, b, relative = 1e-5, absolute = 1e-8, nanIsEqual = false) =>
    elementwise(
      (first, second) => {
        const [left, right] = [Number(first), Number(second)];
        const isNear = Number.isFinite(right) && Math.abs(left - right) <= absolute + relative * Math.abs(right);
        return left === right || isNear || (nanIsEqual && Object.is(left, right));
      },
      a,
      b,
    ),
);

function where(test: unknown, yes: unknown, no: unknown): Dynamic {
  if (no === undefined) throw new NotSupportedError('numpy.where with one argument');
  const operands = [test, yes, no].map((operand) => (isPandas(operand) ? toArray(operand) : operand));
  const chosen = elementwise((holds, first, second) => (bool(holds) ? first : second), ...operands);
  const isFloat = operands.slice(1).some((operand) => dtypeOf(toArray([operand])) === 'float64');
  return isFloat && isArrayLike(chosen) && dtypeOf(chosen) === 'int64' ? toArray(chosen, 'float64') : chosen;
}

/** NumPy leaves a reduction of a Series to the Series. */
function delegating([name, reduce]: [string, Callback]): [string, Callback] {
  const isDelegated = (source: unknown): boolean => isPandas(source) && /^(?:sum|mean|min|max|prod|cumsum)$/.test(name);
  const call: Callback = (source, ...rest) =>
    isDelegated(source) ? invoke(source, name, ...rest) : reduce(source, ...rest);
  return [name, readsKeywords(named(name, call))];
}

const array = withSignature('array(object, dtype?)', toArray);
const DOUBLE_FUNCTIONS = 'sqrt cbrt exp expm1 log log2 log10 log1p sin cos tan sinh cosh tanh floor ceil trunc'.split(
  ' ',
);
const SCALAR_TYPES = 'float64 float32 int64 int32 int16 int8 bool_ str_ double'.split(' ');

export const np: Readonly<Record<string, Dynamic>> = {
  nan: NaN,
  NaN,
  inf: Infinity,
  pi: Math.PI,
  e: Math.E,
  ndarray,
  number: named('number', () => null),
  random,
  array,
  asarray: array,
  arange: withSignature('arange(start, stop?, step?, dtype?)', arange),
  linspace: withSignature('linspace(start, stop, num?, endpoint?)', linspace),
  zeros: withSignature('zeros(shape, dtype?)', (shape, dtype) => filled(shape, 0, dtype ?? 'float64')),
  ones: withSignature('ones(shape, dtype?)', (shape, dtype) => filled(shape, 1, dtype ?? 'float64')),
  full: withSignature('full(shape, fill_value, dtype?)', filled),
  repeat: (values: unknown, count: number) =>
    toArray((isArrayLike(values) ? list(values) : [values]).flatMap((item) => new Array<unknown>(count).fill(item))),
  tile: (values: unknown, count: number) => toArray(new Array<unknown[]>(count).fill(list(values)).flat()),
  concatenate: (parts: unknown) => toArray(list(parts).flatMap((part) => list(part))),
  append: (values: unknown, more: unknown) => toArray([...list(values), ...(isArrayLike(more) ? list(more) : [more])]),
  reshape: (values: unknown, shape: number[]) => reshape(toArray(values), shape),
  transpose: (values: unknown) => NDARRAY.methods.transpose(toArray(values)),
  sort: (values: unknown) => sortedArray(toArray(values)),
  unique: withSignature('unique(ar)', (values) => toArray(sorted(set(flatItems(toArray(values)))))),
  diff: withSignature('diff(a)', (values) =>
    operate('-', list(toArray(values)).slice(1), list(toArray(values)).slice(0, -1)),
  ),
  dot: (left: unknown, right: unknown) => {
    if ([left, right].some((operand) => shapeOf(toArray(operand)).length > 1)) {
      throw new NotSupportedError('numpy.dot on matrices');
    }
    return sum(operate('*', left, right));
  },
  where,
  isclose,
  allclose: readsKeywords((...args: unknown[]) => all(flatItems(toArray([isclose(...args)])))),
  array_equal: (left: unknown, right: unknown) =>
    equals(NDARRAY.methods.tolist(toArray(left)), NDARRAY.methods.tolist(toArray(right))),
  round: readsKeywords((values: unknown, ...rest: unknown[]) =>
    isPandas(values) ? values.round(...rest) : roundItems(values, ...rest),
  ),
  abs: universal('abs', (item) => abs(item)),
  square: (values: unknown) => (isPandas(values) ? values.pow(2) : operate('**', values, 2)),
  power: (values: unknown, exponent: unknown) =>
    isPandas(values) ? values.pow(exponent) : operate('**', values, exponent),
  sign: universal('sign', (item) => (isInt(item) ? Math.sign(Number(item)) : asFloat(Math.sign(Number(item))))),
  maximum: universal('maximum', (left, right) => REDUCTIONS.max([left, right])),
  minimum: universal('minimum', (left, right) => REDUCTIONS.min([left, right])),
  clip: universal('clip', (item, lowest, highest) => min(max(item, lowest ?? item), highest ?? Infinity)),
  isnan: universal('isnan', (item) => Number.isNaN(Number(item))),
  isinf: universal('isinf', (item) => Math.abs(Number(item)) === Infinity),
  isfinite: universal('isfinite', (item) => Number.isFinite(Number(item))),
  ...Object.fromEntries(DOUBLE_FUNCTIONS.map((name) => [name, ofDouble(name, Math[name as 'sqrt'])])),
  ...Object.fromEntries(SCALAR_TYPES.map((name) => [name, scalarType(name)])),
  ...Object.fromEntries(Object.entries(REDUCTIONS).map(delegating)),
  ...STATISTICS,
};
