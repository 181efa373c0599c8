/** Branches, loops, `try` and `with`. */
import { UNKNOWN } from '../analysis/types.js';
import type { Block, Handler, StatementOf } from '../syntax/ast.js';
import { assign, declarationOf, isPattern, pattern } from './assignment.js';
import { code, lineMark } from './code.js';
import { loopSource } from './collections.js';
import { unpacking } from './comprehensions.js';
import type { Context } from './context.js';
import { emitOwner } from './members.js';
import { importedPath, requireAnnotation } from './names.js';
import { condition } from './operators.js';

function braced(context: Context, body: Block, ...first: string[]): string {
  return `{\n${[...first, context.block(body)].join('\n')}\n}`;
}

export function emitIf(context: Context, { test, body, otherwise }: StatementOf<'if'>): string {
  const isMainGuard =
    test.kind === 'comparison' &&
    test.operators[0] === '==' &&
    importedPath(context, test.operands[0]) === 'notebook.__name__';
  const other = isMainGuard ? test.operands[1] : undefined;
  if (other?.kind === 'constant' && other.value === '__main__' && otherwise.length === 0) return braced(context, body);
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

/** The test for a handler, or `undefined` if it takes every error. */
function handlerTest(context: Context, { classes }: Handler, error: string): string | undefined {
  if (!classes || /^builtins\.(?:Base)?Exception$/.test(importedPath(context, classes) ?? '')) return undefined;
  const tests = (classes.kind === 'tuple' ? classes.items : [classes]).map((item) => {
    const errorClass = emitOwner(context, item);
    const isClass = errorClass.type.kind === 'class' || importedPath(context, item) !== undefined;
    return isClass
      ? `${error} instanceof ${errorClass.text}`
      : context.callRuntime('isinstance', [error, errorClass]).text;
  });
  return tests.join(' || ') || 'false';
}

function catchClause(context: Context, handlers: readonly Handler[]): string {
  const { frame } = context;
  const outer = frame.caught;
  const [thrown, error] = [context.fresh('thrown'), context.fresh('error')];
  frame.caught = error;
  const branches: string[] = [];
  let takesAll = false;
  for (const handler of handlers) {
    if (takesAll) break;
    const test = handlerTest(context, handler, error);
    if (handler.name) requireAnnotation(context, handler.name);
    const naming = handler.name ? [assign(context, handler.name, code(error, UNKNOWN))] : [];
    takesAll = test === undefined;
    branches.push(`${takesAll ? '' : `if (${test}) `}${braced(context, handler.body, ...naming)}`);
  }
  frame.caught = outer;
  const chain =
    takesAll && branches.length === 1
      ? branches[0].slice(2, -2)
      : [...branches, ...(takesAll ? [] : [`throw ${error};`])].join(' else ');
  return `catch (${thrown}) {\nconst ${error} = ${context.callRuntime('caught', [thrown]).text};\n${chain}\n}`;
}

export function emitTry(context: Context, { body, handlers, otherwise, cleanup }: StatementOf<'try'>): string {
  const passed = otherwise.length > 0 ? context.fresh('succeeded') : undefined;
  let text = `try {\n${context.block(body)}${passed ? `\n${passed} = true;` : ''}\n}`;
  if (handlers.length > 0) text += ` ${catchClause(context, handlers)}`;
  if (passed) text = `let ${passed} = false;\n${text}\nif (${passed}) ${braced(context, otherwise)}`;
  if (cleanup.length === 0) return text;
  return `${passed ? `try {\n${text}\n}` : text} finally ${braced(context, cleanup)}`;
}

export function emitWith(context: Context, { manager, target, body }: StatementOf<'with'>): string {
  const [held, thrown] = [context.fresh('resource'), context.fresh('thrown')];
  const start = `const ${held} = ${context.callRuntime('enter', [context.value(manager)]).text};`;
  const naming = target ? [assign(context, target, code(`${held}.value`))] : [];
  const ending = `catch (${thrown}) {\n${held}.fail(${thrown});\n} finally {\n${held}.exit();\n}`;
  return `${start}\ntry ${braced(context, body, ...naming)} ${ending}`;
}
