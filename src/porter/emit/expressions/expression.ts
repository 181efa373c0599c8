import { BOOL, FLOAT, intType, join, NONE, STR } from '../../analysis/types.js';
import type { Constant, Expression, ExpressionOf, Name } from '../../syntax/ast.js';
import { emitCall } from '../calls/calls.js';
import { code, numberLiteral, quoted, stringLiteral, type Code } from '../code.js';
import type { Context } from '../context.js';
import { isPathOfErrorClass } from '../modules.js';
import { emitName, importedPath } from '../names.js';
import { emitLambda } from '../statements/functions.js';
import { emitDict, emitSequence } from './collections.js';
import { emitComprehension } from './comprehensions.js';
import { emitTemplate } from './f-strings.js';
import { loopSource } from './loop-sources.js';
import { emitAttribute, emitSlice, emitSubscript } from './members.js';
import { binary, condition, emitComparison, emitLogical, emitUnary } from './operators.js';

function emitConstant(value: Constant): Code {
  if (typeof value === 'string') return code(stringLiteral(value), STR);
  return code(String(value), value === null ? NONE : BOOL);
}

function emitInteger(value: bigint): Code {
  const type = intType(Number(value), Number(value));
  return type.kind === 'int' ? numberLiteral(Number(value), type) : code(`${value}n`);
}

function emitValueOfName(context: Context, node: Name): Code {
  const variable = context.names.variables.get(node);
  if (variable) context.inference.learn('usedAsValue', variable);
  const value = emitName(context, node);
  // Whoever receives a class will call it without `new`.
  const isErrorClass = isPathOfErrorClass(importedPath(context, node) ?? '');
  return value.type.kind === 'class' || isErrorClass ? context.callRuntime('classValue', [value]) : value;
}

/** A call that gives nothing gives `undefined`, which JavaScript would take for a missing argument. */
function emitResult(context: Context, node: ExpressionOf<'call'>): Code {
  const result = emitCall(context, node);
  return result.type.kind === 'none' && result.text !== 'null' ? code(`(${result.text} ?? null)`, NONE) : result;
}

function emitConditional(context: Context, node: ExpressionOf<'conditional'>): Code {
  const test = condition(context, node.test);
  const [yes, no] = [context.expression(node.yes), context.expression(node.no)];
  const type = join(yes.type, no.type);
  return code(`(${test} ? ${context.stored(yes, type)} : ${context.stored(no, type)})`, type);
}

function emitWalrus(context: Context, { target, value }: ExpressionOf<'walrus'>): Code {
  const assigned = context.expression(value);
  const type = context.inference.observe(context.variable(target), assigned.type);
  return code(`(${context.identifier(target.id)} = ${context.stored(assigned, type)})`, type);
}

function emitYield(context: Context, { value, delegates }: ExpressionOf<'yield'>): Code {
  if (context.frame.node?.kind !== 'def') return context.notPorted('yield outside a def');
  if (!value) return code('(yield null)');
  return code(delegates ? `(yield* ${loopSource(context, value).text})` : `(yield ${context.value(value)})`);
}

export function emitExpression(context: Context, node: Expression): Code {
  switch (node.kind) {
    case 'name':
      return emitValueOfName(context, node);
    case 'constant':
      return emitConstant(node.value);
    case 'int':
      return emitInteger(node.value);
    case 'float':
      return numberLiteral(node.value, FLOAT);
    case 'bytes':
      return context.callRuntime('bytes', [quoted(node.value), quoted('latin-1')]);
    case 'template':
      return emitTemplate(context, node.parts);
    case 'list':
    case 'tuple':
    case 'set':
      return emitSequence(context, node);
    case 'dict':
      return emitDict(context, node.entries);
    case 'comprehension':
      return emitComprehension(context, node);
    case 'unary':
      return emitUnary(context, node);
    case 'binary':
      return binary(context, node.operator, context.expression(node.left), context.expression(node.right));
    case 'logical':
      return emitLogical(context, node);
    case 'comparison':
      return emitComparison(context, node);
    case 'conditional':
      return emitConditional(context, node);
    case 'lambda':
      return emitLambda(context, node);
    case 'call':
      return emitResult(context, node);
    case 'attribute':
      return emitAttribute(context, node);
    case 'subscript':
      return emitSubscript(context, node);
    case 'slice':
      return emitSlice(context, node);
    case 'walrus':
      return emitWalrus(context, node);
    case 'yield':
      return emitYield(context, node);
    case 'starred':
      return context.notPorted('A starred expression here');
    case 'unportable':
      return context.notPorted(node.reason);
  }
}
