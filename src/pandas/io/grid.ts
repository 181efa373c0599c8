/** An object computed into the cells that printing and writing text start from. */
import { isFloating } from '../../core/data-type.js';
import { TimeZone } from '../../core/datetime/time-zone.js';
import { float } from '../../core/float.js';
import type { Vector } from '../../core/vector.js';
import { cellsOf, inferredCells, type Cells, type Level } from '../../display/pandas/cells.js';
import type { Grid } from '../../display/pandas/frame-text.js';
import { isMixed, unmixed } from '../local/mixed-values.js';
import { notesOn } from '../model/column-notes.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { labelsOf, nameOf, type Label } from '../model/labels.js';
import type { LocalSlot } from '../model/slots.js';

export function labelLevels(labels: readonly Label[], names: readonly Label[]): Level[] {
  return names.map((name, depth) => ({
    name: nameOf(name),
    ...inferredCells(labels.map((label) => label?.[depth] ?? null)),
  }));
}

function mixedCells(vector: Vector, zone: TimeZone): Cells {
  const values = unmixed(vector).map((cell) => {
    const [value] = cellsOf(cell, zone).values;
    return isFloating(cell.type) ? float(value as number) : value;
  });
  return { dtype: 'object', values };
}

function withNaNGaps({ dtype, values }: Cells): Cells {
  return { dtype, values: dtype === 'object' ? values.map((value) => value ?? NaN) : values };
}

/** Computes the frame, or only its first `limit` rows; `isCut` says whether there were more. */
export function gridOf(internal: InternalFrame, limit: number | null): Grid & { readonly isCut: boolean } {
  const { index, data } = (limit === null ? internal : internal.limited(limit + 1)).collect();
  const { length } = index[0].values;
  const shown = Math.min(length, limit ?? length);
  const cells = ({ values }: LocalSlot): Cells => {
    const zone = values.type.kind === 'timestamp' ? internal.frame.sparkSession._zone : TimeZone.UTC;
    const all = isMixed(values.type) ? mixedCells(values, zone) : cellsOf(values, zone);
    return { ...all, values: all.values.slice(0, shown) };
  };
  return {
    index: index.map((level) => ({ name: nameOf(level.label), ...cells(level) })),
    columns: labelLevels(labelsOf(data), internal.columnNames),
    data: data.map((slot, at) =>
      notesOn(internal.data[at].column).hasNaNGaps ? withNaNGaps(cells(slot)) : cells(slot),
    ),
    isCut: shown < length,
  };
}
