/** What CSV, JSON and text files share when they are written: a line for each row, an encoding, and gzip. */
import type { Datum } from '../../core/datum.js';
import { IllegalArgumentException, NotSupportedError } from '../../core/errors.js';
import { canonicalCharset, textEncoder } from '../../formats/charsets.js';
import type { FormatOptions } from '../../formats/options.js';
import type { FileEncoder, FileWriter } from './file-format.js';
import { node } from './node-modules.js';

export interface LineFormat {
  readonly extension: string;
  readonly header?: string;
  /** `undefined` leaves the row out. */
  line(values: readonly Datum[]): string | undefined;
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
  const toBytes = (text: string): Uint8Array => (isGzip ? node('zlib').gzipSync(encode(text)) : encode(text));

  function newFile(): FileEncoder {
    let isEmpty = true;
    return {
      add({ columns, length }) {
        let text = isEmpty ? opening : '';
        isEmpty = false;
        for (let row = 0; row < length; row++) {
          const line = format.line(columns.map((column) => column.get(row)));
          if (line !== undefined) text += line + lineEnd;
        }
        return toBytes(text);
      },
      finish: () => (isEmpty ? toBytes(opening) : new Uint8Array()),
    };
  }
  return { extension: format.extension + (isGzip ? '.gz' : ''), newFile };
}
