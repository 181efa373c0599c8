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
import type { Context } from './context.js';
import { functionResult, methodResult, missingMethod, RENAMED_METHODS, takesDict } from './library-types.js';
import { emitOwner } from './members.js';
import { emitPath, isHarmless, resolvePath } from './modules.js';
import { importedPath } from './names.js';

function libraryReceiver(name: string): Receiver {
  return takesDict(name) ? 'libraryTakingDict' : 'library';
}

function emitImportedCall(context: Context, path: string, args: readonly Argument[]): Code {
  if (isHarmless(path)) return code('null', NONE);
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
  const texts = isLibrary ? emitArguments(context, args, libraryReceiver(name)) : emitBlindArguments(context, args);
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
  if (result) return direct(emitArguments(context, args, libraryReceiver(name)), result);
  if (owner.type.kind === 'instance' && !context.inference.knows('staticMember', name))
    return direct(emitBlindArguments(context, args));
  const isPrimitive = ['str', 'int', 'float', 'bool', 'list', 'none'].includes(owner.type.kind);
  if (isPrimitive || needsDispatch(name)) return emitBuiltinMethod(context, callee.owner, owner, name, args);
  if (isOwn) return context.callRuntime('invoke', [owner, quoted(name), ...emitBlindArguments(context, args)]);
  const isRuntimeObject = resolvePath(importedPath(context, callee.owner) ?? '')?.from === 'flintframe/python';
  const isLibrary = owner.type.kind !== 'unknown';
  return direct(
    emitArguments(context, args, isLibrary ? libraryReceiver(name) : isRuntimeObject ? 'python' : 'libraryTakingDict'),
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
  const call = `${target.text}(${emitBlindArguments(context, args).join(', ')})`;
  return target.type.kind === 'class' ? code(`(new ${call})`, { kind: 'instance' }) : code(call);
}
