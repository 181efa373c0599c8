import { INTEGER } from '../../core/data-type.js';
import { buildVector } from '../../core/vector-builder.js';
import { Vector } from '../../core/vector.js';

/** Each row's run, counted from 0. It stands for a key whose ties are known to lie together and in order. */
export class RunNumbers extends Vector {
  /** `bounds` lists each run's start, and then the row count. No run is empty. */
  constructor(readonly bounds: Int32Array) {
    super(INTEGER, bounds[bounds.length - 1]);
  }

  get(row: number): number {
    return this.bounds.findLastIndex((start) => start <= row);
  }

  take(rows: Int32Array): Vector {
    return buildVector(INTEGER, rows.length, (i) => (rows[i] < 0 ? null : this.get(rows[i])));
  }

  slice(start: number, end: number): RunNumbers {
    const inner = this.bounds.filter((bound) => bound > start && bound < end).map((bound) => bound - start);
    return new RunNumbers(Int32Array.of(0, ...inner, end - start));
  }

  withType(): RunNumbers {
    return this;
  }

  validity(): null {
    return null;
  }
}
