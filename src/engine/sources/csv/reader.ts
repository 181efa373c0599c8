import { STRING, type Field } from '../../../core/data-type.js';
import { SparkException } from '../../../core/errors.js';
import { buildVector, rowsWhere } from '../../../core/vector-builder.js';
import { headerAdvice, textColumnAdvice } from '../../../formats/csv/advice.js';
import type { Cells } from '../../../formats/csv/cells.js';
import { ColumnReader } from '../../../formats/csv/columns.js';
import { columnNames } from '../../../formats/csv/header.js';
import { corruptColumn, malformedRecord, parseMode } from '../../../formats/malformed.js';
import type { FormatOptions } from '../../../formats/options.js';
import { sameName } from '../../expressions/settings.js';
import { isUnchanged, type DataFile } from '../data-file.js';
import {
  checkNotOnlyCorruptColumn,
  requireFiles,
  type FileReader,
  type ReadRequest,
  type Rows,
} from '../file-format.js';
import { CsvFile } from './csv-file.js';
import { inferTypes, type ParsedFile } from './inference.js';

const DEFAULT_MAX_COLUMNS = 20_480;

export class CsvReader implements FileReader {
  readonly fields: readonly Field[];
  private readonly opened = new Map<DataFile, CsvFile>();
  private parsed: ReadonlyMap<DataFile, ParsedFile> = new Map();
  private readonly corrupt: number;
  /** How many cells a record should have. */
  private readonly width: number;

  constructor(private readonly request: ReadRequest) {
    this.fields = request.schema ?? this.inferFields();
    this.corrupt = corruptColumn(this.fields, request.options);
    this.width = this.fields.length - (this.corrupt < 0 ? 0 : 1);
  }

  *read(file: DataFile, columns: readonly number[], maxRows: number): Iterable<Rows> {
    checkNotOnlyCorruptColumn(columns, this.corrupt);
    const csv = this.open(file);
    if (csv.hasHeader && !csv.options.boolean('enforceSchema', true)) this.checkHeader(csv);
    const kept = this.keptRows(file, columns);
    if (kept) return yield kept;
    const mayDrop = parseMode(csv.options) === 'DROPMALFORMED';
    const readers = columns.map((position) => new ColumnReader(this.fields[position].type, csv.options));
    const byCell = new Map(columns.map((position, i) => [this.cellOf(position), readers[i]]));
    const scanners = Array.from({ length: this.width }, (_, cell) => byCell.get(cell)?.earlyScanner);
    for (const cells of csv.rows(this.width, () => scanners)) {
      const rows = this.parse(mayDrop ? cells : cells.slice(0, maxRows), columns, readers);
      maxRows -= rows.length;
      yield rows;
    }
  }

  private open(file: DataFile): CsvFile {
    const csv = this.opened.get(file) ?? new CsvFile(file, this.request);
    this.opened.set(file, csv);
    return csv;
  }

  private inferFields(): Field[] {
    const { files, options, settings } = this.request;
    requireFiles(this.request, 'CSV');
    const source = files.find((file) => this.open(file).firstRecord());
    const first = source && this.open(source).firstRecord();
    if (!first) return [];
    const { hasHeader } = this.open(source);
    const cells = hasHeader ? first.texts(0) : first.texts(0).fill(null);
    if (cells.length > options.count('maxColumns', DEFAULT_MAX_COLUMNS)) {
      throw new SparkException(null, `${source.path} has ${cells.length} columns, which is more than maxColumns.`);
    }
    const names = columnNames(cells, options.get('nullValue') ?? '', settings.caseSensitive);
    const advice = this.request.notices.detects(source) && headerAdvice(names);
    if (advice) this.request.notices.tell(source, advice);
    if (!options.boolean('inferSchema', false)) return names.map((name) => ({ name, type: STRING, nullable: true }));

    options.refuseSampling();
    const header = hasHeader ? first.recordText(0) : undefined;
    const { types, decisive, parsed } = inferTypes(
      files.map((file) => this.open(file)),
      names.length,
      header,
    );
    this.parsed = parsed;
    this.open(source).sampled.forEach((values, column) => {
      const advice =
        types[column]?.kind === 'string' && textColumnAdvice([...values, decisive[column].trim()].filter(Boolean));
      if (advice) this.request.notices.tell(source, `the column \`${names[column]}\` stays text, as ${advice}`);
    });
    return names.map((name, column) => ({ name, type: types[column], nullable: true }));
  }

  private checkHeader(csv: CsvFile): void {
    const names = this.fields.filter((_, position) => position !== this.corrupt).map((field) => field.name);
    const header = csv.firstRecord()?.texts(0) ?? names;
    const matches = (name: string, column: number): boolean =>
      sameName(name, header[column] ?? '', this.request.settings);
    if (header.length === names.length && names.every(matches)) return;
    throw new SparkException(
      null,
      `The header (${header.join(', ')}) does not match the schema (${names.join(', ')}).`,
    );
  }

  /** Spark splits off only the cells that a query uses, and so does not see that others are missing or extra. */
  private countsCells(columns: readonly number[], options: FormatOptions): boolean {
    const prunes = options.boolean('columnPruning', !options.boolean('multiLine', false));
    return !prunes || columns.filter((position) => position !== this.corrupt).length === this.width;
  }

  /** What inference has parsed already, if it will do. */
  private keptRows(file: DataFile, columns: readonly number[]): Rows | undefined {
    const { options } = this.request;
    const parsed = this.parsed.get(file);
    if (!parsed || parseMode(options) !== 'PERMISSIVE' || this.corrupt >= 0 || !isUnchanged(file)) return undefined;
    const vectors = columns
      .map((position) => parsed.column(position, this.fields[position].type))
      .filter((vector) => vector !== undefined);
    return vectors.length < columns.length
      ? undefined
      : { length: parsed.length, columns: vectors, malformed: parsed.ragged };
  }

  /** -1 for the corrupt-record column, which has no cell. */
  private cellOf(position: number): number {
    if (position === this.corrupt) return -1;
    return this.corrupt >= 0 && position > this.corrupt ? position - 1 : position;
  }

  private parse(cells: Cells, columns: readonly number[], readers: readonly ColumnReader[]): Rows {
    const { options } = this.request;
    const { length } = cells;
    const isMalformed = new Uint8Array(length);
    if (this.countsCells(columns, options)) for (const row of cells.raggedRows()) isMalformed[row] = 1;
    const parsed = columns.map((position, i) => {
      if (position === this.corrupt) return undefined;
      return readers[i].read(cells, this.cellOf(position), (text, row) => {
        const value = readers[i].parse(text);
        if (value === undefined) isMalformed[row] = 1;
        return value ?? null;
      });
    });
    const vectors = parsed.map(
      (vector) => vector ?? buildVector(STRING, length, (row) => (isMalformed[row] ? cells.recordText(row) : null)),
    );
    if (!isMalformed.includes(1)) return { length, columns: vectors };
    const mode = parseMode(options);
    if (mode === 'FAILFAST') throw malformedRecord(cells.recordText(isMalformed.indexOf(1)));
    const sound = rowsWhere(isMalformed, 0);
    const malformed = length - sound.length;
    if (mode === 'PERMISSIVE') return { length, columns: vectors, malformed };
    return { length: sound.length, columns: vectors.map((vector) => vector.take(sound)), malformed };
  }
}
