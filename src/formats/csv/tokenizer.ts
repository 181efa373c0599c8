import { DECLINED, type Scanner } from './byte-scanners.js';
import { Cells, RECORD_HEADER } from './cells.js';
import { CARRIAGE_RETURN, LINE_FEED, type Dialect } from './dialect.js';
import { PlainRecords } from './plain-records.js';
import { isCellEnd, isDelimiterAt, isLineEnd, readQuotedCell, skipSpaces, SPACE } from './quoted-cell.js';

const INCOMPLETE = -1;
const FIRST_CAPACITY = 4;
/** Less would not repay compiling the kernel. */
const MIN_KERNEL_BYTES = 1 << 14;
/** After a shorter run of plain records than this, ever more records are split here before the next try. */
const WORTHWHILE_RUN = 8;

/** Splits the UTF-8 bytes of one file into cells, a piece at a time. */
export class Tokenizer {
  /** How many bytes of the last piece were whole records. The rest must be passed again. */
  consumed = 0;
  private capacity = 0;
  private bounds = new Int32Array(0);
  private scanners: readonly (Scanner | undefined)[] = [];
  private numbers: Float64Array[] = [];
  private rewritten: string[] = [];
  private isLastPiece = false;
  private joinsCrLf: boolean | undefined;

  /** Cells past `width` are counted but not kept. */
  constructor(
    private readonly dialect: Dialect,
    private readonly width: number,
  ) {}

  /** Has these columns parsed during later splits, which saves passing over their bytes a second time. */
  scanWith(scanners: readonly (Scanner | undefined)[]): void {
    this.scanners = scanners;
    this.resize(this.capacity);
  }

  /** `bytes` must end with a line end. The result is valid until the next call. */
  split(bytes: Uint8Array, isLastPiece: boolean, maxRows = Infinity): Cells {
    const { dialect, width } = this;
    this.rewritten = [];
    this.isLastPiece = isLastPiece;
    this.joinsCrLf ??= dialect.multiLine && bytes[bytes.indexOf(LINE_FEED) - 1] === CARRIAGE_RETURN;
    const isLong = bytes.length >= MIN_KERNEL_BYTES && maxRows === Infinity;
    const plain = isLong ? PlainRecords.in(bytes, dialect, width, this.scanners) : undefined;
    let position = 0;
    let rows = 0;
    for (let nextTry = 0, pause = 0; position < bytes.length && rows < maxRows;) {
      if (plain && rows >= nextTry) {
        const run = this.splitPlain(plain, position, rows);
        position = plain.position;
        rows += run;
        pause = run < WORTHWHILE_RUN ? 2 * pause + 1 : 0;
        nextTry = rows + pause;
        continue;
      }
      const first = bytes[position];
      if (first <= SPACE || first === dialect.comment || first === dialect.lineEnds[0]) {
        const next = this.skipIgnoredLine(bytes, position);
        if (next > position) {
          position = next;
          continue;
        }
      }
      if (rows === this.capacity) this.resize(Math.max(FIRST_CAPACITY, 2 * rows));
      const end = this.splitRecord(bytes, position, rows);
      if (end === INCOMPLETE) break;
      position = end + 1;
      rows++;
    }
    this.consumed = position;
    const scanned = this.scanners.map((scanner, column) => scanner && { scanner, values: this.numbers[column] });
    return new Cells(bytes, this.bounds, this.rewritten, width, rows, scanned);
  }

  private splitPlain(plain: PlainRecords, position: number, row: number): number {
    const run = plain.split(position);
    if (row + run > this.capacity) this.resize(2 * (row + run));
    plain.copyOut(this.bounds, this.numbers, row);
    return run;
  }

  private resize(capacity: number): void {
    if (capacity > this.capacity) {
      const bounds = new Int32Array(capacity * (RECORD_HEADER + 2 * this.width));
      bounds.set(this.bounds);
      [this.bounds, this.capacity] = [bounds, capacity];
    }
    this.numbers = this.scanners.map((scanner, column) => {
      const old = this.numbers[column] ?? new Float64Array();
      if (!scanner || old.length >= capacity) return old;
      const numbers = new Float64Array(capacity);
      numbers.set(old);
      return numbers;
    });
  }

  /** The start of the next line if this one is blank or a comment, else `start`. */
  private skipIgnoredLine(bytes: Uint8Array, start: number): number {
    const { dialect } = this;
    const isComment = bytes[start] === dialect.comment;
    let position = start;
    for (; !isLineEnd(bytes[position], dialect); position++) {
      if (!isComment && (bytes[position] !== SPACE || dialect.multiLine)) return start;
    }
    return position + 1;
  }

