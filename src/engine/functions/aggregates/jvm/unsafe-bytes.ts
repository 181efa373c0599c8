/** Structs and arrays in the bytes of Spark's `UnsafeRow` and `UnsafeArrayData`, on which their hash codes depend. */
import { joinBytes, signedBytes } from '../../../../core/bytes.js';
import { BYTE, type DataType } from '../../../../core/data-type.js';
import { encodeUtf8 } from '../../../../core/datum-text.js';
import type { Datum } from '../../../../core/datum.js';
import type { Long } from '../../../../core/long.js';
import { doubleBits, floatBits } from '../../numeric/float-bits.js';

const WORD = 8;
const MAX_DIGITS_IN_WORD = 18;
const WIDTHS: Partial<Record<DataType['kind'], number>> = {
  boolean: 1,
  byte: 1,
  short: 2,
  integer: 4,
  float: 4,
  date: 4,
  year_month_interval: 4,
};

function inWholeWords(byteCount: number): number {
  return Math.ceil(byteCount / WORD) * WORD;
}

function isWideDecimal(type: DataType): boolean {
  return type.kind === 'decimal' && type.precision > MAX_DIGITS_IN_WORD;
}

/** The bytes of a value that is stored after the slots. */
function variableBytes(value: Datum, type: DataType): Uint8Array | undefined {
  if (isWideDecimal(type)) return signedBytes(value as bigint);
  if (typeof value === 'string') return encodeUtf8(value);
  if (value instanceof Uint8Array) return value;
  return typeof value === 'object' ? unsafeBytes(value, type) : undefined;
}

/** Adding 0 turns -0 into 0. */
function fixedBits(value: Datum, { kind }: DataType): bigint {
  if (kind === 'float') return BigInt(floatBits((value as number) + 0));
  return kind === 'double' ? doubleBits((value as number) + 0) : BigInt(value as Long | boolean);
}

/** A bit for each null, a slot for each item, and then whatever the slots point to. An array starts with its length. */
function laidOut(items: readonly Datum[], typeAt: (position: number) => DataType, isArray: boolean): Uint8Array {
  const widthAt = (position: number): number => WIDTHS[typeAt(position).kind] ?? WORD;
  const stride = isArray ? widthAt(0) : WORD;
  const nullsStart = isArray ? WORD : 0;
  const slotsStart = nullsStart + inWholeWords(items.length / 8);
  const head = new Uint8Array(slotsStart + inWholeWords(items.length * stride));
  const write = (offset: number, bits: bigint, width: number): void => {
    for (let at = 0; at < width; at++) head[offset + at] = Number((bits >> BigInt(8 * at)) & 255n);
  };
  if (isArray) write(0, BigInt(items.length), WORD);
  const parts: Uint8Array[] = [head];
  let end = head.length;
  items.forEach((item, position) => {
    const [type, slot] = [typeAt(position), slotsStart + position * stride];
    if (item === null) head[nullsStart + (position >> 3)] |= 1 << (position & 7);
    // A row keeps two words for a wide decimal, even a null one.
    const reserved = !isArray && isWideDecimal(type) ? 2 * WORD : 0;
    if (item === null && reserved === 0) return;
    const bytes = item === null ? new Uint8Array() : variableBytes(item, type);
    if (!bytes) return write(slot, fixedBits(item, type), widthAt(position));
    const padded = new Uint8Array(reserved || inWholeWords(bytes.length));
    padded.set(bytes);
    parts.push(padded);
    write(slot, (BigInt(end) << 32n) | BigInt(bytes.length), WORD);
    end += padded.length;
  });
  return joinBytes(parts);
}

/** Binary counts as an array of bytes. A map or a calendar interval gives no bytes. */
export function unsafeBytes(value: Datum, type: DataType): Uint8Array {
  if (value instanceof Uint8Array) return laidOut([...value], () => BYTE, true);
  if (type.kind === 'array') return laidOut(value as Datum[], () => type.element, true);
  if (type.kind === 'struct') return laidOut(value as Datum[], (position) => type.fields[position].type, false);
  return new Uint8Array();
}
