/** Finds the user's own modules on disk, as Python would. Nothing here runs any. */
import { existsSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { Linker, LocalModule, Offer } from './analysis/links.js';

import { resolvePath } from './emit/modules.js';
import { linkTo } from './linking.js';
import type { ImportedName } from './syntax/ast.js';

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** A module's place is its path without `.py`. */
function fileAt(place: string): string | undefined {
  return [...(isFolder(place) ? [join(place, '__init__.py')] : []), `${place}.py`].find(isFile);
}

export class ModuleFinder {
  readonly #modules = new Map<string, LocalModule>();

  /** `roots` are the absolute folders to search, in order. `port` gives nothing for a file without code. */
  constructor(
    private readonly roots: readonly string[],
    private readonly port: (module: LocalModule) => Offer | undefined,
  ) {}

  /** For the files in this folder. */
  linker(folder: string): Linker {
    return (imported) => {
      const chain = this.#chainOf(imported, folder);
      return chain && linkTo(chain, imported);
    };
  }

  /** The module that is imported, after the packages that hold it. */
  #chainOf({ source }: ImportedName, folder: string): LocalModule[] | undefined {
    const dots = source.module.search(/[^.]|$/);
    const parts = source.module.slice(dots).split('.').filter(Boolean);
    const start = dots > 0 ? join(folder, ...new Array<string>(dots - 1).fill('..')) : undefined;
    const root = start ? this.#rootAround(start) : this.roots.find((other) => this.#holds(other, parts, source.member));
    if (root === undefined) return undefined;
    const steps = [
      ...relative(root, start ?? root)
        .split(sep)
        .filter(Boolean),
      ...parts,
    ];
    if (steps.length === 0) return [this.#load(root, [])];
    const chain: LocalModule[] = [];
    for (const step of steps) {
      const module = chain.length === 0 ? this.#find(root, [step]) : chain[chain.length - 1].submodule(step);
      if (!module) return undefined;
      chain.push(module);
    }
    return chain;
  }

  /** Only a root above the folder makes a package of it. */
  #rootAround(folder: string): string | undefined {
    const isAbove = (root: string): boolean => root !== folder && relative(root, folder).split(sep)[0] !== '..';
    return this.roots.find(isAbove) ?? this.roots.find((root) => root === folder);
  }

  /** A folder without `__init__.py` hides no library, and counts only if the import reaches a file in it. */
  #holds(root: string, parts: readonly string[], member = ''): boolean {
    if (fileAt(join(root, parts[0]))) return true;
    if (parts[0] === 'pyspark' || resolvePath(parts[0])) return false;
    const path = [...parts, member];
    const end = path.findIndex((_, i) => !isFolder(join(root, ...path.slice(0, i + 1))));
    return fileAt(join(root, ...path.slice(0, end < 0 ? undefined : end + 1))) !== undefined;
  }

  #find(root: string, steps: readonly string[]): LocalModule | undefined {
    const place = join(root, ...steps);
    return fileAt(place) || isFolder(place) ? this.#load(root, steps) : undefined;
  }

  #load(root: string, steps: readonly string[]): LocalModule {
    const place = join(root, ...steps);
    const known = this.#modules.get(place);
    if (known) return known;
    const path = steps.length > 0 ? fileAt(place) : undefined;
    const module: LocalModule = {
      name: steps.join('.') || '.',
      path: path ?? place,
      isBeingPorted: true,
      submodule: (name) => (path === `${place}.py` ? undefined : this.#find(root, [...steps, name])),
    };
    this.#modules.set(place, module);
    try {
      module.offer = path === undefined ? undefined : this.port(module);
    } catch (error) {
      this.#modules.delete(place);
      throw error;
    }
    module.isBeingPorted = false;
    return module;
  }
}
