/** WITH RECURSIVE. */
import { SparkException } from '../../core/errors.js';
import { Batch } from '../expressions/batch.js';
import type { QueryContext } from '../expressions/query-context.js';
import { collect } from './collect.js';
import { namesText } from './description.js';
import { Operator, Source, wholeOf, type Demand, type Reading } from './operator.js';

/** The rows that the round before gave. */
export class PreviousRound extends Source {
  heldBy(query: QueryContext): { rows: Batch } {
    return query.state.of(this, () => ({ rows: new Batch(0) }));
  }

  describe(): string {
    return 'PreviousRound';
  }

  batches(demand: Demand, query: QueryContext): Iterable<Batch> {
    return [this.heldBy(query).rows.only(demand.columns)];
  }
}

export class Recursion extends Operator {
  constructor(
    private readonly anchor: Operator,
    private readonly step: Operator,
    readonly previous: PreviousRound,
    private readonly limits: { readonly maxRounds: number; readonly maxRows: number },
  ) {
    super(previous.output);
  }

  get inputs(): readonly Operator[] {
    return [this.anchor, this.step];
  }

  rebuilt([anchor, step]: readonly Operator[]): Operator {
    return new Recursion(anchor, step, this.previous, this.limits);
  }

  describe(): string {
    return `Recursion ${namesText(this.output)}`;
  }

  reading(): Reading {
    return { inputs: this.inputs.map((input) => [input, wholeOf(this)]) };
  }

  *batches(demand: Demand, query: QueryContext): Iterable<Batch> {
    const { maxRounds, maxRows } = this.limits;
    let total = 0;
    for (let round = 1; ; round++) {
      const rows = collect(round === 1 ? this.anchor : this.step, wholeOf(this), query, 'a recursive query');
      yield rows.only(demand.columns);
      total += rows.length;
      if (rows.length === 0 || total >= demand.rows) return;
      if (maxRounds >= 0 && round > maxRounds) throw endless('LEVEL', `${maxRounds} rounds`);
      if (maxRows >= 0 && total > maxRows) throw endless('ROW', `${maxRows} rows`);
      this.previous.heldBy(query).rows = rows;
    }
  }
}

function endless(limit: 'LEVEL' | 'ROW', amount: string): SparkException {
  const key = `spark.sql.cteRecursion${limit === 'ROW' ? 'Row' : 'Level'}Limit`;
  return new SparkException(
    `RECURSION_${limit}_LIMIT_EXCEEDED`,
    `The recursion went past ${amount}. ${key} sets the limit.`,
  );
}
