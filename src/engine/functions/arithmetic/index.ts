import {
  DOUBLE,
  isFloating,
  isIntegral,
  isNumeric,
  LONG,
  type DataType,
  type IntegralKind,
} from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { addLongs, multiplyLongs, subtractLongs, toLong, wrapIntegral, type Long } from '../../../core/long.js';
import { NumberVector } from '../../../core/vector.js';
import type { Node } from '../../expressions/node.js';
import { strictNode, type RowFunction } from '../../expressions/row-wise.js';
import type { Settings } from '../../expressions/settings.js';
import * as arg from '../arguments.js';
import { modeUnder } from '../casts/cast-failure.js';
import { coerce, withLenientText } from '../casts/cast.js';
import { callText, type CallSite, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { besideDecimal, unifyOperands } from '../operands.js';
import { bindTemporalArithmetic, temporalAddition } from './datetimes.js';
import { decimalOperation, decimalResultType } from './decimals.js';
import { divisionByZero, fitInteger, type Operator, type OverflowMode } from './errors.js';
import { arithmeticKernel } from './kernel.js';
import { absolute, identity, negation } from './sign.js';

const DIVIDES: readonly Operator[] = ['/', '%', 'div', 'pmod'];

function remainder(left: Long, right: Long): Long {
  return typeof left === 'number' && typeof right === 'number' ? left % right : toLong(BigInt(left) % BigInt(right));
}

const EXACT: Readonly<Record<Exclude<Operator, '/'>, (left: Long, right: Long, kind: IntegralKind) => Long>> = {
  '+': addLongs,
  '-': subtractLongs,
  '*': multiplyLongs,
  '%': (left, right) => remainder(left, right) || 0,
  div: (left, right) => toLong(BigInt(left) / BigInt(right)),
  pmod(left, right, kind) {
    const rest = remainder(left, right);
    // Java adds in an int or a long, and wraps around even with ANSI on.
    const shifted = wrapIntegral(addLongs(rest, right), kind === 'long' ? kind : 'integer');
    return (rest < 0 ? remainder(shifted, right) : rest) || 0;
  },
};

const FLOATING: Readonly<Record<Exclude<Operator, 'div'>, (left: number, right: number) => number>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  pmod: (left, right) => (left % right < 0 ? ((left % right) + right) % right : left % right),
};

function operationOn(
  operator: Operator,
  left: DataType,
  right: DataType,
  result: DataType,
  mode: OverflowMode,
): RowFunction {
  let apply: (left: never, right: never) => Datum;
  if (left.kind === 'decimal' && right.kind === 'decimal') {
    apply = decimalOperation(operator, left, right, result, mode);
  } else if (isIntegral(result)) {
    const exact = EXACT[operator as keyof typeof EXACT];
    apply = (a: Long, b: Long) => fitInteger(exact(a, b, result.kind), result.kind, mode);
  } else {
    const floating = FLOATING[operator as keyof typeof FLOATING];
    apply = result.kind === 'float' ? (a: number, b: number) => Math.fround(floating(a, b)) : floating;
  }
  if (!DIVIDES.includes(operator)) return apply;
  return (a: never, b: never) => (Number(b) === 0 ? divisionByZero(operator, mode) : apply(a, b));
}

/** Moves a window's order key by a frame's offset. */
export function additionOf(
  key: DataType,
  offset: DataType,
  operator: '+' | '-',
  settings: Settings,
): (key: Datum, offset: Datum) => Datum {
  if (!isNumeric(key)) return temporalAddition(key, offset, operator, settings);
  const result = key.kind === 'decimal' ? { ...key, precision: key.precision + 1 } : key;
  return operationOn(operator, key, key, result, modeUnder(settings)) as (...values: Datum[]) => Datum;
}

function isNullOverNumber({ args: [left, right] }: CallSite): boolean {
  return left.type.kind === 'void' && isNumeric(right.type);
}

