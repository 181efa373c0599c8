/** The targets of assignments and loops, as JavaScript's destructuring patterns. */
import { PENDING, UNKNOWN, type Type } from '../analysis/types.js';
import { boundNames, type Expression, type ExpressionOf } from '../syntax/ast.js';
import type { Context } from './context.js';
import type { Source } from './expressions/loop-sources.js';
import { uninitialised } from './names.js';

export type Sequence = ExpressionOf<'list' | 'tuple'>;

export function isSequence(node: Expression): node is Sequence {
  return node.kind === 'tuple' || node.kind === 'list';
}

/** Whether the target is made of names alone, so that JavaScript can destructure into it. */
export function isPattern(target: Expression): boolean {
  if (target.kind === 'starred') return target.value.kind === 'name';
  return isSequence(target) ? target.items.every(isPattern) : target.kind === 'name';
}

function typeOfPart(whole: Type, position: number): Type {
  if (whole.kind === 'pair') return whole.items[position] ?? UNKNOWN;
  return whole.kind === 'pending' ? PENDING : UNKNOWN;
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

    return `[${part.items.map((item, i) => write(item, typeOfPart(partType, i))).join(', ')}]`;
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

/** The source with each item checked and made ready for a destructuring pattern. */
export function unpacking(context: Context, target: Expression, source: Source): Source {
  if (!isSequence(target)) return source;
  const isTwoNames = target.items.length === 2 && target.items.every((item) => item.kind === 'name');
  if (isTwoNames && source.item.kind === 'pair') return source;
  return {
    item: source.item,
    text: context.callRuntime('unpackEach', [source.unwrapped ?? source.text, shapeOf(target)]).text,
    isArray: false,
  };
}

/** How `unpack` is told what a target expects: a count, or a list of the shapes inside with `'*'` for the rest. */
export function shapeOf(target: Expression): string {
  if (target.kind === 'starred') return '"*"';
  if (!isSequence(target)) return 'null';
  const shapes = target.items.map(shapeOf);
  return shapes.every((shape) => shape === 'null') ? String(shapes.length) : `[${shapes.join(', ')}]`;
}
