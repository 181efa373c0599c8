import { DOUBLE, LONG } from '../../../core/data-type.js';
import { toLong, type Long } from '../../../core/long.js';
import { asNumbers } from '../../../core/vector-builder.js';
import { NumberVector, type Vector } from '../../../core/vector.js';
import { literalNode } from '../../expressions/literal.js';
import { mismatch, typesOf } from '../../expressions/mismatch.js';
import * as arg from '../arguments.js';
import { scalar, scalarNode, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { roundHalfEven } from './rounding.js';
import { cbrt, cosh, exp, hypot, pow } from './strict-math.js';
import { cos, sin, tan } from './trigonometry.js';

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

const doubleOrInterval = arg.either<Long>(arg.double, arg.interval);

function signum(name: string): FunctionDefinition {
  return scalar([doubleOrInterval], DOUBLE, (value) => Math.sign(Number(value)), { name, nullable: true });
}

const widthBucket: FunctionDefinition = (site) => {
  const parameters = [doubleOrInterval, doubleOrInterval, doubleOrInterval, arg.long] as const;
  const node = scalarNode(site, parameters, LONG, bucketOf, { nullable: true });
  const measures = node.children.slice(0, 3);
  if (measures.every(({ type }) => type.kind === measures[0].type.kind)) return node;
  throw mismatch('DATA_DIFF_TYPES', node.sql, `${typesOf(measures)} cannot be compared`);
};

export const mathFunctions: FunctionTable = {
  e: euler,
  pi: constant('PI', Math.PI),
  sqrt: ofDouble('SQRT', Math.sqrt),
  cbrt: ofDouble('CBRT', cbrt),
  exp: ofDouble('EXP', exp),
  expm1: ofDouble('EXPM1', Math.expm1),
  power: ofTwoDoubles('POWER', pow),
  pow: ofTwoDoubles('pow', pow),
  hypot: ofTwoDoubles('HYPOT', hypot),
  ln: logarithm('ln', Math.log),
  log10: logarithm('LOG10', Math.log10),
  log2: logarithm('LOG2', (value) => Math.log(value) / Math.LN2),
  log1p: logarithm('LOG1P', Math.log1p, -1),
  log: (site) =>
    logToBase(site.args.length === 1 ? { ...site, args: [euler({ ...site, args: [] }), ...site.args] } : site),
  sin: ofDouble('SIN', sin),
  cos: ofDouble('COS', cos),
  tan: ofDouble('TAN', tan),
  cot: ofDouble('COT', (angle) => 1 / tan(angle)),
  sec: ofDouble('SEC', (angle) => 1 / cos(angle)),
  csc: ofDouble('CSC', (angle) => 1 / sin(angle)),
  asin: ofDouble('ASIN', Math.asin),
  acos: ofDouble('ACOS', Math.acos),
  atan: ofDouble('ATAN', Math.atan),
  // Adding 0 turns -0 into 0, as Spark does.
  atan2: ofTwoDoubles('ATAN2', (y, x) => Math.atan2(y + 0, x + 0)),
  sinh: ofDouble('SINH', Math.sinh),
  cosh: ofDouble('COSH', cosh),
  tanh: ofDouble('TANH', Math.tanh),
  asinh: ofDouble('ASINH', Math.asinh),
  acosh: ofDouble('ACOSH', Math.acosh),
  atanh: ofDouble('ATANH', (value) => 0.5 * (Math.log1p(value) - Math.log1p(-value))),
  degrees: ofDouble('DEGREES', (angle) => angle * (180 / Math.PI)),
  radians: ofDouble('RADIANS', (angle) => angle * (Math.PI / 180)),
  rint: ofDouble('rint', roundHalfEven),
  signum: signum('SIGNUM'),
  sign: signum('sign'),
  factorial: scalar([arg.integer], LONG, factorial, { nullable: true }),
  width_bucket: widthBucket,
};
