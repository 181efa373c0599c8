import { allRows } from '../../core/vector-builder.js';
import { ConstantVector, SequenceVector, type Vector } from '../../core/vector.js';
import type { Direction } from '../expressions/node.js';
import { PairSorter } from './pair-sorter.js';
import { sortKeys } from './sort-keys.js';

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
  const whole = length === 0 ? Int32Array.of(0) : Int32Array.of(0, length);
  // Finding the runs after the last key costs a pass that only some callers want.
  const runsAfter: (() => Int32Array)[] = [() => whole];
  let order: Int32Array | null = null;
  for (const key of keys) {
    const runsBefore = runsAfter[runsAfter.length - 1];
    if (key.vector instanceof ConstantVector) {
      runsAfter.push(runsBefore);
    } else if (key.vector instanceof SequenceVector && key.vector.step * (key.ascending ? 1 : -1) > 0) {
      // The sort is stable, so ties are still in input order, which is this key's order.
      runsAfter.push(once(() => allRows(length + 1)));
    } else {
      const runs = runsBefore();
      let sorted = gather(sortKeys(key.vector, key), order);
      if (!isSortedWithin(sorted, runs)) {
        if (order === null) sorted = sorted.slice();
        order ??= allRows(length);
        const sorter = new PairSorter(sorted, order);
        for (let run = 1; run < runs.length; run++) sorter.sort(runs[run - 1], runs[run]);
      }
      runsAfter.push(once(() => splitRuns(sorted, runs)));
    }
  }
  return { order, boundaries: (keyCount) => runsAfter[keyCount]() };
}

export function once<T>(create: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= create());
}

function gather(keys: Float64Array, order: Int32Array | null): Float64Array {
  if (order === null) return keys;
  const gathered = new Float64Array(order.length);
  for (let i = 0; i < order.length; i++) gathered[i] = keys[order[i]];
  return gathered;
}

function isSortedWithin(keys: Float64Array, runs: Int32Array): boolean {
  for (let run = 1; run < runs.length; run++) {
    for (let i = runs[run - 1] + 1, end = runs[run]; i < end; i++) if (keys[i] < keys[i - 1]) return false;
  }
  return true;
}

function splitRuns(keys: Float64Array, runs: Int32Array): Int32Array {
  const starts = new Int32Array(keys.length + 1);
  let count = 0;
  for (let run = 1; run < runs.length; run++) {
    starts[count++] = runs[run - 1];
    for (let i = runs[run - 1] + 1, end = runs[run]; i < end; i++) {
      starts[count] = i;
      count += +(keys[i] !== keys[i - 1]);
    }
  }
  starts[count] = keys.length;
  return starts.subarray(0, count + 1);
}
