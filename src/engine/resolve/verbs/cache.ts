import { MAX_ROWS } from '../../expressions/limits.js';
import { idsOf, type Operator } from '../../operators/operator.js';

/** Makes the next action keep the operator's rows, or lets them go. Rows that cannot fit are computed each time. */
export function setCached(operator: Operator, keep: boolean): void {
  const fits = (operator.rowCount ?? 0) <= MAX_ROWS;
  operator.cache = keep && fits ? (operator.cache ?? { requested: idsOf(operator.output) }) : undefined;
}
