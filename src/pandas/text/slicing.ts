/** Python's slices of a string or a list. */
import { ValueError } from '../../core/errors.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';

/** A position that may count from the end, as an offset from 0 to `length`. */
export function offsetIn(length: Column, position: number): Column {
  return position < 0 ? F.greatest(length.plus(position), F.lit(0)) : F.least(length, F.lit(position));
}

export function sliced(text: Column, start = 0, stop?: number): Column {
  const [from, length] = [offsetIn(F.length(text), start), F.length(text)];
  return F.substr(text, from.plus(1), (stop === undefined ? length : offsetIn(length, stop)).minus(from));
}

export function slicedList(list: Column, start: number | undefined, stop: number | undefined, step: number): Column {
  if (step === 0) throw new ValueError('slice step cannot be zero');
  // Position p from the front is position -1 - p of the reversed list.
  const mirrored = (position?: number): number | undefined => (position === undefined ? undefined : -1 - position);
  if (step < 0) return slicedList(F.reverse(list), mirrored(start), mirrored(stop), -step);
  const from = offsetIn(F.size(list), start ?? 0);
  const to = stop === undefined ? F.size(list) : offsetIn(F.size(list), stop);
  return F.filter(list, (_, at) => at.geq(from).and(at.lt(to)).and(at.minus(from).mod(step).equalTo(0)));
}
