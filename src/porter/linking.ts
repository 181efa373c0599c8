/** What an import of one of the user's own modules loads and binds. */
import { basename } from 'node:path';
import type { Link, LocalModule } from './analysis/links.js';
import { circularImport, findMember, missingMemberOf } from './emit/local-modules.js';
import type { ImportedName, Name } from './syntax/ast.js';

const NOTHING: Link = { loads: [], bindings: [], libraries: [] };

function merged(links: readonly Link[]): Link {
  return {
    loads: [...new Set(links.flatMap((link) => link.loads))],
    bindings: links.flatMap((link) => link.bindings),
    libraries: links.flatMap((link) => link.libraries),
    problem: links.find((link) => link.problem)?.problem,
  };
}

/** A package that is still being ported is one that imports its own files. Any other module that is, is in a circle. */
function loading(module: LocalModule): Link {
  const isCircular = module.isBeingPorted && basename(module.path) !== '__init__.py';
  return isCircular
    ? { ...NOTHING, problem: circularImport(module) }
    : { ...NOTHING, loads: module.offer ? [module] : [] };
}

function taking(module: LocalModule, id: string, name: Name = { kind: 'name', id }): Link {
  const value = findMember(module, id);
  if (!value) return { ...NOTHING, problem: missingMemberOf(module, id) };
  if (typeof value === 'string') return { ...NOTHING, libraries: [{ path: value, name, source: { module: value } }] };
  return { ...loading(value.module), bindings: [{ name, value }] };
}

function takingAll(module: LocalModule): Link {
  if (!module.offer) return module.isBeingPorted ? { ...NOTHING, problem: circularImport(module) } : NOTHING;
  const { starNames, hasAll, libraries, exports } = module.offer;
  const passedOn = libraries
    .filter(({ name }) => !hasAll && !(name && (name.id.startsWith('_') || exports.has(name.id))))
    .map(({ path, name, source }) => ({ path, name: name && { ...name }, source }));
  return merged([{ ...NOTHING, libraries: passedOn }, ...starNames.map((id) => taking(module, id))]);
}

/** `chain` holds the module that is imported, after the packages that hold it. */
export function linkTo(chain: readonly LocalModule[], { name, path, source }: ImportedName): Link {
  const [loads, module] = [chain.map(loading), chain[chain.length - 1]];
  if (!name) return merged([...loads, takingAll(module)]);
  if (source.member !== undefined) return merged([...loads, taking(module, source.member, name)]);
  const value = { module: path === source.module ? module : chain[0] };
  return merged([...loads, { ...NOTHING, bindings: [{ name, value }] }]);
}
