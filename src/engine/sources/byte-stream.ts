/** A file as a sequence of pieces, so that its size does not matter. A piece is valid until the next is taken. */
import { joinBytes } from '../../core/bytes.js';
import { encodeUtf8 } from '../../core/datum-text.js';
import { NotSupportedError } from '../../core/errors.js';
import type { DataFile } from './data-file.js';
import { gunzipPieces } from './gunzip.js';
import { node } from './node-modules.js';
import { clearProgress, progressReporter } from './progress.js';

const FIRST_PIECE = 1 << 16;
const LARGEST_PIECE = 1 << 20;
const LINE_FEED = 0x0a;
const OTHER_CODECS = /\.(bz2|deflate|lz4|snappy|zst|zstd)$/;

/** Pieces start small, so that reading a few rows is quick, and end with a line feed, so that none is copied later. */
function* storedPieces(file: DataFile): Iterable<Uint8Array> {
  const fs = node('fs');
  const report = progressReporter(file);
  const descriptor = fs.openSync(file.path, 'r');
  try {
    let buffer = new Uint8Array(FIRST_PIECE);
    for (let bytesRead = 0; ; report(bytesRead)) {
      const length = fs.readSync(descriptor, buffer, 0, buffer.length, bytesRead);
      if (length === 0) return;
      const isFull = length === buffer.length;
      const end = (isFull && buffer.lastIndexOf(LINE_FEED) + 1) || length;
      bytesRead += end;
      yield buffer.subarray(0, end);
      if (isFull && length < LARGEST_PIECE) buffer = new Uint8Array(4 * length);
    }
  } finally {
    fs.closeSync(descriptor);
    clearProgress();
  }
}

/** The file's content, decompressed if its name says so. */
export function bytePieces(file: DataFile): Iterable<Uint8Array> {
  if (file.lines) return [encodeUtf8(file.lines.join('\n'))];
  const codec = OTHER_CODECS.exec(file.path)?.[0];
  if (codec) throw new NotSupportedError(`Reading ${codec} files`);
  return /\.(gz|gzip)$/.test(file.path) ? gunzipPieces(file) : storedPieces(file);
}

/** Cuts the pieces anew so that each ends with one of `lineEnds`, but for what follows the last line end. */
export function* wholeLines(pieces: Iterable<Uint8Array>, lineEnds: readonly number[]): Iterable<Uint8Array> {
  let pending: Uint8Array[] = [];
  for (const piece of pieces) {
    let end = piece.length;
    while (end > 0 && !lineEnds.includes(piece[end - 1])) end--;
    if (end > 0) {
      yield joinBytes([...pending, piece.subarray(0, end)]);
      pending = [];
    }
    if (end < piece.length) pending.push(piece.slice(end));
  }
  if (pending.length > 0) yield joinBytes(pending);
}
