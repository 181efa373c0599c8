import { loadKernel } from '../simd/load.js';
import { PairSorter } from './pair-sorter.js';

const MAX_DIGIT_BITS = 11;
/** A row and a digit share one 32-bit word. */
const ROW_BITS = 32 - MAX_DIGIT_BITS;
const SAMPLE_SIZE = 7;
const MIN_RADIX_SIZE = 24;
/** A shorter block would not repay the copying into WebAssembly and out. */
export const MIN_KERNEL_SIZE = 200;
/** Moves per value that the finishing pass may spend before the general sort takes over. */
const MOVE_BUDGET = 4;

/**
 * Sorts a block of values and gives each its rank, nearly without branches. Each value is squeezed into a short integer
 * key that two radix passes sort; an insertion pass then settles the few values that share a key.
 */
export class BlockRanker {
  readonly sorted: Float64Array;
  /** Each row's place in `sorted`. */
  readonly ranks: Int32Array;
  /** The row at each place in `sorted`. Equal values keep their order. */
  readonly rows: Int32Array;
  private readonly dealt: Int32Array;
  private readonly lowCounts: Int32Array;
  private readonly highCounts: Int32Array;
  private readonly sample: Float64Array;
  private general: PairSorter | undefined;

  constructor(readonly capacity: number) {
    this.sorted = new Float64Array(capacity);
    this.ranks = new Int32Array(capacity);
    this.rows = new Int32Array(capacity);
    this.dealt = new Int32Array(Math.min(capacity, 1 << ROW_BITS));
    // Most small queries make an empty ranker and never use it, so only one that may sort by radix pays for these.
    const usesRadix = capacity >= MIN_RADIX_SIZE;
    this.lowCounts = new Int32Array(usesRadix ? 1 << MAX_DIGIT_BITS : 0);
    this.highCounts = new Int32Array(this.lowCounts.length);
    this.sample = new Float64Array(usesRadix ? SAMPLE_SIZE : 0);
  }

  /** The values must not be NaN. */
  rank(values: Float64Array, from: number, size: number): void {
    if (size >= MIN_KERNEL_SIZE && this.rankInKernel(values, from, size)) return;
    if (size >= MIN_RADIX_SIZE && size <= 1 << ROW_BITS) {
      const digitBits = Math.min(MAX_DIGIT_BITS, (37 - Math.clz32(size)) >> 1);
      this.makeKeys(values, from, size, digitBits);
      this.deal(values, from, size, digitBits);
      if (this.finish(size)) return;
    }
    const { sorted, rows, ranks } = this;
    for (let row = 0; row < size; row++) {
      sorted[row] = values[from + row];
      rows[row] = row;
    }
    (this.general ??= new PairSorter(sorted, rows)).sort(0, size);
    for (let rank = 0; rank < size; rank++) ranks[rows[rank]] = rank;
  }

  private rankInKernel(values: Float64Array, from: number, size: number): boolean {
    const kernel = loadKernel();
    if (!kernel || size > kernel.MAX_BLOCK.value) return false;
    const { buffer } = kernel.memory;
    new Float64Array(buffer, kernel.INPUT.value, size).set(values.subarray(from, from + size));
    if (!kernel.rank(size)) return false;
    this.sorted.set(new Float64Array(buffer, kernel.SORTED.value, size));
    this.rows.set(new Int32Array(buffer, kernel.ROWS.value, size));
    this.ranks.set(new Int32Array(buffer, kernel.RANKS.value, size));
    return true;
  }

  private takeSample(values: Float64Array, from: number, size: number): Float64Array {
    const { sample } = this;
    const stride = (size / SAMPLE_SIZE) | 0;
    for (let i = 0; i < SAMPLE_SIZE; i++) {
      const value = values[from + i * stride + (stride >> 1)];
      let place = i;
      for (; place > 0 && sample[place - 1] > value; place--) sample[place] = sample[place - 1];
      sample[place] = value;
    }
    return sample;
  }

  /** `d / (|d| + spread)` keeps the order, spends most keys on the bulk, and still has room for any outlier. */
  private makeKeys(values: Float64Array, from: number, size: number, digitBits: number): void {
    const { ranks: keys, lowCounts, highCounts } = this;
    const sample = this.takeSample(values, from, size);
    const centre = sample[SAMPLE_SIZE >> 1];
    const spread = sample[SAMPLE_SIZE - 2] - sample[1] || sample[SAMPLE_SIZE - 1] - sample[0] || 1;
    const mask = (1 << digitBits) - 1;
    const half = (1 << (2 * digitBits - 1)) - 1;
    for (let digit = 0; digit <= mask; digit++) lowCounts[digit] = highCounts[digit] = 0;
    for (let row = 0; row < size; row++) {
      const distance = values[from + row] - centre;
      const key = ((distance / (Math.abs(distance) + spread)) * half + half) | 0;
      keys[row] = key;
      lowCounts[key & mask]++;
      highCounts[key >> digitBits]++;
    }
    for (let digit = 0, low = 0, high = 0; digit <= mask; digit++) {
      const lowCount = lowCounts[digit];
      const highCount = highCounts[digit];
      lowCounts[digit] = low;
      highCounts[digit] = high;
      low = (low + lowCount) | 0;
      high = (high + highCount) | 0;
    }
  }

  private deal(values: Float64Array, from: number, size: number, digitBits: number): void {
    const { sorted, ranks, rows, dealt, lowCounts, highCounts } = this;
    const mask = (1 << digitBits) - 1;
    for (let row = 0; row < size; row++) {
      const key = ranks[row];
      dealt[lowCounts[key & mask]++] = ((key >> digitBits) << ROW_BITS) | row;
    }
    for (let i = 0; i < size; i++) {
      const word = dealt[i];
      const row = word & ((1 << ROW_BITS) - 1);
      const rank = highCounts[word >>> ROW_BITS]++;
      sorted[rank] = values[from + row];
      rows[rank] = row;
      ranks[row] = rank;
    }
  }

  /** The result is right whatever the keys were. False if they were too poor a guide. */
  private finish(size: number): boolean {
    const { sorted, ranks, rows } = this;
    let budget = MOVE_BUDGET * size;
    for (let i = 1, largest = sorted[0]; i < size; i++) {
      const value = sorted[i];
      if (value >= largest) {
        largest = value;
        continue;
      }
      const row = rows[i];
      let place = i;
      do {
        sorted[place] = sorted[place - 1];
        ranks[(rows[place] = rows[place - 1])] = place;
      } while (--place > 0 && sorted[place - 1] > value);
      sorted[place] = value;
      ranks[(rows[place] = row)] = place;
      if ((budget -= i - place) < 0) return false;
    }
    return true;
  }
}
