/** Computes one aggregate over rows whose groups are known. */
import { INTEGER } from '../../../core/data-type.js';
import { NumberVector, type Vector } from '../../../core/vector.js';
import type { AggregateNode, GroupState } from '../../expressions/node.js';
import { groupRows, rowsByGroup } from '../../kernels/ordering/group-rows.js';
import { groupFrames } from '../../kernels/frames/frames.js';
import { subgroupBounds } from './subgroups.js';

export interface GroupedRows {
  readonly ids: Int32Array;
  readonly count: number;
  readonly grouping: GroupState;
  readonly isShuffled: boolean;
  readonly subgroupIds?: Int32Array;
  arranged(): { rows: Int32Array; offsets: Int32Array };
}

export function aggregate(node: AggregateNode, inputs: readonly Vector[], groups: GroupedRows): Vector {
  const { length } = groups.ids;
  if (!node.distinct) return aggregateGroups(node, inputs, groups);
  const groupOfRow = new NumberVector(INTEGER, new Float64Array(groups.ids));
  const { firstRows } = groupRows([groupOfRow, ...inputs], length);
  const ids = firstRows.map((row) => groups.ids[row]);
  const distinctInputs = inputs.map((input) => input.take(firstRows));
  return aggregateGroups(node, distinctInputs, {
    ...groups,
    ids,
    subgroupIds: undefined,
    arranged: () => rowsByGroup(ids, groups.count),
  });
}

function aggregateGroups(
  node: AggregateNode,
  inputs: readonly Vector[],
  { ids, count, grouping, isShuffled, subgroupIds, arranged }: GroupedRows,
): Vector {
  const subgroups = node.ignoresOrder ? undefined : subgroupIds;
  if (!subgroups) {
    if (count === 1) return node.over(inputs, groupFrames(Int32Array.of(0, ids.length)), grouping, isShuffled);
    const accumulator = node.accumulator?.(grouping);
    accumulator?.add(inputs, ids, count);
    if (accumulator) return accumulator.result();
  }
  const { rows, offsets } = arranged();
  const arrangedInputs = inputs.map((input) => input.take(rows));
  const frames = { ...groupFrames(offsets), parts: subgroups && subgroupBounds(subgroups, rows) };
  return node.over(arrangedInputs, frames, grouping, isShuffled);
}
