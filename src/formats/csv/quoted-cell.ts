/** Quoted cells that hold an escape or a stray quote, read as Spark's parser reads them. */
import { decodeUtf8 } from '../../core/datum-text.js';
import { SparkException } from '../../core/errors.js';
import { CARRIAGE_RETURN, LINE_FEED, type Dialect } from './dialect.js';

export const SPACE = 0x20;

export interface QuotedCell {
  readonly text: string | null;
  /** The position of the separator or line end after the cell. */
  readonly end: number;
  /** False if the bytes ran out inside the quotes. */
  readonly isClosed: boolean;
}

export function isDelimiterAt(bytes: Uint8Array, position: number, { delimiter }: Dialect): boolean {
  for (let i = 0; i < delimiter.length; i++) if (bytes[position + i] !== delimiter[i]) return false;
  return true;
}

export function isLineEnd(byte: number, { lineEnds }: Dialect): boolean {
  return byte === lineEnds[0] || byte === lineEnds[1];
}

export function isCellEnd(bytes: Uint8Array, position: number, dialect: Dialect): boolean {
  return isLineEnd(bytes[position], dialect) || isDelimiterAt(bytes, position, dialect);
}

export function skipSpaces(bytes: Uint8Array, position: number, dialect: Dialect): number {
  while (bytes[position] <= SPACE && !isCellEnd(bytes, position, dialect)) position++;
  return position;
}

function decoded(content: readonly number[]): string {
  return decodeUtf8(Uint8Array.from(content));
}

/** The cell gives up on quoting at `position`, and runs to the next separator with its quotes kept. */
function afterStrayQuote(bytes: Uint8Array, position: number, content: number[], dialect: Dialect): QuotedCell {
  if (dialect.unescapedQuotes === 'raise_error') {
    throw new SparkException(null, `A quote inside a quoted cell is not escaped, after: ${decoded(content)}`);
  }
  let end = position;
  while (!isCellEnd(bytes, end, dialect)) content.push(bytes[end++]);
  if (dialect.unescapedQuotes === 'skip_value') return { text: null, end, isClosed: true };
  const text = String.fromCharCode(dialect.quote) + decoded(content);
  return { text: dialect.trimsEnd ? text.trimEnd() : text, end, isClosed: true };
}

/** `start` is the position of the opening quote. The bytes end with a line end. */
export function readQuotedCell(bytes: Uint8Array, start: number, dialect: Dialect, joinsCrLf: boolean): QuotedCell {
  const { quote, escape, escapeEscape, multiLine } = dialect;
  const content: number[] = [];
  const finish = (end: number, isClosed: boolean): QuotedCell => ({
    text: content.length === 0 ? dialect.emptyValue : decoded(content),
    end,
    isClosed,
  });
  for (let position = start + 1; ; position++) {
    const byte = bytes[position];
    const next = bytes[position + 1];
    if (multiLine ? position >= bytes.length - 1 : isLineEnd(byte, dialect)) {
      // A quote that opens nothing stands for itself.
      if (position === start + 1) content.push(quote);
      return finish(position, !multiLine);
    }
    if ((byte === escape && next === quote) || (byte === escapeEscape && next === escape)) {
      content.push(next);
      position++;
    } else if (byte === quote && next !== quote) {
      const end = skipSpaces(bytes, position + 1, dialect);
      if (isCellEnd(bytes, end, dialect)) return finish(end, true);
      if (dialect.unescapedQuotes !== 'stop_at_closing_quote')
        return afterStrayQuote(bytes, position, content, dialect);
      content.push(byte);
    } else if (!(joinsCrLf && byte === CARRIAGE_RETURN && next === LINE_FEED)) {
      content.push(byte);
    }
  }
}
