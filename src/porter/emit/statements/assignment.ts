/** Assignment and `del`. */
import { noteListItem } from '../expressions/collections.js';
import { importedPath } from '../names.js';
import { declarationOf, isPattern, isSequence, pattern, shapeOf, type Sequence } from '../patterns.js';

import { FLOAT, PENDING, UNKNOWN } from '../../analysis/types.js';
import {
  boundNames,
  containsNode,
  type Expression,
  type ExpressionOf,
  type Name,
  type StatementOf,
} from '../../syntax/ast.js';
import { code, quoted, type Code } from '../code.js';
import type { Context } from '../context.js';
import { plainKeyOf } from '../expressions/collections.js';
import { emitOwner } from '../expressions/members.js';
import { variableText } from '../names.js';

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
  if (owner.type.kind === 'module') return `${context.notPorted("Assigning to another file's variable").text};`;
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

function isFigureSetting(context: Context, target: Expression): boolean {
  const path = target.kind === 'subscript' ? importedPath(context, target.owner) : undefined;
  return /^matplotlib\.(?:pyplot\.)?rcParams$/.test(path ?? '');
}

export function emitAssign(context: Context, { targets, value }: StatementOf<'assign'>): string {
  if (targets.every((target) => isFigureSetting(context, target)))
    return `${context.callRuntime('skipped', [quoted('matplotlib.rcParams')]).text};`;
  // Python computes the value first, and then where it goes.
  const isCall = ({ kind }: { readonly kind: string }): boolean => kind === 'call';
  const isOrderSeen = containsNode(targets, isCall) && containsNode([value], isCall);
  if (targets.length === 1 && !isOrderSeen) {
    return assignInParallel(context, targets[0], value) ?? assign(context, targets[0], context.expression(value));
  }
  const shared = context.expression(value);
  const held = code(context.fresh('value'), shared.type);
  return [
    `const ${held.text}${context.annotation(shared.type)} = ${shared.text};`,
    ...targets.map((target) => assign(context, target, held)),
  ].join('\n');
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
