import type { Datum } from '../../core/datum.js';
import { asNumbers } from '../../core/vector-builder.js';
import { comparatorFor } from '../ordering/compare.js';
import type { WindowLayout } from './layout.js';

/** The rows `starts[i]` up to but not including `ends[i]`. Neither list ever decreases, and no start passes its end. */
export interface Frames {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** `groups` do not overlap. Spark keeps one running state for `growing` frames, and starts afresh for `sliding` ones. */
  readonly shape: 'groups' | 'growing' | 'sliding';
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
  const starts = edgePositions(spec.unit, spec.lower, 0, layout);
  const ends = edgePositions(spec.unit, spec.upper, 1, layout);
  const mayCross = spec.lower !== 'unbounded' && spec.upper !== 'unbounded' && !spansCurrentRow(spec);
  if (mayCross) for (let row = 0; row < ends.length; row++) if (ends[row] < starts[row]) ends[row] = starts[row];
  return { starts, ends, shape: spec.lower === 'unbounded' ? 'growing' : 'sliding' };
}

function spansCurrentRow({ lower, upper }: FrameSpec): boolean {
  return (lower === 'current' || Number(lower) <= 0) && (upper === 'current' || Number(upper) >= 0);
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
    for (let row = first; row < end; row++) {
      const edge = row + shift;
      edges[row] = edge < first ? first : edge > end ? end : edge;
    }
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
  const starts = new Int32Array(frames.starts.length);
  const ends = new Int32Array(starts.length);
  for (let i = 0; i < starts.length; i++) {
    starts[i] = before[frames.starts[i]];
    ends[i] = before[frames.ends[i]];
  }
  return { starts, ends, shape: frames.shape };
}

/** 1 for each frame that holds a row, or `null` if all do. */
export function nonEmptyFrames({ starts, ends }: Frames): Uint8Array | null {
  let valid: Uint8Array | null = null;
  for (let i = 0; i < starts.length; i++) {
    if (starts[i] === ends[i]) (valid ??= new Uint8Array(starts.length).fill(1))[i] = 0;
  }
  return valid;
}
