/** Character sets other than UTF-8. */
import { encodeUtf8 } from '../core/datum-text.js';
import { IllegalArgumentException, NotSupportedError } from '../core/errors.js';

/** Decodes one piece after another. A character may straddle two, so a call without a piece ends the text. */
export type PieceDecoder = (piece?: Uint8Array) => string;

const BYTE_ORDER_MARKS: readonly (readonly [charset: string, mark: readonly number[]])[] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** What Windows-1252 has at 0x80 to 0x9f. Some versions of Node decode it as ISO-8859-1. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SYNONYMS: Readonly<Record<string, string>> = {
  utf8: 'utf-8',
  'utf-8-sig': 'utf-8',
  latin1: 'iso-8859-1',
  'latin-1': 'iso-8859-1',
  ascii: 'us-ascii',
  cp1252: 'windows-1252',
};

export function canonicalCharset(name: string): string {
  const lowered = name.toLowerCase();
  return Object.hasOwn(SYNONYMS, lowered) ? SYNONYMS[lowered] : lowered;
}

export function byteOrderMark(head: Uint8Array): { charset: string; length: number } | undefined {
  const found = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, position) => head[position] === byte));
  return found && { charset: found[0], length: found[1].length };
}

/** UTF-16 without a mark shows by the zero half of each ASCII character. */
export function unmarkedUtf16(head: Uint8Array): string | undefined {
  const sample = head.subarray(0, 512);
  const zeros = [0, 0];
  sample.forEach((byte, position) => byte === 0 && zeros[position % 2]++);
  if (Math.max(...zeros) <= sample.length / 4 || Math.min(...zeros) > sample.length / 32) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function singleByteDecoder(upperHalf: (byte: number) => number): PieceDecoder {
  const units = Uint16Array.from({ length: 256 }, (_, byte) => (byte < 0x80 ? byte : upperHalf(byte)));
  const decoder = new TextDecoder('utf-16le');
  return (piece = new Uint8Array()) => {
    const text = new Uint16Array(piece.length);
    for (let i = 0; i < piece.length; i++) text[i] = units[piece[i]];
    return decoder.decode(text);
  };
}

function utf32Decoder(isLittleEndian: boolean): PieceDecoder {
  let unit: number[] = [];
  return (piece = new Uint8Array()) => {
    let text = '';
    for (const byte of piece) {
      if (unit.push(byte) < 4) continue;
      const point = (isLittleEndian ? unit.reverse() : unit).reduce((value, part) => value * 256 + part);
      text += String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
      unit = [];
    }
    return text;
  };
}

export function pieceDecoder(charset: string): PieceDecoder {
  if (charset === 'iso-8859-1') return singleByteDecoder((byte) => byte);
  if (charset === 'us-ascii') return singleByteDecoder(() => 0xfffd);
  if (charset === 'windows-1252')
    return singleByteDecoder((byte) => WINDOWS_1252_EXTRAS.charCodeAt(byte - 0x80) || byte);
  if (/^utf-32([lb]e)?$/.test(charset)) return utf32Decoder(charset === 'utf-32le');
  try {
    const decoder = new TextDecoder(charset === 'utf-16' ? 'utf-16be' : charset);
    return (piece) => decoder.decode(piece, { stream: piece !== undefined });
  } catch {
    throw new IllegalArgumentException('INVALID_PARAMETER_VALUE.CHARSET', `There is no encoding named '${charset}'.`);
  }
}

function codeUnits(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), isLittleEndian);
  return new Uint8Array(view.buffer);
}

/** As in Java, a character that the set lacks becomes `?`. */
export function textEncoder(charset: string): (text: string) => Uint8Array {
  if (charset === 'utf-8') return encodeUtf8;
  if (/^utf-16([lb]e)?$/.test(charset)) return (text) => codeUnits(text, charset === 'utf-16le');
  const decode = pieceDecoder(charset);
  if (!['iso-8859-1', 'us-ascii', 'windows-1252'].includes(charset)) throw new NotSupportedError(`Writing ${charset}`);
  const characters = [...decode(Uint8Array.from({ length: charset === 'us-ascii' ? 128 : 256 }, (_, byte) => byte))];
  const byteOf = new Map(characters.map((character, byte) => [character, byte]));
  return (text) => Uint8Array.from(text, (character) => byteOf.get(character) ?? 0x3f);
}
