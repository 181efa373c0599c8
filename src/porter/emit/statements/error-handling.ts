/** `try`, `with`, `raise` and `assert`. */
import { UNKNOWN } from '../../analysis/types.js';
import { containsNode, type Handler, type StatementOf } from '../../syntax/ast.js';
import { code, type Code } from '../code.js';
import type { Context } from '../context.js';
import { emitOwner } from '../expressions/members.js';
import { condition } from '../expressions/operators.js';
import { isPathOfErrorClass } from '../modules.js';
import { importedPath } from '../names.js';
import { assign } from './assignment.js';
import { braced } from './control-flow.js';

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

export function emitRaise(context: Context, { error, cause }: StatementOf<'raise'>): string {
  if (!error) {
    return context.frame.caught
      ? `throw ${context.frame.caught};`
      : `${context.notPorted('A bare raise outside except').text};`;
  }
  const { text: value, type } = context.expression(error);
  const isBuilt = error.kind === 'call' && isPathOfErrorClass(importedPath(context, error.callee) ?? '');
  if (!cause && (isBuilt || type.kind === 'instance')) return `throw ${value};`;
  return `throw ${context.callRuntime('raised', cause ? [value, context.value(cause)] : [value]).text};`;
}

export function emitAssert(context: Context, { test, message }: StatementOf<'assert'>): string {
  const error = context.callRuntime('exception', [
    context.runtime('AssertionError'),
    ...(message ? [context.value(message)] : []),
  ]);
  return `if (!${condition(context, test)}) throw ${error.text};`;
}
