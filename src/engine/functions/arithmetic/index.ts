import { DOUBLE, isFloating, isIntegral, isNumeric, LONG, type DataType } from '../../../core/data-type.js';
import type { IntegralKind } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { addLongs, fitsIntegral, multiplyLongs, subtractLongs, toLong, wrapIntegral } from '../../../core/long.js';
import type { Long } from '../../../core/long.js';
import { coerce } from '../../casts/cast.js';
import type { Node } from '../../expressions/node.js';
import { strictNode, type RowFunction } from '../../expressions/row-wise.js';
import type { Settings } from '../../settings.js';
import * as arg from '../arguments.js';
import { divisionByZero, integerOverflow, type Operator, type OverflowMode } from './errors.js';
import { arithmeticKernel } from './kernel.js';
import { decimalOperation, decimalResultType, negateDecimal } from './decimals.js';
import { callText, type CallSite, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { besideDecimal, unifyOperands } from '../operands.js';
import { bindTemporalArithmetic, temporalAddition } from './datetimes.js';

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

/** The result if it fits the type; otherwise what the mode does on overflow. */
export function fitInteger(value: Long, kind: IntegralKind, mode: OverflowMode): Long | null {
  if (fitsIntegral(value, kind)) return value;
  return mode === 'legacy' ? wrapIntegral(value, kind) : integerOverflow(kind, mode);
}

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
  return operationOn(operator, key, key, result, settings.ansi ? 'ansi' : 'legacy') as (...values: Datum[]) => Datum;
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
  const target = operator === 'div' ? LONG : operator === '/' || type.kind === 'void' ? DOUBLE : type;
  // Division casts each side straight to double, so that a long beside a float loses no more than it must.
  return (operator === '/' && widened.every((node) => isNumeric(node.type)) ? widened : nodes).map((node) =>
    coerce(node, target, settings),
  );
}

/** `style` says how the generated name is written; `lenient` makes the `try_` form. */
function arithmetic(operator: Operator, style: 'infix' | 'call' = 'infix', lenient = false): FunctionDefinition {
  return (site) => {
    arg.checkCount(site, 2);
    const sql =
      style === 'call' ? callText(site.name, site.args) : `(${site.args[0].sql} ${operator} ${site.args[1].sql})`;
    const mode = lenient ? 'try' : site.settings.ansi ? 'ansi' : 'legacy';
    const temporal = bindTemporalArithmetic(site, operator, sql, mode);
    if (temporal) return temporal;
    const children = numericOperands(site, operator, sql);
    const [left, right] = children.map((child) => child.type);
    const isDecimal = left.kind === 'decimal' && right.kind === 'decimal';
    const type = operator === 'div' ? LONG : isDecimal ? decimalResultType(operator, left, right) : left;
    const mayGiveNull = DIVIDES.includes(operator) || lenient || (isDecimal && mode === 'legacy');
    const compute = operationOn(operator, left, right, type, mode) as (...values: Datum[]) => Datum;
    const kernel = arithmeticKernel(operator, type);
    // Spark evaluates a divisor first, and skips the dividend where the divisor is null.
    const operation = DIVIDES.includes(operator)
      ? { children: children.toReversed(), compute: (b: Datum, a: Datum) => compute(a, b), kernel: swapped(kernel) }
      : { children, compute, kernel };
    return strictNode({ type, sql, nullable: mayGiveNull || undefined, ...operation });
  };
}

function swapped<T, R>(fn: (left: T, right: T) => R): (right: T, left: T) => R {
  return (right, left) => fn(left, right);
}

/** A function of one number or interval that keeps its type. */
function signChange(change: (value: Long) => Long, text: (site: CallSite) => string): FunctionDefinition {
  return (site) => {
    const children = arg.check(site, [arg.either(arg.numeric, arg.interval)]);
    const { type } = children[0];
    if (type.kind === 'decimal') {
      const compute = (value: bigint): bigint => (change(value) === value ? value : negateDecimal(value, type));
      return strictNode({ type, sql: text(site), children, compute });
    }
    const isExact = !isFloating(type);
    const kind = isIntegral(type) ? type.kind : type.kind === 'year_month_interval' ? 'integer' : 'long';
    const mode = site.settings.ansi || !isIntegral(type) ? 'ansi' : 'legacy';
    const compute = isExact ? (value: Long) => fitInteger(change(value) || 0, kind, mode) : change;
    return strictNode({ type, sql: text(site), children, compute });
  };
}

const asCall = (site: CallSite): string => callText(site.name, site.args);
const asNegation = (site: CallSite): string => (site.name === '-' ? `(- ${site.args[0].sql})` : asCall(site));

const negation: FunctionDefinition = (site) => {
  const { type } = site.args[0] ?? {};
  if (site.args.length !== 1 || type?.kind !== 'calendar_interval')
    return signChange((value) => -value, asNegation)(site);
  const compute = (parts: Long[]): Datum => parts.map((part) => subtractLongs(0, part));
  return strictNode({ type, sql: asNegation(site), children: site.args, compute });
};

const identity = signChange(
  (value) => value,
  (site) => `(+ ${site.args[0].sql})`,
);

export const arithmeticFunctions: FunctionTable = {
  '+': (site) => (site.args.length === 1 ? identity : arithmetic('+'))(site),
  '-': (site) => (site.args.length === 1 ? negation : arithmetic('-'))(site),
  '*': arithmetic('*'),
  '/': arithmetic('/'),
  '%': arithmetic('%'),
  div: arithmetic('div'),
  mod: arithmetic('%', 'call'),
  pmod: arithmetic('pmod', 'call'),
  try_add: arithmetic('+', 'call', true),
  try_subtract: arithmetic('-', 'call', true),
  try_multiply: arithmetic('*', 'call', true),
  try_divide: arithmetic('/', 'call', true),
  try_mod: arithmetic('%', 'call', true),
  negative: negation,
  positive: identity,
  abs: signChange((value) => (typeof value === 'number' ? Math.abs(value) : value < 0n ? -value : value), asCall),
};
