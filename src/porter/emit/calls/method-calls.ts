/** `owner.name(...)`: a direct call where that is sure to mean the same, and otherwise the runtime's `invoke`. */
import { FRAME, NONE, PANDAS, UNKNOWN, type Type } from '../../analysis/types.js';
import { needsDispatch } from '../../runtime/protocols/dispatch.js';
import type { Argument, ExpressionOf } from '../../syntax/ast.js';
import { code, quoted, type Code } from '../code.js';
import type { Context } from '../context.js';
import { asList } from '../expressions/loop-sources.js';
import { emitOwner } from '../expressions/members.js';
import { makesRdd, methodResult, missingMember, RENAMED_METHODS } from '../library-types.js';
import { emitModuleMember } from '../local-modules.js';
import { importedPath } from '../names.js';
import {
  areSimple,
  emitArguments,
  emitBlindArguments,
  hasPlainParameters,
  libraryReceiver,
  noteBlindKeywords,
} from './arguments.js';
import { emitBuiltinMethod } from './builtin-methods.js';
import { emitValueCall } from './value-calls.js';

const BUILTIN_KINDS: readonly Type['kind'][] = ['str', 'int', 'float', 'bool', 'list', 'none'];

const APPLIES_FUNCTION = /^(?:applymap|map|(?:apply|transform)(?:_batch)?)$/;

function direct(owner: Code, name: string, texts: readonly string[], type = UNKNOWN): Code {
  return code(`${owner.text}.${name}(${texts.join(', ')})`, type);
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

/** The type of a call's first parameter, if it is given a name or a literal. */
function firstArgumentKind(context: Context, args: readonly Argument[], keyword: string): Type['kind'] {
  const { value } = args.find((argument) => (argument.keyword ?? keyword) === keyword) ?? {};
  const isCheap = value && ['name', 'constant', 'int'].includes(value.kind);
  return isCheap ? context.expression(value).type.kind : 'unknown';
}

/** The library's `rolling` also takes pandas' forms, such as `'7D'`, which Spark refuses. */
function mayExceedSpark(context: Context, args: readonly Argument[]): boolean {
  const isShared = ({ keyword, spreadsKeywords }: Argument): boolean =>
    !spreadsKeywords && ['window', 'min_periods'].includes(keyword ?? 'window');
  return args.length > 2 || !args.every(isShared) || firstArgumentKind(context, args, 'window') !== 'int';
}

/** `df.transform(f)` is the one call of `f` that can be seen here, and gives it a frame. */
function emitTransform(context: Context, owner: Code, args: readonly Argument[]): Code | undefined {
  if (args.length === 0 || !areSimple(args)) return undefined;
  const { text, type } = context.expression(args[0].value);
  if (type.kind !== 'function' || !hasPlainParameters(type.node)) return undefined;
  type.node.parameters.slice(0, args.length).forEach(({ name }, position) => {
    context.inference.observe(context.variable(name), position === 0 ? FRAME : UNKNOWN);
  });
  return direct(owner, 'transform', [text, ...emitArguments(context, args.slice(1), 'python')], FRAME);
}

function emitLibraryMethod(context: Context, owner: Code, name: string, args: readonly Argument[], result: Type): Code {
  const { kind } = owner.type;
  const missing = missingMember(owner.type, name);
  if (missing) return context.notPorted(missing);

  const transformed = kind === 'frame' && name === 'transform' && emitTransform(context, owner, args);
  if (transformed) return transformed;
  const given = name === 'createDataFrame' ? withRowsAsLists(args) : args;
  const texts = emitArguments(context, given, kind === 'rdd' ? 'libraryTakingDict' : libraryReceiver(name, args));
  if (kind === 'context' && makesRdd(name))
    return context.callRuntime('invoke', [owner, quoted(name), ...texts], result);
  if (name === 'rolling' && mayExceedSpark(context, args))
    return context.callRuntime('rolling', [owner, ...texts], result);
  const givesFloats = name === 'approxQuantile' && firstArgumentKind(context, args, 'col') === 'str';
  const call = direct(owner, RENAMED_METHODS.get(name) ?? name, texts, givesFloats ? { kind: 'floats' } : result);
  // To TypeScript, ported code's RDDs are `Dynamic`.
  return kind === 'rdd' && result === FRAME ? context.asserted(call) : call;
}

export function emitMethodCall(context: Context, callee: ExpressionOf<'attribute'>, args: readonly Argument[]): Code {
  const { name } = callee;
  if (callee.owner.kind === 'call' && importedPath(context, callee.owner.callee) === 'builtins.super') {
    if (!context.frame.isMethod) return context.notPorted('super() outside the body of a plain method');
    return direct(code('super'), name, emitBlindArguments(context, args));
  }
  const owner = emitOwner(context, callee.owner);
  if (owner.type.kind === 'module') {
    return emitValueCall(context, emitModuleMember(context, owner.text, owner.type.module, name), args);
  }
  const { kind } = owner.type;
  // Nothing may be concluded from the call until the owner's type is known, but its arguments have calls of their own.
  // The function that `transform` takes must not count as escaping yet.
  if (kind === 'pending')
    return direct(owner, name, name === 'transform' ? [] : emitArguments(context, args, 'library'));
  const isOwn = context.inference.knows('classMember', name);
  const isDisplay = name === 'display' && args.length === 0 && !isOwn && ['frame', 'pandas', 'unknown'].includes(kind);
  if (isDisplay) return context.callRuntime('displayRows', [owner], NONE);
  // These pass their keywords on to the function that they are given.
  if (name === 'transform' || name === 'pipe') noteBlindKeywords(context, args);
  if (APPLIES_FUNCTION.test(name) && ['pandas', 'pandasGroups', 'unknown'].includes(kind))
    context.inference.learn('appliesFunctions');
  const startsWindow = kind === 'unknown' && !isOwn && ['rolling', 'expanding', 'ewm'].includes(name);
  const result = methodResult(startsWindow ? PANDAS : owner.type, name);
  if (result) return emitLibraryMethod(context, owner, name, args, result);
  if (kind === 'instance' && !context.inference.knows('staticMember', name)) {
    return direct(owner, name, emitBlindArguments(context, args));
  }
  if (BUILTIN_KINDS.includes(kind) || needsDispatch(name)) {
    return emitBuiltinMethod(context, callee.owner, owner, name, args);
  }
  if (isOwn) return context.callRuntime('invoke', [owner, quoted(name), ...emitBlindArguments(context, args)]);
  const receiver = kind === 'unknown' ? 'libraryTakingDict' : libraryReceiver(name, args);
  return direct(owner, RENAMED_METHODS.get(name) ?? name, emitArguments(context, args, receiver));
}
