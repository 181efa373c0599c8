import type { SortKey } from '../ordering/sort-rows.js';

/** How rows lie once they are sorted for a window. Boundaries list each start, and then the row count. */
export interface WindowLayout {
  readonly length: number;
  readonly partitions: Int32Array;
  /** The boundaries of the runs of rows that tie on the order keys. */
  peers(): Int32Array;
  /** The first order key, sorted. */
  orderKey(): SortKey;
}
