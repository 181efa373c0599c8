import type { Batch } from '../../expressions/batch.js';
import type { QueryContext } from '../../expressions/query-context.js';
import { namesText } from '../description.js';
import { Source, type Demand, type Operator } from '../operator.js';
import { Relabel } from '../relabel.js';

/** Lists a table's files for each query, so that a frame sees rows that were inserted after it was made. */
export class StoredScan extends Source {
  constructor(private readonly openFiles: () => Operator) {
    super(openFiles().output);
  }

  /** The files of this moment. */
  opened(): Operator {
    return new Relabel(this.openFiles(), this.output);
  }

  describe(): string {
    return `StoredScan ${namesText(this.output)}`;
  }

  batches(demand: Demand, query: QueryContext): Iterable<Batch> {
    return this.opened().batches(demand, query);
  }
}
