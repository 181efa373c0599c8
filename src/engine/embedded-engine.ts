import type { Field } from '../core/data-type.js';
import { NotSupportedError } from '../core/errors.js';
import type { Table } from '../core/table.js';
import type { Command } from '../plan/command.js';
import type { Engine } from '../plan/engine.js';
import type { Relation, SqlQuery } from '../plan/relation.js';
import type { Context } from './analysis/context.js';
import { resolveRelation } from './analysis/resolvers.js';
import type { Batch } from './batch.js';
import { explainOperator } from './explain.js';
import { writeFiles } from './files/write.js';
import { collectBatch, idsOf, type Operator } from './operators/operator.js';
import { Configuration } from './settings.js';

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
  private readonly operators = new WeakMap<Relation, Operator>();

  schema(plan: Relation): readonly Field[] {
    return this.resolve(plan).output;
  }

  execute(plan: Relation): Table {
    const operator = this.resolve(plan);
    return tableOf(operator, collectBatch(operator, idsOf(operator.output), 'a result'));
  }

  async executeAsync(plan: Relation, signal?: AbortSignal): Promise<Table> {
    signal?.throwIfAborted();
    return this.execute(plan);
  }

  *stream(plan: Relation): Iterable<Table> {
    const operator = this.resolve(plan);
    for (const batch of operator.batches({ columns: idsOf(operator.output), rows: Infinity }))
      yield tableOf(operator, batch);
  }

  sql(query: SqlQuery): Relation {
    return query;
  }

  run(command: Command): boolean {
    if (command.kind !== 'write') throw new NotSupportedError(`The command ${command.kind}`);
    writeFiles(command, this.resolve(command.input), this.configuration.snapshot());
    return true;
  }

  explain(plan: Relation, mode: string): string {
    return explainOperator(this.resolve(plan), mode);
  }

  getConfig(key: string): string | undefined {
    return this.configuration.get(key);
  }

  setConfig(key: string, value: string | undefined): void {
    this.configuration.set(key, value);
  }

  close(): void {}

  private resolve(relation: Relation): Operator {
    let operator = this.operators.get(relation);
    if (!operator) {
      const context: Context = { settings: this.configuration.snapshot(), resolve: (child) => this.resolve(child) };
      this.operators.set(relation, (operator = resolveRelation(relation, context)));
    }
    return operator;
  }
}
