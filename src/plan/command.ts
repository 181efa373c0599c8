import type { UserFunction } from './expression.js';
import type { Relation } from './relation.js';

/** Work that is done for its effect. */
export type Command = WriteFiles | WriteTable | CreateView | DropView | Cache | IsCached | RegisterFunction;

/** The format that computes the rows and writes nothing, and so needs no path. */
export const NO_FILES = 'noop';

export interface WriteFiles {
  readonly kind: 'write';
  readonly input: Relation;
  readonly format: string;
  readonly path: string;
  readonly mode: 'error' | 'append' | 'overwrite' | 'ignore';
  /** Keys are in lower case. */
  readonly options: Readonly<Record<string, string>>;
  readonly partitionBy: readonly string[];
}

/** `saveAsTable` or, `byPosition`, `insertInto`. The option `path` puts a new table's files outside the warehouse. */
export interface WriteTable extends Omit<WriteFiles, 'kind' | 'path'> {
  readonly kind: 'write_table';
  readonly table: string;
  readonly byPosition: boolean;
  readonly buckets?: Buckets;
}

export interface Buckets {
  readonly count: number;
  readonly by: readonly string[];
  readonly sortBy: readonly string[];
}

export interface CreateView {
  readonly kind: 'create_view';
  readonly input: Relation;
  readonly name: string;
  readonly replace: boolean;
  readonly global: boolean;
}

export interface DropView {
  readonly kind: 'drop_view';
  readonly name: string;
  readonly global: boolean;
}

export interface Cache {
  readonly kind: 'cache';
  readonly input: Relation;
  /** False to release it. */
  readonly keep: boolean;
}

/** A question, which the command's outcome answers. */
export interface IsCached {
  readonly kind: 'is_cached';
  readonly table: string;
}

export interface RegisterFunction {
  readonly kind: 'register_function';
  readonly function: UserFunction;
}
