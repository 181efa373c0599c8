/** Python's `statistics` module. */
import { Decimal, rescale } from '../../../core/decimal.js';
import { ValueError } from '../../../core/errors.js';
import { toLong } from '../../../core/long.js';
import { sum } from '../builtins/looping.js';
import { asFloat, isInt } from '../builtins/numbers.js';
import { sorted } from '../builtins/sequences.js';
import type { Dynamic } from '../dynamic.js';
import { list } from '../protocols/iteration.js';
import { add, truediv } from '../protocols/operators.js';
import { collections } from './collections.js';
import { toDecimal } from './decimal.js';
import { exactSum } from './math.js';

class StatisticsError extends ValueError {
  static override readonly lineage: readonly string[] = ['StatisticsError'];
}

/** More than enough for the quotient to round to the right double. */
const GUARD_DIGITS = 400;

function atLeast(count: number, data: unknown): Dynamic[] {
  const items = list(data);
  if (items.length < count) {
    throw new StatisticsError(`at least ${count} data point${count === 1 ? ' is' : 's are'} needed`);
  }
  return items;
}

/** The items as whole numbers over one power of ten. Python's results are exact until their last rounding. */
function scaledItems(items: readonly unknown[]): [values: bigint[], scale: number] {
  const decimals = items.map((item) => toDecimal(item));
  const scale = decimals.reduce((widest, item) => Math.max(widest, item.scale), 0);
  return [decimals.map((item) => rescale(item.unscaled, item.scale, scale)), scale];
}

function quotient(items: readonly unknown[], dividend: bigint, divisor: bigint, scale: number): Dynamic {
  if (items.every(isInt) && dividend % divisor === 0n) return toLong(dividend / divisor);
  return asFloat(new Decimal(rescale(dividend, 0, GUARD_DIGITS) / divisor, scale + GUARD_DIGITS).toNumber());
}

const total = (values: readonly bigint[]): bigint => values.reduce((left, right) => left + right, 0n);

function mean(data: unknown): Dynamic {
  const items = atLeast(1, data);
  if (items[0] instanceof Decimal) return truediv(sum(items), items.length);
  const [values, scale] = scaledItems(items);
  return quotient(items, total(values), BigInt(items.length), scale);
}

function variance(data: unknown, lostDegrees: number): Dynamic {
  const items = atLeast(1 + lostDegrees, data);
  const [values, scale] = scaledItems(items);
  const count = BigInt(items.length);
  const spread = count * total(values.map((value) => value * value)) - total(values) ** 2n;
  return quotient(items, spread, count * (count - BigInt(lostDegrees)), 2 * scale);
}

function middle(data: unknown): [low: unknown, high: unknown, isOdd: boolean] {
  const items = sorted(atLeast(1, data));
  return [items[(items.length - 1) >> 1], items[items.length >> 1], items.length % 2 === 1];
}

export const statistics = {
  StatisticsError,
  mean,
  fmean(data: unknown): Dynamic {
    const items = atLeast(1, data);
    return asFloat(exactSum(items.map(Number)) / items.length);
  },
  median(data: unknown): Dynamic {
    const [low, high, isOdd] = middle(data);
    return isOdd ? low : truediv(add(low, high), 2);
  },
  median_low: (data: unknown): Dynamic => middle(data)[0],
  median_high: (data: unknown): Dynamic => middle(data)[1],
  mode: (data: unknown): Dynamic => collections.Counter(atLeast(1, data)).most_common(1)[0][0],
  variance: (data: unknown): Dynamic => variance(data, 1),
  pvariance: (data: unknown): Dynamic => variance(data, 0),
  stdev: (data: unknown): Dynamic => asFloat(Math.sqrt(Number(variance(data, 1)))),
  pstdev: (data: unknown): Dynamic => asFloat(Math.sqrt(Number(variance(data, 0)))),
};
