import type { Field } from '../../core/data-type.js';
import { NotSupportedError } from '../../core/errors.js';
import type { Table } from '../../core/table.js';
import type { Vector } from '../../core/vector.js';
import { dtypeOf } from '../../display/pandas/cells.js';
import type { Column } from '../../sql/column.js';
import type { DataFrame as SparkFrame } from '../../sql/dataframe/dataframe.js';
import { internalCall } from '../../sql/functions/define.js';
import * as F from '../../sql/functions/index.js';
import { SparkSession } from '../../sql/session.js';
import { Window, type WindowSpec } from '../../sql/window.js';
import { isMixed } from '../local/mixed-values.js';
import { Anchor, freshName } from './anchor.js';
import { notesOn, withNotes } from './column-notes.js';
import { expressionSize } from './expression-tree.js';
import { missingKey, nameOf, sameLabel, type Label } from './labels.js';
import { columnsOf, type LocalFrame, type Slot, type TypedSlot } from './slots.js';

/** Whose answers an object gives where the two differ: pandas-on-Spark's, or those of pandas itself. */
export type Flavor = 'spark' | 'pandas';

export interface FrameTraits {
  /** The name of each level of the column labels. */
  readonly columnNames: readonly Label[];
  readonly flavor: Flavor;
}

const MAX_EXPRESSION_SIZE = 200;

/** Finding a type costs a round trip on a cluster. Column names are never reused, so an expression keeps its type. */
const knownFields = new WeakMap<Column, Field>();

/** 0, 1, 2 and so on, in the present order of the rows, even across partitions. */
export function rowPosition(): Column {
  return internalCall('distributed_sequence_id');
}

/** A Spark frame of computed columns, and those columns. */
export function localSparkFrame(columns: readonly Vector[], length: number): [SparkFrame, Column[]] {
  const fields = columns.map((values) => ({
    name: freshName(),
    type: values.type,
    nullable: values.validity()?.includes(0) === true,
  }));
  const frame = SparkSession.builder
    .getOrCreate()
    ._frame({ kind: 'local', table: { fields, columns, length }, fromPandas: true });
  return [frame, fields.map((field) => F.col(field.name))];
}

/** The immutable state of a Series or a DataFrame: expressions over one Spark frame, the anchor. */
export class InternalFrame implements FrameTraits {
  private constructor(
    readonly anchor: Anchor,
    readonly index: readonly Slot[],
    readonly data: readonly Slot[],
    readonly columnNames: readonly Label[],
    readonly flavor: Flavor,
  ) {}

  /** Starts afresh from expressions over any frame, in its present order. With no index, the rows are numbered. */
  static over(frame: SparkFrame, index: readonly Slot[], data: readonly Slot[], traits: FrameTraits): InternalFrame {
    const levels = index.length > 0 ? index : [{ label: null, column: rowPosition() }];
    const [order, given] = [freshName(), [...levels, ...data]];
    const names = given.map(freshName);
    const selected = frame.select(given.map((slot, at) => slot.column.alias(names[at])));
    const slots = given.map(({ label, frequency }, at) => ({ label, frequency, column: F.col(names[at]) }));
    slots.forEach(({ column }, at) => {
      knownFields.set(column, selected._fields[at]);
      withNotes(column, notesOn(given[at].column));
    });
    const anchor = new Anchor(selected.withColumn(order, F.monotonically_increasing_id()), F.col(order));
    return new InternalFrame(
      index.length > 0 ? anchor : anchor.knowing({ numbering: slots[0].column }),
      slots.slice(0, levels.length),
      slots.slice(levels.length),
      traits.columnNames,
      traits.flavor,
    );
  }

  static local({ index, data }: LocalFrame, traits: FrameTraits): InternalFrame {
    const given = [...index, ...data];
    const [frame, columns] = localSparkFrame(
      given.map((slot) => slot.values),
      given[0]?.values.length ?? 0,
    );
    const slots = given.map(({ label, frequency }, at) => ({ label, frequency, column: columns[at] }));
    for (const [at, { type, nullable }] of frame._fields.entries()) {
      if (type.kind === 'boolean' && nullable) withNotes(columns[at], { dtype: 'object' });
    }
    return InternalFrame.over(frame, slots.slice(0, index.length), slots.slice(index.length), traits);
  }

  get frame(): SparkFrame {
    return this.anchor.frame;
  }

  /** All the rows in their own order, without a window frame. */
  get ordered(): WindowSpec {
    return Window.orderBy(this.anchor.order);
  }

  with(changes: Partial<Pick<InternalFrame, 'anchor' | 'index' | 'data' | keyof FrameTraits>>): InternalFrame {
    const { anchor = this.anchor, index = this.index, data = this.data } = changes;
    return new InternalFrame(
      anchor,
      index,
      data,
      changes.columnNames ?? this.columnNames,
      changes.flavor ?? this.flavor,
    );
  }

  /** This index with one column, as a Series holds it. */
  withOnly(label: Label, column: Column): InternalFrame {
    return this.with({ data: [{ label, column }], columnNames: (label ?? [null]).map(() => null) });
  }

