/**
 * Beside a DISTINCT aggregate, Spark first groups the rows by the keys and the distinct values, and then merges those
 * subgroups. That shows in `first` and `collect_list`, in the last digits of a sum, and in the order of the groups.
 */
import { rowsWhere } from '../../../core/vector-builder.js';
import type { Vector } from '../../../core/vector.js';
import { identityOf } from '../../expressions/identity.js';
import type { AggregateNode } from '../../expressions/node.js';
import { groupRows, rowsByGroup } from '../../kernels/ordering/group-rows.js';
import { groupOrder, outgrowsObjectTable } from './group-order.js';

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
  const isFiltered = distinct.some((node) => node.isFiltered);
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
  const order = groupOrder(values, others, outgrowsObjectTable(firstRows, length), true);
  order?.forEach((subgroup, place) => (places[subgroup] = place));
  const placed = order ? ids.map((id) => places[id]) : ids;
  return { ids: placed, rows: rowsByGroup(placed, firstRows.length).rows };
}

/** The positions among `rows` at which a subgroup starts, and then their total. */
export function subgroupBounds(ids: Int32Array, rows: Int32Array): Int32Array {
  const isBound = new Uint8Array(rows.length + 1).fill(1);
  for (let at = 1; at < rows.length; at++) isBound[at] = Number(ids[rows[at]] !== ids[rows[at - 1]]);
  return rowsWhere(isBound);
}
