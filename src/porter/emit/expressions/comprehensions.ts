import { listType, UNKNOWN, type Type } from '../../analysis/types.js';
import { boundNames, containsNode, type Clause, type Expression, type ExpressionOf } from '../../syntax/ast.js';
import { code, type Code } from '../code.js';
import type { Context } from '../context.js';
import { pattern } from '../statements/assignment.js';
import { emitItem, loopSource, type Source } from './collections.js';
import { condition } from './operators.js';

type Comprehension = ExpressionOf<'comprehension'>;

interface Loop {
  readonly source: Source;
  readonly target: string;
  readonly test: string | undefined;
}

function readLoop(context: Context, { target, source: iterable, conditions }: Clause): Loop {
  const source = loopSource(context, iterable, target.kind !== 'name');
  const unpacked = unpacking(context, target, source);
  const text = pattern(context, target, source.item);
  const tests = conditions.map((test) => condition(context, test));
  return { source: unpacked, target: text, test: tests.length > 0 ? tests.join(' && ') : undefined };
}

/** The source with each item checked and made ready for a destructuring pattern. */
export function unpacking(context: Context, target: Expression, source: Source): Source {
  const isReady = source.item.kind === 'pair' && target.kind === 'tuple' && target.items.length === 2;
  if (target.kind !== 'tuple' && target.kind !== 'list') return source;
  if (isReady && target.items.every((item) => item.kind === 'name')) return source;
  return {
    item: source.item,
    text: context.callRuntime('unpackEach', [source.unwrapped ?? source.text, shapeOf(target)]).text,
    isArray: false,
  };
}

/** How `unpack` is told what a target expects: a count, or a list of the shapes inside with `'*'` for the rest. */
export function shapeOf(target: Expression): string {
  if (target.kind === 'starred') return '"*"';
  if (target.kind !== 'tuple' && target.kind !== 'list') return 'null';
  const shapes = target.items.map(shapeOf);
  return shapes.every((shape) => shape === 'null') ? String(shapes.length) : `[${shapes.join(', ')}]`;
}

function arrayOf(context: Context, { text, isArray, unwrapped }: Source): string {
  if (isArray) return text;
  return unwrapped ? context.callRuntime('list', [unwrapped]).text : `[...${text}]`;
}

function chained(context: Context, [{ source, target, test }, ...inner]: readonly Loop[], element: string): string {
  const array = arrayOf(context, source);
  const kept = test ? `${array}.filter((${target}) => ${test})` : array;
  if (inner.length > 0) return `${kept}.flatMap((${target}) => ${chained(context, inner, element)})`;
  return test && element === target && /^\w+$/.test(target) ? kept : `${kept}.map((${target}) => ${element})`;
}

/** Loops that run only as far as they are asked to, with their variables shared as in Python. */
function generator(context: Context, node: Comprehension, loops: readonly Loop[], element: string): string {
  const ids = new Set(node.clauses.flatMap((clause) => boundNames(clause.target)).map((name) => name.id));
  const declarations = [...ids].map((id) => `let ${context.identifier(id)}${context.annotation(UNKNOWN)};`);
  const outermost = context.fresh('source');
  const body = loops.reduceRight((inner, { source, target, test }, position) => {
    const guarded = test ? `if (${test}) ${inner}` : inner;
    return `for (${target} of ${position === 0 ? outermost : source.text}) ${guarded}`;
  }, `yield ${element};`);
  const self = context.frame.self && context.options.typed ? `this${context.annotation(UNKNOWN)}, ` : '';
  const start = context.frame.self ? `.call(this, ${loops[0].source.text})` : `(${loops[0].source.text})`;
  return `(function* (${self}${outermost}${context.annotation(UNKNOWN)}) { ${declarations.join(' ')} ${body} })${start}`;
}

/** Whether the order of evaluation shows: a closure or an assignment inside would tell `filter` then `map` from a loop. */
function mustInterleave(node: Comprehension): boolean {
  return node.value.kind === 'lambda' || containsNode(node, (inner) => inner.kind === 'walrus');
}

export function emitComprehension(context: Context, node: Comprehension): Code {
  const loops = node.clauses.map((clause) => readLoop(context, clause));
  const key = node.key && context.value(node.key);
  const value = emitItem(context, node.value);
  const element = key ? `[${key}, ${value.text}]` : value.text;
  if (node.builds === 'generator') return code(generator(context, node, loops, element));
  const items = mustInterleave(node)
    ? `[...${generator(context, node, loops, element)}]`
    : chained(context, loops, element);
  const type: Type = listType(value.type);
  return node.builds === 'list' ? code(items, type) : context.callRuntime(node.builds, [items]);
}
