/** The order in which Spark gives the groups of one partition. `null` means as first met. */
import type { DataType } from '../../../core/data-type.js';
import type { Vector } from '../../../core/vector.js';
import type { AggregateNode } from '../../expressions/node.js';
import { hashedOrder } from '../../kernels/ordering/hashed-order.js';
import { ASCENDING } from '../../kernels/ordering/sort-keys.js';
import { sortRows } from '../../kernels/ordering/sort-rows.js';
import { sortAsSpark } from '../../kernels/ordering/tie-order.js';

/** Spark's object hash table gives way to sorting at this many groups. */
const OBJECT_HASH_GROUPS = 128;
const MAX_LONG_DIGITS = 18;

function isWideDecimal(type: DataType): boolean {
  return type.kind === 'decimal' && type.precision > MAX_LONG_DIGITS;
}

/** How Spark holds the groups of these aggregates. */
export function tableKindOf(aggregates: readonly AggregateNode[]): 'objects' | 'sorted' | 'wide' | 'quick' {
  const buffers = aggregates.map(({ buffer }) => buffer);
  if (buffers.includes('object')) return 'objects';
  if (buffers.includes('variable-width')) return 'sorted';
  return aggregates.some(({ buffer, type }) => buffer === 'wide' || isWideDecimal(type)) ? 'wide' : 'quick';
}

/** The order in which rows reach their groups, if they set out in the order `given`. `first` and `last` show it. */
export function arrivalOrder(
  keys: readonly Vector[],
  aggregates: readonly AggregateNode[],
  given: Int32Array | null = null,
): Int32Array | null {
  // Only Spark's sort by one key that has nulls disturbs ties.
  if (keys.length !== 1 || tableKindOf(aggregates) !== 'sorted' || !keys[0].validity()) return given;
  const vector = given ? keys[0].take(given) : keys[0];
  const { order } = sortAsSpark([{ ...ASCENDING, vector }], vector.length);
  return order && given ? order.map((place) => given[place]) : (order ?? given);
}

/** `firstRows` says where in the input's `rowCount` rows each group was met. */
export function outgrowsObjectTable(firstRows: Int32Array, rowCount: number): boolean {
  return firstRows[OBJECT_HASH_GROUPS - 1] < rowCount - 1;
}

/** `keys` has a row for each group. `spills` is the answer of `outgrowsObjectTable`. */
export function groupOrder(
  keys: readonly Vector[],
  aggregates: readonly AggregateNode[],
  spills: boolean,
  isShuffled: boolean,
): Int32Array | null {
  const sorted = (): Int32Array | null => {
    const sortKeys = keys.map((vector) => ({ ...ASCENDING, vector }));
    return sortRows(sortKeys, keys[0].length).order ?? null;
  };
  if (keys.length === 0) return null;
  const kind = tableKindOf(aggregates);
  if (kind === 'objects') return spills ? sorted() : null;
  if (kind === 'sorted') return sorted();
  // The quick hash table serves only the partial aggregation before a shuffle.
  return isShuffled && kind === 'quick' ? hashedOrder(keys) : null;
}
