/** Frames that keep their width and move by one row, as nearly all of a rolling window's do, go to WebAssembly. */
import type { Frames } from '../windows/frames.js';
import { KERNEL } from './gen/kernel.js';
import type { RankTable } from './rank-table.js';

interface Kernel extends Record<'INPUT' | 'OUTPUT' | 'MAX_FRAMES' | 'MAX_WIDTH', { readonly value: number }> {
  readonly memory: { readonly buffer: ArrayBuffer };
  slide(frames: number, width: number, rank: number): number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { readonly exports: Kernel };
};

/** Fewer frames would not repay the copying in and out. */
const MIN_FRAMES = 256;
const NONE = { tried: 0, answered: 0 };

let kernel: Kernel | null | undefined;

/** Null where WebAssembly is missing or forbidden, as by a page's security policy. JavaScript then does the work. */
function loadKernel(): Kernel | null {
  try {
    const bytes = Uint8Array.from(atob(KERNEL), (character) => character.charCodeAt(0));
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
  } catch {
    return null;
  }
}

function steadyCount({ starts, ends }: Frames, first: number, most: number): number {
  const [start, end, limit] = [starts[first], ends[first], Math.min(most, starts.length - first)];
  let count = 1;
  while (count < limit && starts[first + count] === start + count && ends[first + count] === end + count) count++;
  return count;
}

/** Takes on a run of frames from `first`, and says how long it was and how many of its frames it answered. */
export function answerSteadyFrames(
  values: Float64Array,
  frames: Frames,
  first: number,
  tables: readonly RankTable[],
  results: readonly Float64Array[],
): { tried: number; answered: number } {
  const from = frames.starts[first];
  const width = frames.ends[first] - from;
  const fewest = Math.max(MIN_FRAMES, width >> 1);
  if (width === 0 || steadyCount(frames, first, fewest) < fewest) return NONE;
  if (kernel === undefined) kernel = loadKernel();
  if (!kernel || width > kernel.MAX_WIDTH.value) return NONE;
  const tried = steadyCount(frames, first, kernel.MAX_FRAMES.value);
  let count = tried;
  const { buffer } = kernel.memory;
  new Float64Array(buffer, kernel.INPUT.value).set(values.subarray(from, from + count + width - 1));
  for (const [position, table] of tables.entries()) {
    count = kernel.slide(count, width, table.rankAmong(width));
    results[position].set(new Float64Array(buffer, kernel.OUTPUT.value, count), first);
  }
  return { tried, answered: count };
}
