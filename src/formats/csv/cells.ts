import type { Scanner } from './byte-scanners.js';

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const LONGEST_TEXT_BUILT_BY_HAND = 12;

/** Each record starts with where its text begins and ends, and how many cells it had. */
export const RECORD_HEADER = 3;

export function decodeRange(bytes: Uint8Array, start: number, end: number): string {
  if (end - start > LONGEST_TEXT_BUILT_BY_HAND) return decoder.decode(bytes.subarray(start, end));
  let text = '';
  for (let i = start; i < end; i++) {
    if (bytes[i] > 0x7f) return decoder.decode(bytes.subarray(start, end));
    text += String.fromCharCode(bytes[i]);
  }
  return text;
}

/** What a scanner made of a column while its records were split. NaN marks a cell that it did not read. */
export interface Scanned {
  readonly scanner: Scanner;
  readonly values: Float64Array;
}

/**
 * Some records, as positions in their bytes. After a record's header, `bounds` has the start and the end of each of
 * `width` cells. An empty range is null. A negative start is the complement of a position in `rewritten`, which has
 * the cells whose text is not in the bytes as it stands.
 */
export class Cells {
  readonly stride: number;

  constructor(
    readonly bytes: Uint8Array,
    readonly bounds: Int32Array,
    readonly rewritten: readonly string[],
    readonly width: number,
    readonly length: number,
    readonly scanned: readonly (Scanned | undefined)[] = [],
  ) {
    this.stride = RECORD_HEADER + 2 * width;
  }

  /** Where the first row's cell lies in `bounds`; each later row's is `stride` further on. */
  offsetOf(column: number): number {
    return RECORD_HEADER + 2 * column;
  }

  text(row: number, column: number): string | null {
    const at = row * this.stride + this.offsetOf(column);
    const start = this.bounds[at];
    if (start < 0) return this.rewritten[~start];
    return start === this.bounds[at + 1] ? null : decodeRange(this.bytes, start, this.bounds[at + 1]);
  }

  /** The cells that the record had, up to `width`. */
  texts(row: number): (string | null)[] {
    return Array.from({ length: Math.min(this.count(row), this.width) }, (_, column) => this.text(row, column));
  }

  /** How many cells the record had, which may be more or fewer than `width`. */
  count(row: number): number {
    return this.bounds[row * this.stride + 2];
  }

  /** The rows with too few or too many cells. */
  raggedRows(): number[] {
    const { bounds, stride, width, length } = this;
    const rows: number[] = [];
    for (let row = 0; row < length; row++) if (bounds[row * stride + 2] !== width) rows.push(row);
    return rows;
  }

  recordText(row: number): string {
    return decodeRange(this.bytes, this.bounds[row * this.stride], this.bounds[row * this.stride + 1]);
  }

  /** Whether the record is nothing but separators and empty quotes. */
  isEmpty(row: number): boolean {
    const end = (row + 1) * this.stride;
    for (let at = row * this.stride + RECORD_HEADER; at < end; at += 2) {
      const start = this.bounds[at];
      if (start < 0 ? this.rewritten[~start] !== '' : start !== this.bounds[at + 1]) return false;
    }
    return this.count(row) > 1 && this.count(row) <= this.width;
  }

  slice(start: number, end: number): Cells {
    if (start === 0 && end >= this.length) return this;
    const length = Math.max(0, Math.min(end, this.length) - start);
    return new Cells(this.bytes, this.bounds.subarray(start * this.stride), this.rewritten, this.width, length);
  }

  private firstEmptyRow(): number {
    const { bounds, stride, length } = this;
    for (let row = 0, at = RECORD_HEADER; row < length; row++, at += stride) {
      const startsWithText = bounds[at] >= 0 && bounds[at] < bounds[at + 1];
      if (!startsWithText && this.isEmpty(row)) return row;
    }
    return length;
  }

  withoutEmptyRows(): Cells {
    const { stride } = this;
    let kept = this.firstEmptyRow();
    if (kept === this.length) return this;
    const bounds = this.bounds.slice(0, this.length * stride);
    for (let row = kept + 1; row < this.length; row++) {
      if (!this.isEmpty(row)) bounds.copyWithin(kept++ * stride, row * stride, (row + 1) * stride);
    }
    return new Cells(this.bytes, bounds, this.rewritten, this.width, kept);
  }
}
