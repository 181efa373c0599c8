import { RunSorter } from '../ordering/run-sorter.js';

/** Ranks a block too long for the processor's cache. It keeps no sorted copy of the values, which halves its memory. */
export class LongBlockRanker {
  readonly sorted = null;
  readonly ranks: Int32Array;
  /** The row, counted from the block's start, at each rank. */
  readonly rows: Int32Array;
  private readonly sorter: RunSorter;

  /** Memory is taken only as blocks reach into it. */
  constructor(readonly capacity: number) {
    this.ranks = new Int32Array(capacity);
    this.rows = new Int32Array(capacity);
    this.sorter = new RunSorter(this.rows, new Uint16Array(capacity), this.ranks);
  }

  rank(values: Float64Array, from: number, size: number): void {
    const { ranks, rows } = this;
    for (let row = 0; row < size; row++) rows[row] = row;
    this.sorter.sortRuns(values.subarray(from), Int32Array.of(0, size), 0);
    for (let rank = 0; rank < size; rank++) ranks[rows[rank]] = rank;
  }
}
