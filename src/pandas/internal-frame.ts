import type { DataType } from '../core/data-type.js';
import type { Value } from '../core/value.js';
import type { Vector } from '../core/vector.js';
import type { Column } from '../sql/column.js';
import type { DataFrame as SparkFrame } from '../sql/dataframe/dataframe.js';
import * as F from '../sql/functions/index.js';
import { SparkSession } from '../sql/session.js';

/** The hidden column that keeps the rows' own order, which windows follow. */
export const NATURAL_ORDER = '__natural_order__';

/** A column's or an index level's name, with one part for each level of the columns; null if it has none. */
export type Label = readonly Value[] | null;

/** An index level or a column: its label, and the expression over the anchor that gives its values. */
export interface Slot {
  readonly label: Label;
  readonly column: Column;
}

/** An index level or a column, computed. */
export interface LocalSlot {
  readonly label: Label;
  readonly values: Vector;
}

/**
 * The immutable state of a Series or a DataFrame: expressions over one Spark frame, the anchor. Two objects with the
 * same anchor combine without a join.
 */
export class InternalFrame {
  constructor(
    readonly anchor: SparkFrame,
    readonly index: readonly Slot[],
    readonly data: readonly Slot[],
  ) {}

  /** Takes the frame's columns by position: first the index levels, then the data. Its present order becomes natural. */
  static over(frame: SparkFrame, indexLabels: readonly Label[], dataLabels: readonly Label[]): InternalFrame {
    const names = [...indexLabels, ...dataLabels].map((_, position) => slotName(position));
    const anchor = frame.toDF(...names).withColumn(NATURAL_ORDER, F.monotonically_increasing_id());
    return InternalFrame.named(anchor, indexLabels, dataLabels);
  }

  static local(index: readonly LocalSlot[], data: readonly LocalSlot[]): InternalFrame {
    const columns = [...index, ...data].map((slot) => slot.values);
    const fields = columns.map(({ type }, position) => ({ name: slotName(position), type, nullable: true }));
    const table = { fields, columns, length: columns[0].length };
    return InternalFrame.over(
      SparkSession.builder.getOrCreate()._frame({ kind: 'local', table }),
      labelsOf(index),
      labelsOf(data),
    );
  }

  private static named(anchor: SparkFrame, indexLabels: readonly Label[], dataLabels: readonly Label[]): InternalFrame {
    const slots = [...indexLabels, ...dataLabels].map((label, position) => ({
      label,
      column: F.col(slotName(position)),
    }));
    return new InternalFrame(anchor, slots.slice(0, indexLabels.length), slots.slice(indexLabels.length));
  }

  with(changes: Partial<Pick<InternalFrame, 'anchor' | 'index' | 'data'>>): InternalFrame {
    return new InternalFrame(changes.anchor ?? this.anchor, changes.index ?? this.index, changes.data ?? this.data);
  }

  mapData(change: (column: Column, slot: Slot) => Column): InternalFrame {
    return this.with({ data: this.data.map((slot) => ({ ...slot, column: change(slot.column, slot) })) });
  }

  /** The index levels and then the data, as a plain Spark frame. */
  selected(): SparkFrame {
    return this.anchor.select(this.slotColumns());
  }

  /** Makes the expressions columns of a new anchor. A window must be, before any rows are dropped beneath it. */
  resolved(): InternalFrame {
    const anchor = this.anchor.select([...this.slotColumns(), NATURAL_ORDER]);
    return InternalFrame.named(anchor, labelsOf(this.index), labelsOf(this.data));
  }

  dataTypes(): DataType[] {
    return this.anchor.select(this.data.map((slot) => slot.column))._fields.map((field) => field.type);
  }

  /** Computes the data, without the index. */
  dataValues(): readonly Vector[] {
    return this.anchor.select(this.slotColumns().slice(this.index.length))._table().columns;
  }

  private slotColumns(): Column[] {
    return [...this.index, ...this.data].map((slot, position) => slot.column.alias(slotName(position)));
  }
}

function slotName(position: number): string {
  return `__slot_${position}__`;
}

export function labelsOf(slots: readonly { label: Label }[]): Label[] {
  return slots.map((slot) => slot.label);
}
