/** The index levels and the columns of a frame, as expressions and once computed. */
import type { DataType } from '../../core/data-type.js';
import type { Vector } from '../../core/vector.js';
import type { Column } from '../../sql/column.js';
import type { Frequency } from '../time/frequency.js';
import type { Label } from './labels.js';

/** An index level or a column: its label, and the expression over the anchor that gives its values. */
export interface Slot {
  readonly label: Label;
  readonly column: Column;
  /** The step that an index of times was made with, which pandas prints for as long as the rows keep to it. */
  readonly frequency?: Frequency;
}

export interface TypedSlot extends Slot {
  readonly type: DataType;
  readonly nullable: boolean;
  /** pandas' name for the type. */
  readonly dtype: string;
}

/** An index level or a column, computed. */
export interface LocalSlot {
  readonly label: Label;
  readonly values: Vector;
  readonly frequency?: Frequency;
}

export interface LocalFrame {
  readonly index: readonly LocalSlot[];
  readonly data: readonly LocalSlot[];
}

export function columnsOf(slots: readonly Slot[]): Column[] {
  return slots.map((slot) => slot.column);
}
