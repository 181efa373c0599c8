/** The one place where a text file is decoded. */
import { decodeUtf8, encodeUtf8 } from '../../core/datum-text.js';
import { IllegalArgumentException } from '../../core/errors.js';
import { byteOrderMark, canonicalCharset, pieceDecoder, unmarkedUtf16 } from '../../formats/charsets.js';
import type { PieceDecoder } from '../../formats/charsets.js';
import { guessCodePage } from '../../formats/code-pages.js';
import { bytePieces, wholeLines } from './byte-stream.js';
import type { DataFile } from './data-file.js';
import type { ReadRequest } from './file-format.js';
import { node } from './node-modules.js';
import type { Notices } from './notices.js';

const LINE_ENDS = [0x0a, 0x0d];

const OTHER_FORMATS: readonly (readonly [signature: string, description: string])[] = [
  ['PK\x03\x04', 'a ZIP archive or an Excel workbook'],
  ['PAR1\x15', 'a Parquet file'],
  ['\x1f\x8b\x08', 'gzip data, but its name does not end in .gz'],
];

function charsetOf(head: Uint8Array, file: DataFile, { options, notices }: ReadRequest): string {
  const given = options.get('encoding', 'charset');
  const marked = byteOrderMark(head)?.charset;
  if (given !== undefined) {
    const charset = canonicalCharset(given);
    return marked?.startsWith(charset) ? marked : charset;
  }
  if (!notices.detects(file)) return 'utf-8';
  const other = OTHER_FORMATS.find(([signature]) => String.fromCharCode(...head.subarray(0, 8)).startsWith(signature));
  if (other) throw new Error(`it is not text. It looks like ${other[1]}.`);
  const charset = marked ?? unmarkedUtf16(head) ?? 'utf-8';
  const reason = marked ? 'its byte-order mark says so' : 'every other byte is zero';
  if (charset !== 'utf-8') notices.assumed(file, { option: 'encoding', value: charset.toUpperCase(), reason });
  return charset;
}

function* transcoded(file: DataFile, request: ReadRequest): Iterable<Uint8Array> {
  let decode: PieceDecoder | undefined;
  let isFirst = true;
  for (let piece of bytePieces(file)) {
    if (isFirst) {
      const charset = charsetOf(piece, file, request);
      const mark = byteOrderMark(piece);
      if (mark?.charset === charset || mark?.charset === 'utf-8') piece = piece.subarray(mark.length);
      if (charset !== 'utf-8') decode = pieceDecoder(charset);
      isFirst = false;
    }
    yield decode ? encodeUtf8(decode(piece)) : piece;
  }
  if (decode) yield encodeUtf8(decode());
}

function isMostlyUtf8(piece: Uint8Array): boolean {
  const beyondAscii = decodeUtf8(piece).replace(/[ -~\s]+/g, '');
  return 2 * beyondAscii.replaceAll('\ufffd', '').length > beyondAscii.length;
}

/** The first byte that gives a code page away may come anywhere in the file. */
function* repairingCodePage(pieces: Iterable<Uint8Array>, file: DataFile, notices: Notices): Iterable<Uint8Array> {
  const { isAscii, isUtf8 } = node('buffer');
  let decode: PieceDecoder | undefined;
  let hasUtf8 = false;
  for (const piece of pieces) {
    if (!decode && isUtf8(piece)) {
      hasUtf8 ||= !isAscii(piece);
    } else if (!decode && (hasUtf8 || isMostlyUtf8(piece))) {
      notices.tell(file, 'some bytes are not UTF-8, and were read as \ufffd');
    } else if (!decode) {
      const reason = 'it is not UTF-8. If letters look wrong, give the encoding that it was saved in';
      const charset = guessCodePage(piece);
      notices.assumed(file, { option: 'encoding', value: charset, reason });
      decode = pieceDecoder(charset);
    }
    yield decode ? encodeUtf8(decode(piece)) : piece;
  }
}

/** The file as UTF-8 without a byte-order mark, in pieces of whole lines. Only the last may lack a line end. */
export function utf8Pieces(file: DataFile, request: ReadRequest, lineEnds: readonly number[]): Iterable<Uint8Array> {
  const pieces = wholeLines(transcoded(file, request), lineEnds);
  const isKnown = request.options.get('encoding', 'charset') !== undefined || !request.notices.detects(file);
  return isKnown ? pieces : repairingCodePage(pieces, file, request.notices);
}

export function wholeText(file: DataFile, request: ReadRequest): string {
  return Array.from(utf8Pieces(file, request, LINE_ENDS), decodeUtf8).join('');
}

/** Bytes after which a piece can be cut without splitting a character. */
function cutPoints(separator: string | undefined): readonly number[] {
  if (separator === '') throw new IllegalArgumentException(null, 'lineSep cannot be empty.');
  const last = separator?.charCodeAt(separator.length - 1);
  return last !== undefined && last < 0x80 ? [last, ...LINE_ENDS] : LINE_ENDS;
}

/** The lines of the file, some at a time. Without the option `lineSep`, any of CR, LF and CRLF ends a line. */
export function* linePieces(file: DataFile, request: ReadRequest): Iterable<string[]> {
  const separator = request.options.get('lineSep');
  let rest = '';
  for (const piece of utf8Pieces(file, request, cutPoints(separator))) {
    const text = rest + decodeUtf8(piece);
    // The LF that would complete a CRLF may be in the next piece.
    const held = separator === undefined && text.endsWith('\r') ? '\r' : '';
    const lineEnd = separator ?? (text.includes('\r') ? /\r\n?|\n/ : '\n');
    const lines = text.slice(0, text.length - held.length).split(lineEnd);
    rest = lines.pop() + held;
    yield lines;
  }
  if (rest !== '') yield [separator === undefined ? rest.replace(/\r$/, '') : rest];
}
