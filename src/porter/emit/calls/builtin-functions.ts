/** Built-in functions: their result types, and JavaScript's own form where that means the same. */
import { BOOL, COUNT, listType, NONE, STR, UNKNOWN, type Type } from '../../analysis/types.js';
import type { Argument } from '../../syntax/ast.js';
import { code, type Code } from '../code.js';
import type { Context } from '../context.js';
import { asList } from '../expressions/loop-sources.js';
import { emitOwner } from '../expressions/members.js';
import { emitPath } from '../modules.js';
import { areSimple, emitArguments } from './arguments.js';

const RESULTS: ReadonlyMap<string, Type> = new Map([
  ...['print', 'display'].map((name) => [name, NONE] as const),
  ...['str', 'repr', 'format', 'chr', 'hex', 'bin', 'oct', 'ascii'].map((name) => [name, STR] as const),
  ...['bool', 'isinstance', 'issubclass', 'hasattr', 'callable', 'any', 'all'].map((name) => [name, BOOL] as const),
  ...['len', 'ord'].map((name) => [name, COUNT] as const),
  ...['list', 'sorted'].map((name) => [name, listType(UNKNOWN)] as const),
]);

/** These read all of their argument, so a generator expression can be a list. */
const READS_ALL = /^(?:sum|min|max|sorted|list|tuple|set|frozenset|dict|join|extend)$/;

export function eagerArguments(name: string, args: readonly Argument[]): readonly Argument[] {
  const isGenerator = READS_ALL.test(name) && args[0]?.value.kind === 'comprehension';
  return isGenerator ? [{ ...args[0], value: asList(args[0].value) }, ...args.slice(1)] : args;
}

function unaryBuiltin(context: Context, name: string, value: Code): Code | undefined {
  const { type, text } = value;
  if (name === 'len' && type.kind === 'list') return code(`${text}.length`, COUNT);
  if (name === 'list' && type.kind === 'list') return code(`[...${text}]`, type);
  if (name === 'sorted' && type.kind === 'list') return context.callRuntime(name, [value], type);
  return name === 'str' && type.kind === 'str' ? value : undefined;
}

export function emitBuiltinCall(context: Context, name: string, given: readonly Argument[]): Code {
  const args = eagerArguments(name, given);
  const type = RESULTS.get(name);
  const callee = (): string => emitPath(context, `builtins.${name}`).text;
  if (name === 'isinstance' && args.length === 2 && areSimple(args)) {
    return context.callRuntime(name, [context.value(args[0].value), emitOwner(context, args[1].value)], BOOL);
  }
  if (args.length === 1 && areSimple(args)) {
    const value = context.expression(args[0].value);
    return unaryBuiltin(context, name, value) ?? code(`${callee()}(${context.marked(value)})`, type);
  }
  return code(`${callee()}(${emitArguments(context, args, 'python').join(', ')})`, type);
}
