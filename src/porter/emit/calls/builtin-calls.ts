/** Built-in functions and methods: their result types, and JavaScript's own form where that means the same. */
import { BOOL, COUNT, join, listType, NONE, STR, UNKNOWN, type Type } from '../../analysis/types.js';
import type { Argument, Expression } from '../../syntax/ast.js';
import { code, quoted, type Code } from '../code.js';
import type { Context } from '../context.js';
import { asList } from '../expressions/collections.js';
import { emitOwner } from '../expressions/members.js';
import { emitPath } from '../modules.js';
import { requireAnnotation } from '../names.js';
import { areSimple, emitArguments, emitBlindArguments } from './arguments.js';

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

const STRING_RESULTS =
  /^(?:upper|lower|title|capitalize|swapcase|casefold|[lr]?strip|replace|format|join|zfill|[lr]just|center|remove(?:pre|suf)fix)$/;

const NATIVE_STRING_METHODS: Readonly<Record<string, readonly [name: string, arity: number, result: Type]>> = {
  upper: ['toUpperCase', 0, STR],
  lower: ['toLowerCase', 0, STR],
  strip: ['trim', 0, STR],
  lstrip: ['trimStart', 0, STR],
  rstrip: ['trimEnd', 0, STR],
  startswith: ['startsWith', 1, BOOL],
  endswith: ['endsWith', 1, BOOL],
  split: ['split', 1, listType(STR)],
};

function nativeStringMethod(owner: Code, name: string, values: readonly Code[]): Code | undefined {
  const [first] = values;
  if (name === 'join' && values.length === 1 && first.type.kind === 'list' && first.type.item.kind === 'str') {
    return code(`${first.text}.join(${owner.text})`, STR);
  }
  if (values.some((value) => value.type.kind !== 'str' || value.text === '""')) return undefined;
  const texts = values.map((value) => value.text).join(', ');
  // JavaScript gives `$` a meaning in the replacement.
  if (name === 'replace' && values.length === 2 && /^"[^$]*"$/.test(values[1].text)) {
    return code(`${owner.text}.replaceAll(${texts})`, STR);
  }
  const [native, arity, result] = Object.hasOwn(NATIVE_STRING_METHODS, name) ? NATIVE_STRING_METHODS[name] : [];
  return values.length === arity ? code(`${owner.text}.${native}(${texts})`, result) : undefined;
}

function resultOf(owner: Type, name: string): Type {
  if (owner.kind === 'list') return /^(?:append|extend|insert|remove|sort|reverse|clear)$/.test(name) ? NONE : UNKNOWN;
  if (owner.kind !== 'str') return UNKNOWN;
  if (/^(?:r?split|splitlines)$/.test(name)) return listType(STR);
  return STRING_RESULTS.test(name) ? STR : /^is|swith$/.test(name) ? BOOL : UNKNOWN;
}

/** Notes that the list in a variable now holds items of this type too. */
export function noteListItem(context: Context, list: Expression, item: Type): void {
  const variable = list.kind === 'name' ? context.names.variables.get(list) : undefined;
  const type = variable && context.inference.typeOf(variable);
  if (!variable || type?.kind !== 'list') return;
  if (![item.kind, 'unknown', 'pending'].includes(type.item.kind) && item.kind !== 'pending') {
    context.inference.learn('mixesLists');
  }
  context.inference.observe(variable, listType(item));
  requireAnnotation(context, list);
}

/** A method that a built-in type has, on an owner that may be of that type. */
export function emitBuiltinMethod(
  context: Context,
  ownerNode: Expression,
  owner: Code,
  name: string,
  given: readonly Argument[],
): Code {
  const args = eagerArguments(name, given);
  const values = areSimple(args) ? args.map((argument) => context.expression(argument.value)) : undefined;
  if (owner.type.kind === 'list' && /^(?:append|extend|insert)$/.test(name)) {
    const added = values?.at(-1)?.type ?? UNKNOWN;
    noteListItem(
      context,
      ownerNode,
      name !== 'extend' ? added : added.kind === 'list' ? added.item : join(added, UNKNOWN),
    );
  }
  if (name === 'setdefault' || name === 'update') context.inference.learn('addsAnyKey');
  const native = values && owner.type.kind === 'str' && nativeStringMethod(owner, name, values);
  if (native) return native;
  const texts = values ?? emitBlindArguments(context, args);
  return context.callRuntime('invoke', [owner, quoted(name), ...texts], resultOf(owner.type, name));
}

/** `items.append(x)` as a statement, where its result is not looked at. */
export function emitAppend(context: Context, node: Expression): string | undefined {
  if (node.kind !== 'call' || node.callee.kind !== 'attribute' || node.callee.name !== 'append') return undefined;
  const { owner } = node.callee;
  if (owner.kind !== 'name' || node.args.length !== 1 || !areSimple(node.args)) return undefined;
  const list = context.expression(owner);
  if (list.type.kind !== 'list') return undefined;
  const item = context.expression(node.args[0].value);
  noteListItem(context, owner, item.type);
  return `${list.text}.push(${context.marked(item)})`;
}
