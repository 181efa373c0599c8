import type { Datum } from '../../../core/datum.js';
import type { Vector } from '../../../core/vector.js';
import type { Frames } from '../../kernels/frames/frames.js';
import { withoutNulls } from './aggregate-node.js';
import { foldFrames } from './fold.js';

/** Combines each frame's values with an associative operation. `isExact` says that grouping changes no bit. */
export function reduceFrames<Value extends Datum>(
  all: Vector,
  allFrames: Frames,
  combine: (left: Value, right: Value) => Value,
  isExact: boolean,
): Vector {
  const [values, frames] = withoutNulls(all, allFrames);
  const include = (state: { total: Value | null }, value: Value | null): void => {
    if (value !== null) state.total = state.total === null ? value : combine(state.total, value);
  };
  return foldFrames(values.type, frames, {
    create: () => ({ total: null as Value | null }),
    add: (state, row) => include(state, values.get(row) as Value),
    merge: (state, later) => include(state, later.total),
    mergesExactly: isExact,
    result: (state) => state.total,
  });
}
