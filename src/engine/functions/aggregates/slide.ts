import type { DataType } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { buildVector } from '../../../core/vector-builder.js';
import type { Vector } from '../../../core/vector.js';
import type { Frames } from '../../kernels/frames/frames.js';

/** A state that rows can leave without a trace, such as a count for each value. */
export interface Slider {
  /** `step` is 1 for a row that enters the frame, and -1 for one that leaves. */
  move(row: number, step: 1 | -1): void;
  result(frame: number): Datum;
}

/** Each row enters once and leaves once, whatever the frames' widths. */
export function slideFrames(type: DataType, { starts, ends }: Frames, slider: Slider): Vector {
  let from = 0;
  let to = 0;
  let previous: Datum = null;
  return buildVector(type, starts.length, (i) => {
    if (i > 0 && starts[i] === from && ends[i] === to) return previous;
    for (const last = Math.min(starts[i], to); from < last; from++) slider.move(from, -1);
    from = starts[i];
    for (to = Math.max(to, from); to < ends[i]; to++) slider.move(to, 1);
    return (previous = slider.result(i));
  });
}
