import type { Datum } from '../../../core/datum.js';
import { gatherIntegers } from '../../../core/gather.js';
import { asNumbers } from '../../../core/vector-builder.js';
import { comparatorFor } from '../ordering/compare.js';
import type { WindowLayout } from './layout.js';

/** The rows `starts[i]` up to but not including `ends[i]`. Neither list ever decreases, and no start passes its end. */
export interface Frames {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** `groups` do not overlap. Spark keeps one running state for `growing` frames, and starts afresh for `sliding` ones. */
  readonly shape: 'groups' | 'growing' | 'sliding';
  /** The bounds of runs of rows that Spark aggregates apart and then merges. None crosses the end of a group. */
  readonly parts?: Int32Array;
  /** What is known without looking, which saves a pass. */
  readonly neverEmpty?: boolean;
  readonly maxWidth?: number;
  /** From the first frame of `maxWidth` up to this one, each is the one before it moved by a row. */
  readonly steadyUntil?: number;
  /** How many threads may work on them. One if left out. */
  readonly threads?: number;
}

/** A number of rows from the current one, or the change to the current order key that gives the frame's edge. */
export type Edge = 'unbounded' | 'current' | number | ((key: Datum) => Datum);

export interface FrameSpec {
  readonly unit: 'rows' | 'range';
  readonly lower: Edge;
  readonly upper: Edge;
}

export const RUNNING_ROWS: FrameSpec = { unit: 'rows', lower: 'unbounded', upper: 'current' };
export const RUNNING_RANGE: FrameSpec = { unit: 'range', lower: 'unbounded', upper: 'current' };
export const WHOLE_PARTITION: FrameSpec = { unit: 'rows', lower: 'unbounded', upper: 'unbounded' };

export function isWholePartition(spec: FrameSpec): boolean {
  return spec.lower === 'unbounded' && spec.upper === 'unbounded';
}

export function groupFrames(boundaries: Int32Array): Frames {
  return { starts: boundaries.subarray(0, -1), ends: boundaries.subarray(1), shape: 'groups' };
}

/** Each row's frame. */
export function windowFrames(spec: FrameSpec, layout: WindowLayout): Frames {
  const [lower, upper] = [spec.lower, spec.upper].map((edge) => (edge === 'current' ? 0 : edge));
  const isBand = spec.unit === 'rows' && typeof lower === 'number' && typeof upper === 'number';
  if (isBand && lower <= 0 && upper >= 0) return bandFrames(-lower, upper, layout);
  const starts = edgePositions(spec.unit, spec.lower, 0, layout);
  const ends = edgePositions(spec.unit, spec.upper, 1, layout);
  if (lower !== 'unbounded' && upper !== 'unbounded')
    for (let row = 0; row < ends.length; row++) if (ends[row] < starts[row]) ends[row] = starts[row];
  return { starts, ends, shape: spec.lower === 'unbounded' ? 'growing' : 'sliding' };
}

/** A fixed number of rows on each side of the current one. */
function bandFrames(preceding: number, following: number, layout: WindowLayout): Frames {
  const { length } = layout;
  const [before, after] = [Math.min(preceding, length) | 0, Math.min(following, length) | 0];
  const maxWidth = before + after + 1;
  if (layout.partitions.length > 2) {
    const [starts, ends] = [offsetEdges(-before, layout), offsetEdges(after + 1, layout)];
    return { shape: 'sliding', neverEmpty: true, maxWidth, starts, ends };
  }
  // In one partition the ends are the starts shifted, so one array holds both.
  const edges = new Int32Array(length + maxWidth);
  for (let row = 0; row < length; row++) edges[before + row] = row;
  edges.fill(length, before + length);
  const [starts, ends] = [edges.subarray(0, length), edges.subarray(maxWidth)];
  return { shape: 'sliding', neverEmpty: true, maxWidth, starts, ends, steadyUntil: length - after };
}

/** `side` is 0 for the start and 1 for the end, which lies one past the last row. */
function edgePositions(unit: FrameSpec['unit'], edge: Edge, side: 0 | 1, layout: WindowLayout): Int32Array {
  if (edge === 'unbounded') return runEdges(layout.partitions, side);
  if (typeof edge === 'function') return keyEdges(edge, side, layout);
  if (unit === 'range') return runEdges(layout.peers(), side);
  return offsetEdges((edge === 'current' ? 0 : edge) + side, layout);
}

