/** Argument lists. */
import { UNKNOWN, type Type } from '../../analysis/types.js';
import { containsNode, type Argument, type FunctionNode, type Parameter } from '../../syntax/ast.js';
import { code, field, type Code } from '../code.js';
import type { Context } from '../context.js';
import { emitDict, emitItem } from '../expressions/collections.js';
import { instanceType, takesDict } from '../library-types.js';
import { resolvePath } from '../modules.js';
import { importedPath } from '../names.js';

export function isPositional({ keyword, spreadsKeywords }: Argument): boolean {
  return keyword === undefined && !spreadsKeywords;
}

/** Whether the arguments are just values in order. */
export function areSimple(args: readonly Argument[]): boolean {
  return args.every((argument) => isPositional(argument) && argument.value.kind !== 'starred');
}

/**
 * Who receives the arguments. The library reads any trailing object as keywords unless it takes a dict there; the
 * runtime and the program's own functions read only a marked one.
 */
export type Receiver = 'library' | 'libraryTakingDict' | 'python';

export function libraryReceiver(name: string, args: readonly Argument[]): Receiver {
  const followsValue = args.length > 0 && areSimple(args.slice(0, 1));
  return takesDict(name, followsValue) ? 'libraryTakingDict' : 'library';
}

export function emitArguments(context: Context, args: readonly Argument[], receiver: Receiver): string[] {
  const emit = ({ value }: Argument): string =>
    value.kind === 'dict' && receiver !== 'python'
      ? emitDict(context, value.entries, true).text
      : emitItem(context, value).text;
  const positional = args.filter(isPositional).map(emit);
  const named = args.filter((argument) => !isPositional(argument));
  if (named.length === 0) return positional;
  const fields = named.map((argument) =>
    argument.keyword === undefined
      ? `...${context.callRuntime('keywordsOf', [emit(argument)]).text}`
      : field(argument.keyword, emit(argument)),
  );
  const object = `{${fields.join(', ')}}`;
  return [...positional, receiver === 'library' ? object : `${context.library('keywords')}(${object})`];
}

export function noteBlindKeywords(context: Context, args: readonly Argument[]): void {
  for (const argument of args) {
    if (!isPositional(argument)) context.inference.learn('passedBlindly', argument.keyword ?? '**');
  }
}

/** Arguments for a function that may be the program's own, which must then be ready for these keywords. */
export function emitBlindArguments(context: Context, args: readonly Argument[]): string[] {
  noteBlindKeywords(context, args);
  return emitArguments(context, args, 'python');
}

/** Whether JavaScript's own parameter list can stand for the function's. */
export function hasPlainParameters({ parameters }: FunctionNode): boolean {
  return parameters.every(({ role }) => role === 'positional' || role === 'rest');
}

/** Only the library's classes are believed: a parameter that says `str` or `int` often gets None or a float. */
export function declaredType(context: Context, { annotation }: Parameter): Type {
  const resolved = resolvePath((annotation && importedPath(context, annotation)) ?? '');
  return (resolved?.from === 'flintframe' && instanceType(resolved.parts)) || UNKNOWN;
}

/** The argument for each parameter and then the rest, or `undefined` if only running the call can tell. */
function arrange({ parameters }: FunctionNode, args: readonly Argument[]): (Argument | undefined)[] | undefined {
  if (args.some(({ spreadsKeywords, value }) => spreadsKeywords || value.kind === 'starred')) return undefined;
  const named = parameters.filter(({ role }) => role === 'positional');
  const slots: (Argument | undefined)[] = args.filter(isPositional);
  if (slots.length > named.length && named.length === parameters.length) return undefined;
  for (const argument of args.filter(({ keyword }) => keyword !== undefined)) {
    const position = named.findIndex(({ name }) => name.id === argument.keyword);
    if (position < 0 || slots[position]) return undefined;
    slots[position] = argument;
  }
  // Calls among the arguments must run in the order in which they were written.
  const calls = args.filter((argument) => containsNode(argument, ({ kind }) => kind === 'call'));
  if (calls.some((call, i) => i > 0 && slots.indexOf(call) < slots.indexOf(calls[i - 1]))) return undefined;
  return named.every(({ fallback }, position) => fallback || slots[position]) ? Array.from(slots) : undefined;
}

/** The None of a library's function may be `undefined`, for which JavaScript would use the default. */
function mayTakeDefault({ value }: Argument, { fallback }: Parameter): boolean {
  const isNone = fallback?.kind === 'constant' && fallback.value === null;
  return fallback !== undefined && !isNone && (value.kind === 'name' || value.kind === 'call');
}

/** A call of a function of the program, with its keywords put in their places. Its parameters take on the types. */
export function emitKnownCall(context: Context, callee: string, node: FunctionNode, args: readonly Argument[]): Code {
  const { inference } = context;
  const slots = hasPlainParameters(node) ? arrange(node, args) : undefined;
  if (!slots) {
    inference.learn('escapes', node);
    inference.learn('boundAtRunTime', node);
    return code(`${callee}(${emitArguments(context, args, 'python').join(', ')})`, UNKNOWN);
  }
  const texts = slots.map((argument, position) => {
    if (!argument) return 'undefined';
    const parameter = node.parameters.at(position);
    if (parameter?.role !== 'positional') return context.value(argument.value);
    const value = context.expression(argument.value);
    const type = value.type.kind === 'unknown' ? declaredType(context, parameter) : value.type;
    const text = context.stored(value, inference.observe(context.variable(parameter.name), type));
    return type.kind === 'unknown' && mayTakeDefault(argument, parameter) ? `(${text} ?? null)` : text;
  });
  return code(`${callee}(${texts.join(', ')})`, inference.typeOf(node));
}
