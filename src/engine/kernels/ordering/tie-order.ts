/** Spark's sorts are not quite stable. These give tied rows the order that they have there on one partition. */
import { isNested, type DataType } from '../../../core/data-type.js';
import { allRows } from '../../../core/vector-builder.js';
import { sortKeys } from './sort-keys.js';
import { sortRows, type SortedRows, type SortKey } from './sort-rows.js';

function sortsByRadix(type: DataType): boolean {
  if (type.kind === 'decimal') return type.precision <= 18;
  return !isNested(type) && type.kind !== 'string' && type.kind !== 'binary';
}

/**
 * Before a radix sort on one key, Spark gathers the nulls at the front: each takes the place of the first row that
 * is not null, which moves to the back.
 */
export function sortAsSpark(keys: readonly SortKey[], length: number): SortedRows {
  const stable = sortRows(keys, length);
  const valid = stable.order && keys.length === 1 && sortsByRadix(keys[0].vector.type) && keys[0].vector.validity();
  if (!valid) return stable;
  const arrival = new Int32Array(length);
  for (let row = 0, nulls = 0; row < length; row++) {
    arrival[row] = valid[row] ? row : arrival[nulls];
    if (!valid[row]) arrival[nulls++] = row;
  }
  const { order } = sortRows([{ ...keys[0], vector: keys[0].vector.take(arrival) }], length);
  return { ...stable, order: order ? order.map((place) => arrival[place]) : arrival };
}

type RowComparator = (left: number, right: number) => number;

/**
 * The first `count` rows in order, as a sort under a limit picks them: candidates collect in a buffer of twice that
 * size, and a quickselect halves it whenever it fills.
 */
export function topRows(keys: readonly SortKey[], length: number, count: number): Int32Array {
  if (count === 0) return new Int32Array(0);
  if (2 * count > length) return sortedAmong(keys, allRows(length)).subarray(0, count);
  const columns = keys.map((key) => sortKeys(key.vector, key));
  const compare: RowComparator = (left, right) => {
    for (const column of columns) if (column[left] !== column[right]) return column[left] < column[right] ? -1 : 1;
    return 0;
  };
  const buffer = allRows(2 * count);
  const largest = (from: number): number =>
    buffer.subarray(from, count).reduce((best, row) => (compare(row, best) > 0 ? row : best));
  let threshold = largest(0);
  let size = count;
  for (let row = count; row < length; row++) {
    if (compare(row, threshold) >= 0) continue;
    buffer[size++] = row;
    if (size < buffer.length) continue;
    threshold = largest(keepSmallerHalf(buffer, compare));
    size = count;
  }
  return sortedAmong(keys, buffer.subarray(0, size)).subarray(0, count);
}

function sortedAmong(keys: readonly SortKey[], rows: Int32Array): Int32Array {
  const { order } = sortRows(
    keys.map((key) => ({ ...key, vector: key.vector.take(rows) })),
    rows.length,
  );
  return order ? order.map((place) => rows[place]) : rows;
}

/** Moves the smaller half to the front, and gives a place at or after which its largest row lies. */
function keepSmallerHalf(buffer: Int32Array, compare: RowComparator): number {
  const half = buffer.length / 2;
  let [left, right, settled] = [0, buffer.length - 1, 0];
  for (let rounds = 3 * Math.ceil(Math.log2(right)); left < right;) {
    const place = partition(buffer, left, right, compare);
    if (place === half) break;
    if (place > half) right = place - 1;
    else [left, settled] = [Math.max(place, left + 1), place];
    if (--rounds > 0) continue;
    buffer.set(Array.from(buffer.subarray(left, right + 1)).sort(compare), left);
    break;
  }
  return settled;
}

/** Splits the range around its middle row, and gives that row's new place. */
function partition(buffer: Int32Array, left: number, right: number, compare: RowComparator): number {
  const middle = (left + right + 1) >>> 1;
  const pivot = buffer[middle];
  buffer[middle] = buffer[right];
  let place = left;
  for (let i = left; i < right; i++) {
    const row = buffer[i];
    if (compare(row, pivot) >= 0) continue;
    buffer[i] = buffer[place];
    buffer[place++] = row;
  }
  buffer[right] = buffer[place];
  buffer[place] = pivot;
  return place;
}
