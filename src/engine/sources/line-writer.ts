/** What CSV, JSON and text files share when they are written: a line for each row, an encoding, and gzip. */
import { joinBytes } from '../../core/bytes.js';
import { encodeUtf8 } from '../../core/datum-text.js';
import type { Datum } from '../../core/datum.js';
import { IllegalArgumentException, NotSupportedError } from '../../core/errors.js';
import type { Table } from '../../core/table.js';
import { canonicalCharset, textEncoder } from '../../formats/charsets.js';
import type { FormatOptions } from '../../formats/options.js';
import type { FileEncoder, FileWriter } from './file-format.js';
import { node } from './node-modules.js';

/** A longer string would outlive the garbage collector's cheap first generation. */
const ROWS_PER_STRING = 128;

export interface LineFormat {
  readonly extension: string;
  readonly header?: string;
  /** As UTF-8. */
  lines(rows: Table, lineEnd: string): Uint8Array;
}

/** For a format that writes a row at a time. `undefined` leaves the row out. */
export function rowByRow(line: (values: readonly Datum[]) => string | undefined): LineFormat['lines'] {
  return ({ columns, length }, lineEnd) => {
    const parts: Uint8Array[] = [];
    for (let start = 0; start < length; start += ROWS_PER_STRING) {
      let text = '';
      for (let row = start; row < Math.min(length, start + ROWS_PER_STRING); row++) {
        const written = line(columns.map((column) => column.get(row)));
        if (written !== undefined) text += written + lineEnd;
      }
      parts.push(encodeUtf8(text));
    }
    return joinBytes(parts);
  };
}

/** The option `compression` in lower case, if it is one of the `implemented` codecs. */
export function codecOf(options: FormatOptions, implemented: readonly string[], others: readonly string[]): string {
  const given = options.get('compression', 'codec') ?? implemented[0];
  const codec = given.toLowerCase().replace(/^org\.apache\.hadoop\.io\.compress\.(\w+)codec$/, '$1');
  if (codec === 'uncompressed') return 'none';
  if (implemented.includes(codec)) return codec;
  if (others.includes(codec)) throw new NotSupportedError(`Writing with compression=${given}`);
  throw new IllegalArgumentException(
    'CODEC_NOT_AVAILABLE.WITH_AVAILABLE_CODECS_SUGGESTION',
    `There is no codec named '${given}'. Choose from ${implemented.join(', ')}.`,
  );
}

export function lineWriter(format: LineFormat, options: FormatOptions): FileWriter {
  const isGzip = codecOf(options, ['none', 'gzip'], ['bzip2', 'deflate', 'lz4', 'snappy', 'zstd']) === 'gzip';
  const charset = canonicalCharset(options.get('encoding', 'charset') ?? 'utf-8');
  const encode = textEncoder(charset);
  const lineEnd = options.get('lineSep') ?? '\n';
  if (lineEnd === '') throw new IllegalArgumentException(null, 'lineSep cannot be empty.');
  const hasMark = charset === 'utf-16' || options.get('encoding')?.toLowerCase() === 'utf-8-sig';
  const opening = (hasMark ? '\ufeff' : '') + (format.header === undefined ? '' : format.header + lineEnd);
  // Each piece is a whole gzip member; readers take a run of them as one stream.
  const compressed = (bytes: Uint8Array): Uint8Array => (isGzip ? node('zlib').gzipSync(bytes) : bytes);

  function newFile(): FileEncoder {
    let isEmpty = true;
    return {
      add(rows) {
        const utf8 = format.lines(rows, lineEnd);
        const lines = charset === 'utf-8' ? utf8 : encode(new TextDecoder('utf-8', { ignoreBOM: true }).decode(utf8));
        const bytes = isEmpty ? joinBytes([encode(opening), lines]) : lines;
        isEmpty = false;
        return compressed(bytes);
      },
      finish: () => (isEmpty ? compressed(encode(opening)) : new Uint8Array()),
    };
  }
  return { extension: format.extension + (isGzip ? '.gz' : ''), newFile };
}