function runEdges(boundaries: Int32Array, side: number): Int32Array {
  const edges = new Int32Array(boundaries[boundaries.length - 1]);
  for (let run = 0; run + 1 < boundaries.length; run++) {
    const edge = boundaries[run + side];
    // Zeros that are never written take no memory.
    if (edge === 0) continue;
    for (let row = boundaries[run], end = boundaries[run + 1]; row < end; row++) edges[row] = edge;
  }
  return edges;
}

function offsetEdges(offset: number, { length, partitions }: WindowLayout): Int32Array {
  const edges = new Int32Array(length);
  const shift = Math.max(-length, Math.min(length, offset)) | 0;
  for (let partition = 1; partition < partitions.length; partition++) {
    const first = partitions[partition - 1];
    const end = partitions[partition];
    const from = Math.min(end, Math.max(first, first - shift));
    const to = Math.max(from, Math.min(end, end - shift));
    for (let row = first; row < from; row++) edges[row] = first;
    for (let row = from; row < to; row++) edges[row] = (row + shift) | 0;
    for (let row = to; row < end; row++) edges[row] = end;
  }
  return edges;
}

function keyEdges(shift: (key: Datum) => Datum, side: 0 | 1, layout: WindowLayout): Int32Array {
  const { vector: sorted, ascending, nullsFirst } = layout.orderKey();
  const keys = asNumbers(sorted) ?? sorted;
  const compareValues = comparatorFor(keys.type);
  const compare = (left: Datum, right: Datum): number => {
    if (left !== null && right !== null) return ascending ? compareValues(left, right) : compareValues(right, left);
    return (Number(right === null) - Number(left === null)) * (nullsFirst ? 1 : -1);
  };
  const { partitions } = layout;
  const edges = new Int32Array(layout.length);
  for (let partition = 1; partition < partitions.length; partition++) {
    const end = partitions[partition];
    for (let row = partitions[partition - 1], edge = row; row < end; row++) {
      const key = keys.get(row);
      const bound = key === null ? null : shift(key);
      while (edge < end && Math.sign(compare(keys.get(edge), bound)) < side) edge++;
      edges[row] = edge;
    }
  }
  return edges;
}

/** For each position from 0 to the length, how many rows before it are valid. */
export function countValidBefore(valid: Uint8Array): Int32Array {
  const before = new Int32Array(valid.length + 1);
  for (let row = 0, count = 0; row < valid.length; row++) before[row + 1] = count += valid[row];
  return before;
}

/** The same frames over the valid rows alone. */
export function framesOverValid(frames: Frames, valid: Uint8Array | null): Frames {
  if (valid === null) return frames;
  const before = countValidBefore(valid);
  const { starts, ends, shape, maxWidth } = frames;
  const parts = frames.parts && gatherIntegers(before, frames.parts);
  if (starts.buffer !== ends.buffer)
    return { starts: gatherIntegers(before, starts), ends: gatherIntegers(before, ends), shape, maxWidth, parts };
  // They are two views of one array, as bands and groups are, so one pass serves both.
  const shift = (ends.byteOffset - starts.byteOffset) / Int32Array.BYTES_PER_ELEMENT;
  const edges = gatherIntegers(before, new Int32Array(starts.buffer, starts.byteOffset, starts.length + shift));
  return { starts: edges.subarray(0, starts.length), ends: edges.subarray(shift), shape, maxWidth, parts };
}

/** 1 for each frame that holds a row, or `null` if all do. */
export function nonEmptyFrames({ starts, ends, neverEmpty }: Frames): Uint8Array | null {
  if (neverEmpty) return null;
  let valid: Uint8Array | null = null;
  for (let i = 0; i < starts.length; i++) {
    if (starts[i] === ends[i]) (valid ??= new Uint8Array(starts.length).fill(1))[i] = 0;
  }
  return valid;
}

/** How many frames from `first`, up to `most`, are each the one before moved by a row. */
export function steadyCount({ starts, ends, maxWidth, steadyUntil }: Frames, first: number, most: number): number {
  const [start, end, limit] = [starts[first], ends[first], Math.min(most, starts.length - first)];
  if (steadyUntil !== undefined) return end - start === maxWidth ? Math.min(limit, steadyUntil - first) : 1;
  let count = 1;
  while (count < limit && starts[first + count] === start + count && ends[first + count] === end + count) count++;
  return count;
}
