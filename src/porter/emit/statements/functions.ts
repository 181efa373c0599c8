/** `def` and `lambda`. */
import { listType, NONE, UNKNOWN, type Type } from '../../analysis/types.js';
import type { Variable } from '../../analysis/variables.js';
import type { FunctionNode, Parameter, StatementOf } from '../../syntax/ast.js';
import { containsNode, type Block, type Expression, type ExpressionOf } from '../../syntax/ast.js';
import { declaredType, hasPlainParameters } from '../calls/arguments.js';
import { code, quoted, type Code } from '../code.js';
import type { Context } from '../context.js';
import { hoistedDeclarations } from '../names.js';
import { assignName } from './assignment.js';

/** The parts of a JavaScript function. */
export interface FunctionText {
  readonly parameters: string;
  /** `: Type`, where TypeScript could not infer it. */
  readonly result: string;
  readonly body: string;
  readonly isGenerator: boolean;
  /** Defaults that Python computes once, when the function is defined. */
  readonly defaults: readonly (readonly [name: string, value: string])[];
  /** What `withSignature` needs, if some call passes keywords that could not be put in order. */
  readonly signature: string | undefined;
}

const ROLE_ORDER: readonly Parameter['role'][] = ['positional', 'keyword', 'keywords', 'rest'];

function isConstant(node: Expression): boolean {
  return node.kind === 'unary' ? isConstant(node.operand) : ['constant', 'int', 'float'].includes(node.kind);
}

function alwaysLeaves(body: Block): boolean {
  const last = body.at(-1);
  if (last?.kind === 'if') return alwaysLeaves(last.body) && alwaysLeaves(last.otherwise);
  return last?.kind === 'return' || last?.kind === 'raise';
}

function isGenerator(node: FunctionNode): boolean {
  return node.kind === 'def' && containsNode(node, (inner) => inner.kind === 'yield');
}

/** Whether no caller sees what the function returns. */
function hasNoResult(node: StatementOf<'def'>): boolean {
  const isSetter = node.decorators.some((decorator) => decorator.kind === 'attribute' && decorator.name === 'setter');
  return isSetter || node.name.id === '__init__' || isGenerator(node);
}

function signatureOf(context: Context, node: FunctionNode, parameters: readonly Parameter[]): string | undefined {
  const { inference } = context;
  const isNamedBlindly = ['**', ...parameters.map(({ name }) => name.id)].some((id) =>
    inference.knows('passedBlindly', id),
  );
  // Another file's keywords cannot be seen. A lambda without defaults is taken to be called by position.
  const mayBeNamedElsewhere =
    context.options.moduleName !== undefined && parameters.some(({ fallback }) => fallback || node.kind === 'def');
  const isNeeded =
    inference.knows('boundAtRunTime', node) ||
    (inference.knows('escapes', node) && (isNamedBlindly || mayBeNamedElsewhere));
  if (hasPlainParameters(node) && !isNeeded) return undefined;
  const words = parameters.map(({ name, role, fallback }, position) => {
    if (role === 'rest' || role === 'keywords') return `${role === 'rest' ? '*' : '**'}${name.id}`;
    const startsKeywords = role === 'keyword' && (parameters[position - 1]?.role ?? 'positional') === 'positional';
    return `${startsKeywords ? '*, ' : ''}${name.id}${fallback ? '?' : ''}`;
  });
  return quoted(`${node.kind === 'def' ? node.name.id : '<lambda>'}(${words.join(', ')})`);
}

function emitParameter(
  context: Context,
  node: FunctionNode,
  parameter: Parameter,
  defaults: [string, string][],
): string {
  const { inference } = context;
  const variable = context.variable(parameter.name);
  const id = context.identifier(variable.id);
  if (parameter.role === 'rest') {
    inference.observe(variable, UNKNOWN);
    return `...${id}${context.annotation(listType(UNKNOWN))}`;
  }
  const declared = declaredType(context, parameter);
  const hasUnseenCalls = inference.knows('escapes', node) || !hasPlainParameters(node);
  if (hasUnseenCalls || declared.kind !== 'unknown') inference.observe(variable, declared);
  if (!parameter.fallback) return `${id}${context.annotation(inference.typeOf(variable))}`;
  const fallback = context.expression(parameter.fallback);
  const type = inference.observe(variable, fallback.type);
  let text = context.stored(fallback, type);
  if (!isConstant(parameter.fallback)) {
    const held = context.fresh(`${variable.id}Default`);
    defaults.push([held, text]);
    text = held;
  }
  return `${id}${context.annotation(type)} = ${text}`;
}

/** Notes a value that the function returns, and writes it. */
export function returned(context: Context, node: FunctionNode, value: Code): string {
  if (context.inference.knows('escapes', node)) context.inference.observe(node, UNKNOWN);
  return context.stored(value, context.inference.observe(node, value.type));
}

