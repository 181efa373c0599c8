import type { Column } from '../../sql/column.js';
import type { DataFrame as SparkFrame } from '../../sql/dataframe/dataframe.js';
import * as F from '../../sql/functions/index.js';

/** Adds columns or reorders the rows, but keeps every row and every column. */
type Step = (frame: SparkFrame) => SparkFrame;

let nameCount = 0;

/** A column name that no frame has yet, so that frames can be joined and extended without a clash. */
export function freshName(): string {
  return `__column_${nameCount++}__`;
}

interface Lineage {
  /** The same object for anchors that have the same rows. */
  readonly rows: object;
  /** The same object for anchors that would be one frame to Spark, which combines those without a join. */
  readonly identity: object;
  readonly steps: readonly Step[];
  /** The order of the rows before they were sorted, if nothing has depended on the sort since. */
  readonly unsortedOrder?: Column;
}

/**
 * The Spark frame beneath a Series or a DataFrame. Anchors with the same rows differ only by their steps, so one can
 * take on the other's. That lines `df.a.shift()` up with `df` without the join that would double the plan each time.
 */
export class Anchor {
  constructor(
    readonly frame: SparkFrame,
    /** The hidden column that keeps the rows' own order, which windows follow. */
    readonly order: Column,
    private readonly lineage: Lineage = { rows: frame, identity: frame, steps: [] },
  ) {}

  hasRowsOf(other: Anchor): boolean {
    return this.lineage.rows === other.lineage.rows;
  }

  isSameToSpark(other: Anchor): boolean {
    return this.lineage.identity === other.lineage.identity;
  }

  after(step: Step): Anchor {
    return new Anchor(step(this.frame), this.order, { ...this.lineage, steps: [...this.lineage.steps, step] });
  }

  /** This anchor as what Spark would take for another frame. */
  renewed(): Anchor {
    return new Anchor(this.frame, this.order, { ...this.lineage, identity: {}, unsortedOrder: undefined });
  }

  filtered(condition: Column): Anchor {
    const frame = this.frame.filter(condition);
    return new Anchor(frame, this.order, { ...this.lineage, rows: frame, identity: frame, steps: [] });
  }

  /** Sorts the rows, ties in their own order, and makes that their own order. */
  sorted(keys: readonly Column[]): Anchor {
    const name = freshName();
    const { frame, lineage } = this.after((rows) =>
      rows.orderBy([...keys, this.order]).withColumn(name, F.monotonically_increasing_id()),
    );
    return new Anchor(frame, F.col(name), {
      ...lineage,
      identity: frame,
      unsortedOrder: lineage.unsortedOrder ?? this.order,
    });
  }

  /** The rows as Spark's join or count meets them: its optimiser drops a sort beneath either. */
  unsorted(): Anchor {
    const { unsortedOrder, ...lineage } = this.lineage;
    return unsortedOrder ? new Anchor(this.frame, unsortedOrder, lineage).inOwnOrder() : this;
  }

  /** This anchor, in an order that `unsorted` keeps. */
  settled(): Anchor {
    return new Anchor(this.frame, this.order, { ...this.lineage, unsortedOrder: undefined });
  }

  /** Puts the rows back in their own order, which a window or a join may have changed. */
  inOwnOrder(): Anchor {
    return new Anchor(this.frame.orderBy(this.order), this.order, this.lineage);
  }

  /** This anchor with the columns of another that has the same rows. */
  including(other: Anchor): Anchor {
    const missing = other.lineage.steps.filter((step) => !this.lineage.steps.includes(step));
    if (missing.length === 0) return this;
    const isAncestor = missing.length + this.lineage.steps.length === other.lineage.steps.length;
    if (isAncestor && this.isSameToSpark(other))
      return new Anchor(other.frame, this.order, { ...this.lineage, steps: other.lineage.steps });
    return missing.reduce((anchor: Anchor, step) => anchor.after(step), this).inOwnOrder();
  }
}
