import { Stage, type Demand, type Operator, type Step } from './operator.js';

/** `offset` and `limit`: the rows from `start` up to `end`. */
export class Slice extends Stage {
  constructor(
    input: Operator,
    readonly start: number,
    readonly end: number,
  ) {
    super(input, input.output, input.rowCount && Math.max(0, Math.min(input.rowCount, end) - start));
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

export class Tail extends Stage {
  constructor(
    input: Operator,
    readonly count: number,
  ) {
    super(input, input.output, input.rowCount && Math.min(input.rowCount, count));
  }

  protected step(demand: Demand): Step {
    return {
      input: { columns: demand.columns, rows: Infinity },
      holdsAllRows: 'the input of tail',
      process: (batch) => batch.slice(Math.max(0, batch.length - this.count), batch.length),
    };
  }
}
