import { PythonTypeError } from '../../core/errors.js';
import { repr } from '../../core/python-repr.js';
import { Slice } from '../../core/slice.js';

export function checkedPosition(position: unknown): number {
  if (Number.isInteger(position)) return position as number;
  throw new PythonTypeError(`cannot do positional indexing with ${repr(position)}`);
}

/** Whether `obj[key]` takes a slice for positions rather than labels. */
export function isPositionalSlice(key: unknown): boolean {
  return key instanceof Slice && [key.start, key.stop, key.step].some(Number.isInteger);
}
