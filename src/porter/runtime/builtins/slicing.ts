/** Positions in a sequence. */
import { IndexError, PythonTypeError, ValueError } from '../../../core/errors.js';
import { pythonTypeName } from '../../../core/python-repr.js';
import type { Slice } from '../../../core/slice.js';
import { asIndex, isInt } from './numbers.js';

/** Where a slice starts, where it stops and how it steps, in a sequence of that length. */
export function sliceBounds(part: Slice<unknown>, length: number): [start: number, stop: number, step: number] {
  const step = asIndex(part.step ?? 1);
  if (step === 0) throw new ValueError('slice step cannot be zero');
  const [lowest, highest] = step > 0 ? [0, length] : [-1, length - 1];
  const clamp = (bound: unknown, fallback: number): number => {
    if (bound === null) return fallback;
    if (!isInt(bound)) throw new PythonTypeError('slice indices must be integers or None or have an __index__ method');
    return Math.max(lowest, Math.min(Number(bound) < 0 ? Number(bound) + length : Number(bound), highest));
  };
  return [clamp(part.start, step > 0 ? lowest : highest), clamp(part.stop, step > 0 ? highest : lowest), step];
}

export function slicePositions(part: Slice<unknown>, length: number): number[] {
  const [start, stop, step] = sliceBounds(part, length);
  return Array.from({ length: Math.max(0, Math.ceil((stop - start) / step)) }, (_, i) => start + i * step);
}

/** The position for an index that may count from the end. `what` names the sequence in errors. */
export function positionIn(index: unknown, length: number, what: string): number {
  if (!isInt(index)) {
    throw new PythonTypeError(`${what} indices must be integers or slices, not ${pythonTypeName(index)}`);
  }
  const position = Number(index) < 0 ? Number(index) + length : Number(index);
  if (position < 0 || position >= length) throw new IndexError(`${what} index out of range`);
  return position;
}
