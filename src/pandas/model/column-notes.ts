/** What pandas knows of a column that does not follow from its type. A note lasts until the values are changed. */
import type { Column } from '../../sql/column.js';

interface ColumnNotes {
  /** Such as `object` for local booleans with gaps. */
  readonly dtype?: string;
  /** A missing string prints as NaN, and not as None. */
  readonly hasNaNGaps?: boolean;
}

const notes = new WeakMap<Column, ColumnNotes>();

export function notesOn(column: Column): ColumnNotes {
  return notes.get(column) ?? {};
}

export function withNotes(column: Column, added: ColumnNotes): Column {
  notes.set(column, { ...notesOn(column), ...added });
  return column;
}
