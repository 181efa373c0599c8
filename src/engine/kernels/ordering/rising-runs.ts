import type { DataType } from '../../../core/data-type.js';
import { NumberVector, Vector } from '../../../core/vector.js';

/** Whole numbers in ascending order, held as how far each one reaches. A sort knows that it has nothing to do. */
export class RisingRuns extends Vector {
  /** The value `first + i` runs up to the row `ends[i]`. */
  constructor(
    type: DataType,
    private readonly first: number,
    private readonly ends: Int32Array,
  ) {
    super(type, ends[ends.length - 1]);
  }

  /** Where each run that is not empty starts, and then the row count. */
  bounds(): Int32Array {
    return Int32Array.from(new Set([0, ...this.ends]));
  }

  expanded(): NumberVector {
    const values = new Float64Array(this.length);
    this.ends.forEach((end, run) => values.fill(this.first + run, run === 0 ? 0 : this.ends[run - 1], end));
    return new NumberVector(this.type, values);
  }

  get(row: number): number {
    return this.first + this.ends.findIndex((end) => end > row);
  }

  take(rows: Int32Array): Vector {
    return this.expanded().take(rows);
  }

  slice(start: number, end: number): RisingRuns {
    const from = Math.max(
      0,
      this.ends.findLastIndex((reach) => reach < start),
    );
    const to = this.ends.findIndex((reach) => reach >= end) + 1;
    const ends = this.ends.subarray(from, to).map((reach) => Math.max(0, Math.min(reach, end) - start));
    return new RisingRuns(this.type, this.first + from, ends);
  }

  withType(type: DataType): RisingRuns {
    return new RisingRuns(type, this.first, this.ends);
  }

  validity(): null {
    return null;
  }
}
