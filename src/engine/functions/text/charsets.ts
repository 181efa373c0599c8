/** Between strings and their bytes in a character set. */
import { BINARY, BOOLEAN, STRING } from '../../../core/data-type.js';
import { decodeUtf8, encodeUtf8, hexOf } from '../../../core/datum-text.js';
import { IllegalArgumentException, SparkRuntimeException } from '../../../core/errors.js';
import * as arg from '../arguments.js';
import { decodeByCases } from '../basic/conditional.js';
import { scalar, type FunctionTable } from '../definition.js';
import { orNull } from '../try-form.js';
import { bytesAsCharacters, charactersAsBytes, textOrBytes, type TextOrBytes } from './text-or-bytes.js';

/** Each direction gives `undefined` for what the character set cannot hold. */
interface Charset {
  encode(text: string): Uint8Array | undefined;
  decode(bytes: Uint8Array): string | undefined;
}

function strictlyDecoded(label: string, bytes: Uint8Array, ignoreBOM = true): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true, ignoreBOM }).decode(bytes);
  } catch {
    return undefined;
  }
}

function singleByte(outside: RegExp): Charset {
  return {
    encode: (text) => (outside.test(text) ? undefined : charactersAsBytes(text)),
    decode: (bytes) => (outside.test(bytesAsCharacters(bytes)) ? undefined : bytesAsCharacters(bytes)),
  };
}

function utf16Bytes(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at), isLittleEndian);
  return new Uint8Array(view.buffer);
}

function utf16(label: 'utf-16be' | 'utf-16le'): Charset {
  return { encode: (text) => utf16Bytes(text, label === 'utf-16le'), decode: (bytes) => strictlyDecoded(label, bytes) };
}

const MARKED_UTF16: Charset = {
  encode: (text) => utf16Bytes(text && `\ufeff${text}`, false),
  decode: (bytes) => strictlyDecoded(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-16be', bytes, false),
};

const UTF32: Charset = {
  encode(text) {
    const characters = Array.from(text);
    const view = new DataView(new ArrayBuffer(4 * characters.length));
    characters.forEach((character, at) => view.setUint32(4 * at, character.codePointAt(0) as number));
    return new Uint8Array(view.buffer);
  },
  decode(bytes) {
    if (bytes.length % 4 !== 0) return undefined;
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    const isLittleEndian = bytes.length > 0 && view.getUint32(0, true) === 0xfeff;
    const codes = Array.from({ length: bytes.length / 4 }, (_, at) => view.getUint32(4 * at, isLittleEndian));
    if (codes.some((code) => code > 0x10ffff)) return undefined;
    const characters = codes.slice(Number(codes[0] === 0xfeff)).map((code) => String.fromCodePoint(code));
    return characters.join('');
  },
};

const CHARSETS: ReadonlyMap<string, Charset> = new Map([
  ['utf-8', { encode: encodeUtf8, decode: (bytes) => strictlyDecoded('utf-8', bytes) }],
  ['us-ascii', singleByte(/[\x80-\uffff]/)],
  ['iso-8859-1', singleByte(/[\u0100-\uffff]/)],
  ['utf-16', MARKED_UTF16],
  ['utf-16be', utf16('utf-16be')],
  ['utf-16le', utf16('utf-16le')],
  ['utf-32', UTF32],
]);

function charsetNamed(name: string): Charset {
  const charset = CHARSETS.get(name.toLowerCase());
  if (charset) return charset;
  const problem = `The charset must be one of ${[...CHARSETS.keys()].join(', ')}, not '${name}'.`;
  throw new IllegalArgumentException('INVALID_PARAMETER_VALUE.CHARSET', problem);
}

function malformed(charset: string): never {
  throw new SparkRuntimeException('MALFORMED_CHARACTER_CODING', `The value is not valid in ${charset}.`);
}

function encodeText(text: string, charset: string): Uint8Array {
  return charsetNamed(charset).encode(text) ?? malformed(charset);
}

function decodeBytes(bytes: Uint8Array, charset: string): string {
  return charsetNamed(charset).decode(bytes) ?? malformed(charset);
}

/** A JavaScript string cannot hold malformed bytes, so only a binary argument can fail. */
function validated(value: TextOrBytes): string {
  const text = typeof value === 'string' ? value : strictlyDecoded('utf-8', value);
  if (text !== undefined) return text;
  throw new IllegalArgumentException('INVALID_UTF8_STRING', `X'${hexOf(value as Uint8Array)}' is not valid UTF-8.`);
}

const NULLABLE = { nullable: true };
const ifValid = orNull(validated);
const decode = scalar([arg.binary, arg.string], STRING, decodeBytes, NULLABLE);

export const charsetFunctions: FunctionTable = {
  encode: scalar([arg.string, arg.string], BINARY, encodeText, NULLABLE),
  decode: (site) => (site.args.length > 2 ? decodeByCases : decode)(site),
  is_valid_utf8: scalar([textOrBytes], BOOLEAN, (value) => ifValid(value) !== null, NULLABLE),
  make_valid_utf8: scalar(
    [textOrBytes],
    STRING,
    (value) => ifValid(value) ?? decodeUtf8(value as Uint8Array),
    NULLABLE,
  ),
  validate_utf8: scalar([textOrBytes], STRING, validated, NULLABLE),
  try_validate_utf8: scalar([textOrBytes], STRING, ifValid, NULLABLE),
};
