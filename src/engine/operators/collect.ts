/** Runs an operator for a consumer that wants one batch. */
import { Batch, RunState } from '../expressions/batch.js';
import { checkRowCount } from '../expressions/limits.js';
import type { QueryContext } from '../expressions/query-context.js';
import type { Demand, Operator } from './operator.js';

/** `what` names the consumer if there are too many rows. It stops once it has `enough`. */
export function gather(batches: Iterable<Batch>, what: string, enough = Infinity): Batch {
  const parts: Batch[] = [];
  let rows = 0;
  for (const batch of batches) {
    checkRowCount((rows += batch.length), what);
    parts.push(batch);
    if (rows >= enough) break;
  }
  return Batch.concat(parts);
}

/** The demanded rows and perhaps some more, ready for expressions. */
export function collect(operator: Operator, demand: Demand, query: QueryContext, what: string): Batch {
  checkRowCount(Math.min(operator.rowCount ?? 0, demand.rows), what);
  return gather(operator.batches(demand, query), what, demand.rows).withState(new RunState(query));
}
