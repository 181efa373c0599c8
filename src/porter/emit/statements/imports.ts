/** Import statements. One of a library needs no code; one of the user's own files runs that file. */
import type { Link, LocalModule } from '../../analysis/links.js';
import type { ImportedName, Name, StatementOf } from '../../syntax/ast.js';
import { code, quoted } from '../code.js';
import type { Context } from '../context.js';
import { emitLocal, fileImport, freshNamespace, IMPORT_FUNCTION, specifier, typeOfLocal } from '../local-modules.js';
import { emitPath, resolvePath } from '../modules.js';
import { assignName } from './assignment.js';

type Binding = Link['bindings'][number];

/** Where an import stands: before any other code, later among the outermost statements, or inside one. */
type Place = 'first' | 'later' | 'block' | 'function';

function placeOf({ frame, outermost }: Context, node: StatementOf<'import'>): Place {
  if (frame.node) return 'function';
  const position = outermost.indexOf(node);
  if (position < 0) return 'block';
  const isInert = outermost
    .slice(0, position)
    .every((other) => other.kind === 'import' || (other.kind === 'expression' && other.value.kind === 'constant'));
  return isInert ? 'first' : 'later';
}

function isConstant(context: Context, name: Name): boolean {
  const variable = context.variable(name);
  return variable.declaration === name && !variable.isReassigned;
}

/** Makes the variable a part of the import itself, if it can be. */
function bindDirectly(context: Context, { name, value }: Binding, place: Place): boolean {
  const { module, member } = value;
  if (!context.options.typed || !module.offer || !isConstant(context, name)) return false;
  const [file, id] = [fileImport(context, module), context.identifier(name.id)];
  if (member !== undefined) {
    if (place !== 'first' || module.offer.exports.get(member)?.isReassigned) return false;
    file.members.set(id, member);
  } else {
    if (file.namespace || place === 'function' || (file.isDeclared && place !== 'first')) return false;
    file.namespace = id;
  }
  context.inference.observe(context.variable(name), typeOfLocal(value));
  return true;
}

/** A declaration would run the file too early if other code comes before, but a function cannot wait for it. */
function emitLoad(context: Context, module: LocalModule, place: Place): string[] {
  const file = fileImport(context, module);
  if (!context.options.typed) return [`${IMPORT_FUNCTION}(${quoted(module.path)});`];
  if (place === 'first' || place === 'function') {
    file.isDeclared = true;
    return [];
  }
  file.namespace ??= freshNamespace(context, module);
  return [`const ${file.namespace} = await import(${specifier(context.options.path ?? '', module.path)});`];
}

function emitLink(context: Context, { loads, bindings, problem }: Link, place: Place): string[] {
  if (problem) return [`${context.notPorted(problem).text};`];
  const needed = loads.filter((module) => {
    const { isDeclared, namespace } = fileImport(context, module);
    return !isDeclared && !namespace;
  });
  const others = bindings.filter((binding) => !bindDirectly(context, binding, place));
  return [
    ...needed.flatMap((module) => emitLoad(context, module, place)),
    ...others.map(({ name, value }) => assignName(context, name, emitLocal(context, value))),
  ];
}

/** Only where it rebinds one of the program's own variables. */
function emitLibraryImport(context: Context, { name, path }: ImportedName): string[] {
  if (!name || !context.names.variables.has(name)) return [];
  return [assignName(context, name, resolvePath(path) ? emitPath(context, path) : code('null'))];
}

export function emitImport(context: Context, node: StatementOf<'import'>): string {
  const place = placeOf(context, node);
  const inScope = new Set([...context.files.values()].filter((file) => file.namespace));
  const lines = node.names.flatMap((imported) => {
    const link = context.names.links.get(imported);
    const libraries = (link?.libraries ?? [imported]).flatMap((library) => emitLibraryImport(context, library));
    return [...(link ? emitLink(context, link, place) : []), ...libraries];
  });
  // A constant in a block is gone when the block ends.
  for (const file of place === 'block' ? context.files.values() : []) {
    if (!file.isDeclared && !inScope.has(file)) file.namespace = undefined;
  }
  return lines.join('\n');
}
