import { Cells, RECORD_HEADER } from './cells.js';
import { CARRIAGE_RETURN, LINE_FEED, type Dialect } from './dialect.js';
import { isCellEnd, isDelimiterAt, isLineEnd, readQuotedCell, skipSpaces, SPACE } from './quoted-cell.js';

const INCOMPLETE = -1;

/** Splits the UTF-8 bytes of one file into cells, a piece at a time. */
export class Tokenizer {
  /** How many bytes of the last piece were whole records. The rest must be passed again. */
  consumed = 0;
  private bounds = new Int32Array(0);
  private rewritten: string[] = [];
  private isLastPiece = false;
  private joinsCrLf: boolean | undefined;

  /** Cells past `width` are counted but not kept. */
  constructor(
    private readonly dialect: Dialect,
    private readonly width: number,
  ) {}

  /** `bytes` must end with a line end. The result is valid until the next call. */
  split(bytes: Uint8Array, isLastPiece: boolean, maxRows = Infinity): Cells {
    const { dialect, width } = this;
    const stride = RECORD_HEADER + 2 * width;
    this.rewritten = [];
    this.isLastPiece = isLastPiece;
    this.joinsCrLf ??= dialect.multiLine && bytes[bytes.indexOf(LINE_FEED) - 1] === CARRIAGE_RETURN;
    let position = 0;
    let rows = 0;
    while (position < bytes.length && rows < maxRows) {
      const first = bytes[position];
      if (first <= SPACE || first === dialect.comment || first === dialect.lineEnds[0]) {
        const next = this.skipIgnoredLine(bytes, position);
        if (next > position) {
          position = next;
          continue;
        }
      }
      if ((rows + 1) * stride > this.bounds.length) this.grow(stride);
      const end = this.splitRecord(bytes, position, rows * stride);
      if (end === INCOMPLETE) break;
      position = end + 1;
      rows++;
    }
    this.consumed = position;
    return new Cells(bytes, this.bounds, this.rewritten, width, rows);
  }

  private grow(stride: number): void {
    const bounds = new Int32Array(Math.max(stride, 4 * this.bounds.length));
    bounds.set(this.bounds);
    this.bounds = bounds;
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

  /** Fills in the record at `base` of `bounds`, and gives the position of its line end. */
  private splitRecord(bytes: Uint8Array, start: number, base: number): number {
    const { dialect, bounds } = this;
    const { quote, trimsStart, trimsEnd } = dialect;
    const delimiter = dialect.delimiter[0];
    const delimiterLength = dialect.delimiter.length;
    const lineEnd = dialect.lineEnds[0];
    const otherLineEnd = dialect.lineEnds[1];
    const limit = base + RECORD_HEADER + 2 * this.width;
    let at = base + RECORD_HEADER;
    let position = start;
    for (; ; position += delimiterLength) {
      if (trimsStart) position = skipSpaces(bytes, position, dialect);
      let byte = bytes[position];
      if (byte === quote) {
        position = this.splitQuoted(bytes, position, at < limit ? at : base);
        if (position === INCOMPLETE) return INCOMPLETE;
        byte = bytes[position];
      } else {
        const cellStart = position;
        for (; ; byte = bytes[++position]) {
          while (byte !== delimiter && byte !== lineEnd && byte !== otherLineEnd) byte = bytes[++position];
          if (delimiterLength === 1 || byte !== delimiter || isDelimiterAt(bytes, position, dialect)) break;
        }
        let cellEnd = position;
        if (trimsEnd) while (cellEnd > cellStart && bytes[cellEnd - 1] <= SPACE) cellEnd--;
        if (at < limit) {
          bounds[at] = cellStart;
          bounds[at + 1] = cellEnd;
        }
      }
      at += 2;
      if (byte === lineEnd || byte === otherLineEnd) break;
    }
    if (at < limit) bounds.fill(0, at, limit);
    bounds[base] = start;
    bounds[base + 1] = position;
    bounds[base + 2] = (at - base - RECORD_HEADER) >> 1;
    return position;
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
