import { STRING } from './data-type.js';
import { ObjectVector, Vector } from './vector.js';

/** Strings that lie end to end in one text, and cost the garbage collector nothing until they are read. */
export class PackedStrings extends Vector {
  /** Row `i` starts `gap` characters after `edges[i]` and runs up to `edges[i + 1]`. It is null if those are equal. */
  constructor(
    readonly text: string,
    readonly edges: Int32Array,
    readonly gap = 0,
  ) {
    super(STRING, edges.length - 1);
  }

  /** `undefined` if there is an empty string, which without a gap would become null. */
  static of(strings: Vector, gap = 0): PackedStrings | undefined {
    if (strings instanceof PackedStrings && strings.gap === gap) return strings;
    const values = strings.toArray() as (string | null)[];
    if (gap === 0 && values.includes('')) return undefined;
    const edges = new Int32Array(values.length + 1);
    values.forEach((value, row) => (edges[row + 1] = edges[row] + (value === null ? 0 : gap + value.length)));
    return new PackedStrings(
      values.map((value) => (value === null ? '' : ' '.repeat(gap) + value)).join(''),
      edges,
      gap,
    );
  }

  get(row: number): string | null {
    const { edges } = this;
    return edges[row] === edges[row + 1] ? null : this.text.slice(edges[row] + this.gap, edges[row + 1]);
  }

  take(rows: Int32Array): ObjectVector {
    const taken = new Array<string | null>(rows.length);
    for (let i = 0; i < rows.length; i++) taken[i] = rows[i] < 0 ? null : this.get(rows[i]);
    return new ObjectVector(STRING, taken);
  }

  slice(start: number, end: number): PackedStrings {
    return new PackedStrings(this.text, this.edges.subarray(start, end + 1), this.gap);
  }

  withType(): PackedStrings {
    return this;
  }

  validity(): Uint8Array | null {
    const { edges } = this;
    let valid: Uint8Array | null = null;
    for (let row = 0; row < this.length; row++) {
      if (edges[row] === edges[row + 1]) (valid ??= new Uint8Array(this.length).fill(1))[row] = 0;
    }
    return valid;
  }
}
