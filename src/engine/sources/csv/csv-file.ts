import { joinBytes } from '../../../core/bytes.js';
import { SparkException } from '../../../core/errors.js';
import { quotingAdvice } from '../../../formats/csv/advice.js';
import type { Scanner } from '../../../formats/csv/byte-scanners.js';
import type { Cells } from '../../../formats/csv/cells.js';
import { detectDecimalComma, detectLayout, sampleColumns, sampleRows } from '../../../formats/csv/detect.js';
import type { Assumption } from '../../../formats/csv/detect.js';
import { dialectOf, type Dialect } from '../../../formats/csv/dialect.js';
import { leadingRecords, terminated, Tokenizer } from '../../../formats/csv/tokenizer.js';
import type { FormatOptions } from '../../../formats/options.js';
import { readingFile, type DataFile } from '../data-file.js';
import type { ReadRequest } from '../file-format.js';
import { utf8Pieces } from '../text-stream.js';

const SAMPLE_BYTES = 1 << 15;

type Scanners = () => readonly (Scanner | undefined)[];

/** One CSV file, with the options that it is read under: the user's, and those that its content suggests. */
export class CsvFile {
  options: FormatOptions;
  /** The values in the first rows of each column, if the file was looked at for detection. */
  readonly sampled: readonly (readonly string[])[] = [];
  readonly hasHeader: boolean;
  private readonly skipsEmptyRows: boolean;

  constructor(
    readonly file: DataFile,
    private readonly request: ReadRequest,
  ) {
    const { options, notices, schema } = request;
    this.options = options;
    this.hasHeader = options.boolean('header', false);
    const detects = this.hasHeader && notices.detects(file);
    this.skipsEmptyRows = options.boolean('skipEmptyRows', detects);
    if (!detects) return;
    const sample = this.head(() => true);
    this.assume(detectLayout(sample, options));
    this.sampled = sampleColumns(sampleRows(sample, this.options), this.options);
    const isParsed = (column: number): boolean =>
      schema ? (schema[column]?.type.kind ?? 'string') !== 'string' : options.boolean('inferSchema', false);
    this.assume(
      detectDecimalComma(
        this.sampled.filter((_, column) => isParsed(column)),
        this.options,
      ),
    );
    for (const advice of quotingAdvice(sample, this.options)) notices.tell(file, advice);
  }

  /** The header, or else the first row. `undefined` if the file has neither. */
  firstRecord(): Cells | undefined {
    const skipped = this.options.count('skipRows', 0);
    const dialect = dialectOf(this.options);
    const leading = (bytes: Uint8Array): Cells => leadingRecords(bytes, dialect, skipped + 2);
    const records = leading(this.head((bytes) => leading(bytes).length > skipped + 1));
    return records.length > skipped ? records.slice(skipped, skipped + 1) : undefined;
  }

  /** The records under the header, some at a time. `scanners` is asked before each piece. */
  *rows(width: number, scanners: Scanners): Iterable<Cells> {
    let toSkip = this.options.count('skipRows', 0) + (this.hasHeader ? 1 : 0);
    for (const cells of this.records(dialectOf(this.options), width, scanners)) {
      const body = cells.slice(toSkip, Infinity);
      toSkip = Math.max(0, toSkip - cells.length);
      const kept = this.skipsEmptyRows ? body.withoutEmptyRows() : body;
      if (kept.length < body.length && this.options.get('skipEmptyRows') === undefined) {
        const reason = 'some rows have nothing but separators';
        this.request.notices.assumed(this.file, { option: 'skipEmptyRows', value: 'true', reason });
      }
      this.checkCellSizes(kept);
      yield kept;
    }
  }

  private assume(assumptions: readonly Assumption[]): void {
    for (const assumption of assumptions) {
      this.request.notices.assumed(this.file, assumption);
      this.options = this.options.withDefaults({ [assumption.option]: assumption.value });
    }
  }

  /** Whole lines from the start of the file, until they are enough. */
  private head(isEnough: (bytes: Uint8Array) => boolean): Uint8Array {
    let bytes: Uint8Array = new Uint8Array();
    for (const piece of readingFile(this.file, utf8Pieces(this.file, this.request, dialectOf(this.options).lineEnds))) {
      bytes = joinBytes([bytes, piece]);
      if (bytes.length >= SAMPLE_BYTES && isEnough(bytes)) break;
    }
    return bytes;
  }

  private *records(dialect: Dialect, width: number, scanners: Scanners): Iterable<Cells> {
    const tokenizer = new Tokenizer(dialect, width);
    let pending: Uint8Array[] = [];
    let unread = 0;
    for (const piece of utf8Pieces(this.file, this.request, dialect.lineEnds)) {
      // Waiting until an unfinished record has doubled keeps a quote that never closes from taking quadratic time.
      if ((unread -= piece.length) > 0 || !dialect.lineEnds.includes(piece[piece.length - 1])) {
        pending.push(piece.slice());
        continue;
      }
      const bytes = joinBytes([...pending, piece]);
      tokenizer.scanWith(scanners());
      yield tokenizer.split(bytes, false);
      unread = bytes.length - tokenizer.consumed;
      pending = unread > 0 ? [bytes.slice(tokenizer.consumed)] : [];
    }
    if (pending.length > 0) yield tokenizer.split(terminated(joinBytes(pending), dialect), true);
  }

  private checkCellSizes(cells: Cells): void {
    const limit = this.options.count('maxCharsPerColumn', -1);
    for (let row = 0; limit >= 0 && row < cells.length; row++) {
      if (cells.texts(row).some((text) => text !== null && text.length > limit)) {
        throw new SparkException(null, `A cell is longer than maxCharsPerColumn=${limit}.`);
      }
    }
  }
}
