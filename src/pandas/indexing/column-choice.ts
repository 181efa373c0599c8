/** Which columns a key of `loc` or `iloc` means. */
import { IndexError, PythonTypeError } from '../../core/errors.js';
import { pythonTypeName, repr } from '../../core/python-repr.js';
import { slicePositions } from '../../core/slice-positions.js';
import { Slice } from '../../core/slice.js';
import type { Scalar } from '../../core/value.js';
import { isListLike, itemsOf } from '../calling/arguments.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { compareLabels, isName, missingKey, partsOf, startsWith, type Label, type Name } from '../model/labels.js';
import type { Slot } from '../model/slots.js';
import { checkedPosition, maskedPositions } from './positions.js';

export interface ColumnChoice {
  /** Positions in the frame's data. */
  readonly positions: readonly number[];
  /** How many outer levels of the labels the key fixes. */
  readonly fixedLevels: number;
  /** Whether the key names one column, and so gives a Series. */
  readonly isSingle: boolean;
}

function several(positions: readonly number[]): ColumnChoice {
  return { positions, fixedLevels: 0, isSingle: false };
}

export function positionsUnder({ data }: InternalFrame, parts: readonly Scalar[]): number[] {
  return data.flatMap((slot, at) => (startsWith(slot.label, parts) ? [at] : []));
}

function labelRange(internal: InternalFrame, { start, stop, step }: Slice<Name>): number[] {
  const { data } = internal;
  const place = (name: Name, isEnd: boolean): number => {
    const found = positionsUnder(internal, partsOf(name));
    if (found.length > 0) return isEnd ? found[found.length - 1] + 1 : found[0];
    if (data.some((slot, at) => at > 0 && compareLabels(data[at - 1].label, slot.label) > 0)) throw missingKey(name);
    return data.filter((slot) => compareLabels(slot.label, partsOf(name)) < 0).length;
  };
  const places = new Slice(start === null ? null : place(start, false), stop === null ? null : place(stop, true), step);
  return slicePositions(places, data.length);
}

export function columnsByLabel(internal: InternalFrame, key: unknown): ColumnChoice {
  if (key instanceof Slice) return several(labelRange(internal, key as Slice<Name>));
  if (isName(key)) {
    const parts = partsOf(key);
    const positions = positionsUnder(internal, parts);
    if (positions.length === 0) throw missingKey(key);
    const isSingle =
      positions.length === 1 && !internal.data[positions[0]].label?.slice(parts.length).some((part) => part !== '');
    const isWhole = parts.length === internal.columnNames.length;
    return { positions, fixedLevels: isWhole && !isSingle ? 0 : parts.length, isSingle };
  }
  if (!isListLike(key)) throw new PythonTypeError(`Columns cannot be selected by a ${pythonTypeName(key)}`);
  const items = itemsOf(key);
  const listed = (name: unknown): number[] => {
    const found = isName(name) ? positionsUnder(internal, partsOf(name)) : [];
    if (found.length === 0) throw missingKey(`${repr([name])} not in index`);
    return found;
  };
  return several(maskedPositions(items, internal.data.length) ?? items.flatMap(listed));
}

export function columnsByPosition(internal: InternalFrame, key: unknown): ColumnChoice {
  const { length } = internal.data;
  const placed = (given: unknown): number => {
    const at = checkedPosition(given);
    if (at >= length || at < -length) throw new IndexError(`There is no column at position ${at}`);
    return at < 0 ? at + length : at;
  };
  if (key instanceof Slice) return several(slicePositions(key, length));
  if (!isListLike(key)) return { positions: [placed(key)], fixedLevels: internal.columnNames.length, isSingle: true };
  const items = itemsOf(key);
  return several(maskedPositions(items, internal.data.length) ?? items.map(placed));
}

export function chosenColumns(
  internal: InternalFrame,
  { positions, fixedLevels, isSingle }: ColumnChoice,
): InternalFrame {
  const relabelled = (label: Label): Label =>
    label && (isSingle ? label.slice(0, fixedLevels) : label.slice(fixedLevels));
  const data = positions.map((at): Slot => ({ ...internal.data[at], label: relabelled(internal.data[at].label) }));
  const { columnNames } = internal;
  return internal.with({
    data,
    columnNames: isSingle ? columnNames.slice(0, fixedLevels) : columnNames.slice(fixedLevels),
  });
}
