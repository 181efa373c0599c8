import type { Table } from '../../../core/table.js';
import { vectorOf } from '../../../core/vector-builder.js';
import { Batch } from '../../expressions/batch.js';
import { newAttribute, referencesTo } from '../../expressions/node.js';
import { namesText } from '../description.js';
import { Source, type Demand, type Operator } from '../operator.js';
import { Project } from '../project.js';
import { Relabel } from '../relabel.js';

/** Rows that are in memory. */
export class TableScan extends Source {
  constructor(
    readonly table: Table,
    /** Spark's planner does not know the size of rows from `createDataFrame`, which shows in the row order of joins. */
    readonly hasKnownSize = true,
  ) {
    super(
      table.fields.map((field) => newAttribute(field)),
      table.length,
    );
  }

  describe(): string {
    return `TableScan ${namesText(this.output)}, ${this.table.length} rows`;
  }

  batches(demand: Demand): Iterable<Batch> {
    const columns = new Map(this.output.map(({ id }, position) => [id, this.table.columns[position]]));
    return [new Batch(this.table.length, columns).only(demand.columns).slice(0, demand.rows)];
  }
}

/** The operator's columns, without any row. */
export function noRowsLike({ output, hidden }: Operator): Operator {
  const fields = [...output, ...hidden];
  const empty = new TableScan({ fields, columns: fields.map(({ type }) => vectorOf(type, [])), length: 0 });
  return new Project(new Relabel(empty, fields), referencesTo(output), output, hidden);
}
