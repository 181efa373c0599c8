import { DOUBLE, LONG } from '../../../core/data-type.js';
import { toLong, type Long } from '../../../core/long.js';
import { asNumbers } from '../../../core/vector-builder.js';
import { NumberVector, type Vector } from '../../../core/vector.js';
import { literalNode } from '../../expressions/literal.js';
import * as arg from '../arguments.js';
import { scalar, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { roundHalfEven } from './rounding.js';

/** A function of one double. Spark names most of them in capitals. */
function ofDouble(name: string, compute: (value: number) => number): FunctionDefinition {
  const kernel = (input: Vector): Vector => {
    const { values, valid } = asNumbers(input) as NumberVector;
    const results = new Float64Array(values.length);
    for (let row = 0; row < values.length; row++) results[row] = compute(values[row]);
    return new NumberVector(DOUBLE, results, valid);
  };
  return scalar([arg.double], DOUBLE, compute, { name, nullable: true, kernel });
}

function ofTwoDoubles(name: string, compute: (left: number, right: number) => number): FunctionDefinition {
  return scalar([arg.double, arg.double], DOUBLE, compute, { name });
}

/** Null at and below `limit`, where the logarithm has no value. */
function logarithm(name: string, compute: (value: number) => number, limit = 0): FunctionDefinition {
  return scalar([arg.double], DOUBLE, (value) => (value <= limit ? null : compute(value)), { name, nullable: true });
}

function constant(name: string, value: number): FunctionDefinition {
  return (site) => {
    arg.checkCount(site, 0);
    return { ...literalNode(DOUBLE, value), sql: `${name}()` };
  };
}

const euler = constant('E', Math.E);

const logToBase = scalar(
  [arg.double, arg.double],
  DOUBLE,
  (base, value) => (base <= 0 || value <= 0 ? null : Math.log(value) / Math.log(base)),
  { name: 'LOG', nullable: true },
);

function asinh(value: number): number {
  return value === -Infinity ? value : Math.log(value + Math.sqrt(value * value + 1));
}

function factorial(count: number): Long | null {
  if (count < 0 || count > 20) return null;
  let product = 1n;
  for (let factor = 2n; factor <= count; factor++) product *= factor;
  return toLong(product);
}

function bucketOf(value: Long, start: Long, end: Long, buckets: Long): number | null {
  const [point, from, to, count] = [value, start, end, buckets].map(Number);
  const isValid = count > 0 && count < 2 ** 63 && from !== to && Number.isFinite(from) && Number.isFinite(to);
  if (!isValid || Number.isNaN(point)) return null;
  if (from < to ? point < from : point > from) return 0;
  if (from < to ? point >= to : point <= to) return count + 1;
  return Math.trunc((count * (point - from)) / (to - from)) + 1;
}

const bucketBound = arg.either<Long>(arg.double, arg.interval);

export const mathFunctions: FunctionTable = {
  e: euler,
  pi: constant('PI', Math.PI),
  sqrt: ofDouble('SQRT', Math.sqrt),
  cbrt: ofDouble('CBRT', Math.cbrt),
  exp: ofDouble('EXP', Math.exp),
  expm1: ofDouble('EXPM1', Math.expm1),
  power: ofTwoDoubles('POWER', Math.pow),
  pow: ofTwoDoubles('pow', Math.pow),
  hypot: ofTwoDoubles('HYPOT', Math.hypot),
  ln: logarithm('ln', Math.log),
  log10: logarithm('LOG10', Math.log10),
  log2: logarithm('LOG2', (value) => Math.log(value) / Math.LN2),
  log1p: logarithm('LOG1P', Math.log1p, -1),
  log: (site) =>
    logToBase(site.args.length === 1 ? { ...site, args: [euler({ ...site, args: [] }), ...site.args] } : site),
  sin: ofDouble('SIN', Math.sin),
  cos: ofDouble('COS', Math.cos),
  tan: ofDouble('TAN', Math.tan),
  cot: ofDouble('COT', (angle) => 1 / Math.tan(angle)),
  sec: ofDouble('SEC', (angle) => 1 / Math.cos(angle)),
  csc: ofDouble('CSC', (angle) => 1 / Math.sin(angle)),
  asin: ofDouble('ASIN', Math.asin),
  acos: ofDouble('ACOS', Math.acos),
  atan: ofDouble('ATAN', Math.atan),
  // Adding 0 turns -0 into 0, as Spark does.
  atan2: ofTwoDoubles('ATAN2', (y, x) => Math.atan2(y + 0, x + 0)),
  sinh: ofDouble('SINH', Math.sinh),
  cosh: ofDouble('COSH', Math.cosh),
  tanh: ofDouble('TANH', Math.tanh),
  asinh: ofDouble('ASINH', asinh),
  acosh: ofDouble('ACOSH', (value) => Math.log(value + Math.sqrt(value * value - 1))),
  atanh: ofDouble('ATANH', (value) => 0.5 * (Math.log1p(value) - Math.log1p(-value))),
  degrees: ofDouble('DEGREES', (angle) => angle * (180 / Math.PI)),
  radians: ofDouble('RADIANS', (angle) => angle * (Math.PI / 180)),
  rint: ofDouble('rint', roundHalfEven),
  signum: ofDouble('SIGNUM', Math.sign),
  sign: ofDouble('sign', Math.sign),
  factorial: scalar([arg.integer], LONG, factorial, { nullable: true }),
  width_bucket: scalar([bucketBound, bucketBound, bucketBound, arg.long], LONG, bucketOf, { nullable: true }),
};