  /** Fills in one row, and gives the position of its line end. */
  private splitRecord(bytes: Uint8Array, start: number, row: number): number {
    const { dialect, bounds, width, scanners, numbers } = this;
    const { quote, trimsStart, trimsEnd } = dialect;
    const delimiter = dialect.delimiter[0];
    const delimiterLength = dialect.delimiter.length;
    const lineEnd = dialect.lineEnds[0];
    const otherLineEnd = dialect.lineEnds[1];
    const base = row * (RECORD_HEADER + 2 * width);
    let column = 0;
    let position = start;
    for (; ; position += delimiterLength) {
      if (trimsStart) position = skipSpaces(bytes, position, dialect);
      const scanner = column < scanners.length ? scanners[column] : undefined;
      // Cells past the width land in the record's header, which is written last.
      const at = column < width ? base + RECORD_HEADER + 2 * column : base;
      let scannedTo = DECLINED;
      if (bytes[position] === quote) {
        position = this.splitQuoted(bytes, position, at);
        if (position === INCOMPLETE) return INCOMPLETE;
      } else {
        bounds[at] = position;
        if (scanner !== undefined) scannedTo = scanner(bytes, position, numbers[column], row);
        if (scannedTo !== DECLINED) position = scannedTo;
        for (let byte = bytes[position]; ; byte = bytes[++position]) {
          while (byte !== delimiter && byte !== lineEnd && byte !== otherLineEnd) byte = bytes[++position];
          if (delimiterLength === 1 || byte !== delimiter || isDelimiterAt(bytes, position, dialect)) break;
        }
        bounds[at + 1] = position;
        if (trimsEnd) while (bounds[at + 1] > bounds[at] && bytes[bounds[at + 1] - 1] <= SPACE) bounds[at + 1]--;
      }
      if (scanner !== undefined && scannedTo !== position) numbers[column][row] = NaN;
      column++;
      if (bytes[position] === lineEnd || bytes[position] === otherLineEnd) break;
    }
    bounds[base] = start;
    bounds[base + 1] = position;
    bounds[base + 2] = column;
    if (column < width) this.padRecord(row, column);
    return position;
  }

  private padRecord(row: number, count: number): void {
    const stride = RECORD_HEADER + 2 * this.width;
    this.bounds.fill(0, row * stride + RECORD_HEADER + 2 * count, (row + 1) * stride);
    for (let column = count; column < this.scanners.length; column++) {
      if (this.scanners[column]) this.numbers[column][row] = NaN;
    }
  }

  /** Records the cell at `at` of `bounds`, and gives the position after it. */
  private splitQuoted(bytes: Uint8Array, start: number, at: number): number {
    const { dialect, bounds } = this;
    const { quote, escape } = dialect;
    const lineEnd = dialect.lineEnds[0];
    const otherLineEnd = dialect.lineEnds[1];
    let position = start + 1;
    let byte = bytes[position];
    while (byte !== quote && byte !== escape && byte !== lineEnd && byte !== otherLineEnd) byte = bytes[++position];
    if (byte === quote && position > start + 1 && isCellEnd(bytes, position + 1, dialect)) {
      bounds[at] = start + 1;
      bounds[at + 1] = position;
      return position + 1;
    }
    const cell = readQuotedCell(bytes, start, dialect, this.joinsCrLf === true);
    if (!cell.isClosed && !this.isLastPiece) return INCOMPLETE;
    bounds[at] = cell.text === null ? 0 : ~(this.rewritten.push(cell.text) - 1);
    bounds[at + 1] = 0;
    return cell.end;
  }
}

/** The bytes with a line end after them, as `Tokenizer.split` needs. */
export function terminated(bytes: Uint8Array, dialect: Dialect): Uint8Array {
  const copy = new Uint8Array(bytes.length + 1);
  copy.set(bytes);
  copy[bytes.length] = dialect.lineEnds[0];
  return copy;
}

/** The first records of some bytes, each with all of its cells. */
export function leadingRecords(bytes: Uint8Array, dialect: Dialect, maxRows: number): Cells {
  const whole = terminated(bytes, dialect);
  const counted = new Tokenizer(dialect, 0).split(whole, true, maxRows);
  const counts = Array.from({ length: counted.length }, (_, row) => counted.count(row));
  return new Tokenizer(dialect, Math.max(0, ...counts)).split(whole, true, maxRows);
}
