/** `+=` and its kin. */
import { isNumber, itemTypeOf, PENDING, UNKNOWN } from '../../analysis/types.js';
import { OPERATORS } from '../../runtime/protocols/operator-table.js';
import { containsNode, type ExpressionOf, type StatementOf } from '../../syntax/ast.js';
import { code, type Code } from '../code.js';
import type { Context } from '../context.js';
import { noteListItem } from '../expressions/collections.js';
import { binary } from '../expressions/operators.js';
import { isSequence } from '../patterns.js';
import { assign } from './assignment.js';

/** Types whose objects an augmented assignment replaces rather than changes. */
const IMMUTABLE = ['int', 'float', 'str', 'bool', 'column', 'pandas'];

/** Only a list or a NumPy array is changed by an operation with a number. */
function mayBeScaledInPlace(context: Context, { type }: Code): boolean {
  return type.kind === 'list' || context.inference.knows('usesNumpy');
}

function updated(context: Context, operator: string, current: Code, change: Code): Code {
  const mayMutate =
    !IMMUTABLE.includes(current.type.kind) && (!isNumber(change.type) || mayBeScaledInPlace(context, current));
  if (!mayMutate || !/^[-+*/|&^]$/.test(operator)) return binary(context, operator, current, change);
  const type = current.type.kind === 'list' ? current.type : UNKNOWN;
  return context.callRuntime('inPlace', [context.runtime(OPERATORS[operator].runtime), current, change], type);
}

/** The calls that find the item must not be made twice. */
function updateItemOnce(context: Context, target: ExpressionOf<'subscript'>, operator: string, change: Code): string {
  const [owner, key] = [context.fresh('owner'), context.fresh('key')];
  context.inference.learn('addsAnyKey');
  noteListItem(context, target.owner, UNKNOWN);
  const result = updated(context, operator, context.callRuntime('getitem', [owner, key]), change);
  const held = `const ${owner} = ${context.value(target.owner)};\nconst ${key} = ${context.value(target.index)};`;
  return `${held}\n${context.callRuntime('setitem', [owner, key, result]).text};`;
}

export function emitUpdate(context: Context, { target, operator, value }: StatementOf<'update'>): string {
  if (isSequence(target)) return `${context.notPorted('Augmented assignment to several targets').text};`;
  if (target.kind === 'subscript' && containsNode(target, (inner) => inner.kind === 'call')) {
    return updateItemOnce(context, target, operator, context.expression(value));
  }
  const [current, change] = [context.expression(target), context.expression(value)];
  if (current.type.kind === 'list') noteListItem(context, target, itemTypeOf(change.type));
  const isPending = current.type.kind === 'pending' || change.type.kind === 'pending';
  const result = isPending ? code(current.text, PENDING) : updated(context, operator, current, change);
  const text = assign(context, target, result);
  const isNative = text === `${current.text} = (${current.text} ${operator} ${change.text});`;
  return isNative ? `${current.text} ${operator}= ${change.text};` : text;
}
