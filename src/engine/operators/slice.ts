import type { Demand, Operator } from './operator.js';
import { Stage, type Step } from './stage.js';

/** `offset` and `limit`: the rows from `start` up to `end`. */
export class Slice extends Stage {
  constructor(
    input: Operator,
    readonly start: number,
    readonly end: number,
  ) {
    super(input, { rowCount: input.rowCount && Math.max(0, Math.min(input.rowCount, end) - start) });
  }

  rebuilt([input]: readonly Operator[]): Operator {
    return new Slice(input, this.start, this.end);
  }

  describe(): string {
    return `Slice rows ${this.start} to ${this.end}`;
  }

  protected step(demand: Demand): Step {
    const end = Math.min(this.end, this.start + demand.rows);
    let seen = 0;
    return {
      input: { columns: demand.columns, rows: end },
      process: (batch) => {
        const kept = batch.slice(Math.max(0, this.start - seen), Math.max(0, end - seen));
        seen += batch.length;
        return kept;
      },
      isFinished: () => seen >= end,
    };
  }
}
