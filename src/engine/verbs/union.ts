import { Batch } from '../batch.js';
import type { Attribute } from '../expressions/node.js';
import { Operator, run, type Demand } from '../operators/operator.js';

/** The rows of each input in turn, column for column. Nested unions are flattened, so a long chain stays shallow. */
export class Union extends Operator {
  private readonly branches: readonly Operator[];

  constructor(inputs: readonly Operator[], output: readonly Attribute[]) {
    const total = inputs.reduce((rows, input) => rows + (input.rowCount ?? NaN), 0);
    super(output, Number.isNaN(total) ? undefined : total);
    this.branches = ([] as Operator[]).concat(
      ...inputs.map((input) => (input instanceof Union && !input.cache ? input.branches : input)),
    );
  }

  override get inputs(): readonly Operator[] {
    return this.branches;
  }

  *batches(demand: Demand): Iterable<Batch> {
    const wanted = [...this.output.entries()].filter(([, { id }]) => demand.columns.has(id));
    let remaining = demand.rows;
    for (const branch of this.branches) {
      const ids = wanted.map(([position]) => branch.output[position].id);
      for (const batch of run(branch, { columns: new Set(ids), rows: remaining })) {
        const columns = wanted.map(([, { id, type }], i) => [id, batch.column(ids[i]).withType(type)] as const);
        yield new Batch(batch.length, new Map(columns));
        if ((remaining -= batch.length) <= 0) return;
      }
    }
  }
}
