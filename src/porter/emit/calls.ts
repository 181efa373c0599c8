import { NONE, PANDAS, UNKNOWN } from '../analysis/types.js';
import { acceptsKeywords } from '../runtime/calling.js';
import { needsDispatch } from '../runtime/dispatch.js';
import { isJavaScriptClass } from '../runtime/dynamic.js';
import type { Argument, ExpressionOf } from '../syntax/ast.js';
import {
  areSimple,
  emitArguments,
  emitBlindArguments,
  emitKnownCall,
  isPositional,
  noteBlindKeywords,
  type Receiver,
} from './arguments.js';
import { emitBuiltinCall, emitBuiltinMethod } from './builtin-calls.js';
import { code, quoted, type Code } from './code.js';
import { asList } from './collections.js';
import type { Context } from './context.js';
import { functionResult, methodResult, missingMethod, RENAMED_METHODS, takesDict } from './library-types.js';
import { emitOwner } from './members.js';
import { emitPath, isHarmless, resolvePath, stylesFigure } from './modules.js';
import { importedPath } from './names.js';

function libraryReceiver(name: string, args: readonly Argument[]): Receiver {
  const followsValue = args.length > 0 && areSimple(args.slice(0, 1));
  return takesDict(name, followsValue) ? 'libraryTakingDict' : 'library';
}

/** A frame's rows mean the same as lists or as tuples, and lists read better. */
function withRowsAsLists(args: readonly Argument[]): Argument[] {
  return args.map((argument, position) => {
    const { value } = argument;
    if (position > 0 || value.kind !== 'list' || (argument.keyword ?? 'data') !== 'data') return argument;
    return {
      ...argument,
      value: { ...value, items: value.items.map((row) => (row.kind === 'tuple' ? asList(row) : row)) },
    };
  });
}

function emitImportedCall(context: Context, path: string, args: readonly Argument[]): Code {
  if (isHarmless(path)) return code('null', NONE);
  if (stylesFigure(path)) return context.callRuntime('skipped', [quoted(path)], NONE);
  const resolved = resolvePath(path);
  const name = path.slice(path.lastIndexOf('.') + 1);
  if (resolved?.from === 'flintframe/python' && !args.every(isPositional) && !acceptsKeywords(resolved.value)) {
    return context.notPorted(`Passing keywords to ${name}`);
  }
  if (resolved && typeof resolved.value === 'function' && (resolved.value.prototype as unknown) instanceof Error) {
    return emitNewError(
      context,
      emitPath(context, path).text,
      args,
      resolved.from === 'flintframe' || name === 'KeyError',
    );
  }
  if (resolved && path.startsWith('builtins.')) return emitBuiltinCall(context, name, args);
  const callee = emitPath(context, path).text;
  const isLibrary = resolved?.from === 'flintframe';
  const texts = isLibrary
    ? emitArguments(context, args, libraryReceiver(name, args))
    : emitBlindArguments(context, args);
  const call = `${callee}(${texts.join(', ')})`;
  return code(
    isJavaScriptClass(resolved?.value) ? `(new ${call})` : call,
    isLibrary ? functionResult(resolved.parts) : UNKNOWN,
  );
}

function emitNewError(context: Context, errorClass: string, args: readonly Argument[], isSpecial: boolean): Code {
  const values = areSimple(args) ? args.map((argument) => context.expression(argument.value)) : undefined;
  if (!isSpecial && values?.length === 1 && values[0].type.kind === 'str')
    return code(`(new ${errorClass}(${values[0].text}))`);
  return context.callRuntime('exception', [errorClass, ...(values ?? emitArguments(context, args, 'python'))]);
}

function isSuperCall(context: Context, { owner }: ExpressionOf<'attribute'>): boolean {
  return owner.kind === 'call' && importedPath(context, owner.callee) === 'builtins.super';
}

function emitMethodCall(context: Context, callee: ExpressionOf<'attribute'>, args: readonly Argument[]): Code {
  if (isSuperCall(context, callee)) {
    if (!context.frame.isMethod) return context.notPorted('super() outside the body of a plain method');
    return code(`super.${callee.name}(${emitBlindArguments(context, args).join(', ')})`);
  }
  const owner = emitOwner(context, callee.owner);
  const isOwn = context.inference.knows('classMember', callee.name);
  const name = (!isOwn && RENAMED_METHODS.get(callee.name)) || callee.name;
  const direct = (texts: readonly string[], type = UNKNOWN): Code =>
    code(`${owner.text}.${name}(${texts.join(', ')})`, type);
  if (owner.type.kind === 'frame' && name === 'display') return context.callRuntime('displayRows', [owner], NONE);
  const missing = missingMethod(owner.type, callee.name, name);
  if (missing) return context.notPorted(missing);
  // These pass their keywords on to the function that they are given.
  if (/^(?:transform|pipe)$/.test(name)) noteBlindKeywords(context, args);
  const startsWindow = owner.type.kind === 'unknown' && !isOwn && /^(?:rolling|expanding|ewm)$/.test(name);
  const result = methodResult(startsWindow ? PANDAS : owner.type, callee.name);
  if (result) {
    const texts = emitArguments(
      context,
      name === 'createDataFrame' ? withRowsAsLists(args) : args,
      libraryReceiver(name, args),
    );
    const isOneColumn =
      name === 'approxQuantile' &&
      args.length > 0 &&
      areSimple(args.slice(0, 1)) &&
      context.expression(args[0].value).type.kind === 'str';
    return direct(texts, isOneColumn ? { kind: 'floats' } : result);
  }
  if (owner.type.kind === 'instance' && !context.inference.knows('staticMember', name))
    return direct(emitBlindArguments(context, args));
  const isPrimitive = ['str', 'int', 'float', 'bool', 'list', 'none'].includes(owner.type.kind);
  if (isPrimitive || needsDispatch(name)) return emitBuiltinMethod(context, callee.owner, owner, name, args);
  if (isOwn) return context.callRuntime('invoke', [owner, quoted(name), ...emitBlindArguments(context, args)]);
  const isRuntimeObject = resolvePath(importedPath(context, callee.owner) ?? '')?.from === 'flintframe/python';
  const isLibrary = owner.type.kind !== 'unknown';
  return direct(
    emitArguments(
      context,
      args,
      isLibrary ? libraryReceiver(name, args) : isRuntimeObject ? 'python' : 'libraryTakingDict',
    ),
  );
}

export function emitCall(context: Context, { callee, args }: ExpressionOf<'call'>): Code {
  const path = importedPath(context, callee);
  if (path) return emitImportedCall(context, path, args);
  if (callee.kind === 'attribute') return emitMethodCall(context, callee, args);
  const target = emitOwner(context, callee);
  if (target.type.kind === 'function') return emitKnownCall(context, target.text, target.type.node, args);
  // Nothing may be concluded from the arguments until it is known what they are passed to.
  if (target.type.kind === 'pending') return target;
  const mayBeObject = target.type.kind !== 'class' && context.inference.knows('classMember', '__call__');
  const call = `${mayBeObject ? context.callRuntime('asFunction', [target]).text : target.text}(${emitBlindArguments(context, args).join(', ')})`;
  return target.type.kind === 'class' ? code(`(new ${call})`, { kind: 'instance' }) : code(call);
}
