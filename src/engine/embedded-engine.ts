import type { Field } from '../core/data-type.js';
import type { Table } from '../core/table.js';
import { parseStatement } from '../parser/statements/statement.js';
import type { Command } from '../plan/command.js';
import type { Engine } from '../plan/engine.js';
import type { Relation, SqlQuery } from '../plan/relation.js';
import { Catalog } from './catalog/catalog.js';
import { checkModifiable, Configuration } from './catalog/configuration.js';
import type { Batch } from './expressions/batch.js';
import { QueryContext } from './expressions/query-context.js';
import type { Operator } from './operators/operator.js';
import { substituteVariables } from './resolve/expressions/substitution.js';
import type { Context } from './resolve/names/context.js';
import { withinStack } from './resolve/names/depth.js';
import { MissingOuterQuery } from './resolve/names/outer-query.js';
import { createContext, type Resolved } from './resolve/resolution.js';
import { runCommand } from './statements/commands.js';
import { explainOperator } from './statements/explain.js';
import { inputFilesOf } from './statements/input-files.js';
import { runStatement } from './statements/run-statement.js';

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

  execute(plan: Relation, signal?: AbortSignal): Table {
    return this.inQuery(({ resolve, optimizer }) => {
      const operator = resolve(plan);
      const batch = optimizer.collect(operator, 'a result');
      return { ...tableOf(operator, batch), unshared: optimizer.query.memory.unshared };
    }, signal);
  }

  async executeAsync(plan: Relation, signal?: AbortSignal): Promise<Table> {
    signal?.throwIfAborted();
    return this.execute(plan, signal);
  }

  *stream(plan: Relation): Iterable<Table> {
    const operator = this.resolve(plan);
    const { optimizer } = this.context();
    let batches: Iterator<Batch> | undefined;
    const nextBatch = (): IteratorResult<Batch> => (batches ??= optimizer.batches(operator)[Symbol.iterator]()).next();
    try {
      for (let next; !(next = withinStack(nextBatch)).done;) yield tableOf(operator, next.value);
    } finally {
      // A reader that stops early must still close its files.
      batches?.return?.();
      optimizer.query.end();
    }
  }

  sql(query: SqlQuery): Relation {
    return this.inQuery((context) => {
      const text = substituteVariables(query.text, context.settings);
      return runStatement(parseStatement({ ...query, text }, context.settings.zone), context, this.configuration);
    });
  }

  run(command: Command): boolean {
    return this.inQuery((context) => runCommand(command, context));
  }

  explain(plan: Relation, mode: string): string {
    return this.inQuery(({ resolve, optimizer }) => explainOperator(resolve(plan), mode, optimizer));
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

  private context(signal?: AbortSignal): Context {
    const settings = this.configuration.snapshot();
    return createContext(settings, this.catalog, this.operators, new QueryContext(settings.threads, signal));
  }

  private inQuery<Result>(work: (context: Context) => Result, signal?: AbortSignal): Result {
    const context = this.context(signal);
    try {
      return withinStack(() => work(context));
    } finally {
      context.optimizer.query.end();
    }
  }

  private resolve(relation: Relation): Operator {
    return this.operators.get(relation) ?? this.inQuery((context) => context.resolve(relation));
  }
}
