import { decimalType, INTEGER, isFloating, isIntegral, LONG, MAX_DECIMAL_PRECISION } from '../../../core/data-type.js';
import type { DataType, DecimalType } from '../../../core/data-type.js';
import { decimalToNumber, fitsPrecision, powerOfTen, rescale, type Rounding } from '../../../core/decimal.js';
import { AnalysisException, ArithmeticException } from '../../../core/errors.js';
import { fitsIntegral, toLong, wrapIntegral, type Long } from '../../../core/long.js';
import { sqlTypeName } from '../../../core/type-names.js';
import { coerce } from '../casts/cast.js';
import { doubleToDecimal, saturate } from '../casts/numeric-casts.js';
import { asDecimalType } from '../casts/wider-type.js';
import { constantValue } from '../../expressions/evaluate.js';
import type { Node } from '../../expressions/node.js';
import { strictNode, type RowFunction } from '../../expressions/row-wise.js';
import { isFoldable } from '../../expressions/tree.js';
import * as arg from '../arguments.js';
import { callText, constantOrNull, type CallSite, type FunctionDefinition, type FunctionTable } from '../definition.js';

/** No double has a digit this far from the point, so a larger scale changes nothing. */
const MAX_SCALE = 400;

const DECIMAL_FOR: Readonly<Record<string, DecimalType>> = {
  float: decimalType(14, 7),
  double: decimalType(30, 15),
  string: decimalType(38, 18),
  void: decimalType(38, 18),
};

export function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

/** The unscaled value at scale `to`, or at scale 0 if that is negative. */
function roundUnscaled(unscaled: bigint, from: number, to: number, rounding: Rounding): bigint {
  return rescale(unscaled, from, to, rounding) * powerOfTen(Math.max(-to, 0));
}

/** Spark rounds the digits that a double prints as, so 2.675 goes up although its binary value lies below. */
function doubleRounder(scale: number, rounding: Rounding): (value: number) => number {
  const factor = scale >= 0 && scale <= 22 ? Number(`1e${scale}`) : NaN;
  return (value) => {
    const scaled = value * factor;
    const nearest = Math.round(scaled);
    const isClearOfTie = Math.abs(scaled) < 1e11 && Math.abs(scaled - nearest) < 0.499;
    if (isClearOfTie) return nearest / factor + 0;
    if (!Number.isFinite(value)) return value;
    const digits = doubleToDecimal(value);
    return decimalToNumber(rescale(digits.unscaled, digits.scale, scale, rounding), scale);
  };
}

function roundedType({ precision, scale }: DecimalType, places: number): DecimalType {
  const wholeDigits = precision - scale + 1;
  const kept = Math.max(Math.min(scale, places), 0);
  return decimalType(Math.min(Math.max(wholeDigits + kept, 1 - places), MAX_DECIMAL_PRECISION), kept);
}

function overflow(type: DataType): never {
  const condition = type.kind === 'decimal' ? 'NUMERIC_VALUE_OUT_OF_RANGE.WITHOUT_SUGGESTION' : 'ARITHMETIC_OVERFLOW';
  throw new ArithmeticException(condition, `The rounded value does not fit in ${sqlTypeName(type)}.`);
}

function rounder(site: CallSite, from: DataType, to: DataType, scale: number, rounding: Rounding): RowFunction {
  if (from.kind === 'decimal' && to.kind === 'decimal') {
    return (value: bigint) => {
      const rounded = roundUnscaled(value, from.scale, Math.min(scale, from.scale), rounding);
      return fitsPrecision(rounded, to.precision) ? rounded : overflow(to);
    };
  }
  if (isIntegral(from)) {
    if (scale >= 0) return (value: Long) => value;
    return (value: Long) => {
      const rounded = toLong(roundUnscaled(BigInt(value), 0, scale, rounding));
      return site.settings.ansi && !fitsIntegral(rounded, from.kind)
        ? overflow(from)
        : wrapIntegral(rounded, from.kind);
    };
  }
  const round = doubleRounder(scale, rounding);
  return from.kind === 'float' ? (value: number) => Math.fround(round(value)) : round;
}

function toScale(site: CallSite, children: readonly Node[], rounding: Rounding): Node {
  const sql = callText(site.name, children);
  const [{ type: from }, places] = children;
  const scale = Math.max(-MAX_SCALE, Math.min(Number(constantOrNull(site, places, 'the scale')), MAX_SCALE));
  const type = from.kind === 'decimal' ? roundedType(from, scale) : from;
  return strictNode({ type, sql, children, nullable: true, compute: rounder(site, from, type, scale, rounding) });
}

function toNearest(rounding: Rounding): FunctionDefinition {
  return (site) => toScale(site, arg.check(site, [arg.numeric, arg.optional(arg.integer, INTEGER, 0)]), rounding);
}

/** The cast that Spark adds where a function wants a decimal of any size. */
export function asDecimal(site: CallSite, input: Node): Node {
  arg.accept(site, input, arg.numeric);
  return coerce(input, DECIMAL_FOR[input.type.kind] ?? asDecimalType(input.type), site.settings);
}

function directedToScale(site: CallSite, rounding: Rounding): Node {
  const [input, places] = site.args;
  if (places.type.kind !== 'integer' || !isFoldable(places) || constantValue(places) === null) {
    throw new AnalysisException('NON_FOLDABLE_ARGUMENT', `The scale of \`${site.name}\` must be a constant INT.`);
  }
  return toScale(site, [asDecimal(site, input), places], rounding);
}

function wholeType(type: DataType): DataType {
  if (type.kind !== 'decimal') return LONG;
  return type.scale === 0 ? type : roundedType(type, 0);
}

/** `floor` and `ceil`. `name` is for the form without a scale. */
function directed(name: string, rounding: Rounding, round: (value: number) => number): FunctionDefinition {
  const number = arg.either(arg.double, arg.ofKind('a decimal or BIGINT', 'decimal', 'long'));
  return (site) => {
    arg.checkCount(site, 1, 2);
    if (site.args.length === 2) return directedToScale(site, rounding);
    const children = arg.check(site, [number]);
    const { type: from } = children[0];
    const type = wholeType(from);
    const compute = isFloating(from)
      ? (value: number) =>
          site.settings.ansi && (value >= 2 ** 63 || value < -(2 ** 63)) ? overflow(LONG) : saturate(round(value), 64)
      : rounder(site, from, type, 0, rounding);
    return strictNode({ type, sql: callText(name, children), children, nullable: true, compute });
  };
}

export const roundingFunctions: FunctionTable = {
  round: toNearest('half_up'),
  bround: toNearest('half_even'),
  floor: directed('FLOOR', 'floor', Math.floor),
  ceil: directed('CEIL', 'ceiling', Math.ceil),
  ceiling: directed('ceiling', 'ceiling', Math.ceil),
};
