import type { Batch } from '../batch.js';
import { MAX_ROWS } from '../limits.js';
import { Aggregation } from '../operators/aggregation.js';
import { collectBatch, idsOf, Operator, type Demand } from '../operators/operator.js';

/** Computes its input once, when rows are first asked for, and keeps them until `release`. */
export class Cached extends Operator {
  private rows?: Batch;
  private isKeeping = true;

  constructor(readonly input: Operator) {
    super(input.output, input.rowCount);
    this.hidden = input.hidden;
  }

  override get inputs(): readonly Operator[] {
    return [this.input];
  }

  override get reachableInput(): Operator {
    return this.input;
  }

  /** Frames that were built on this one go back to computing it. */
  release(): void {
    this.isKeeping = false;
    this.rows = undefined;
  }

  batches(demand: Demand): Iterable<Batch> {
    if (!this.isKeeping || (this.rowCount ?? 0) > MAX_ROWS || this.reachesBeneath(demand)) {
      return this.input.batches(demand);
    }
    this.rows ??= collectBatch(this.input, idsOf(this.output), 'a cached frame');
    return [this.rows.only(demand.columns).slice(0, demand.rows)];
  }

  /** A later sort or filter may want a column that the frame dropped, or another aggregate of its groups. */
  private reachesBeneath(demand: Demand): boolean {
    const kept = idsOf(this.output);
    const others = [...demand.columns].filter((id) => !kept.has(id));
    for (let below: Operator | undefined = this.input; below && others.length > 0; below = below.reachableInput) {
      const ids = idsOf([...below.output, ...below.hidden]);
      if (below instanceof Aggregation || others.some((id) => ids.has(id))) return true;
    }
    return false;
  }
}