function numericOperands(site: CallSite, operator: Operator, sql: string): Node[] {
  const { settings } = site;
  // A quotient takes its type from its left side, so NULL divided by a decimal is a double.
  const needsDouble = (node: Node): boolean =>
    node.type.kind === 'string' ? !settings.ansi : operator === '/' && node === site.args[0] && isNullOverNumber(site);
  const [left, right] = site.args.map((node) => (needsDouble(node) ? coerce(node, DOUBLE, settings) : node));
  const widened = [besideDecimal(left, right, settings), besideDecimal(right, left, settings)];
  if (widened.every((node) => node.type.kind === 'decimal')) return widened;
  const accepts = (type: DataType): boolean => isNumeric(type) && !(operator === 'div' && isFloating(type));
  const { type, nodes } = unifyOperands(widened, sql, settings, accepts);
  if (type.kind === 'decimal') return nodes;
  if (operator === 'div') return nodes.map((node) => coerce(node, LONG, settings));
  const target = operator === '/' || type.kind === 'void' ? DOUBLE : type;
  // Division casts each side straight to double, so that a long beside a float loses no more than it must.
  return (operator === '/' && widened.every((node) => isNumeric(node.type)) ? widened : nodes).map((node) =>
    coerce(node, target, settings),
  );
}

function resultType(operator: Operator, left: DataType, right: DataType): DataType {
  if (operator === 'div') return LONG;
  return left.kind === 'decimal' && right.kind === 'decimal' ? decimalResultType(operator, left, right) : left;
}

function nullIfZero(node: Node): Node {
  return strictNode({
    type: node.type,
    sql: `nullifzero(${node.sql})`,
    children: [node],
    nullable: true,
    compute: (value: Datum) => (Number(value) === 0 ? null : value),
    kernel: (vector) => (vector instanceof NumberVector && !vector.values.includes(0) ? vector : undefined),
  });
}

/** `style` says how the generated name is written; `lenient` makes the `try_` form. */
function arithmetic(operator: Operator, style: 'infix' | 'call' = 'infix', lenient = false): FunctionDefinition {
  return (site) => {
    arg.checkCount(site, 2);
    const sql =
      style === 'call' ? callText(site.name, site.args) : `(${site.args[0].sql} ${operator} ${site.args[1].sql})`;
    const mode = modeUnder(site.settings, lenient);
    const temporal = bindTemporalArithmetic(site, operator, sql, mode);
    if (temporal) return temporal;
    const children = numericOperands(site, operator, sql);
    const [left, right] = children.map((child) => child.type);
    const type = resultType(operator, left, right);
    const mayGiveNull = DIVIDES.includes(operator) || lenient || (type.kind === 'decimal' && mode === 'legacy');
    const compute = operationOn(operator, left, right, type, mode) as (...values: Datum[]) => Datum;
    const kernel = arithmeticKernel(operator, [left, right], type);
    // Spark evaluates a divisor first, and skips the dividend where the divisor makes the result null.
    const [dividend, divisor] = children;
    const skipsAtZero = mode !== 'ansi' && dividend.kind === 'compute';
    const operation = DIVIDES.includes(operator)
      ? {
          children: [skipsAtZero ? nullIfZero(divisor) : divisor, dividend],
          compute: (b: Datum, a: Datum) => compute(a, b),
          kernel: swapped(kernel),
        }
      : { children, compute, kernel };
    return strictNode({ type, sql, nullable: mayGiveNull || undefined, ...operation });
  };
}

function tryArithmetic(operator: Operator): FunctionDefinition {
  return (site) => withLenientText(arithmetic(operator, 'call', true)(site), site.args, site.settings);
}

function swapped<T, R>(fn: (left: T, right: T) => R): (right: T, left: T) => R {
  return (right, left) => fn(left, right);
}

export const arithmeticFunctions: FunctionTable = {
  '+': (site) => (site.args.length === 1 ? identity : arithmetic('+'))(site),
  '-': (site) => (site.args.length === 1 ? negation : arithmetic('-'))(site),
  '*': arithmetic('*'),
  '/': arithmetic('/'),
  '%': arithmetic('%'),
  div: arithmetic('div'),
  mod: arithmetic('%', 'call'),
  pmod: arithmetic('pmod', 'call'),
  try_add: tryArithmetic('+'),
  try_subtract: tryArithmetic('-'),
  try_multiply: tryArithmetic('*'),
  try_divide: tryArithmetic('/'),
  try_mod: tryArithmetic('%'),
  negative: negation,
  positive: identity,
  abs: absolute,
};
