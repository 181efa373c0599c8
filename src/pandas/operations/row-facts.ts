/** Questions about all the rows at once. Each runs a query. */
import type { Value } from '../../core/value.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { anyOf } from '../columns/conditions.js';
import { rowLabelsOf, scalarOf } from '../local/to-arrays.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { columnsOf, type Slot } from '../model/slots.js';

export function aggregateValue(internal: InternalFrame, aggregate: Column): Value {
  return scalarOf(internal.compute([aggregate]).columns[0]);
}

export function rowCount(internal: InternalFrame): number {
  return aggregateValue(internal, F.count('*')) as number;
}

export function hasRows(internal: InternalFrame): boolean {
  return internal.limited(1).compute([F.lit(true)]).length > 0;
}

/** The first row's label, or `undefined` if there are no rows. */
export function firstLabel(internal: InternalFrame): Value | undefined {
  return rowLabelsOf(internal.with({ data: [] }).limited(1).collect().index)[0];
}

/** Whether the values never fall, or never rise. A missing value breaks the run. */
export function isMonotonic(
  internal: InternalFrame,
  slots: readonly Slot[],
  direction: 'increasing' | 'decreasing',
): boolean {
  const columns = columnsOf(slots);
  const before = columns.map((column) => F.lag(column).over(internal.ordered));
  const isOutOfOrder = columns.reduceRight((later, column, at) => {
    const isWrong = direction === 'increasing' ? column.lt(before[at]) : column.gt(before[at]);
    return isWrong.or(column.equalTo(before[at]).and(later));
  }, F.lit(false));
  const breaks = internal.withOnly(null, isOutOfOrder.or(anyOf(columns.map((column) => column.isNull())))).resolved();
  return !hasRows(breaks.filtered(breaks.data[0].column));
}

export function areUnique(internal: InternalFrame, slots: readonly Slot[]): boolean {
  const counts = internal.aggregated(slots, [{ label: null, column: F.count('*') }]);
  return !hasRows(counts.filtered(counts.data[0].column.gt(1)));
}