  slot(label: Label): Slot {
    const found = this.data.find((slot) => sameLabel(slot.label, label));
    if (!found) throw missingKey(nameOf(label));
    return found;
  }

  /** The slots with their types, to compute on. */
  typed(slots: readonly Slot[] = this.data): TypedSlot[] {
    const typed = this.described(slots);
    if (typed.some(({ type }) => isMixed(type))) throw new NotSupportedError('Computing on a column of mixed types');
    return typed;
  }

  /** `typed`, only to report the types. */
  described(slots: readonly Slot[] = this.data): TypedSlot[] {
    const unknown = columnsOf(slots).filter((column) => !knownFields.has(column));
    if (unknown.length > 0)
      this.frame.select(unknown)._fields.forEach((field, at) => knownFields.set(unknown[at], field));
    return slots.map(({ label, column }) => {
      const { type, nullable } = knownFields.get(column) as Field;
      return { label, column, type, nullable, dtype: notesOn(column).dtype ?? dtypeOf(type) };
    });
  }

  mapData(change: (column: Column, slot: TypedSlot) => Column): InternalFrame {
    return this.with({ data: this.typed().map((slot) => ({ label: slot.label, column: change(slot.column, slot) })) });
  }

  /** Makes some of the data columns of the anchor, in a way that does not show in the order of any result. */
  stored(chosen: readonly Slot[] = this.data): InternalFrame {
    const slots = [...new Set(chosen)];
    if (slots.length === 0) return this;
    const names = slots.map(freshName);
    const anchor = this.anchor.after((frame) =>
      frame.withColumns(new Map(slots.map((slot, at) => [names[at], slot.column]))),
    );
    const stored = new Map(slots.map((slot, at) => [slot, { label: slot.label, column: F.col(names[at]) }]));
    [...stored.values()].forEach(({ column }, at) =>
      knownFields.set(column, anchor.frame._fields[this.frame._fields.length + at]),
    );
    return this.with({ anchor, data: this.data.map((slot) => stored.get(slot) ?? slot) });
  }

  /**
   * `stored`, for data that holds windows. A window must be, before rows are dropped or aggregated above it. Spark
   * leaves the rows as the last window sorted them, and pandas as they were.
   */
  resolved(): InternalFrame {
    const stored = this.stored();
    return stored.with({ anchor: this.flavor === 'pandas' ? stored.anchor.inOwnOrder() : stored.anchor.renewed() });
  }

  /** Stores the large expressions, which `s = s.div(2).add(s)` in a loop would otherwise multiply without end. */
  compacted(): InternalFrame {
    return this.stored(this.data.filter(({ column }) => expressionSize(column) > MAX_EXPRESSION_SIZE));
  }

  /** See `Anchor.unsorted`. */
  unsorted(): InternalFrame {
    return this.flavor === 'spark' ? this.with({ anchor: this.anchor.unsorted() }) : this;
  }

  /** See `Anchor.settled`. */
  settled(): InternalFrame {
    return this.with({ anchor: this.anchor.settled() });
  }

  /** Some of the rows: `change` must keep the frame's columns. */
  withRows(change: (frame: SparkFrame) => SparkFrame): InternalFrame {
    return this.with({ anchor: new Anchor(change(this.frame), this.anchor.order) });
  }

  filtered(condition: Column): InternalFrame {
    return this.with({ anchor: this.anchor.filtered(condition) });
  }

  sorted(keys: readonly Column[]): InternalFrame {
    return this.with({ anchor: this.anchor.sorted(keys) });
  }

  /** With 0, 1, 2 and so on for its index. */
  renumbered(): InternalFrame {
    return InternalFrame.over(this.frame, [], this.data, this);
  }

  /** A row for each group, with the keys for its index. `aggregates` hold aggregate expressions. */
  aggregated(keys: readonly Slot[], aggregates: readonly Slot[]): InternalFrame {
    const names = [...keys, ...aggregates].map(freshName);
    const columns = [...keys, ...aggregates].map((slot, at) => slot.column.alias(names[at]));
    const [first = F.count('*'), ...rest] = columns.slice(keys.length);
    const frame = this.frame.groupBy(columns.slice(0, keys.length)).agg(first, ...rest);
    const slots = [...keys, ...aggregates].map((slot, at) => ({ ...slot, column: F.col(names[at]) }));
    return InternalFrame.over(frame, slots.slice(0, keys.length), slots.slice(keys.length), this);
  }

  /** Computes expressions over the anchor: a row for each row, or one row if they are aggregates. */
  compute(columns: readonly Column[]): Table {
    return this.frame.select(columns)._table();
  }

  collect(): LocalFrame {
    const slots = [...this.index, ...this.data];
    const { columns } = this.compute(columnsOf(slots));
    const computed = slots.map(({ label, frequency }, at) => ({ label, frequency, values: columns[at] }));
    return { index: computed.slice(0, this.index.length), data: computed.slice(this.index.length) };
  }

  /** The first rows. */
  limited(count: number): InternalFrame {
    return this.withRows((frame) => frame.limit(Math.min(count, 2 ** 31 - 1)));
  }
}
