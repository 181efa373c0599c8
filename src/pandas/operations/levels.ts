/** Choosing among the levels of the index or of the column labels. */
import { ValueError } from '../../core/errors.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { labelsOf, labelText, levelPosition, padded, sameLabel, type Label, type Name } from '../model/labels.js';

export function levelNames(internal: InternalFrame, axis: 0 | 1): readonly Label[] {
  return axis === 0 ? labelsOf(internal.index) : internal.columnNames;
}

/** Keeps the levels at these positions, of the index or of the column labels. */
export function withLevels(internal: InternalFrame, axis: 0 | 1, positions: readonly number[]): InternalFrame {
  const picked = <T>(levels: readonly T[]): T[] => positions.map((at) => levels[at]);
  if (axis === 0) return internal.with({ index: picked(internal.index) });
  const data = internal.data.map(({ label, column }) => ({ label: label && picked(label), column }));
  return internal.with({ data, columnNames: picked(internal.columnNames) });
}

export interface IndexReset {
  readonly level?: readonly Name[];
  readonly drop: boolean;
  readonly col_level?: number;
  readonly col_fill?: string;
}

/** Turns index levels into the first columns, or drops them. */
export function withIndexReset(
  internal: InternalFrame,
  { level, drop, col_level = 0, col_fill = '' }: IndexReset,
): InternalFrame {
  const { index, data, columnNames } = internal;
  const positions = level?.map((name) => levelPosition(labelsOf(index), name)) ?? [...index.keys()];
  const isTaken = (label: Label): boolean => data.some((slot) => sameLabel(slot.label, label));
  const moved = index.flatMap(({ label, column }, at) => {
    if (drop || !positions.includes(at)) return [];
    const name = label ?? [index.length === 1 && !isTaken(['index']) ? 'index' : `level_${at}`];
    if (isTaken(name)) throw new ValueError(`cannot insert ${labelText(name)}, already exists`);
    if (col_level + name.length > columnNames.length)
      throw new ValueError('Item must have length equal to number of levels.');
    return [
      { label: padded([...Array<string>(col_level).fill(col_fill), ...name], columnNames.length, col_fill), column },
    ];
  });
  const rest = internal.with({ index: index.filter((_, at) => !positions.includes(at)), data: [...moved, ...data] });
  return rest.index.length === 0 ? rest.renumbered() : rest;
}
