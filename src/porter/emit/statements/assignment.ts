/** Assignment, augmented assignment and `del`. */
import { FLOAT, PENDING, UNKNOWN, type Type } from '../../analysis/types.js';
import { OPERATORS } from '../../runtime/protocols/operator-table.js';
import {
  boundNames,
  containsNode,
  type Expression,
  type ExpressionOf,
  type Name,
  type StatementOf,
} from '../../syntax/ast.js';
import { noteListItem } from '../calls/builtin-calls.js';
import { code, quoted, type Code } from '../code.js';
import type { Context } from '../context.js';
import { plainKeyOf } from '../expressions/collections.js';
import { shapeOf } from '../expressions/comprehensions.js';
import { emitOwner } from '../expressions/members.js';
import { binary } from '../expressions/operators.js';
import { uninitialised, variableText } from '../names.js';

type Sequence = ExpressionOf<'list' | 'tuple'>;

function isSequence(node: Expression): node is Sequence {
  return node.kind === 'tuple' || node.kind === 'list';
}

/** Whether the target is made of names alone, so that JavaScript can destructure into it. */
export function isPattern(target: Expression): boolean {
  if (target.kind === 'starred') return target.value.kind === 'name';
  return isSequence(target) ? target.items.every(isPattern) : target.kind === 'name';
}

/** A name or a destructuring pattern, whose variables take on the type. `unpack` gives a starred name its list. */
export function pattern(context: Context, target: Expression, type: Type): string {
  const names = boundNames(target);
  const write = (part: Expression, partType: Type): string => {
    if (part.kind === 'starred') return write(part.value, UNKNOWN);
    if (part.kind === 'name') {
      context.inference.observe(context.variable(part), partType.kind === 'pair' ? UNKNOWN : partType);
      const isOverwritten = names.findLast((name) => name.id === part.id) !== part;
      return isOverwritten ? '' : context.identifier(part.id);
    }
    if (!isSequence(part)) return context.fresh('unused');
    const itemType = (i: number): Type =>
      partType.kind === 'pair' ? (partType.items[i] ?? UNKNOWN) : partType.kind === 'pending' ? PENDING : UNKNOWN;
    return `[${part.items.map((item, i) => write(item, itemType(i))).join(', ')}]`;
  };
  if (!isPattern(target)) context.notPorted('A comprehension that assigns to an attribute or an item');
  return write(target, type);
}

/** The keyword that declares all of a pattern's names, or else the declarations that must come before it. */
export function declarationOf(context: Context, target: Expression): { keyword: string; before: string } {
  const names = boundNames(target);
  const declared = names.filter((name) => context.variable(name).declaration === name);
  if (declared.length === names.length && names.every((name) => !context.variable(name).isReassigned)) {
    return { keyword: 'const ', before: '' };
  }
  return { keyword: '', before: declared.map((name) => `${uninitialised(context, context.variable(name))} `).join('') };
}

export function assignName(context: Context, name: Name, value: Code): string {
  const variable = context.variable(name);
  const type = context.inference.observe(variable, value.type);
  const [id, text] = [variableText(context, variable), context.stored(value, type)];
  if (variable.declaration !== name) return `${id} = ${text};`;
  const isNarrow = context.inference.knows('needsAnnotation', variable) || text === '[]';
  const isWidened = ['int', 'float', 'str', 'frame', 'column'].includes(type.kind);
  const isInferred = variable.isReassigned ? isWidened : !isNarrow;
  const annotation = isInferred ? '' : context.annotation(type);
  if (!variable.isReassigned) return `const ${id}${annotation} = ${text};`;
  // If a cell fails here, a later cell must still be able to assign the variable.
  const mayOutliveFailure = !context.options.typed && !variable.owner;
  return mayOutliveFailure ? `let ${id}; ${id} = ${text};` : `let ${id}${annotation} = ${text};`;
}

function assignItem(context: Context, target: ExpressionOf<'subscript'>, value: Code): string {
  const owner = context.expression(target.owner);
  const index = context.expression(target.index);
  if (owner.type.kind === 'pandas') return `${owner.text}.setitem(${context.marked(index)}, ${context.marked(value)});`;
  if (owner.type.kind === 'list') {
    noteListItem(context, target.owner, target.index.kind === 'slice' ? UNKNOWN : value.type);
  } else if (owner.type.kind !== 'pending' && plainKeyOf(target.index) === undefined) {
    context.inference.learn('addsAnyKey');
  }
  return `${context.callRuntime('setitem', [owner, index, value]).text};`;
}

function assignAttribute(context: Context, target: ExpressionOf<'attribute'>, value: Code): string {
  const owner = emitOwner(context, target.owner);
  if (owner.type.kind !== 'instance') {
    return `${context.callRuntime('setattr', [owner, quoted(target.name), value]).text};`;
  }
  context.inference.learn('field', target.name);
  return `${owner.text}.${target.name} = ${context.marked(value)};`;
}

