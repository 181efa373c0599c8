import { once } from '../../../core/once.js';
import { allRows } from '../../../core/vector-builder.js';
import { ConstantVector, SequenceVector, type Vector } from '../../../core/vector.js';
import { RisingRuns } from './rising-runs.js';
import { RunSorter } from './run-sorter.js';
import { sortKeys, type Direction } from './sort-keys.js';

export interface SortKey extends Direction {
  readonly vector: Vector;
}

export interface SortedRows {
  /** The input row at each place, or `null` if the input was in order already. */
  readonly order: Int32Array | null;
  /** Where each run of rows that tie on the first `keyCount` keys starts, and then the row count. */
  boundaries(keyCount: number): Int32Array;
}

/** A stable sort: by the first key, then by the next within each run of ties. */
export function sortRows(keys: readonly SortKey[], length: number): SortedRows {
  const marks = new Uint16Array(keys.every(needsNoSort) ? 0 : length);
  // Finding the runs after the last key costs a pass that only some callers want.
  const runsAfter = [(): Int32Array => (length === 0 ? Int32Array.of(0) : Int32Array.of(0, length))];
  let sorter: RunSorter | undefined;
  for (const [position, key] of keys.entries()) {
    const runsBefore = runsAfter[position];
    if (needsNoSort(key)) {
      runsAfter.push(key.vector instanceof ConstantVector ? runsBefore : once(() => allRows(length + 1)));
      continue;
    }
    if (position === 0 && key.ascending && key.vector instanceof RisingRuns) {
      const bounds = key.vector.bounds();
      for (const start of bounds.subarray(1, -1)) marks[start] = 1;
      runsAfter.push(() => bounds);
      continue;
    }
    const runs = runsBefore();
    if (runs.length > length) {
      runsAfter.push(runsBefore);
      continue;
    }
    const values = sortKeys(key.vector, key);
    if (sorter || !markIfSorted(values, runs, marks, position + 1)) {
      const isUnmoved = !sorter;
      (sorter ??= new RunSorter(allRows(length), marks)).sortRuns(values, runs, position + 1, isUnmoved);
    }
    runsAfter.push(once(() => runsUpTo(marks, position + 1)));
  }
  return { order: sorter?.order ?? null, boundaries: (keyCount) => runsAfter[keyCount]() };
}

/** The sort is stable, so ties are still in input order, which is also the order of a rising sequence. */
function needsNoSort({ vector, ascending }: SortKey): boolean {
  return (
    vector instanceof ConstantVector || (vector instanceof SequenceVector && vector.step * (ascending ? 1 : -1) > 0)
  );
}

/** If every run is in order already, marks where its keys change. */
function markIfSorted(keys: Float64Array, runs: Int32Array, marks: Uint16Array, mark: number): boolean {
  for (let run = 1; run < runs.length; run++) {
    for (let i = runs[run - 1] + 1, end = runs[run]; i < end; i++) if (keys[i] < keys[i - 1]) return false;
  }
  for (let run = 1; run < runs.length; run++) {
    for (let i = runs[run - 1] + 1, end = runs[run]; i < end; i++) marks[i] = mark & -(keys[i] > keys[i - 1]);
  }
  return true;
}

function runsUpTo(marks: Uint16Array, lastMark: number): Int32Array {
  const starts = new Int32Array(marks.length + 1);
  let count = 1;
  for (let place = 1; place < marks.length; place++) {
    starts[count] = place;
    count += +((marks[place] - 1) >>> 0 < lastMark);
  }
  starts[count] = marks.length;
  return starts.subarray(0, count + 1);
}
