import type { DataType, Field } from '../../core/data-type.js';
import { AnalysisException } from '../../core/errors.js';
import type { Table } from '../../core/table.js';
import { quoteIdentifier, sqlTypeName } from '../../core/type-names.js';
import type { Vector } from '../../core/vector.js';
import type { FormatOptions } from '../../formats/options.js';
import type { GroupStatistics } from '../../formats/parquet/reader.js';
import type { Settings } from '../expressions/settings.js';
import type { DataFile } from './data-file.js';
import type { Notices } from './notices.js';

export interface ReadRequest {
  readonly files: readonly DataFile[];
  /** The columns that the user says the files hold. Inferred if left out. */
  readonly schema?: readonly Field[];
  readonly options: FormatOptions;
  readonly settings: Settings;
  readonly notices: Notices;
}

export interface Rows {
  readonly length: number;
  readonly columns: readonly Vector[];
  /** How many records did not fit the schema, those that were dropped included. */
  readonly malformed?: number;
  /** Where they start in the file, if the reader may have skipped some. */
  readonly firstRow?: number;
}

/** Whether a stretch of a file is worth reading. */
export type GroupTest = (group: GroupStatistics) => boolean;

/** What a reader may use to do less, or to do it sooner. */
export interface ReadHints {
  readonly isWanted: GroupTest;
  readonly threads: number;
}

export interface FileReader {
  readonly fields: readonly Field[];
  /** `columns` are positions in `fields`, in order. Rows past `maxRows` may be left out. */
  read(file: DataFile, columns: readonly number[], maxRows: number, hints: ReadHints): Iterable<Rows>;
  /** For a format that keeps them. */
  statistics?(file: DataFile): readonly GroupStatistics[];
}

/** Turns the rows of one output file into its bytes. */
export interface FileEncoder {
  add(rows: Table): Uint8Array;
  finish(): Uint8Array;
}

export interface FileWriter {
  /** Such as `.csv.gz`. */
  readonly extension: string;
  newFile(): FileEncoder;
}

export interface FileFormat {
  readonly name: string;
  /** Whether it can be written with two columns of one name. */
  readonly allowsRepeatedNames?: boolean;
  holds(type: DataType): boolean;
  openReader(request: ReadRequest): FileReader;
  openWriter(fields: readonly Field[], options: FormatOptions, settings: Settings): FileWriter;
}

export function checkTypes(format: FileFormat, fields: readonly Field[]): void {
  const unfit = fields.find(({ type }) => !format.holds(type));
  if (!unfit) return;
  const problem = `${format.name} cannot hold the column ${quoteIdentifier(unfit.name)} of type ${sqlTypeName(unfit.type)}.`;
  throw new AnalysisException('UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE', problem);
}

export function checkDistinctNames(fields: readonly Field[], settings: Settings): void {
  const seen = new Set<string>();
  for (const { name, type } of fields) {
    const key = settings.caseSensitive ? name : name.toLowerCase();
    if (seen.has(key)) throw new AnalysisException('COLUMN_ALREADY_EXISTS', `Two columns are named \`${key}\`.`);
    seen.add(key);
    let inner = type;
    while (inner.kind === 'array') inner = inner.element;
    if (inner.kind === 'struct') checkDistinctNames(inner.fields, settings);
  }
}

export function requireFiles({ files }: ReadRequest, formatName: string): void {
  if (files.length > 0) return;
  throw new AnalysisException('UNABLE_TO_INFER_SCHEMA', `There is no ${formatName} file to infer a schema from.`);
}

/** Spark parses only the columns that a query uses, and so could tell of no record that it is corrupt. */
export function checkNotOnlyCorruptColumn(columns: readonly number[], corrupt: number): void {
  if (columns.length !== 1 || columns[0] !== corrupt) return;
  throw new AnalysisException(
    'UNSUPPORTED_FEATURE.QUERY_ONLY_CORRUPT_RECORD_COLUMN',
    'A query cannot use the corrupt-record column alone. Select another column too, or cache() the frame first.',
  );
}
