/** The quantile sketch of Karnin, Lang and Liberty, as DataSketches has it. It is exact up to `k` items. */
import type { Long } from '../../../core/long.js';
import { XorShiftRandom } from '../../kernels/random/xorshift.js';

export const DEFAULT_K = 200;
export const MIN_LEVEL_CAPACITY = 8;

function ascending(left: Long, right: Long): number {
  return left < right ? -1 : Number(left > right);
}

export class KllSketch {
  /** An item of level `h` stands for `2 ** h` of the input. Every level but the first is sorted. */
  levels: Long[][] = [[]];
  count = 0;
  min: Long = Infinity;
  max: Long = -Infinity;
  /** The smallest `k` under which any part was thinned out, which bounds the error. */
  minK: number;
  /** Spark's coin has no seed. Ours has, so that every action on a frame sees the same sketch. */
  private readonly coin = new XorShiftRandom(0);
  /** How many more items fit before a level must be halved. */
  private room = 0;

  constructor(readonly k: number) {
    this.minK = k;
  }

  retained(): number {
    return this.levels.reduce((total, level) => total + level.length, 0);
  }

  capacity(): number {
    return this.levels.reduce((total: number, _, height) => total + this.capacityAt(height), 0);
  }

  add(item: Long): void {
    if (this.room <= 0) this.makeRoom(1);
    this.room--;
    this.levels[0].push(item);
    this.extend(1, item, item);
  }

  merge(other: KllSketch): this {
    if (other.levels.length > 1) this.minK = Math.min(this.minK, other.minK);
    this.levels[0] = this.levels[0].concat(other.levels[0].toReversed());
    other.levels.slice(1).forEach((items, below) => this.insert(below + 1, items));
    this.extend(other.count, other.min, other.max);
    this.makeRoom(0);
    return this;
  }

  /** The share of the input that is at most `item`. */
  rank(item: Long): number {
    const weights = this.levels.map((level, height) => level.filter((each) => each <= item).length * 2 ** height);
    return weights.reduce((total, weight) => total + weight) / this.count;
  }

  /** The smallest item of at least that rank. */
  quantile(rank: number): Long {
    if (rank === 0 || rank === 1) return rank === 0 ? this.min : this.max;
    // Rounding first keeps 0.28 of 25 items at 7.
    let remaining = Math.ceil(Math.round(rank * this.count * 1e7) / 1e7);
    const weighted = this.levels.flatMap((level, height) => level.map((item) => ({ item, weight: 2 ** height })));
    weighted.sort((left, right) => ascending(left.item, right.item));
    return weighted.find(({ weight }) => (remaining -= weight) <= 0)?.item ?? this.max;
  }

  private extend(count: number, min: Long, max: Long): void {
    this.count += count;
    if (min < this.min) this.min = min;
    if (max > this.max) this.max = max;
  }

  private capacityAt(height: number): number {
    const depth = this.levels.length - 1 - height;
    return Math.max(MIN_LEVEL_CAPACITY, Math.round((this.k * 2 ** depth) / 3 ** depth));
  }

  private insert(height: number, items: readonly Long[]): void {
    this.levels[height] = (this.levels[height] ?? []).concat(items).sort(ascending);
  }

  /** Halves the lowest full level, by moving every other item up, until there is room. */
  private makeRoom(wanted: number): void {
    while ((this.room = this.capacity() - this.retained()) < wanted) {
      const height = this.levels.findIndex((level, at) => level.length >= this.capacityAt(at));
      const level = this.levels[height];
      const paired = level.splice(level.length % 2).sort(ascending);
      const side = this.coin.nextInt(2);
      this.insert(
        height + 1,
        paired.filter((_, at) => at % 2 === side),
      );
    }
  }
}
