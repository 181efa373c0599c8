/** Runs an aggregate that is written a row at a time over groups and over frames of any shape. */
import type { DataType } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { buildVector } from '../../../core/vector-builder.js';
import type { Vector } from '../../../core/vector.js';
import type { Frames } from '../../kernels/frames/frames.js';

/** Spark adds each sliding frame afresh from left to right. Up to this width so do we, which gives its very bits. */
export const MAX_REFOLDED_ROWS = 512;

export interface Fold<State> {
  create(): State;
  add(state: State, row: number): void;
  /** Must leave the state as it is, and keep no reference to it. */
  result(state: State): Datum;
  /** Adds the rows of `later` after those of `state`. Without it, a frame whose start moves is added afresh. */
  merge?(state: State, later: State): void;
  /** Merging gives exactly what adding would, so that even narrow frames need no refolding. */
  readonly mergesExactly?: boolean;
}

function widestRefolded({ merge, mergesExactly }: Fold<unknown>): number {
  if (!merge) return Infinity;
  return mergesExactly ? 4 : MAX_REFOLDED_ROWS;
}

/** Each part is added on its own, and then merged into its group. */
function foldParts<State>(type: DataType, { ends }: Frames, parts: Int32Array, fold: Fold<State>): Vector {
  let part = 0;
  return buildVector(type, ends.length, (group) => {
    const total = fold.create();
    for (; parts[part] < ends[group]; part++) {
      const state = fold.create();
      for (let row = parts[part]; row < parts[part + 1]; row++) fold.add(state, row);
      fold.merge?.(total, state);
    }
    return fold.result(total);
  });
}

/**
 * A wide frame is split at `pivot`: each suffix before it was merged in advance, and the rows after it are added as
 * they arrive. Nothing is ever subtracted, so a row that has left the frame leaves no trace.
 */
export function foldFrames<State>(type: DataType, frames: Frames, fold: Fold<State>): Vector {
  const { starts, ends, parts } = frames;
  if (parts && fold.merge && !fold.mergesExactly) return foldParts(type, frames, parts, fold);
  const maxRefolded = widestRefolded(fold);
  let pivot = 0;
  let added = 0;
  let tail = fold.create();
  /** `suffixes[k]` holds the `k + 1` rows before the pivot. */
  let suffixes: State[] = [];
  let previous: Datum = null;
  const merged = (first: State, second: State): State => (fold.merge?.(first, second), first);
  return buildVector(type, starts.length, (i) => {
    const start = starts[i];
    const end = ends[i];
    if (i > 0 && start === starts[i - 1] && end === ends[i - 1]) return previous;
    const isNarrow = end - start <= maxRefolded;
    if (start > pivot || (start < pivot && isNarrow)) {
      const slides = !isNarrow && start < added;
      suffixes = [];
      for (let row = end - 1; slides && row >= start; row--) {
        const state = fold.create();
        fold.add(state, row);
        suffixes.push(row === end - 1 ? state : merged(state, suffixes[suffixes.length - 1]));
      }
      added = pivot = slides ? end : start;
      tail = fold.create();
    }
    while (added < end) fold.add(tail, added++);
    const whole = start === pivot ? tail : merged(merged(fold.create(), suffixes[pivot - start - 1]), tail);
    return (previous = fold.result(whole));
  });
}