function prologue(context: Context, node: FunctionNode, self: Variable | undefined): string[] {
  const rest = node.parameters.find(({ role }) => role === 'rest')?.name;
  const lines = hoistedDeclarations(context, node);
  if (self && context.frame.self !== self) {
    lines.push(`let ${context.identifier(self.id)}${context.annotation(UNKNOWN)} = this;`);
  }
  if (rest && context.inference.knows('usedAsValue', context.variable(rest))) {
    const id = context.identifier(rest.id);
    lines.push(`${id} = ${context.library('tuple')}(...${id});`);
  }
  return lines;
}

function emitBody(context: Context, node: FunctionNode, self: Variable | undefined): string {
  const start = prologue(context, node, self);
  if (node.kind === 'lambda') {
    const value = returned(context, node, context.expression(node.body));
    return start.length === 0 ? value : `{ ${start.join(' ')} return ${value}; }`;
  }
  const lines = [...start, context.block(node.body)];
  if (!alwaysLeaves(node.body)) {
    const type = context.inference.observe(node, NONE);
    // `undefined` would be taken for a missing argument, so None is written out where no caller is known to do that.
    const mayBeUsed = type.kind !== 'none' || context.inference.knows('escapes', node);
    if (mayBeUsed && !hasNoResult(node)) lines.push('return null;');
  }
  return `{\n${lines.join('\n')}\n}`;
}

/** `selfType` is given for a method whose first parameter becomes `this`. */
export function emitFunction(context: Context, node: FunctionNode, selfType?: Type): FunctionText {
  const { inference } = context;
  const hasSelf = selfType !== undefined && node.parameters[0]?.role === 'positional';
  const parameters = node.parameters.slice(hasSelf ? 1 : 0);
  const self = hasSelf ? context.variable(node.parameters[0].name) : undefined;
  if (self && selfType) inference.observe(self, selfType);
  if (isGenerator(node)) inference.observe(node, UNKNOWN);
  const defaults: [string, string][] = [];
  const ordered = ROLE_ORDER.flatMap((role) => parameters.filter((parameter) => parameter.role === role));
  const list = ordered.map((parameter) => emitParameter(context, node, parameter, defaults));
  const frame = { node, self: self && !self.isCaptured && !self.isReassigned ? self : undefined, isMethod: hasSelf };
  const body = context.inFrame(frame, () => emitBody(context, node, self));
  const resultType = inference.typeOf(node);
  const result = node.kind === 'def' && resultType.kind !== 'none' ? context.annotation(resultType) : '';
  return {
    parameters: list.join(', '),
    result,
    body,
    isGenerator: isGenerator(node),
    defaults,
    signature: signatureOf(context, node, parameters),
  };
}

export function withSignature(context: Context, { signature }: FunctionText, text: string): string {
  return signature ? context.callRuntime('withSignature', [signature, text]).text : text;
}

export function emitLambda(context: Context, node: ExpressionOf<'lambda'>): Code {
  const parts = emitFunction(context, node);
  const arrow = withSignature(context, parts, `((${parts.parameters}) => ${parts.body})`);
  const [names, values] = [0, 1].map((side) => parts.defaults.map((entry) => entry[side]).join(', '));
  return code(names ? `((${names}) => ${arrow})(${values})` : arrow, { kind: 'function', node });
}

export function defaultDeclarations(context: Context, { defaults }: FunctionText): string[] {
  return defaults.map(([name, value]) => `const ${name}${context.annotation(UNKNOWN)} = ${value};`);
}

export function decorated(context: Context, decorators: readonly Expression[], text: string): string {
  return decorators.reduceRight((inner, decorator) => `${context.value(decorator)}(${inner})`, text);
}

function resultAnnotation(context: Context, node: StatementOf<'def'>, id: string): string[] {
  const { inference } = context;
  const mayBeRead =
    node.decorators.length === 0 && inference.knows('escapes', node) && inference.knows('appliesFunctions');
  return mayBeRead && node.returns
    ? [`${context.callRuntime('annotateResult', [id, quoted(node.returns)]).text};`]
    : [];
}

export function emitDef(context: Context, node: StatementOf<'def'>): string {
  const variable = context.variable(node.name);
  const isDecorated = node.decorators.length > 0;
  if (isDecorated) context.inference.learn('escapes', node);
  const type: Type = isDecorated ? UNKNOWN : { kind: 'function', node };
  context.inference.observe(variable, type);
  const parts = emitFunction(context, node);
  const id = context.identifier(variable.id);
  const isDeclaration =
    !isDecorated && !parts.signature && variable.declaration === node.name && !variable.isReassigned;
  // A named function expression would hide the variable from the function's own body.
  const name = isDeclaration || !variable.isCaptured ? id : '';
  const text = `function${parts.isGenerator ? '*' : ''} ${name}(${parts.parameters})${parts.result} ${parts.body}`;
  const [before, after] = [defaultDeclarations(context, parts), resultAnnotation(context, node, id)];
  if (isDeclaration) return [...before, text, ...after].join('\n');
  const named =
    isDecorated && !name && !parts.signature ? context.callRuntime('named', [quoted(variable.id), text]).text : text;
  const value = code(decorated(context, node.decorators, withSignature(context, parts, named)), type);
  return [...before, assignName(context, node.name, value), ...after].join('\n');
}
