import type { Batch } from '../expressions/batch.js';
import { idsOf } from '../expressions/node.js';
import type { QueryContext } from '../expressions/query-context.js';
import { gather } from './collect.js';
import { namesText } from './description.js';
import { Source, type Demand, type Operator } from './operator.js';
import { Shared } from './shared.js';

/** The rows that `df.cache()` keeps, from the first action that reads them. */
export class RowCache {
  rows: Batch | undefined;
  private isKept = true;

  get isReleased(): boolean {
    return !this.isKept;
  }

  /** Plans that still hold the cache compute their rows from here on. */
  release(): void {
    this.isKept = false;
    this.rows = undefined;
  }
}

/** The rows of `source` from its cache. No rule looks beneath it, as the cache must hold all of them. */
export class Cached extends Source {
  constructor(
    readonly source: Operator,
    readonly cache: RowCache,
    /** Makes the plan that fills the cache. */
    readonly planned: (demand: Demand) => Operator = () => source,
  ) {
    super(source.output, source.rowCount, source.hidden);
  }

  describe(): string {
    return `InMemoryTableScan ${namesText(this.output)}`;
  }

  /** A cache is filled whole, and again only for a hidden column. */
  batches(demand: Demand, query: QueryContext): Iterable<Batch> {
    const { cache, source } = this;
    if (cache.isReleased) return this.planned(demand).batches(demand, query);
    const hidden = source.hidden.filter(({ id }) => demand.columns.has(id) || cache.rows?.columns.has(id));
    if (!cache.rows || hidden.some(({ id }) => !cache.rows?.columns.has(id))) {
      const whole = { columns: idsOf([...source.output, ...hidden]), rows: Infinity };
      cache.rows = gather(this.planned(whole).batches(whole, query), 'a cached frame').withState(undefined);
      query.memory.shareAll();
    }
    return [cache.rows.only(demand.columns).slice(0, demand.rows)];
  }
}

/** The operator that computes the rows which this one may only hold a copy of. */
export function beneathCopies(operator: Operator): Operator {
  while (operator instanceof Cached || operator instanceof Shared) {
    operator = operator instanceof Cached ? operator.source : operator.input;
  }
  return operator;
}
