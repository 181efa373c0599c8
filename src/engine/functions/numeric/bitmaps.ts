/** Sets of integers as bitmaps. A value's bucket says which bitmap holds it, and its position which bit. */
import { LONG } from '../../../core/data-type.js';
import { floorDivide, type Long } from '../../../core/long.js';
import * as arg from '../arguments.js';
import { scalar, type FunctionTable } from '../definition.js';

export const BITMAP_BYTES = 4096;

export const bitmap = arg.ofKind<Uint8Array>('BINARY', 'binary');

/** Positive values start at bucket 1; the others count down from bucket 0. */
function locate(value: Long): [bucket: number, position: number] {
  const offset = value > 0 ? BigInt(value) - 1n : -BigInt(value);
  const [quotient, position] = floorDivide(offset, 8 * BITMAP_BYTES);
  return [value > 0 ? quotient + 1 : 0 - quotient, position];
}

function countBits(bytes: Uint8Array): number {
  let count = 0;
  for (const byte of bytes) for (let rest = byte; rest > 0; rest &= rest - 1) count++;
  return count;
}

export const bitmapFunctions: FunctionTable = {
  bitmap_bucket_number: scalar([arg.long], LONG, (value) => locate(value)[0]),
  bitmap_bit_position: scalar([arg.long], LONG, (value) => locate(value)[1]),
  bitmap_count: scalar([bitmap], LONG, countBits),
};
