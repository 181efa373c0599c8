/** Bytes written as hex, Base64 or Base32. */
import { BINARY, STRING } from '../../../core/data-type.js';
import { encodeUtf8, hexOf } from '../../../core/datum-text.js';
import { IllegalArgumentException } from '../../../core/errors.js';
import type { Long } from '../../../core/long.js';
import { mismatch } from '../../expressions/mismatch.js';
import * as arg from '../arguments.js';
import {
  constantOrNull,
  scalar,
  scalarNode,
  siteText,
  type FunctionDefinition,
  type FunctionTable,
} from '../definition.js';
import { orNull } from '../try-form.js';
import { bytesAsCharacters, charactersAsBytes, type TextOrBytes } from './text-or-bytes.js';

const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';

function toHex(value: Long | TextOrBytes): string {
  if (typeof value === 'string') return hexOf(encodeUtf8(value));
  return value instanceof Uint8Array ? hexOf(value) : BigInt.asUintN(64, BigInt(value)).toString(16).toUpperCase();
}

function fromHex(text: string): Uint8Array | null {
  if (/[^\da-f]/i.test(text)) return null;
  const pairs = (text.length % 2 === 0 ? text : `0${text}`).match(/../g) ?? [];
  return Uint8Array.from(pairs, (pair) => parseInt(pair, 16));
}

/** In MIME's lines, as Spark writes it. */
function toBase64(bytes: Uint8Array): string {
  return btoa(bytesAsCharacters(bytes)).replace(/.{76}(?=.)/g, '$&\r\n');
}

/** Like Java's MIME decoder, this skips any character outside the alphabet. */
function fromBase64(text: string): Uint8Array {
  try {
    return charactersAsBytes(atob(text.replace(/[^A-Za-z\d+/=]/g, '')));
  } catch (cause) {
    throw new IllegalArgumentException(null, `'${text}' is not valid Base64.`, { cause });
  }
}

function isBase64(text: string): boolean {
  const [, digits, padding] = /^([A-Za-z\d+/]*)(={0,2})$/.exec(text.replace(/\s/g, '')) ?? [];
  if (digits === undefined || digits.length % 4 === 1) return false;
  return padding === '' || (digits.length + padding.length) % 4 === 0;
}

/** Cuts a run of `from`-bit values into `to`-bit ones, with zeros after the last. */
function regroup(values: Iterable<number>, from: number, to: number): number[] {
  const groups: number[] = [];
  let [pending, bits] = [0, 0];
  for (const value of values) {
    pending = (pending << from) | value;
    for (bits += from; bits >= to; bits -= to) groups.push((pending >> (bits - to)) & (2 ** to - 1));
  }
  if (bits > 0) groups.push((pending << (to - bits)) & (2 ** to - 1));
  return groups;
}

function toBase32(bytes: Uint8Array): string {
  const digits = regroup(bytes, 8, 5).map((value) => BASE32[value]);
  return digits.join('').padEnd(Math.ceil(digits.length / 8) * 8, '=');
}

function fromBase32(text: string): Uint8Array {
  const digits = Array.from(text.split('=')[0].toUpperCase(), (digit) => BASE32.indexOf(digit)).filter((at) => at >= 0);
  return Uint8Array.from(regroup(digits, 5, 8).slice(0, Math.floor((digits.length * 5) / 8)));
}

const READERS: ReadonlyMap<string, (text: string) => Uint8Array | null> = new Map([
  ['hex', fromHex],
  ['base64', (text) => (isBase64(text) ? fromBase64(text) : null)],
  ['utf-8', encodeUtf8],
  ['utf8', encodeUtf8],
]);

function readBytes(text: string, format = 'hex'): Uint8Array {
  const bytes = READERS.get(format.toLowerCase())?.(text);
  if (bytes) return bytes;
  throw new IllegalArgumentException('CONVERSION_INVALID_INPUT', `'${text}' is not valid ${format}.`);
}

function toBinary(isLenient: boolean): FunctionDefinition {
  const read = isLenient ? orNull(readBytes) : readBytes;
  return (site) => {
    const node = scalarNode(site, [arg.string, arg.omittable(arg.string)], BINARY, read, { nullable: true });
    const format = node.children[1];
    if (!format) return node;
    const name = constantOrNull(site, format, 'the format') as string | null;
    if (isLenient || name === null || READERS.has(name.toLowerCase())) return node;
    throw mismatch('INVALID_ARG_VALUE', siteText(site), "the format must be 'hex', 'utf-8', 'utf8' or 'base64'");
  };
}

export const binaryTextFunctions: FunctionTable = {
  hex: scalar([arg.either<Long | TextOrBytes>(arg.long, arg.binary, arg.string)], STRING, toHex),
  unhex: scalar([arg.string], BINARY, fromHex, { nullable: true }),
  base64: scalar([arg.binary], STRING, toBase64),
  unbase64: scalar([arg.string], BINARY, fromBase64),
  to_base32: scalar([arg.binary], STRING, toBase32),
  from_base32: scalar([arg.string], BINARY, fromBase32),
  to_binary: toBinary(false),
  try_to_binary: toBinary(true),
};
