/** NumPy's reductions. */
import { NotSupportedError, PythonTypeError, ValueError } from '../../../core/errors.js';
import { all, any, max, min, sum, zip } from '../builtins/looping.js';
import { asFloat, isInt } from '../builtins/numbers.js';
import { withSignature } from '../calling.js';
import type { Callback, Dynamic } from '../dynamic.js';
import { list } from '../protocols/iteration.js';
import { add, bool, mul } from '../protocols/operators.js';
import { elementwise, flatItems, isArrayLike, shapeOf, toArray } from './arrays.js';

const UNROLLED = 8;
const BLOCK = 128;

/** Adds in NumPy's order, which decides the last digit. */
function pairwiseSum(values: readonly number[]): number {
  const { length } = values;
  if (length < UNROLLED) return values.reduce((total, value) => total + value, 0);
  if (length > BLOCK) {
    const half = Math.floor(length / 2 / UNROLLED) * UNROLLED;
    return pairwiseSum(values.slice(0, half)) + pairwiseSum(values.slice(half));
  }
  const lanes = values.slice(0, UNROLLED);
  const end = length - (length % UNROLLED);
  for (let i = UNROLLED; i < end; i++) lanes[i % UNROLLED] += values[i];
  const total = lanes[0] + lanes[1] + (lanes[2] + lanes[3]) + (lanes[4] + lanes[5] + (lanes[6] + lanes[7]));
  return values.slice(end).reduce((partial, value) => partial + value, total);
}

function mean(items: readonly unknown[]): number {
  return pairwiseSum(items.map(Number)) / items.length;
}

function variance(items: readonly unknown[], ddof: number): number {
  const centre = mean(items);
  return pairwiseSum(items.map((item) => (Number(item) - centre) ** 2)) / (items.length - ddof);
}

const isNaNItem = (item: unknown): boolean => Number.isNaN(Number(item)) && typeof item !== 'string';

function quantile(items: readonly unknown[], probability: number, method: string): Dynamic {
  if (!(probability >= 0 && probability <= 1)) throw new ValueError('Quantiles must be in the range [0, 1]');
  if (items.some(isNaNItem)) return NaN;
  const ordered = [...items].sort((left, right) => Number(left) - Number(right));
  const position = probability * (items.length - 1);
  const [lower, higher] = [ordered[Math.floor(position)], ordered[Math.ceil(position)]];
  const fraction = method === 'midpoint' ? 0.5 : position % 1;
  if (method === 'lower' || method === 'higher') return method === 'lower' ? lower : higher;
  if (method === 'nearest') {
    return fraction < 0.5 || (fraction === 0.5 && Math.floor(position) % 2 === 0) ? lower : higher;
  }
  if (method !== 'linear' && method !== 'midpoint') throw new NotSupportedError(`NumPy's quantile method ${method}`);
  const gap = Number(higher) - Number(lower);
  return asFloat(fraction < 0.5 ? Number(lower) + gap * fraction : Number(higher) - gap * (1 - fraction));
}

function average(source: unknown, weights: unknown = null): Dynamic {
  const items = flatItems(toArray(source));
  if (weights === null) return asFloat(mean(items));
  const factors = flatItems(toArray(weights)).map(Number);
  if (factors.length !== items.length) throw new PythonTypeError('The weights must have the shape of the values.');
  return asFloat(pairwiseSum(items.map((item, i) => Number(item) * factors[i])) / pairwiseSum(factors));
}

function median(items: readonly unknown[]): Dynamic {
  return asFloat((Number(quantile(items, 0.5, 'lower')) + Number(quantile(items, 0.5, 'higher'))) / 2);
}

function running(items: readonly unknown[], combine: Callback, start: number): Dynamic {
  let total: unknown = start;
  return toArray(items.map((item) => (total = combine(total, item))));
}

function positionOfExtreme(items: readonly unknown[], extreme: Callback): number {
  return items.some(isNaNItem) ? items.findIndex(isNaNItem) : items.indexOf(extreme(items));
}

type Reducer = (items: Dynamic[], ddof: number) => unknown;

function alongAxis(source: unknown, axis: number | null, reduce: (items: Dynamic[]) => unknown): Dynamic {
  const values = toArray(source);
  const depth = shapeOf(values).length;
  if (axis === null || depth === 1) return reduce(flatItems(values));
  if (depth > 2) throw new NotSupportedError('Reducing along an axis of more than two');
  const isDown = axis === 0 || axis === -2;
  const results = list(isDown ? zip(...list(values)) : values).map((line) => reduce(list(line)));
  // A running total gives a line for each column, which is turned back.
  return toArray(isDown && results.every(isArrayLike) ? list(zip(...results)) : results);
}

function reduction(name: string, reduce: Reducer, skipsNaN = false): Callback {
  return withSignature(`${name}(a, axis?, *, ddof?)`, (source, axis = null, ddof = 0) =>
    alongAxis(source, axis, (items) => reduce(skipsNaN ? items.filter((item) => !isNaNItem(item)) : items, ddof)),
  );
}

function quantiles(name: string, unit: number, skipsNaN = false): Callback {
  return withSignature(`${name}(a, q, axis?, *, method?)`, (source, points, axis = null, method = 'linear') => {
    const at = (point: unknown): unknown =>
      alongAxis(source, axis, (items) =>
        quantile(skipsNaN ? items.filter((item) => !isNaNItem(item)) : items, Number(point) / unit, method),
      );
    return elementwise(at, points);
  });
}

const SKIPPING_NAN: Readonly<Record<string, Reducer>> = {
  sum: (items) => (items.length > 0 && items.every(isInt) ? sum(items) : asFloat(pairwiseSum(items.map(Number)))),
  mean: (items) => asFloat(mean(items)),
  median,
  var: (items, ddof) => asFloat(variance(items, ddof)),
  std: (items, ddof) => asFloat(Math.sqrt(variance(items, ddof))),
  min: (items) => (items.some(isNaNItem) ? NaN : min(items)),
  max: (items) => (items.some(isNaNItem) ? NaN : max(items)),
};

const OTHERS: Readonly<Record<string, Reducer>> = {
  prod: (items) => items.reduce((product, item) => mul(product, item), 1),
  argmin: (items) => positionOfExtreme(items, min),
  argmax: (items) => positionOfExtreme(items, max),
  any: (items) => any(items),
  all: (items) => all(items),
  cumsum: (items) => running(items, add, 0),
  cumprod: (items) => running(items, mul, 1),
};

/** Each is both `np.name(a)` and `a.name()`. */
export const REDUCTIONS: Readonly<Record<string, Callback>> = Object.fromEntries(
  Object.entries({ ...SKIPPING_NAN, ...OTHERS }).map(([name, reduce]) => [name, reduction(name, reduce)]),
);

export const STATISTICS: Readonly<Record<string, Callback>> = {
  ...Object.fromEntries(
    Object.entries(SKIPPING_NAN).map(([name, reduce]) => [`nan${name}`, reduction(name, reduce, true)]),
  ),
  count_nonzero: reduction('count_nonzero', (items) => items.filter((item) => bool(item)).length),
  average: withSignature('average(a, *, weights?)', average),
  quantile: quantiles('quantile', 1),
  percentile: quantiles('percentile', 100),
  nanquantile: quantiles('nanquantile', 1, true),
  nanpercentile: quantiles('nanpercentile', 100, true),
};
