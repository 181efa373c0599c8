/** The methods of built-in types: their result types, and JavaScript's own form where that means the same. */
import { BOOL, itemTypeOf, listType, NONE, STR, UNKNOWN, type Type } from '../../analysis/types.js';
import type { Argument, Expression } from '../../syntax/ast.js';
import { code, quoted, type Code } from '../code.js';
import type { Context } from '../context.js';
import { noteListItem } from '../expressions/collections.js';
import { emitFormatCall } from '../expressions/f-strings.js';
import { areSimple, emitBlindArguments } from './arguments.js';
import { eagerArguments } from './builtin-functions.js';

const STRING_RESULTS =
  /^(?:upper|lower|title|capitalize|swapcase|casefold|[lr]?strip|replace|format|join|zfill|[lr]just|center|remove(?:pre|suf)fix)$/;

const NATIVE_STRING_METHODS: Readonly<Record<string, readonly [name: string, arity: number, result: Type]>> = {
  upper: ['toUpperCase', 0, STR],
  lower: ['toLowerCase', 0, STR],
  startswith: ['startsWith', 1, BOOL],
  endswith: ['endsWith', 1, BOOL],
  split: ['split', 1, listType(STR)],
};

function nativeStringMethod(owner: Code, name: string, values: readonly Code[]): Code | undefined {
  const [first] = values;
  if (name === 'join' && values.length === 1 && first.type.kind === 'list' && first.type.item.kind === 'str') {
    return code(`${first.text}.join(${owner.text})`, STR);
  }
  if (values.some((value) => value.type.kind !== 'str')) return undefined;
  // The two languages differ on looking for an empty string, which anything but a literal may be.
  if ((name === 'split' || name === 'replace') && !/^"[^"]/.test(first?.text ?? '')) return undefined;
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
  if (STRING_RESULTS.test(name)) return STR;
  return /^is|swith$/.test(name) ? BOOL : UNKNOWN;
}

/** A method that a built-in type has, on an owner that may be of that type. */
export function emitBuiltinMethod(
  context: Context,
  ownerNode: Expression,
  owner: Code,
  name: string,
  given: readonly Argument[],
): Code {
  const formatted =
    name === 'format' && ownerNode.kind === 'constant' && emitFormatCall(context, ownerNode.value, given);
  if (formatted) return formatted;
  const args = eagerArguments(name, given);
  const values = areSimple(args) ? args.map((argument) => context.expression(argument.value)) : undefined;
  if (owner.type.kind === 'list' && /^(?:append|extend|insert)$/.test(name)) {
    const added = values?.at(-1)?.type ?? UNKNOWN;
    noteListItem(context, ownerNode, name === 'extend' ? itemTypeOf(added) : added);
  }
  if (name === 'setdefault' || name === 'update') context.inference.learn('addsAnyKey');
  const native = values && owner.type.kind === 'str' && nativeStringMethod(owner, name, values);
  if (native) return native;
  const texts = values ?? emitBlindArguments(context, args);
  const call = context.callRuntime('invoke', [owner, quoted(name), ...texts], resultOf(owner.type, name));
  return call.type.kind === 'list' ? context.asserted(call) : call;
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
