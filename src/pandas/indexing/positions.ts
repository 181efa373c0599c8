import { IndexError, PythonTypeError } from '../../core/errors.js';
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

/** Where a list of booleans is true. Undefined for any other list. */
export function maskedPositions(items: readonly unknown[], length: number): number[] | undefined {
  if (items.length === 0 || !items.every((item) => typeof item === 'boolean')) return undefined;
  if (items.length !== length)
    throw new IndexError(`Boolean index has wrong length: ${items.length} instead of ${length}`);
  return items.flatMap((isChosen, at) => (isChosen ? [at] : []));
}
