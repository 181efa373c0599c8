/** Order statistics of groups. A group is asked for a few ranks, so it is partitioned around those and never sorted. */
import type { Frames } from '../frames/frames.js';
import type { RankTable } from './rank-table.js';

const SORTED_AT_ONCE = 24;

/** Moves the values below the pivot to the front, or with `takesEqual` those not above it, without a branch. */
function partition(values: Float64Array, from: number, to: number, pivot: number, takesEqual: boolean): number {
  let border = from;
  for (let row = from; row < to; row++) {
    const value = values[row];
    values[row] = values[border];
    values[border] = value;
    border += takesEqual ? +(value <= pivot) : +(value < pivot);
  }
  return border;
}

function insertionSort(values: Float64Array, from: number, to: number): void {
  for (let row = from + 1; row < to; row++) {
    const value = values[row];
    let place = row;
    for (; place > from && values[place - 1] > value; place--) values[place] = values[place - 1];
    values[place] = value;
  }
}

/** Puts the value of each rank from `from` up to `to` in its place. After too many poor pivots it sorts. */
function place(values: Float64Array, from: number, to: number, ranks: readonly number[], roundsLeft: number): void {
  if (!ranks.some((rank) => rank >= from && rank < to)) return;
  if (to - from <= SORTED_AT_ONCE) return insertionSort(values, from, to);
  if (roundsLeft === 0) return void values.subarray(from, to).sort();
  const quarter = (to - from) >> 2;
  const [a, b, c] = [values[from + quarter], values[from + 2 * quarter], values[from + 3 * quarter]];
  const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  const border = partition(values, from, to, pivot, false);
  place(values, from, border, ranks, roundsLeft - 1);
  place(values, border > from ? border : partition(values, from, to, pivot, true), to, ranks, roundsLeft - 1);
}

export function selectInGroups(
  values: Float64Array,
  { starts, ends }: Frames,
  tables: readonly RankTable[],
  results: readonly Float64Array[],
): void {
  const copy = values.slice();
  for (let group = 0; group < starts.length; group++) {
    const [from, to] = [starts[group], ends[group]];
    if (from === to) continue;
    const ranks = tables.map((table) => from + table.rankAmong(to - from));
    place(copy, from, to, ranks, 3 * (32 - Math.clz32(to - from)));
    for (let i = 0; i < ranks.length; i++) results[i][group] = copy[ranks[i]];
  }
}
