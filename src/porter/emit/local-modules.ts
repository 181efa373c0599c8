/** The user's own modules, and their members, as values. */
import { dirname, relative, sep } from 'node:path';
import type { LocalModule, LocalValue } from '../analysis/links.js';
import { STR, UNKNOWN, type Type } from '../analysis/types.js';
import { code, quoted, type Code } from './code.js';
import type { Context, FileImport } from './context.js';
import { emitPath, pathOf } from './modules.js';

/** How `run` loads a file. No Python name has a dollar sign. */
export const IMPORT_FUNCTION = '$import';

/** What the TypeScript of one Python file writes to import that of another. */
export function specifier(from: string, to: string): string {
  const path = relative(dirname(from), to).replaceAll(sep, '/').replace(/\.py$/, '.js');
  return quoted(path.startsWith('../') ? path : `./${path}`);
}

/** Notes that the program uses the file. */
export function fileImport(context: Context, module: LocalModule): FileImport {
  const file = context.files.get(module) ?? { isDeclared: false, members: new Map<string, string>() };
  context.files.set(module, file);
  if (module.offer) context.inference.inherit(module.offer.inference);
  return file;
}

export function freshNamespace(context: Context, { name }: LocalModule): string {
  return context.fresh(`${name.slice(name.lastIndexOf('.') + 1)}Module`);
}

function namespaceOf(context: Context, module: LocalModule): string {
  if (!module.offer) return '({})';
  const file = fileImport(context, module);
  if (!context.options.typed) return `${IMPORT_FUNCTION}(${quoted(module.path)})`;
  if (!file.namespace) Object.assign(file, { isDeclared: true, namespace: freshNamespace(context, module) });
  return file.namespace as string;
}

export function typeOfLocal({ module, member }: LocalValue): Type {
  return member === undefined ? { kind: 'module', module } : (module.offer?.exports.get(member)?.type ?? UNKNOWN);
}

export function emitLocal(context: Context, value: LocalValue): Code {
  const namespace = namespaceOf(context, value.module);
  return code(value.member === undefined ? namespace : `${namespace}.${value.member}`, typeOfLocal(value));
}

/** What `module.id` is: one of the user's own values, or the dotted path of a library's that the module imported. */
export function findMember(module: LocalModule, id: string): LocalValue | string | undefined {
  if (module.offer?.exports.has(id)) return { module, member: id };
  const submodule = module.submodule(id);
  if (submodule) return { module: submodule };
  const candidates = (module.offer?.libraries ?? [])
    .filter(({ name }) => !name || name.id === id)
    .map(({ path, name }) => ({ path: name ? path : `${path}.${id}`, isStar: !name, isLater: false }))
    .reverse();
  const path = pathOf({ id, candidates });
  return candidates.some((candidate) => candidate.path === path) ? path : undefined;
}

export function circularImport({ name }: LocalModule): string {
  return `A circular import of ${name}`;
}

export function missingMemberOf(module: LocalModule, id: string): string {
  return module.isBeingPorted ? circularImport(module) : `${id}, which ${module.name} does not define,`;
}

/** `owner.id`, where `owner` is the code for the module. */
export function emitModuleMember(context: Context, owner: string, module: LocalModule, id: string): Code {
  if (id === '__name__') return code(quoted(module.name), STR);
  const member = findMember(module, id);
  if (!member) return context.notPorted(missingMemberOf(module, id));
  if (typeof member === 'string') return emitPath(context, member);
  return member.module === module ? code(`${owner}.${id}`, typeOfLocal(member)) : emitLocal(context, member);
}
