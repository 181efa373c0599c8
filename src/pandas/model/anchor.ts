import type { Column } from '../../sql/column.js';
import type { DataFrame as SparkFrame } from '../../sql/dataframe/dataframe.js';
import * as F from '../../sql/functions/index.js';

/** Adds columns or reorders the rows, but keeps every row and every column. */
interface Step {
  (frame: SparkFrame): SparkFrame;
  /** Its columns are the same in whatever order the rows reach it. */
  readonly ignoresOrder?: boolean;
}

/** Where a result's rows came from, if it has some rows of another frame, each once, in an order of its own. */
export interface Origin {
  /** That frame's anchor, with the result's columns under the same names. */
  readonly anchor: () => Anchor;
  /** That frame's index, and the levels of the result's that hold it. */
  readonly index: readonly { readonly there: Column; readonly here: Column }[];
  /** Which of its rows the result has. All of them if left out. */
  readonly kept?: Column;
}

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
  /** The last frame that `inOwnOrder` made, and what it sorted. */
  readonly lastOrdering?: { readonly sorted: SparkFrame; readonly unsorted: SparkFrame };
  /** A column that numbered the rows, and so holds no value twice. */
  readonly numbering?: Column;
  readonly origin?: Origin;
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

  /** The same object for anchors that have the same rows. */
  get rows(): object {
    return this.lineage.rows;
  }

  get numbering(): Column | undefined {
    return this.lineage.numbering;
  }

  get origin(): Origin | undefined {
    return this.lineage.origin;
  }

  knowing(facts: Pick<Lineage, 'numbering' | 'origin'>): Anchor {
    return new Anchor(this.frame, this.order, { ...this.lineage, ...facts });
  }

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
    return new Anchor(frame, this.order, {
      ...this.lineage,
      rows: frame,
      identity: frame,
      steps: [],
      origin: undefined,
    });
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

  /** Marks the present order as one that something depends on, so that `unsorted` no longer undoes it. */
  settled(): Anchor {
    return new Anchor(this.frame, this.order, { ...this.lineage, unsortedOrder: undefined });
  }

  /** Puts the rows back in their own order, which a window or a join may have changed. */
  inOwnOrder(): Anchor {
    const lastOrdering = { sorted: this.frame.orderBy(this.order), unsorted: this.frame };
    return new Anchor(lastOrdering.sorted, this.order, { ...this.lineage, lastOrdering });
  }

  /** This anchor with the columns of another that has the same rows. */
  including(other: Anchor): Anchor {
    const taken = new Set(this.lineage.steps);
    const missing = other.lineage.steps.filter((step) => !taken.has(step));
    if (missing.length === 0) return this;
    const isAncestor = missing.length + this.lineage.steps.length === other.lineage.steps.length;
    if (isAncestor && this.isSameToSpark(other))
      return new Anchor(other.frame, this.order, { ...this.lineage, steps: other.lineage.steps });
    // In a loop of windows, this leaves one sort at the end instead of one after each.
    const { lastOrdering } = this.lineage;
    const skipsSort = lastOrdering?.sorted === this.frame && missing.every((step) => step.ignoresOrder);
    const start = skipsSort ? new Anchor(lastOrdering.unsorted, this.order, this.lineage) : this;
    return missing.reduce((anchor: Anchor, step) => anchor.after(step), start).inOwnOrder();
  }
}
