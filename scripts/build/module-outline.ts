/** What the build needs to know about a source file, read from its syntax. */
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseAst } from 'rolldown/parseAst';
import type { ESTree } from 'rolldown/utils';

export interface Member {
  /** As written between the brackets of a member access. */
  readonly key: string;
  readonly kind: 'method' | 'get';
}

/** An export that something can stand in for until it is called. */
export type Forwardable =
  | { readonly kind: 'function' }
  | { readonly kind: 'table'; readonly keys: readonly string[] }
  | { readonly kind: 'method group'; readonly members: readonly Member[] };

export interface ModuleOutline {
  /** The values taken from each module. `*` stands for the module as a whole. */
  readonly imports: ReadonlyMap<string, readonly string[]>;
  readonly forwardable: ReadonlyMap<string, Forwardable>;
  readonly baseClasses: readonly string[];
  /** The functions that it calls by name while it loads. */
  readonly calledOnLoad: ReadonlySet<string>;
  /** Whether loading it changes something that another module owns. */
  readonly hasOuterEffects: boolean;
}

/** Types whose every property is a function. */
const TABLE_TYPES = ['FunctionTable', 'Resolvers'];

export function sourcePath(specifier: string, importer: string): string {
  return resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));
}

export function nameOf(node: ESTree.Node | null | undefined): string {
  if (node?.type === 'Identifier') return node.name;
  return node?.type === 'Literal' ? String(node.value) : '';
}

function takenBy(statement: ESTree.Statement): [specifier: string, names: string[]] | undefined {
  if (statement.type === 'ImportDeclaration' && statement.importKind !== 'type') {
    const names = statement.specifiers.flatMap((specifier) => {
      if (specifier.type !== 'ImportSpecifier') return '*';
      return specifier.importKind === 'type' ? [] : nameOf(specifier.imported);
    });
    return [statement.source.value, statement.specifiers.length === 0 ? ['*'] : names];
  }
  if (statement.type === 'ExportAllDeclaration' && statement.exportKind !== 'type')
    return [statement.source.value, ['*']];
  if (statement.type !== 'ExportNamedDeclaration' || !statement.source || statement.exportKind === 'type')
    return undefined;
  const values = statement.specifiers.filter(({ exportKind }) => exportKind !== 'type');
  return [statement.source.value, values.map(({ local }) => nameOf(local))];
}

function keyOf({ key, computed }: Pick<ESTree.MethodDefinition, 'key' | 'computed'>): string | undefined {
  if (!computed) return key.type === 'PrivateIdentifier' ? undefined : JSON.stringify(nameOf(key));
  const isWellKnown = key.type === 'MemberExpression' && nameOf(key.object) === 'Symbol';
  return isWellKnown ? `Symbol.${nameOf(key.property)}` : undefined;
}

function asMethodGroup(declaration: ESTree.Class): Forwardable | undefined {
  const members: Member[] = [];
  for (const member of declaration.body.body) {
    if (member.type !== 'MethodDefinition' || member.static) return undefined;
    const key = keyOf(member);
    if (key === undefined || member.kind === 'constructor' || member.kind === 'set') return undefined;
    // Overloads have no body.
    if (member.value.body) members.push({ key, kind: member.kind });
  }
  return declaration.abstract ? { kind: 'method group', members } : undefined;
}

function asTable({ id, init }: ESTree.VariableDeclarator): Forwardable | undefined {
  const typed = init?.type === 'TSSatisfiesExpression' ? init : { ...id.typeAnnotation, expression: init };
  const type = typed.typeAnnotation?.type === 'TSTypeReference' ? nameOf(typed.typeAnnotation.typeName) : '';
  if (!TABLE_TYPES.includes(type) || typed.expression?.type !== 'ObjectExpression') return undefined;
  const keys = typed.expression.properties.map((entry) => (entry.type === 'Property' ? keyOf(entry) : undefined));
  return keys.every((key) => key !== undefined) ? { kind: 'table', keys } : undefined;
}

function declaredBy(declaration: ESTree.Node | null): [name: string, Forwardable | undefined][] {
  switch (declaration?.type) {
    case 'FunctionDeclaration':
      return [[nameOf(declaration.id), { kind: 'function' }]];
    case 'ClassDeclaration':
      return [[nameOf(declaration.id), asMethodGroup(declaration)]];
    case 'VariableDeclaration':
      return declaration.declarations.map((declarator) => [nameOf(declarator.id), asTable(declarator)]);
    default:
      return [];
  }
}

function addCalledOnLoad(node: unknown, names: Set<string>): Set<string> {
  if (typeof node !== 'object' || node === null) return names;
  const { type, callee } = node as { type?: string; callee?: ESTree.Node };
  if (callee) names.add(nameOf(callee));
  if (!type?.includes('Function')) for (const child of Object.values(node)) addCalledOnLoad(child, names);
  return names;
}

export function outlineOf(path: string): ModuleOutline {
  const source = readFileSync(path, 'utf8');
  const { body } = parseAst(source, { lang: 'ts' }, path);
  const imports = new Map<string, string[]>();
  const forwardable = new Map<string, Forwardable>();
  const ownNames = new Set<string>();
  for (const statement of body) {
    const [specifier, names = []] = takenBy(statement) ?? [];
    if (specifier?.startsWith('.')) {
      const target = sourcePath(specifier, path);
      imports.set(target, [...(imports.get(target) ?? []), ...names]);
    }
    const isExport = statement.type === 'ExportNamedDeclaration';
    for (const [name, shape] of declaredBy(isExport ? statement.declaration : statement)) {
      ownNames.add(name);
      if (isExport && shape) forwardable.set(name, shape);
    }
  }
  // A call such as `addMethodGroups(OwnClass, ...)` concerns only those who use the module.
  const hasOuterEffects = body.some(
    (statement) =>
      statement.type === 'ExpressionStatement' &&
      !(statement.expression.type === 'CallExpression' && ownNames.has(nameOf(statement.expression.arguments[0]))),
  );
  const baseClasses = Array.from(source.matchAll(/\bclass\b[^{]*?\bextends (\w+)/g), (match) => match[1]);
  return { imports, forwardable, baseClasses, calledOnLoad: addCalledOnLoad(body, new Set()), hasOuterEffects };
}
