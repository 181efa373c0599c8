/**
 * Functions of Java's `StrictMath` whose last bit V8 often has otherwise. Java prescribes the methods and constants
 * of Sun's fdlibm, so these follow its order of operations. Special and extreme arguments are left to V8.
 */
import { fromHighWord, highWord, leadingPart } from './float-bits.js';

const LOG_SERIES = [
  0.5999999999999946, 0.4285714285785502, 0.33333332981837743, 0.272728123808534, 0.23066074577556175,
  0.20697501780033842,
];
const EXP_SERIES = [
  0.16666666666666602, -0.0027777777777015593, 6.613756321437934e-5, -1.6533902205465252e-6, 4.1381367970572385e-8,
];

/** Each constant with a leading part and the rest. */
const LN_2 = { whole: Math.LN2, high: 0.6931471824645996, low: -1.904654299957768e-9 };
const TWO_THIRDS_LOG2_E = { whole: 0.9617966939259756, high: 0.9617967009544373, low: -7.028461650952758e-9 };
const LOG2_THREE_HALVES = { high: 0.5849624872207642, low: 1.350039202129749e-8 };

/** The fractions, in a high word, at which the logarithm's series changes its centre: √1.5 and √3. */
const [FIRST_BREAK, SECOND_BREAK] = [0x3988e, 0xbb67a];
const ONE_IN_EXPONENT = 0x100000;

function polynomial(x: number, coefficients: readonly number[]): number {
  let sum = 0;
  for (let at = coefficients.length - 1; at >= 0; at--) sum = coefficients[at] + x * sum;
  return sum;
}

function isOrdinary(value: number): boolean {
  return Math.abs(value) > 1e-307 && Math.abs(value) < 1e308;
}

function powerOfTwo(exponent: number): number {
  return fromHighWord((exponent + 1023) * ONE_IN_EXPONENT);
}

/** The logarithm to base 2, as a leading part and the rest. */
function splitLog2(value: number): [high: number, low: number] {
  const word = highWord(value);
  const fraction = word % ONE_IN_EXPONENT;
  const exponent = (word >> 20) - 1023 + Number(fraction >= SECOND_BREAK);
  const x = value / powerOfTwo(exponent);
  const isShifted = fraction > FIRST_BREAK && fraction < SECOND_BREAK;
  const centre = isShifted ? 1.5 : 1;
  const { high: centreHigh, low: centreLow } = isShifted ? LOG2_THREE_HALVES : { high: 0, low: 0 };

  // s = (x - centre) / (x + centre)
  const inverse = 1 / (x + centre);
  const s = (x - centre) * inverse;
  const sHigh = leadingPart(s);
  const sumHigh = fromHighWord(((highWord(x) >> 1) | 0x20000000) + (isShifted ? 0xc0000 : 0x80000));
  const sLow = inverse * (x - centre - sHigh * sumHigh - sHigh * (x - (sumHigh - centre)));

  // s (3 + s² + ...) is three halves of ln(x / centre)
  const tail = s * s * (s * s) * polynomial(s * s, LOG_SERIES) + sLow * (sHigh + s);
  const seriesHigh = leadingPart(3 + sHigh * sHigh + tail);
  const seriesLow = tail - (seriesHigh - 3 - sHigh * sHigh);
  const rest = sLow * seriesHigh + seriesLow * s;
  const productHigh = leadingPart(sHigh * seriesHigh + rest);
  const productLow = rest - (productHigh - sHigh * seriesHigh);

  const logHigh = TWO_THIRDS_LOG2_E.high * productHigh;
  const logLow = TWO_THIRDS_LOG2_E.low * productHigh + productLow * TWO_THIRDS_LOG2_E.whole + centreLow;
  const high = leadingPart(logHigh + logLow + centreHigh + exponent);
  return [high, logLow - (high - exponent - centreHigh - logHigh)];
}

/** 2 to the power of `high + low`. */
function splitExp2(high: number, low: number): number {
  const magnitude = Math.abs(high + low);
  const whole = leadingPart(magnitude) > 0.5 ? Math.sign(high + low) * Math.round(magnitude) : 0;
  const fraction = leadingPart(low + (high - whole));
  const head = fraction * LN_2.high;
  const rest = (low - (fraction - (high - whole))) * LN_2.whole + fraction * LN_2.low;
  const z = head + rest;
  const error = rest - (z - head);
  const reduced = z - z * z * polynomial(z * z, EXP_SERIES);
  return (1 - ((z * reduced) / (reduced - 2) - (error + z * error) - z)) * powerOfTwo(whole);
}

export function pow(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (Math.abs(exponent) === 1) return exponent === 1 ? base : 1 / base;
  if (exponent === 0.5 && base > 0) return Math.sqrt(base);
  const estimate = base ** exponent;
  if (!isOrdinary(estimate) || !isOrdinary(base) || Math.abs(exponent) > 2 ** 31) return estimate;
  const [logHigh, logLow] = splitLog2(Math.abs(base));
  const head = leadingPart(exponent);
  return Math.sign(estimate) * splitExp2(head * logHigh, (exponent - head) * logHigh + exponent * logLow);
}

/** V8 makes an exception of 1, for which it gives `Math.E`. */
export function exp(value: number): number {
  return value === 1 ? 2.7182818284590455 : Math.exp(value);
}

/** V8's is built on its `exp`, so it has the same exception. */
export function cosh(value: number): number {
  return Math.abs(value) === 1 ? 0.5 * exp(1) + 0.5 / exp(1) : Math.cosh(value);
}

export function cbrt(value: number): number {
  if (!isOrdinary(value)) return Math.cbrt(value);
  const x = Math.abs(value);
  const guess = fromHighWord(Math.floor(highWord(x) / 3) + 715094163);
  const s = 19 / 35 + ((guess * guess) / x) * guess;
  const refined = guess * (5 / 14 + 45 / 28 / (s + 99 / 70 + -864 / 1225 / s));
  // One step of Newton's method, from just above the root.
  const root = fromHighWord(highWord(refined) + 1);
  const quotient = x / (root * root);
  return Math.sign(value) * (root + root * ((quotient - root) / (root + root + quotient)));
}

export function hypot(left: number, right: number): number {
  const a = Math.max(Math.abs(left), Math.abs(right));
  const b = Math.min(Math.abs(left), Math.abs(right));
  if (!(a < 2 ** 500 && b > 2 ** -500)) return Math.hypot(left, right);
  const gap = a - b;
  if (gap > b) {
    const aHigh = leadingPart(a);
    return Math.sqrt(aHigh * aHigh + (b * b + (a - aHigh) * (a + aHigh)));
  }
  const [twiceHigh, bHigh] = [leadingPart(2 * a), leadingPart(b)];
  return Math.sqrt(twiceHigh * bHigh + (gap * gap + (twiceHigh * (b - bHigh) + (2 * a - twiceHigh) * b)));
}
