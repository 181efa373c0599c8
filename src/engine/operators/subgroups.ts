/**
 * Beside a DISTINCT aggregate, Spark first groups the rows by the keys and the distinct values, and then merges those
 * subgroups. That shows in `first` and `collect_list`, in the last digits of a sum, and in the order of the groups.
 */
import { DOUBLE } from '../../core/data-type.js';
import { asNumbers } from '../../core/vector-builder.js';
import { NumberVector, type Vector } from '../../core/vector.js';
import type { AggregateNode } from '../expressions/node.js';
import { identityOf } from '../expressions/tree.js';
import { groupOrder } from '../ordering/group-order.js';
import { groupRows, rowsByGroup } from '../ordering/group-rows.js';

export interface Subgroups {
  /** Each row's subgroup. */
  readonly ids: Int32Array;
  /** The rows, one subgroup after another. */
  readonly rows: Int32Array;
}

/** The aggregate whose inputs divide the groups. For several sets of inputs Spark has another plan. */
export function dividingAggregate(aggregates: readonly AggregateNode[]): AggregateNode | undefined {
  const distinct = aggregates.filter((node) => node.distinct);
  const inputSets = new Set(distinct.map(({ children }) => children.map(identityOf).sort().join()));
  const isFiltered = distinct.some(({ sql }) => sql.includes(') FILTER (WHERE '));
  return inputSets.size === 1 && !isFiltered ? distinct[0] : undefined;
}

/** Nothing where the result would be the same without them. */
export function subgroupsOf(
  groupKeys: readonly Vector[],
  distinctValues: readonly Vector[],
  aggregates: readonly AggregateNode[],
  length: number,
): Subgroups | undefined {
  // A subgroup with a null comes last, and so may its group.
  const movesGroups = groupKeys.length > 0 && distinctValues.some((values) => values.validity());
  if (!movesGroups && aggregates.every((node) => node.ignoresOrder)) return undefined;
  const keys = [...groupKeys, ...distinctValues];
  const { ids, firstRows } = groupRows(keys, length);
  const values = keys.map((key) => key.take(firstRows));
  const others = aggregates.filter((node) => !node.distinct);
  const places = new Int32Array(firstRows.length);
  const order = groupOrder(values, others, firstRows, length, true);
  order?.forEach((subgroup, place) => (places[subgroup] = place));
  const placed = order ? ids.map((id) => places[id]) : ids;
  return { ids: placed, rows: rowsByGroup(placed, firstRows.length).rows };
}

/** For a sum or a mean of doubles: puts each subgroup's total in the place of its first value, and 0 in the others. */
export function withSubtotals({ sql, distinct }: AggregateNode, inputs: Vector[], ids: Int32Array): Vector[] {
  const addsDoubles =
    !distinct && /^(sum|avg|mean)\(/.test(sql) && inputs.length === 1 && inputs[0].type.kind === 'double';
  const numbers = addsDoubles ? asNumbers(inputs[0]) : undefined;
  if (!numbers) return inputs;
  const valid = numbers.validity();
  const totals = new Float64Array(ids.length);
  const firstRows = new Int32Array(ids.length).fill(-1);
  for (let row = 0; row < ids.length; row++) {
    if (valid && !valid[row]) continue;
    if (firstRows[ids[row]] < 0) firstRows[ids[row]] = row;
    totals[firstRows[ids[row]]] += numbers.values[row];
  }
  return [new NumberVector(DOUBLE, totals, valid)];
}
