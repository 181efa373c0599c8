import { NONE, UNKNOWN } from '../../analysis/types.js';
import { acceptsKeywords } from '../../runtime/calling.js';
import { isJavaScriptClass } from '../../runtime/dynamic.js';
import type { Argument, ExpressionOf } from '../../syntax/ast.js';
import { code, quoted, type Code } from '../code.js';
import type { Context } from '../context.js';
import { emitOwner } from '../expressions/members.js';
import { functionResult } from '../library-types.js';
import { emitPath, isHarmless, isPathOfErrorClass, resolvePath, stylesFigure } from '../modules.js';
import { importedPath } from '../names.js';
import { areSimple, emitArguments, emitBlindArguments, isPositional, libraryReceiver } from './arguments.js';
import { emitBuiltinCall } from './builtin-functions.js';
import { emitMethodCall } from './method-calls.js';
import { emitValueCall } from './value-calls.js';

function emitImportedCall(context: Context, path: string, args: readonly Argument[]): Code {
  if (isHarmless(path)) return code('null', NONE);
  if (stylesFigure(path)) return context.callRuntime('skipped', [quoted(path)], NONE);
  const resolved = resolvePath(path);
  const name = path.slice(path.lastIndexOf('.') + 1);
  if (resolved?.from === 'flintframe/python' && !args.every(isPositional) && !acceptsKeywords(resolved.value)) {
    return context.notPorted(`Passing keywords to ${name}`);
  }
  if (resolved && isPathOfErrorClass(path)) {
    // Spark's errors take a condition first, and a KeyError quotes its message.
    const takesMessage = resolved.from !== 'flintframe' && name !== 'KeyError';
    return emitNewError(context, emitPath(context, path).text, args, takesMessage);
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

function emitNewError(context: Context, errorClass: string, args: readonly Argument[], takesMessage: boolean): Code {
  const values = areSimple(args) ? args.map((argument) => context.expression(argument.value)) : undefined;
  if (takesMessage && values?.length === 1 && values[0].type.kind === 'str') {
    return code(`(new ${errorClass}(${values[0].text}))`);
  }
  return context.callRuntime('exception', [errorClass, ...(values ?? emitArguments(context, args, 'python'))]);
}

export function emitCall(context: Context, { callee, args }: ExpressionOf<'call'>): Code {
  const path = importedPath(context, callee);
  if (path) return emitImportedCall(context, path, args);
  if (callee.kind === 'attribute') return emitMethodCall(context, callee, args);
  return emitValueCall(context, emitOwner(context, callee), args);
}
