import { loadKernel } from '../simd/load.js';
import { BlockRanker, MIN_KERNEL_SIZE } from './block-ranker.js';
import { bucketScale, sizesToStarts } from './buckets.js';

/** A run up to this long is ranked as one block, which stays in the processor's cache. */
const BLOCK_SIZE = 1 << 15;
const BUCKETS = 2048;
/** Past this many rounds the keys are spread too unevenly for buckets to help. */
const MAX_DEPTH = 4;

/** Sorts runs of a list of rows by one key after another, stably, and marks where the keys change. */
export class RunSorter {
  private ranker = new BlockRanker(0);
  private blockKeys = new Float64Array(0);
  private keys: Float64Array = new Float64Array(0);
  private mark = 0;

  constructor(
    readonly order: Int32Array,
    /** For each place, the mark of the first key on which its row differs from the one before, or 0. */
    readonly marks: Uint16Array,
    private spareRows: Int32Array = new Int32Array(0),
  ) {}

  /**
   * `keys` holds a key for each row, never NaN. `runs` lists each run's start, and then the row count. `isUnmoved` says
   * that each row is still at the place of its number.
   */
  sortRuns(keys: Float64Array, runs: Int32Array, mark: number, isUnmoved = false): void {
    this.keys = keys;
    this.mark = mark;
    for (let run = 1; run < runs.length; run++) {
      if (!isUnmoved || !this.sortInKernel(runs[run - 1], runs[run])) this.sort(runs[run - 1], runs[run], 0);
    }
  }

  /** Keys that lie together go in, and the order and marks come out, by plain copies. */
  private sortInKernel(from: number, to: number): boolean {
    const size = to - from;
    const kernel = size >= MIN_KERNEL_SIZE && size <= BLOCK_SIZE && loadKernel();
    if (!kernel) return false;
    const { buffer } = kernel.memory;
    new Float64Array(buffer, kernel.INPUT.value, size).set(this.keys.subarray(from, to));
    if (!kernel.sortRun(size, from, this.mark)) return false;
    this.order.set(new Int32Array(buffer, kernel.ROWS.value, size), from);
    this.marks.set(new Uint16Array(buffer, kernel.MARKS.value, size - 1), from + 1);
    return true;
  }

  private sort(from: number, to: number, depth: number): void {
    if (to - from < 2) return;
    if (this.spareRows.length < to - from)
      this.spareRows = new Int32Array(Math.min(this.order.length, 2 * (to - from)));
    if (to - from <= BLOCK_SIZE || depth === MAX_DEPTH) return this.sortBlock(from, to - from);
    const { keys, order } = this;
    let min = Infinity;
    let max = -Infinity;
    let isWhole = true;
    for (let place = from; place < to; place++) {
      const key = keys[order[place]];
      if (key < min) min = key;
      if (key > max) max = key;
      if (isWhole && key !== Math.floor(key)) isWhole = false;
    }
    if (min === max) return;
    const isExact = isWhole && max - min < BUCKETS;
    const scale = isExact ? 1 : bucketScale(min, max, BUCKETS);
    if (scale === 0) return this.sortBlock(from, to - from);
    let start = from;
    for (const end of this.deal(from, to, min, scale)) {
      if (start > from && start < end) this.marks[start] = this.mark;
      if (!isExact) this.sort(start, end, depth + 1);
      start = end;
    }
  }

  /** Moves the rows into equal-width buckets, and gives the end of each. */
  private deal(from: number, to: number, min: number, scale: number): Int32Array {
    const { keys, order, spareRows } = this;
    const offsets = new Int32Array(BUCKETS);
    spareRows.set(order.subarray(from, to));
    for (let i = 0; i < to - from; i++) offsets[((keys[spareRows[i]] - min) * scale) | 0]++;
    sizesToStarts(offsets, from);
    for (let i = 0; i < to - from; i++) order[offsets[((keys[spareRows[i]] - min) * scale) | 0]++] = spareRows[i];
    return offsets;
  }

  private sortBlock(from: number, size: number): void {
    if (this.ranker.capacity < size) {
      this.ranker = new BlockRanker(Math.min(this.order.length, size + (size >> 1)));
      this.blockKeys = new Float64Array(this.ranker.capacity);
    }
    const { keys, order, marks, mark, blockKeys, spareRows } = this;
    for (let i = 0; i < size; i++) blockKeys[i] = keys[(spareRows[i] = order[from + i])];
    this.ranker.rank(blockKeys, 0, size);
    const { rows, sorted } = this.ranker;
    order[from] = spareRows[rows[0]];
    for (let i = 1; i < size; i++) {
      order[from + i] = spareRows[rows[i]];
      marks[from + i] = mark & -(sorted[i] > sorted[i - 1]);
    }
  }
}
