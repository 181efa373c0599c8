import { slideNarrow } from './narrow';
import { slideWide } from './wide';

export { INPUT, MAX_FRAMES, MAX_WIDTH, OUTPUT } from './memory';

/** Up to this width, keeping the frame sorted is quicker than ranking blocks. */
const MAX_NARROW: i32 = 28;

/** Writes the value at `rank` of each run of `width` inputs, and gives how many frames it answered. */
export function slide(frames: i32, width: i32, rank: i32): i32 {
  if (width > MAX_NARROW) return slideWide(frames, width, rank);
  slideNarrow(frames, width, rank);
  return frames;
}
