/** What a slice picks from a sequence of a known length. */
import { PythonTypeError, ValueError } from './errors.js';
import type { Slice } from './slice.js';

function integer(bound: unknown): number {
  if (Number.isInteger(bound) || typeof bound === 'bigint' || typeof bound === 'boolean') return Number(bound);
  throw new PythonTypeError('slice indices must be integers or None or have an __index__ method');
}

/** Python's `slice.indices`. */
export function sliceBounds(part: Slice<unknown>, length: number): [start: number, stop: number, step: number] {
  const step = integer(part.step ?? 1);
  if (step === 0) throw new ValueError('slice step cannot be zero');
  const [lowest, highest] = step > 0 ? [0, length] : [-1, length - 1];
  const clamp = (bound: unknown, fallback: number): number => {
    if (bound === null) return fallback;
    const position = integer(bound);
    return position < 0 ? Math.max(position + length, lowest) : Math.min(position, highest);
  };
  return [clamp(part.start, step > 0 ? lowest : highest), clamp(part.stop, step > 0 ? highest : lowest), step];
}

export function slicePositions(part: Slice<unknown>, length: number): number[] {
  const [start, stop, step] = sliceBounds(part, length);
  return Array.from({ length: Math.max(0, Math.ceil((stop - start) / step)) }, (_, i) => start + i * step);
}
