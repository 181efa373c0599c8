import type { DataType } from './data-type.js';
import type { Datum } from './datum.js';
import { Vector } from './vector.js';

/** Some rows of another vector, with -1 for null. Moving row numbers is far quicker than moving objects. */
export class ReorderedVector extends Vector {
  constructor(
    readonly source: Vector,
    readonly rows: Int32Array,
  ) {
    super(source.type, rows.length);
  }

  get(row: number): Datum {
    const sourceRow = this.rows[row];
    return sourceRow < 0 ? null : this.source.get(sourceRow);
  }

  take(rows: Int32Array): ReorderedVector {
    const taken = new Int32Array(rows.length);
    for (let i = 0; i < rows.length; i++) taken[i] = rows[i] < 0 ? -1 : this.rows[rows[i]];
    return new ReorderedVector(this.source, taken);
  }

  slice(start: number, end: number): ReorderedVector {
    return new ReorderedVector(this.source, this.rows.subarray(start, end));
  }

  withType(type: DataType): ReorderedVector {
    return new ReorderedVector(this.source.withType(type), this.rows);
  }

  validity(): Uint8Array | null {
    let valid: Uint8Array | null = null;
    for (let row = 0; row < this.length; row++) {
      if (this.get(row) === null) (valid ??= new Uint8Array(this.length).fill(1))[row] = 0;
    }
    return valid;
  }
}
