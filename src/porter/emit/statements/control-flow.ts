/** Branches and loops. */
import { type Block, type StatementOf } from '../../syntax/ast.js';
import { code } from '../code.js';
import type { Context } from '../context.js';
import { loopSource } from '../expressions/loop-sources.js';

import { condition } from '../expressions/operators.js';
import { lineMark } from '../line-marks.js';
import { declarationOf, isPattern, pattern, unpacking } from '../patterns.js';
import { assign } from './assignment.js';

export function braced(context: Context, body: Block, ...first: string[]): string {
  return `{\n${[...first, context.block(body)].join('\n')}\n}`;
}

export function emitIf(context: Context, { test, body, otherwise }: StatementOf<'if'>): string {
  const head = `if (${condition(context, test)}) ${braced(context, body)}`;
  const [first] = otherwise;
  if (!first) return head;
  if (otherwise.length > 1 || first.kind !== 'if') return `${head} else ${braced(context, otherwise)}`;
  context.line = first.line;
  return `${head} ${lineMark(first.line)}else ${emitIf(context, first)}`;
}

function forLoop(context: Context, { target, source: iterable, body }: StatementOf<'for'>): string {
  const source = loopSource(context, iterable, target.kind !== 'name' && isPattern(target));
  if (!isPattern(target)) {
    const item = context.fresh('item');
    return `for (const ${item} of ${source.text}) ${braced(context, body, assign(context, target, code(item)))}`;
  }
  const items = unpacking(context, target, source).text;
  const text = pattern(context, target, source.item);
  const { keyword, before } = declarationOf(context, target);
  const loop = `for (${keyword}${text} of ${items}) ${braced(context, body)}`;
  return before ? `{ ${before}\n${loop} }` : loop;
}

/** A loop with an `else` sits in a labelled block, which `break` leaves. */
export function emitLoop(context: Context, node: StatementOf<'for' | 'while'>): string {
  const { frame } = context;
  const outer = frame.loop;
  const label = node.otherwise.length > 0 ? context.fresh('search') : undefined;
  frame.loop = { label };
  const loop =
    node.kind === 'for'
      ? forLoop(context, node)
      : `while (${condition(context, node.test)}) ${braced(context, node.body)}`;
  frame.loop = outer;
  return label ? `${label}: ${braced(context, node.otherwise, loop)}` : loop;
}
