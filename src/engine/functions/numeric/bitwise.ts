import { BYTE, INTEGER, STRING, type IntegralKind } from '../../../core/data-type.js';
import { IllegalArgumentException } from '../../../core/errors.js';
import { INTEGRAL_BITS, toLong, type Long } from '../../../core/long.js';
import { sameType } from '../../../core/type-names.js';
import { modeUnder } from '../casts/cast-failure.js';
import { coerce } from '../casts/cast.js';
import { mismatch, typesOf } from '../../expressions/mismatch.js';
import { strictNode } from '../../expressions/row-wise.js';
import * as arg from '../arguments.js';
import { integerOverflow, type OverflowMode } from '../arithmetic/errors.js';
import { scalar, scalarNode, siteText, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { unifyOperands } from '../operands.js';

export type BitOperation = (left: Long, right: Long) => Long;

function isInt(value: Long): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

export const and: BitOperation = (a, b) => (isInt(a) && isInt(b) ? a & b : toLong(BigInt(a) & BigInt(b)));
export const or: BitOperation = (a, b) => (isInt(a) && isInt(b) ? a | b : toLong(BigInt(a) | BigInt(b)));
export const xor: BitOperation = (a, b) => (isInt(a) && isInt(b) ? a ^ b : toLong(BigInt(a) ^ BigInt(b)));

function infix(compute: BitOperation): FunctionDefinition {
  return (site) => {
    arg.checkCount(site, 2);
    const sql = `(${site.args[0].sql} ${site.name} ${site.args[1].sql})`;
    const { type: common, nodes } = unifyOperands(site.args, sql, site.settings);
    const type = arg.anyInteger.target(common, site.settings.ansi);
    if (!type) {
      const problem = sameType(site.args[0].type, site.args[1].type) ? 'WRONG_TYPE' : 'DIFF_TYPES';
      throw mismatch(`BINARY_OP_${problem}`, sql, `${site.name} does not work on ${typesOf(site.args)}`);
    }
    return strictNode({ type, sql, children: nodes.map((node) => coerce(node, type, site.settings)), compute });
  };
}

/** As in Java, the distance is taken modulo the width. */
function shift(
  onInt: (value: number, bits: number) => number,
  onLong: (value: bigint, bits: bigint) => bigint,
): FunctionDefinition {
  return (site) => {
    const children = arg.check(site, [arg.either(arg.integer, arg.long), arg.integer]);
    const [{ type, sql: left }, { sql: right }] = children;
    const sql = site.name.startsWith('shift') ? siteText(site) : `(${left} ${site.name} ${right})`;
    const shiftLong = (value: Long, bits: number): Long =>
      toLong(BigInt.asIntN(64, onLong(BigInt(value), BigInt(bits & 63))));
    return strictNode({ type, sql, children, compute: type.kind === 'long' ? shiftLong : onInt });
  };
}

const shiftLeft = shift(
  (value, bits) => value << bits,
  (value, bits) => value << bits,
);
const shiftRight = shift(
  (value, bits) => value >> bits,
  (value, bits) => value >> bits,
);
const shiftRightUnsigned = shift(
  (value, bits) => (value >>> bits) | 0,
  (value, bits) => BigInt.asUintN(64, value) >> bits,
);

function binaryDigits(value: Long | boolean): string {
  return BigInt.asUintN(64, BigInt(value)).toString(2);
}

const bitCount: FunctionDefinition = (site) => {
  const children = arg.check(site, [arg.either(arg.anyInteger, arg.ofKind('BOOLEAN', 'boolean'))]);
  const compute = (value: Long | boolean): number => binaryDigits(value).replaceAll('0', '').length;
  return strictNode({ type: INTEGER, sql: siteText(site), children, compute });
};

const bitAt: FunctionDefinition = (site) => {
  const children = arg.check(site, [arg.anyInteger, arg.integer]);
  const width = INTEGRAL_BITS[children[0].type.kind as IntegralKind];
  const compute = (value: Long, position: number): number => {
    if (position >= 0 && position < width) return Number((BigInt(value) >> BigInt(position)) & 1n);
    throw new IllegalArgumentException(
      'INVALID_PARAMETER_VALUE.BIT_POSITION_RANGE',
      `The position in \`${site.name}\` must be from 0 to ${width - 1}, not ${position}.`,
    );
  };
  return strictNode({ type: BYTE, sql: siteText(site), children, compute });
};

const MAX_UNSIGNED = 2n ** 64n - 1n;

/** Reads digits up to the first that the base lacks, as an unsigned 64-bit number. */
function convertBase(input: string, from: number, to: number, mode: OverflowMode): string | null {
  const text = input.replace(/^ +| +$/g, '');
  if (text === '' || [from, Math.abs(to)].some((base) => base < 2 || base > 36)) return null;
  const isNegative = text.startsWith('-');
  let value = 0n;
  for (const character of text.slice(Number(isNegative))) {
    const digit = parseInt(character, from);
    if (Number.isNaN(digit) || value > MAX_UNSIGNED) break;
    value = value * BigInt(from) + BigInt(digit);
  }
  if (value > MAX_UNSIGNED) value = integerOverflow('long', mode) ?? MAX_UNSIGNED;
  const signed = BigInt.asIntN(64, value);
  if (to > 0 && isNegative) value = signed < 0n ? MAX_UNSIGNED : BigInt.asUintN(64, -value);
  const sign = to < 0 && (isNegative || signed < 0n) ? '-' : '';
  return sign + (to < 0 && signed < 0n ? -signed : value).toString(Math.abs(to)).toUpperCase();
}

export const bitwiseFunctions: FunctionTable = {
  '&': infix(and),
  '|': infix(or),
  '^': infix(xor),
  '~'(site) {
    const children = arg.check(site, [arg.anyInteger]);
    const [{ type, sql }] = children;
    return strictNode({ type, sql: `~${sql}`, children, compute: (value: Long) => xor(value, -1) });
  },
  '<<': shiftLeft,
  '>>': shiftRight,
  '>>>': shiftRightUnsigned,
  shiftleft: shiftLeft,
  shiftright: shiftRight,
  shiftrightunsigned: shiftRightUnsigned,
  bit_count: bitCount,
  bit_get: bitAt,
  getbit: bitAt,
  bin: scalar([arg.long], STRING, binaryDigits),
  conv: (site) =>
    scalarNode(
      site,
      [arg.string, arg.integer, arg.integer],
      STRING,
      (...values) => convertBase(...values, modeUnder(site.settings)),
      {
        nullable: true,
      },
    ),
};
