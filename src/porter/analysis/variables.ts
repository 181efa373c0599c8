/** Works out what each name stands for, and where each variable can be declared. */
import type { Block, ImportedName, Name } from '../syntax/ast.js';
import type { Link, Linker } from './links.js';
import { findOccurrences, type Occurrence, type Scope } from './occurrences.js';

export interface Variable {
  readonly id: string;
  readonly owner: Scope['node'];
  /** The assignment that declares it. Without one, it is declared at the top of its function or module. */
  readonly declaration: Name | undefined;
  readonly isParameter: boolean;
  readonly isReassigned: boolean;
  /** Whether a function other than its own uses it. */
  readonly isCaptured: boolean;
  readonly isDeleted: boolean;
  /** What the name means until it is first assigned. */
  readonly outerMeaning: External;
}

/** A name that the program does not assign: imported, built in or undefined. */
export interface External {
  readonly id: string;
  /** The imports that may supply it, the likeliest first. `isStar` ones supply it only if their module has it. */
  readonly candidates: readonly { readonly path: string; readonly isStar: boolean; readonly isLater: boolean }[];
}

export interface Names {
  readonly variables: ReadonlyMap<Name, Variable>;
  readonly externals: ReadonlyMap<Name, External>;
  /** The variables that have no declaration, by their function; the module's are under `undefined`. */
  readonly hoisted: ReadonlyMap<Scope['node'], readonly Variable[]>;
  /** The imports of the user's own files. */
  readonly links: ReadonlyMap<ImportedName, Link>;
  /** The module's own imports of libraries. */
  readonly libraries: readonly ImportedName[];
  /** The variables that other files can read. One `isSet` if running the file gives it a value. */
  readonly exported: readonly { readonly variable: Variable; readonly isSet: boolean }[];
}

interface Use extends Occurrence {
  /** In a function inside the owner, so it may run at any later time. */
  readonly isDeferred: boolean;
}

function ownerOf({ name: { id }, scope }: Occurrence): { owner: Scope; isDeferred: boolean } {
  const isGlobal = scope.globals.has(id);
  let owner = scope;
  let isDeferred = false;
  while (owner.parent) {
    const binds = owner.assigned.has(id) || owner.imports.some((imported) => imported.name?.id === id);
    if (binds && !isGlobal && !owner.globals.has(id) && !owner.nonlocals.has(id)) break;
    isDeferred ||= owner.node?.kind !== 'comprehension';
    owner = owner.parent;
  }
  return { owner, isDeferred };
}

function externalOf(owner: Scope, { name: { id }, order, isDeferred }: Use): External {
  const imports = owner.imports.filter(({ name }) => !name || name.id === id);
  const earlier = imports.filter((imported) => imported.order <= order).reverse();
  const later = isDeferred ? imports.filter((imported) => imported.order > order) : [];
  const candidates = [...earlier, ...later].map(({ path, name, order: at }) => {
    return { path: name ? path : `${path}.${id}`, isStar: !name, isLater: at > order };
  });
  return { id, candidates };
}

/** Splits the uses into runs that each start with a declaration whose block holds the whole run, if that can be done. */
function declarableRuns(uses: readonly Use[]): Use[][] | undefined {
  const first = uses.find((use) => !use.isDeferred);
  if (first?.use === 'parameter') return [[...uses]];
  if (uses.some((use) => use.isDeferred)) {
    // A closure must see one variable, not one for each turn of a loop. Cells are run one by one.
    if (first?.use !== 'declare' || first.region.loop || uses[0].cell !== first.cell) return undefined;
    const isCovered = (use: Use): boolean => use.order >= first.order && use.order <= first.region.end;
    return first.region.isOutermost || uses.every(isCovered)
      ? [[first, ...uses.filter((use) => use !== first)]]
      : undefined;
  }
  const runs: Use[][] = [];
  for (const use of uses) {
    const run = runs.at(-1);
    if (run && use.order <= run[0].region.end) run.push(use);
    else if (use.use === 'declare') runs.push([use]);
    else return undefined;
  }
  return runs;
}

function groupUses(occurrences: readonly Occurrence[]): Map<Scope, Map<string, Use[]>> {
  const scopes = new Map<Scope, Map<string, Use[]>>();
  for (const occurrence of occurrences) {
    const { owner, isDeferred } = ownerOf(occurrence);
    const byName = scopes.get(owner) ?? new Map<string, Use[]>();
    const uses = byName.get(occurrence.name.id) ?? [];
    uses.push({ ...occurrence, isDeferred });
    scopes.set(owner, byName.set(occurrence.name.id, uses));
  }
  return scopes;
}

export function resolveNames(cells: readonly Block[], isImported: boolean, linker?: Linker): Names {
  const { occurrences, links, scope } = findOccurrences(cells, linker);
  const exported: Names['exported'][number][] = [];
  const variables = new Map<Name, Variable>();
  const externals = new Map<Name, External>();
  const hoisted = new Map<Scope['node'], Variable[]>();

  function resolve(owner: Scope, id: string, all: readonly Use[]): void {
    const firstWrite = all.find(({ use }) => use !== 'read' && use !== 'import');
    const isExternal = (use: Use): boolean => {
      if (!firstWrite) return true;
      if (use.order >= firstWrite.order || use.isDeferred || firstWrite.isDeferred) return false;
      return use.use === 'import' || !use.region.loop || use.region.loop !== firstWrite.region.loop;
    };
    for (const use of all.filter(isExternal)) externals.set(use.name, externalOf(owner, use));
    if (!firstWrite) return;
    const uses = all.filter((use) => !isExternal(use));
    const writes = uses.filter(({ use, isGuarded }) => use !== 'read' && !isGuarded);
    const isExported = isImported && owner === scope && writes.length > 0;
    // Another file reads it as a function would: from outside every block, at any later time.
    if (isExported)
      uses.push({ ...firstWrite, name: { kind: 'name', id }, use: 'read', order: Infinity, isDeferred: true });
    const runs = declarableRuns(uses);
    for (const run of runs ?? [uses]) {
      const variable: Variable = {
        id,
        owner: owner.node,
        declaration: runs && run[0].name,
        isParameter: firstWrite.use === 'parameter',
        isReassigned: run.filter(({ use }) => use !== 'read').length > 1,
        isCaptured: run.some((use) => use.isDeferred),
        isDeleted: run.some(({ use }) => use === 'delete'),
        outerMeaning: externalOf(owner, firstWrite),
      };
      if (!runs) hoisted.set(owner.node, [...(hoisted.get(owner.node) ?? []), variable]);
      for (const use of run) variables.set(use.name, variable);
      if (isExported) exported.push({ variable, isSet: !variable.isDeleted && writes.some((use) => !use.isDeferred) });
    }
  }

  for (const [owner, byName] of groupUses(occurrences)) {
    for (const [id, uses] of byName) resolve(owner, id, uses);
  }
  return { variables, externals, hoisted, links, libraries: scope.imports, exported };
}
