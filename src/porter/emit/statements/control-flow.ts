/** Branches, loops, `try` and `with`. */
import { UNKNOWN } from '../../analysis/types.js';
import { containsNode, type Block, type Handler, type StatementOf } from '../../syntax/ast.js';
import { code, lineMark, type Code } from '../code.js';
import type { Context } from '../context.js';
import { loopSource } from '../expressions/collections.js';
import { unpacking } from '../expressions/comprehensions.js';
import { emitOwner } from '../expressions/members.js';
import { condition } from '../expressions/operators.js';
import { importedPath } from '../names.js';
import { assign, declarationOf, isPattern, pattern } from './assignment.js';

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

/** The classes that a handler takes; none if it takes every error. */
function classesOf(context: Context, { classes }: Handler): Code[] {
  if (!classes || /^builtins\.(?:Base)?Exception$/.test(importedPath(context, classes) ?? '')) return [];
  const isListed = classes.kind === 'tuple' && classes.items.length > 0;
  return (isListed ? classes.items : [classes]).map((item) => emitOwner(context, item));
}

/** The body of a handler, in which a bare `raise` throws `error`. */
function handling(context: Context, { name, body }: Handler, error: string): string {
  const { frame } = context;
  const outer = frame.caught;
  frame.caught = error;
  const naming = name && context.identifier(name.id) !== error ? `${assign(context, name, code(error))}\n` : '';
  const text = naming + context.block(body);
  frame.caught = outer;
  return text;
}

/** With one handler, `caught` does the choosing, and its result can be the handler's own variable. */
function singleHandler(context: Context, handler: Handler, thrown: string): string {
  const variable = handler.name && context.variable(handler.name);
  const ownsName = variable !== undefined && variable.declaration === handler.name && !variable.isReassigned;
  if (ownsName) context.inference.observe(variable, UNKNOWN);
  const error = ownsName ? context.identifier(variable.id) : context.shared('error');
  const choice = context.callRuntime('caught', [thrown, ...classesOf(context, handler)]).text;
  const isUsed = handler.name !== undefined || containsNode(handler.body, (inner) => inner.kind === 'raise');
  return `${isUsed ? `const ${error} = ` : ''}${choice};\n${handling(context, handler, error)}`;
}

function severalHandlers(context: Context, handlers: readonly Handler[], thrown: string): string {
  const error = context.shared('error');
  const branches: string[] = [];
  let last = `throw ${error};`;
  for (const handler of handlers) {
    const tests = classesOf(context, handler).map((Class) => context.callRuntime('isinstance', [error, Class]).text);
    const body = `{\n${handling(context, handler, error)}\n}`;
    if (tests.length === 0) {
      last = body;
      break;
    }
    branches.push(`if (${tests.join(' || ')}) ${body}`);
  }
  return `const ${error} = ${context.callRuntime('caught', [thrown]).text};\n${[...branches, last].join(' else ')}`;
}

function catchClause(context: Context, handlers: readonly Handler[]): string {
  const thrown = context.shared('thrown');
  const body =
    handlers.length === 1 ? singleHandler(context, handlers[0], thrown) : severalHandlers(context, handlers, thrown);
  return `catch (${thrown}) {\n${body}\n}`;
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
  const [held, thrown] = [context.fresh('resource'), context.shared('thrown')];
  const start = `const ${held} = ${context.callRuntime('enter', [context.value(manager)]).text};`;
  const naming = target ? [assign(context, target, code(`${held}.value`))] : [];
  const ending = `catch (${thrown}) {\n${held}.fail(${thrown});\n} finally {\n${held}.exit();\n}`;
  return `${start}\ntry ${braced(context, body, ...naming)} ${ending}`;
}
