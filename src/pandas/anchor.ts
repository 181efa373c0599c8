import type { Column } from '../sql/column.js';
import type { DataFrame as SparkFrame } from '../sql/dataframe/dataframe.js';
import * as F from '../sql/functions/index.js';

/** Adds columns or reorders the rows, but keeps every row and every column. */
type Step = (frame: SparkFrame) => SparkFrame;

let nameCount = 0;

/** A column name that no frame has yet, so that frames can be joined and extended without a clash. */
export function freshName(): string {
  return `__column_${nameCount++}__`;
}

/**
 * The Spark frame beneath a Series or a DataFrame. Anchors with the same `rows` differ only by their steps, so one can
 * take on the other's. That lines `df.a.shift()` up with `df` without the join that would double the plan each time.
 */
export class Anchor {
  constructor(
    readonly frame: SparkFrame,
    /** The hidden column that keeps the rows' own order, which windows follow. */
    readonly order: Column,
    private readonly rows: object = frame,
    private readonly steps: readonly Step[] = [],
  ) {}

  hasRowsOf(other: Anchor): boolean {
    return this.rows === other.rows;
  }

  after(step: Step, order = this.order): Anchor {
    return new Anchor(step(this.frame), order, this.rows, [...this.steps, step]);
  }

  /** Sorts the rows, ties in their own order, and makes that their own order. */
  sorted(keys: readonly Column[]): Anchor {
    const name = freshName();
    const sort: Step = (frame) =>
      frame.orderBy([...keys, this.order]).withColumn(name, F.monotonically_increasing_id());
    return this.after(sort, F.col(name));
  }

  /** Puts the rows back in their own order, which a window or a join may have changed. */
  inOwnOrder(): Anchor {
    return new Anchor(this.frame.orderBy(this.order), this.order, this.rows, this.steps);
  }

  /** This anchor with the columns of another that has the same rows. */
  including(other: Anchor): Anchor {
    const missing = other.steps.filter((step) => !this.steps.includes(step));
    return missing.length === 0
      ? this
      : missing.reduce((anchor: Anchor, step) => anchor.after(step), this).inOwnOrder();
  }
}
