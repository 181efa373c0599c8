import { PythonTypeError, ValueError } from '../../core/errors.js';
import { repr } from '../../core/python-repr.js';
import type { Slice } from '../../core/slice.js';

export function checkedPosition(position: unknown): number {
  if (Number.isInteger(position)) return position as number;
  throw new PythonTypeError(`cannot do positional indexing with ${repr(position)}`);
}

/** Python's `slice.indices`. */
export function sliceBounds(slice: Slice<unknown>, length: number): { start: number; stop: number; step: number } {
  const step = checkedPosition(slice.step ?? 1);
  if (step === 0) throw new ValueError('slice step cannot be zero');
  const [lowest, highest] = step > 0 ? [0, length] : [-1, length - 1];
  const bound = (given: unknown, fallback: number): number => {
    if (given === null) return fallback;
    const position = checkedPosition(given);
    return position < 0 ? Math.max(position + length, lowest) : Math.min(position, highest);
  };
  return {
    start: bound(slice.start, step > 0 ? lowest : highest),
    stop: bound(slice.stop, step > 0 ? highest : lowest),
    step,
  };
}

export function slicePositions(slice: Slice<unknown>, length: number): number[] {
  const { start, stop, step } = sliceBounds(slice, length);
  return Array.from({ length: Math.max(0, Math.ceil((stop - start) / step)) }, (_, at) => start + at * step);
}
