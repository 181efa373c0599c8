/** Reading and declaring variables. */
import { UNKNOWN } from '../analysis/types.js';
import type { Variable } from '../analysis/variables.js';
import type { Expression, FunctionNode, Name } from '../syntax/ast.js';
import { code, quoted, type Code } from './code.js';
import type { Context } from './context.js';
import { emitPath, isModulePath, pathOf, resolvePath } from './modules.js';

/** The dotted path of an expression that names a module or something directly in one. */
export function importedPath(context: Context, node: Expression): string | undefined {
  if (node.kind === 'name') {
    if (context.frame.attributes?.has(node.id)) return undefined;
    const external = context.names.externals.get(node);
    return external && pathOf(external);
  }
  if (node.kind !== 'attribute') return undefined;
  const owner = importedPath(context, node.owner);
  const goesOn = owner !== undefined && !owner.startsWith('notebook.') && isModulePath(owner);
  return goesOn ? `${owner}.${node.name}` : undefined;
}

export function variableText(context: Context, variable: Variable): string {
  return variable === context.frame.self ? 'this' : context.identifier(variable.id);
}

export function emitName(context: Context, node: Name): Code {
  if (context.frame.attributes?.has(node.id)) return code(`this.${node.id}`);
  const variable = context.names.variables.get(node);
  if (!variable) {
    const path = importedPath(context, node);
    return path ? emitPath(context, path) : context.callRuntime('undefinedName', [quoted(node.id)]);
  }
  const text = variableText(context, variable);
  const type = context.inference.typeOf(variable);
  return variable.isDeleted ? context.callRuntime('defined', [text, quoted(node.id)], type) : code(text, type);
}

/** Asks for a variable's type to be written out, where the one that TypeScript infers would be too narrow. */
export function requireAnnotation(context: Context, node: Expression): void {
  const variable = node.kind === 'name' ? context.names.variables.get(node) : undefined;
  if (variable) context.inference.learn('needsAnnotation', variable);
}

/** `let` for each variable of the function, or of the module, that no assignment can declare. */
export function hoistedDeclarations(context: Context, owner?: FunctionNode): string[] {
  return (context.names.hoisted.get(owner) ?? []).map((variable) => {
    const name = context.identifier(variable.id);
    const path = owner ? undefined : pathOf(variable.outerMeaning);
    const isDefined = path !== undefined && (path.startsWith('notebook.') || resolvePath(path) !== undefined);
    const initial = isDefined ? emitPath(context, path) : undefined;
    if (!initial) return uninitialised(context, variable);
    return `let ${name}${context.annotation(context.inference.observe(variable, initial.type))} = ${initial.text};`;
  });
}

export function uninitialised(context: Context, variable: Variable): string {
  const annotation = context.annotation(context.inference.typeOf(variable));
  const isDynamic = annotation === context.annotation(UNKNOWN);
  return `let ${context.identifier(variable.id)}${isDynamic ? '' : '!'}${annotation};`;
}
