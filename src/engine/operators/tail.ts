import type { Demand, Operator } from './operator.js';
import { Stage, type Step } from './stage.js';

/** The last rows. */
export class Tail extends Stage {
  constructor(
    input: Operator,
    readonly count: number,
  ) {
    super(input, { rowCount: input.rowCount && Math.min(input.rowCount, count) });
  }

  rebuilt([input]: readonly Operator[]): Operator {
    return new Tail(input, this.count);
  }

  describe(): string {
    return `Tail ${this.count}`;
  }

  protected step(demand: Demand): Step {
    return {
      input: { columns: demand.columns, rows: Infinity },
      holdsAllRows: 'the input of tail',
      process: (batch) => batch.slice(Math.max(0, batch.length - this.count), batch.length),
    };
  }
}
