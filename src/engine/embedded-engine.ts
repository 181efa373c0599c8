import type { Field } from '../core/data-type.js';
import type { Table } from '../core/table.js';
import { parseStatement } from '../parser/statements/statement.js';
import { shareAllArrays } from '../core/unshared-arrays.js';
import type { Command } from '../plan/command.js';
import type { Engine } from '../plan/engine.js';
import type { Relation, SqlQuery } from '../plan/relation.js';
import type { Context } from './resolve/names/context.js';
import { withinStack } from './resolve/names/depth.js';
import { createContext, type Resolved } from './resolve/resolution.js';
import type { Batch } from './expressions/batch.js';
import { explainOperator } from './statements/explain.js';
import { startQueryClock } from './expressions/query-clock.js';
import { inputFilesOf } from './statements/input-files.js';
import { collectBatch, idsOf, run, type Operator } from './operators/operator.js';
import { Catalog } from './catalog/catalog.js';
import { MissingOuterQuery } from './resolve/names/correlation.js';
import { runCommand } from './statements/commands.js';
import { runStatement } from './statements/run-statement.js';
import { substituteVariables } from './resolve/expressions/substitution.js';
import { checkModifiable, Configuration } from './catalog/configuration.js';

function fieldsOf(operator: Operator): Field[] {
  return operator.output.map(({ name, type, nullable, metadata }) => ({ name, type, nullable, metadata }));
}

function tableOf(operator: Operator, batch: Batch): Table {
  return {
    fields: fieldsOf(operator),
    columns: operator.output.map(({ id }) => batch.column(id)),
    length: batch.length,
  };
}

/** Runs plans in this process, as Spark would on one partition. */
export class EmbeddedEngine implements Engine {
  readonly isRemote = false;
  private readonly configuration = new Configuration();
  private readonly catalog = new Catalog();
  private readonly operators: Resolved = new WeakMap();

  schema(plan: Relation): readonly Field[] {
    try {
      return this.resolve(plan).output;
    } catch (error) {
      if (!(error instanceof MissingOuterQuery)) throw error;
      // The frame may still become a subquery, so the error waits until its columns are asked for.
      return new Proxy([], {
        get() {
          throw error;
        },
      });
    }
  }

  execute(plan: Relation): Table {
    const operator = this.resolve(plan);
    shareAllArrays();
    startQueryClock();
    return tableOf(
      operator,
      withinStack(() => collectBatch(operator, idsOf(operator.output), 'a result')),
    );
  }

  async executeAsync(plan: Relation, signal?: AbortSignal): Promise<Table> {
    signal?.throwIfAborted();
    return this.execute(plan);
  }

  *stream(plan: Relation): Iterable<Table> {
    const operator = this.resolve(plan);
    startQueryClock();
    const demand = { columns: idsOf(operator.output), rows: Infinity };
    const batches = withinStack(() => run(operator, demand)[Symbol.iterator]());
    try {
      for (let next; !(next = withinStack(() => batches.next())).done;) yield tableOf(operator, next.value);
    } finally {
      // A reader that stops early must still close its files.
      batches.return?.();
    }
  }

  sql(query: SqlQuery): Relation {
    const context = this.context();
    const text = substituteVariables(query.text, context.settings);
    startQueryClock();
    return runStatement(parseStatement({ ...query, text }, context.settings.zone), context, this.configuration);
  }

  run(command: Command): boolean {
    startQueryClock();
    return withinStack(() => runCommand(command, this.context()));
  }

  explain(plan: Relation, mode: string): string {
    return withinStack(() => explainOperator(this.resolve(plan), mode));
  }

  inputFiles(plan: Relation): string[] {
    return inputFilesOf(this.resolve(plan));
  }

  getConfig(key: string): string | undefined {
    return this.configuration.get(key);
  }

  setConfig(key: string, value: string | undefined, ifModifiable = false): void {
    if (!ifModifiable) checkModifiable(key);
    this.configuration.set(key, value);
  }

  close(): void {}

  private context(): Context {
    return createContext(this.configuration.snapshot(), this.catalog, [this.operators]);
  }

  private resolve(relation: Relation): Operator {
    return this.operators.get(relation) ?? withinStack(() => this.context().resolve(relation));
  }
}
