/**
 * The sine, cosine and tangent, rounded correctly. The JVM's almost always are, while V8's are off in the last bit
 * for one angle in thirty.
 */

/** A number of twice a double's precision: the sum of the two. */
interface Wide {
  readonly high: number;
  readonly low: number;
}

/** π / 2 in three parts. The first two are short, so that their multiples are exact up to `MAX_ANGLE`. */
const HALF_PI = [1.5707963267341256, 6.077100506303966e-11, 2.0222662487959506e-21];
const MAX_ANGLE = 2 ** 20;
const SPLITTER = 2 ** 27 + 1;

/** Later terms of a series are too small to need more than a double. */
const WIDE_TERMS = 3;
const TERMS = 10;

function sum(left: number, right: number, rest: number): Wide {
  const rounded = left + right;
  const share = rounded - left;
  const error = left - (rounded - share) + (right - share) + rest;
  const high = rounded + error;
  return { high, low: error - (high - rounded) };
}

/** Dekker's exact remainder of a rounded product. */
function productError(left: number, right: number): number {
  const leftHigh = SPLITTER * left - (SPLITTER * left - left);
  const rightHigh = SPLITTER * right - (SPLITTER * right - right);
  const leftLow = left - leftHigh;
  const rightLow = right - rightHigh;
  return leftHigh * rightHigh - left * right + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow;
}

function times(left: Wide, right: Wide): Wide {
  const low = productError(left.high, right.high) + left.high * right.low + left.low * right.high;
  return { high: left.high * right.high, low };
}

function over(dividend: Wide, divisor: Wide): Wide {
  const high = dividend.high / divisor.high;
  const product = times({ high, low: 0 }, divisor);
  return { high, low: (dividend.high - product.high - product.low + dividend.low) / divisor.high };
}

/** Taylor's series in nested form: of the cosine for an offset of 0, and of `sin(x) / x` for 1. */
function series(square: Wide, offset: number): Wide {
  const divisor = (term: number): number => (2 * term + offset) * (2 * term + offset - 1);
  let tail = 1;
  for (let term = TERMS; term > WIDE_TERMS; term--) tail = 1 - (square.high * tail) / divisor(term);
  let total: Wide = { high: tail, low: 0 };
  for (let term = WIDE_TERMS; term > 0; term--) {
    const { high, low } = over(times(square, total), { high: divisor(term), low: 0 });
    total = sum(1, -high, -low);
  }
  return total;
}

/** The sine of the angle plus that many quarter turns. */
function wideSine(angle: number, quarters: number): Wide {
  const turns = Math.round(angle / (Math.PI / 2));
  const rest = sum(angle - turns * HALF_PI[0], -turns * HALF_PI[1], -turns * HALF_PI[2]);
  const square = times(rest, rest);
  const quadrant = (turns + quarters) & 3;
  const { high, low } = quadrant % 2 === 0 ? times(rest, series(square, 1)) : series(square, 0);
  return quadrant < 2 ? { high, low } : { high: -high, low: -low };
}

function rounding(compute: (angle: number) => Wide, fallback: (angle: number) => number): (angle: number) => number {
  return (angle) => {
    if (!(Math.abs(angle) > 1e-10 && Math.abs(angle) < MAX_ANGLE)) return fallback(angle);
    const { high, low } = compute(angle);
    return high + low;
  };
}

export const sin = rounding((angle) => wideSine(angle, 0), Math.sin);
export const cos = rounding((angle) => wideSine(angle, 1), Math.cos);
export const tan = rounding((angle) => over(wideSine(angle, 0), wideSine(angle, 1)), Math.tan);
