/** The order in which Spark gives the groups of one partition. `null` means as first met. */
import { isNested, type DataType } from '../../core/data-type.js';
import { bothValid, rowsWhere } from '../../core/vector-builder.js';
import type { Vector } from '../../core/vector.js';
import type { AggregateNode } from '../expressions/node.js';
import { ASCENDING } from './sort-keys.js';
import { sortRows } from './sort-rows.js';
import { sortAsSpark } from './tie-order.js';

/** Spark's object hash table gives way to sorting at this many groups. */
const OBJECT_HASH_GROUPS = 128;
const MAX_LONG_DIGITS = 18;

/** Spark's quick hash table takes only plain keys without nulls. The other groups follow, from a second table. */
export function nullKeysLast(keys: readonly Vector[]): Int32Array | null {
  if (keys.some(({ type }) => isNested(type) || type.kind === 'binary' || type.kind === 'void')) return null;
  const valid = keys.map((key) => key.validity()).reduce(bothValid, null);
  if (!valid?.includes(0)) return null;
  const [complete, order] = [rowsWhere(valid), new Int32Array(valid.length)];
  order.set(complete);
  order.set(rowsWhere(valid, 0), complete.length);
  return order;
}

function isWideDecimal(type: DataType): boolean {
  return type.kind === 'decimal' && type.precision > MAX_LONG_DIGITS;
}

function aggregatesBySorting(aggregates: readonly AggregateNode[]): boolean {
  const buffers = aggregates.map(({ buffer }) => buffer);
  return buffers.includes('variable-width') && !buffers.includes('object');
}

/** The order in which rows reach their groups, where Spark's sort does not keep it. `first` and `last` show it. */
export function arrivalOrder(keys: readonly Vector[], aggregates: readonly AggregateNode[]): Int32Array | null {
  if (keys.length !== 1 || !aggregatesBySorting(aggregates) || !keys[0].validity()) return null;
  return sortAsSpark([{ ...ASCENDING, vector: keys[0] }], keys[0].length).order ?? null;
}

/** `keys` has a row for each group, and `firstRows` says where in the input's `rowCount` rows each was met. */
export function groupOrder(
  keys: readonly Vector[],
  aggregates: readonly AggregateNode[],
  firstRows: Int32Array,
  rowCount: number,
): Int32Array | null {
  const sorted = (): Int32Array | null => {
    const sortKeys = keys.map((vector) => ({ ...ASCENDING, vector }));
    return sortRows(sortKeys, firstRows.length).order ?? null;
  };
  if (keys.length === 0) return null;
  if (aggregates.some(({ buffer }) => buffer === 'object')) {
    return firstRows[OBJECT_HASH_GROUPS - 1] < rowCount - 1 ? sorted() : null;
  }
  if (aggregatesBySorting(aggregates)) return sorted();
  return aggregates.some(({ buffer, type }) => buffer === 'wide' || isWideDecimal(type)) ? null : nullKeysLast(keys);
}
