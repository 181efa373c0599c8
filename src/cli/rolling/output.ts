/** Writes the rows to standard output or to one file, where `df.write` would make a folder. */
import { once } from 'node:events';
import { closeSync, openSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isNested, STRING, type Field } from '../../core/data-type.js';
import { Configuration } from '../../engine/catalog/configuration.js';
import { csvLines } from '../../engine/sources/csv/lines.js';
import { checkTypes, type FileWriter } from '../../engine/sources/file-format.js';
import { formatNamed } from '../../engine/sources/formats.js';
import { lineWriter } from '../../engine/sources/line-writer.js';
import { clearProgress, showProgress } from '../../engine/sources/progress.js';
import { csvCellFormatters, csvRowFormatter } from '../../formats/csv/writer.js';
import { FormatOptions } from '../../formats/options.js';
import { F, ValueError, type DataFrame } from '../../index.js';
import { quoted } from './columns.js';

export interface Destination {
  /** Standard output if left out. */
  readonly path?: string;
  readonly format: 'csv' | 'tsv' | 'json' | 'parquet' | 'arrow';
  readonly isGzip: boolean;
}

export function destinationOf(path: string | undefined): Destination {
  if (path === undefined || path === '-') return { format: 'csv', isGzip: false };
  const name = path.toLowerCase().replace(/\.(jsonl|ndjson)(?=(\.gz)?$)/, '.json');
  const [, text, gzip, binary] = /\.(?:(csv|tsv|json)(\.gz)?|(parquet|arrow))$/.exec(name) ?? [];
  if (!text && !binary) throw new ValueError('--output must name a .csv, .tsv, .json, .parquet or .arrow file');
  return { path, format: (text ?? binary) as Destination['format'], isGzip: gzip !== undefined };
}

export function isDelimited({ format }: Destination): boolean {
  return format === 'csv' || format === 'tsv';
}

function fileIdentity(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** Compares the files and not their names, as a link or another spelling may lead to the input. */
export function checkNotInput(option: string, path: string | undefined, input: string): void {
  const identity = path === undefined ? undefined : fileIdentity(path);
  if (identity !== undefined && identity === fileIdentity(input)) {
    throw new ValueError(`${option} would overwrite the input file`);
  }
}

function withNestedAsJson(rows: DataFrame): DataFrame {
  const asText = ({ name, type }: Field) => (isNested(type) ? F.to_json(quoted(name)).alias(name) : quoted(name));
  return rows.select(...rows._fields.map(asText));
}

/** As RFC 4180 has it. Only the `guarded` columns are kept from being formulas: -5 may be a number's own text. */
function delimitedWriter(
  fields: readonly Field[],
  options: FormatOptions,
  guarded: readonly string[] | undefined,
): FileWriter {
  const plain = options.withDefaults({
    escape: '"',
    ignoreLeadingWhiteSpace: 'false',
    ignoreTrailingWhiteSpace: 'false',
  });
  const safe = plain.withDefaults({ escapeFormulas: String(guarded !== undefined) });
  const [plainCells, safeCells] = [csvCellFormatters(fields, plain), csvCellFormatters(fields, safe)];
  const cells = fields.map(({ name }, at) => (guarded?.includes(name) ? safeCells : plainCells)[at]);
  const header = csvRowFormatter(
    fields.map(() => ({ type: STRING })),
    safe,
  )(fields.map(({ name }) => name));
  return lineWriter({ extension: '', header, lines: csvLines(cells, options.get('sep') as string) }, options);
}

function writerFor(rows: DataFrame, destination: Destination, guarded: readonly string[] | undefined): FileWriter {
  const { _fields: fields, sparkSession } = rows;
  const options = new FormatOptions({
    sep: destination.format === 'tsv' ? '\t' : ',',
    timeZone: sparkSession.conf.get('spark.sql.session.timeZone') as string,
    timestampFormat: "yyyy-MM-dd'T'HH:mm:ss.SSSSSSXXX",
    timestampNTZFormat: "yyyy-MM-dd'T'HH:mm:ss.SSSSSS",
    ...(destination.isGzip && { compression: 'gzip' }),
  });
  if (isDelimited(destination)) return delimitedWriter(fields, options, guarded);
  const format = formatNamed(destination.format);
  checkTypes(format, fields);
  return format.openWriter(fields, options, new Configuration().snapshot());
}

function* encoded(
  table: DataFrame,
  destination: Destination,
  guarded: readonly string[] | undefined,
): Generator<Uint8Array> {
  if (destination.format === 'arrow') return yield table.toArrow();
  const rows = isDelimited(destination) ? withNestedAsJson(table) : table;
  const encoder = writerFor(rows, destination, guarded).newFile();
  // Rows that go to the terminal show their own progress.
  const showsCount = destination.path !== undefined || !process.stdout.isTTY;
  let count = 0;
  for (const batch of rows.sparkSession._engine.stream(rows._plan)) {
    if (showsCount) showProgress(`Writing row ${(count += batch.length).toLocaleString('en-US')}`);
    else clearProgress();
    yield encoder.add(batch);
  }
  yield encoder.finish();
}

/** A failure leaves any older file as it was. */
function writeWhole(path: string, pieces: Iterable<Uint8Array>): void {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}.part`);
  const file = openSync(draft, 'wx');
  try {
    try {
      for (const piece of pieces) writeFileSync(file, piece);
    } finally {
      closeSync(file);
    }
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** `guarded` names the columns of text that CSV must keep from being formulas; without it, not even the header is. */
export async function writeRows(
  table: DataFrame,
  destination: Destination,
  guarded?: readonly string[],
): Promise<void> {
  const pieces = encoded(table, destination, guarded);
  if (destination.path !== undefined) return writeWhole(destination.path, pieces);
  for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
}
