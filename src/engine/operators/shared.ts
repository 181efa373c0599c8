import type { Batch } from '../expressions/batch.js';
import type { QueryContext } from '../expressions/query-context.js';
import { Operator, type Demand, type Reading } from './operator.js';
import { Spool } from './spool.js';
import { demandOf, subqueriesOf } from './subquery.js';

/** One computation that serves several readers. */
export interface SharedRun {
  /** Has every column that one of them reads. */
  readonly demand: Demand;
  readonly readers: number;
}

/** A sub-plan with several readers. Those who would get the same rows in the same order get them from one run. */
export class Shared extends Operator {
  constructor(
    readonly input: Operator,
    /** False if it holds another shared plan, since repeating each level would double the work with each. */
    readonly isCheapToRepeat: boolean,
    /** By `runKey`. */
    readonly runs: ReadonlyMap<string, SharedRun> = new Map(),
  ) {
    super(input.output, input.rowCount, input.hidden);
  }

  get inputs(): readonly Operator[] {
    return [this.input];
  }

  rebuilt([input]: readonly Operator[]): Operator {
    return new Shared(input, this.isCheapToRepeat, this.runs);
  }

  describe(): string {
    return 'Shared';
  }

  reading(demand: Demand): Reading {
    return { inputs: [[this.input, demand]] };
  }

  /** Equal for two demands that one run can serve. */
  runKey(demand: Demand, query: QueryContext): string {
    return `${demand.rows} ${traceDemand(this.input, demand, query).effects.join()}`;
  }

  batches(demand: Demand, query: QueryContext): Iterable<Batch> {
    const run = this.runs.get(this.runKey(demand, query));
    const isServed = run && run.readers > 1 && [...demand.columns].every((id) => run.demand.columns.has(id));
    if (!isServed) return this.input.batches(demand, query);
    const compute = (): Iterable<Batch> => this.input.batches(run.demand, query);
    return narrowed(
      query.state.of(run, () => new Spool(compute, run.readers, this.isCheapToRepeat, query)).read(),
      demand,
    );
  }
}

function* narrowed(batches: Iterable<Batch>, { columns }: Demand): Iterable<Batch> {
  for (const batch of batches) yield batch.only(columns);
}

interface Trace {
  /** The `effect` of each operator on the way. */
  readonly effects: readonly (string | undefined)[];
  readonly reached: readonly (readonly [Shared, Demand])[];
}

/** Follows a demand down as far as the shared plans, into subqueries too. */
export function traceDemand(root: Operator, demand: Demand, query: QueryContext): Trace {
  const effects: (string | undefined)[] = [];
  const reached: (readonly [Shared, Demand])[] = [];
  const pending: (readonly [Operator, Demand])[] = [[root, demand]];
  for (const [operator, asked] of pending) {
    if (operator instanceof Shared) {
      reached.push([operator, asked]);
      continue;
    }
    const { inputs, effect } = operator.reading(asked, query);
    effects.push(effect);
    for (const [input, passed] of inputs) pending.push([input, passed]);
    for (const subquery of subqueriesOf(operator)) pending.push([subquery.plan, demandOf(subquery)]);
  }
  return { effects, reached };
}
