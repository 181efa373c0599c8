import type { Argument } from '../../syntax/ast.js';
import { code, type Code } from '../code.js';
import type { Context } from '../context.js';
import { emitBlindArguments, emitKnownCall } from './arguments.js';

/** A call of a function, a class or an object that is neither a library's nor a method. */
export function emitValueCall(context: Context, target: Code, args: readonly Argument[]): Code {
  if (target.type.kind === 'function') return emitKnownCall(context, target.text, target.type.node, args);
  // Nothing may be concluded from the arguments until it is known what they are passed to.
  if (target.type.kind === 'pending') return target;
  const mayMeetCallable =
    context.options.moduleName !== undefined || context.inference.knows('classMember', '__call__');
  const mayBeObject = target.type.kind !== 'class' && mayMeetCallable;
  const { text } = mayBeObject ? context.callRuntime('asFunction', [target]) : target;
  const call = `${text}(${emitBlindArguments(context, args).join(', ')})`;
  return target.type.kind === 'class' ? code(`(new ${call})`, { kind: 'instance' }) : code(call);
}