/** Whether each part of the target is a variable that holds nothing but bare floats. */
function takesBareFloats(context: Context, { items }: Sequence): boolean {
  return items.every(
    (item) => item.kind === 'name' && context.inference.observe(context.variable(item), FLOAT) === FLOAT,
  );
}

function assignUnpacked(context: Context, target: Sequence, value: Code): string {
  const items = context.callRuntime('unpack', [value, shapeOf(target)]).text;
  if (!isPattern(target)) {
    const held = context.fresh('items');
    const steps = target.items.map((item, i) => assign(context, item, code(`${held}[${i}]`)));
    return [`const ${held} = ${items};`, ...steps].join('\n');
  }
  const staysBare = value.type.kind === 'floats' && takesBareFloats(context, target);
  // Bare floats have been noted already, so the pattern has nothing to add.
  const text = pattern(context, target, staysBare || value.type.kind === 'pending' ? PENDING : UNKNOWN);
  const { keyword, before } = declarationOf(context, target);
  return `${before}${keyword}${text} = ${items}${staysBare ? '.map(Number)' : ''};`;
}

export function assign(context: Context, target: Expression, value: Code): string {
  if (target.kind === 'name') return assignName(context, target, value);
  if (target.kind === 'starred') return assign(context, target.value, value);
  if (target.kind === 'subscript') return assignItem(context, target, value);
  return target.kind === 'attribute'
    ? assignAttribute(context, target, value)
    : assignUnpacked(context, target as Sequence, value);
}

/** `a, b = b, a + b`, where each name keeps the type of its own value. */
function assignInParallel(context: Context, target: Expression, value: Expression): string | undefined {
  if (!isSequence(target) || !isSequence(value) || target.items.length !== value.items.length) return undefined;
  if (target.items.some((item) => item.kind !== 'name') || value.items.some((item) => item.kind === 'starred')) {
    return undefined;
  }
  const names = boundNames(target);
  const texts = value.items.map((item, i) => {
    const emitted = context.expression(item);
    return context.stored(emitted, context.inference.observe(context.variable(names[i]), emitted.type));
  });
  const { keyword, before } = declarationOf(context, target);
  const ids = names.map((name) => context.identifier(name.id));
  if (!keyword) return `${before}[${ids.join(', ')}] = [${texts.join(', ')}];`;
  const annotationOf = (name: Name): string => {
    const variable = context.variable(name);
    return context.inference.knows('needsAnnotation', variable)
      ? context.annotation(context.inference.typeOf(variable))
      : '';
  };
  return ids.map((id, i) => `const ${id}${annotationOf(names[i])} = ${texts[i]};`).join('\n');
}

export function emitAssign(context: Context, { targets, value }: StatementOf<'assign'>): string {
  if (targets.length === 1) {
    return assignInParallel(context, targets[0], value) ?? assign(context, targets[0], context.expression(value));
  }
  const shared = context.expression(value);
  const held = code(context.fresh('value'), shared.type);
  return [
    `const ${held.text}${context.annotation(shared.type)} = ${shared.text};`,
    ...targets.map((target) => assign(context, target, held)),
  ].join('\n');
}

/** Types whose objects an augmented assignment replaces rather than changes. */
const IMMUTABLE = ['int', 'float', 'str', 'bool', 'column', 'pandas'];

function updated(context: Context, operator: string, current: Code, change: Code): Code {
  const mayMutate = !IMMUTABLE.includes(current.type.kind) && !['int', 'float'].includes(change.type.kind);
  if (!mayMutate || !/^[-+|&]$/.test(operator)) return binary(context, operator, current, change);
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
  if (current.type.kind === 'list') {
    noteListItem(
      context,
      target,
      change.type.kind === 'list' ? change.type.item : change.type.kind === 'pending' ? PENDING : UNKNOWN,
    );
  }
  const isPending = current.type.kind === 'pending' || change.type.kind === 'pending';
  const result = isPending ? code(current.text, PENDING) : updated(context, operator, current, change);
  const text = assign(context, target, result);
  const isNative = text === `${current.text} = (${current.text} ${operator} ${change.text});`;
  return isNative ? `${current.text} ${operator}= ${change.text};` : text;
}

export function emitDelete(context: Context, target: Expression): string {
  if (isSequence(target)) return target.items.map((item) => emitDelete(context, item)).join('\n');
  if (target.kind === 'subscript') {
    return `${context.callRuntime('delitem', [context.value(target.owner), context.value(target.index)]).text};`;
  }
  if (target.kind === 'attribute') {
    return `${context.callRuntime('delattr', [context.value(target.owner), quoted(target.name)]).text};`;
  }
  if (target.kind !== 'name') return `${context.notPorted('Deleting a starred name').text};`;
  return `${context.identifier(target.id)} = undefined${context.options.typed ? ' as never' : ''};`;
}
