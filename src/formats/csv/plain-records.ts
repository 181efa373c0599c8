/** Hands runs of plain records to WebAssembly, which splits them and parses their numbers. */
import { compiledOnFirstUse, type Compiled } from '../../core/web-assembly.js';
import type { Scanner } from './byte-scanners.js';
import { RECORD_HEADER } from './cells.js';
import type { Dialect } from './dialect.js';
import { KERNEL } from './gen/kernel.js';
import { isLineEnd } from './quoted-cell.js';

/** The exports of assembly/index.ts. */
type Kernel = Compiled<
  'MAX_INPUT' | 'MAX_CELLS' | 'MAX_WIDTH' | 'LIMITS' | 'MARKS' | 'INPUT' | 'BOUNDS' | 'NUMBERS',
  {
    configure(...bytesAndWidth: number[]): void;
    split(start: number, end: number, maxRows: number, offset: number): number;
    position(): number;
  }
>;

const loadKernel = compiledOnFirstUse<Kernel>(KERNEL);

/** Splits one piece of a file. There is one kernel, so each must be finished before the next is made. */
export class PlainRecords {
  /** How many records a run may have. */
  readonly maxRows: number;
  /** Where the last run ended. */
  position = 0;
  private copiedFrom = 0;
  private copiedTo = 0;
  private rows = 0;

  private constructor(
    private readonly kernel: Kernel,
    private readonly bytes: Uint8Array,
    private readonly dialect: Dialect,
    private readonly width: number,
    private readonly scanners: readonly (Scanner | undefined)[],
  ) {
    this.maxRows = Math.floor(kernel.MAX_CELLS.value / width);
    kernel.configure(dialect.delimiter[0], dialect.quote, dialect.escape, dialect.comment, ...dialect.lineEnds, width);
    const limits = new Float64Array(kernel.memory.buffer, kernel.LIMITS.value, width);
    const marks = new Int32Array(kernel.memory.buffer, kernel.MARKS.value, width);
    for (let column = 0; column < width; column++) {
      limits[column] = scanners[column]?.plain?.limit ?? 0;
      marks[column] = scanners[column]?.plain?.mark ?? 0;
    }
  }

  /** `undefined` where no record of the dialect is plain. */
  static in(
    bytes: Uint8Array,
    dialect: Dialect,
    width: number,
    scanners: readonly (Scanner | undefined)[],
  ): PlainRecords | undefined {
    if (width === 0 || dialect.delimiter.length > 1 || dialect.trimsStart || dialect.trimsEnd) return undefined;
    if (isLineEnd(dialect.delimiter[0], dialect)) return undefined;
    const kernel = loadKernel();
    if (!kernel || width > kernel.MAX_WIDTH.value) return undefined;
    return new PlainRecords(kernel, bytes, dialect, width, scanners);
  }

  /** Splits a run of records from `start`, and says how many they were. */
  split(start: number): number {
    if (start >= this.copiedTo) this.copyIn(start);
    const { kernel, copiedFrom } = this;
    this.rows = kernel.split(start - copiedFrom, this.copiedTo - copiedFrom, this.maxRows, copiedFrom);
    this.position = copiedFrom + kernel.position();
    return this.rows;
  }

  /** Writes the last run into the tokenizer's arrays, from `firstRow` on. */
  copyOut(bounds: Int32Array, numbers: readonly Float64Array[], firstRow: number): void {
    const { kernel, rows } = this;
    const { buffer } = kernel.memory;
    const stride = RECORD_HEADER + 2 * this.width;
    bounds.set(new Int32Array(buffer, kernel.BOUNDS.value, rows * stride), firstRow * stride);
    this.scanners.forEach((scanner, column) => {
      const start = kernel.NUMBERS.value + column * this.maxRows * Float64Array.BYTES_PER_ELEMENT;
      if (scanner?.plain) numbers[column].set(new Float64Array(buffer, start, rows), firstRow);
      else if (scanner) numbers[column].fill(NaN, firstRow, firstRow + rows);
    });
  }

  /** As many whole lines as fit, which may be none. */
  private copyIn(start: number): void {
    const { kernel, bytes } = this;
    let end = Math.min(bytes.length, start + kernel.MAX_INPUT.value);
    while (end > start && !isLineEnd(bytes[end - 1], this.dialect)) end--;
    new Uint8Array(kernel.memory.buffer, kernel.INPUT.value).set(bytes.subarray(start, end));
    this.copiedFrom = start;
    this.copiedTo = end;
  }
}
