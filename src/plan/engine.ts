import type { Field } from '../core/data-type.js';
import type { Table } from '../core/table.js';
import type { Command } from './command.js';
import type { Relation, SqlQuery } from './relation.js';

/** What runs a plan: the embedded engine, or a cluster through Spark Connect. One instance serves one session. */
export interface Engine {
  readonly isRemote: boolean;

  /** Resolves the plan, and throws what Spark's analyser would. Asking again about the same node is free. */
  schema(plan: Relation): readonly Field[];

  execute(plan: Relation): Table;

  executeAsync(plan: Relation, signal?: AbortSignal): Promise<Table>;

  /** The result in pieces, so that it need not fit in memory. */
  stream(plan: Relation): Iterable<Table>;

  /** Runs a statement such as CREATE VIEW at once, and gives the relation that stands for its result. */
  sql(query: SqlQuery): Relation;

  /** False where there was nothing to do, as when dropping a view that does not exist, or where the answer is no. */
  run(command: Command): boolean;

  explain(plan: Relation, mode: string): string;

  /** The addresses of the files that the plan reads. */
  inputFiles(plan: Relation): string[];

  getConfig(key: string): string | undefined;

  /** `undefined` restores the default. With `ifModifiable`, a key that a cluster has fixed is skipped. */
  setConfig(key: string, value: string | undefined, ifModifiable?: boolean): void;

  close(): void;
}
