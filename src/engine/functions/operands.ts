/** How Spark brings the two sides of an operator to one type. */
import { decimalType, DOUBLE, isIntegral, isInterval, isNested, type DataType } from '../../core/data-type.js';
import { digitCount } from '../../core/decimal.js';
import type { Long } from '../../core/long.js';
import { sameType } from '../../core/type-names.js';
import { mismatch, typesOf } from '../expressions/mismatch.js';
import type { Node } from '../expressions/node.js';
import type { Settings } from '../expressions/settings.js';
import { neverFails } from './casts/cast-rules.js';
import { coerce, unify } from './casts/cast.js';
import { asDecimalType } from './casts/wider-type.js';

/** An integer beside a decimal becomes a decimal; a literal takes only the digits that it needs. */
export function besideDecimal(node: Node, other: Node, settings: Settings): Node {
  if (other.type.kind !== 'decimal' || !isIntegral(node.type)) return node;
  const isLiteral = node.kind === 'literal' && node.value !== null && node.type.kind !== 'byte';
  const type = isLiteral ? decimalType(digitCount(BigInt(node.value as Long)), 0) : asDecimalType(node.type);
  return coerce(node, type, settings);
}

/** Brings both sides to a type that the operator `accepts`. */
export function unifyOperands(
  operands: readonly Node[],
  sql: string,
  settings: Settings,
  accepts: (type: DataType) => boolean = () => true,
): { type: DataType; nodes: Node[] } {
  const unified = unify(operands, sql, settings, 'BINARY_OP_DIFF_TYPES');
  const [left, right] = operands.map((node) => node.type);
  if (isNested(unified.type) && !meetWhenNested(left, right)) {
    throw mismatch('BINARY_OP_DIFF_TYPES', sql, `${typesOf(operands)} have no common type`);
  }
  if (unified.type.kind === 'void' || accepts(unified.type)) return unified;
  // Spark has cast a string, or a decimal beside a double, before it asks what the operator accepts.
  const kinds = [left.kind, right.kind];
  const areAlike =
    sameType(left, right) || kinds.includes('string') || (kinds.includes('decimal') && kinds.includes('double'));
  throw mismatch(
    `BINARY_OP_${areAlike ? 'WRONG_TYPE' : 'DIFF_TYPES'}`,
    sql,
    `it does not work on ${typesOf(operands)}`,
  );
}

/** Inside an array or a struct, an operator promotes no string, and widens a number only to the other's type. */
function meetWhenNested(left: DataType, right: DataType): boolean {
  if (left.kind === 'array' && right.kind === 'array') return meetWhenNested(left.element, right.element);
  if (left.kind === 'struct' && right.kind === 'struct') {
    return left.fields.every((field, i) => meetWhenNested(field.type, right.fields[i].type));
  }
  if (left.kind === right.kind || left.kind === 'void' || right.kind === 'void') return true;
  return left.kind !== 'string' && right.kind !== 'string' && (neverFails(left, right) || neverFails(right, left));
}

function differOnlyInNames(left: DataType, right: DataType): boolean {
  if (left.kind === 'array' && right.kind === 'array') return differOnlyInNames(left.element, right.element);
  if (left.kind !== 'struct' || right.kind !== 'struct') return sameType(left, right);
  const { fields } = right;
  return (
    left.fields.length === fields.length && left.fields.every(({ type }, i) => differOnlyInNames(type, fields[i].type))
  );
}

/** Structs are compared by position, whatever their fields are called. */
export function namedLike(node: Node, other: Node, settings: Settings): Node {
  return differOnlyInNames(node.type, other.type) ? coerce(node, other.type, settings) : node;
}

/** Without ANSI, a string in a comparison takes the other side's type. */
export function besideString(node: Node, other: Node, settings: Settings): Node {
  if (settings.ansi || node.type.kind !== 'string' || isNested(other.type) || other.type.kind === 'void') return node;
  if (isInterval(other.type))
    throw mismatch('BINARY_OP_DIFF_TYPES', node.sql, `${typesOf([node, other])} have no common type`);
  return coerce(node, other.type.kind === 'decimal' ? DOUBLE : other.type, settings);
}
