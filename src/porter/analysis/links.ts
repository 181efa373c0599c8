/** What one of the user's files knows of the others that it imports. Each file is ported on its own. */
import type { ImportedName, Name } from '../syntax/ast.js';
import type { Inference } from './inference.js';
import type { Type } from './types.js';

export interface Export {
  readonly type: Type;
  /** Whether it is assigned more than once. JavaScript's import would follow it, and Python's does not. */
  readonly isReassigned: boolean;
}

/** What a ported file offers to those that import it. */
export interface Offer {
  readonly exports: ReadonlyMap<string, Export>;
  /** Its imports of libraries, which can be imported from it in turn. */
  readonly libraries: readonly ImportedName[];
  /** Its `__all__`, or else the variables that `import *` takes. */
  readonly starNames: readonly string[];
  readonly hasAll: boolean;
  readonly inference: Inference;
}

/** A file or a package. */
export interface LocalModule {
  /** Such as `jobs.clean`. */
  readonly name: string;
  /** The absolute path of the Python file. */
  readonly path: string;
  /** Absent for a package with no code of its own, and while the file is being ported. */
  offer?: Offer;
  isBeingPorted: boolean;
  submodule(name: string): LocalModule | undefined;
}

/** A module, or one of its variables. */
export interface LocalValue {
  readonly module: LocalModule;
  readonly member?: string;
}

/** What one name in an import statement does. */
export interface Link {
  /** The files to run, in order. */
  readonly loads: readonly LocalModule[];
  readonly bindings: readonly { readonly name: Name; readonly value: LocalValue }[];
  /** The names that come from a library after all. */
  readonly libraries: readonly ImportedName[];
  /** What makes the import impossible to port. */
  readonly problem?: string;
}

/** Gives nothing for an import of a library. */
export type Linker = (imported: ImportedName) => Link | undefined;
