import { DICT, listType, UNKNOWN } from '../../analysis/types.js';
import { boundNames, containsNode, type Clause, type ExpressionOf } from '../../syntax/ast.js';
import { code, type Code } from '../code.js';
import type { Context } from '../context.js';
import { pattern, unpacking } from '../patterns.js';
import { emitItem } from './collections.js';
import { loopSource, type Source } from './loop-sources.js';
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
  if (node.builds === 'list') return code(items, listType(value.type));
  return context.callRuntime(node.builds, [items], node.builds === 'dict' ? DICT : UNKNOWN);
}
