/** How Spark brings the two sides of an operator to one type. */
import { decimalType, DOUBLE, isIntegral, isNested, type DataType } from '../../core/data-type.js';
import { digitCount } from '../../core/decimal.js';
import type { Long } from '../../core/long.js';
import { coerce, unify } from '../casts/cast.js';
import { asDecimalType } from '../casts/wider-type.js';
import type { Node } from '../expressions/node.js';
import type { Settings } from '../settings.js';

/** An integer beside a decimal becomes a decimal; a literal takes only the digits that it needs. */
export function besideDecimal(node: Node, other: Node, settings: Settings): Node {
  if (other.type.kind !== 'decimal' || !isIntegral(node.type)) return node;
  const isLiteral = node.kind === 'literal' && node.value !== null && node.type.kind !== 'byte';
  const type = isLiteral ? decimalType(digitCount(BigInt(node.value as Long)), 0) : asDecimalType(node.type);
  return coerce(node, type, settings);
}

export function unifyOperands(
  operands: readonly Node[],
  sql: string,
  settings: Settings,
): { type: DataType; nodes: Node[] } {
  return unify(operands, sql, settings, 'BINARY_OP_DIFF_TYPES');
}

/** Without ANSI, a string in a comparison takes the other side's type. */
export function besideString(node: Node, other: Node, settings: Settings): Node {
  if (settings.ansi || node.type.kind !== 'string' || isNested(other.type) || other.type.kind === 'void') return node;
  return coerce(node, other.type.kind === 'decimal' ? DOUBLE : other.type, settings);
}
