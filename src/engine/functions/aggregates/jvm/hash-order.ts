/** The orders of Spark's hash tables. It does not promise them, but on one partition they show in every result. */
import type { DataType } from '../../../../core/data-type.js';
import { encodeUtf8 } from '../../../../core/datum-text.js';
import type { Datum } from '../../../../core/datum.js';
import { decimalToNumber } from '../../../../core/decimal.js';
import type { Long } from '../../../../core/long.js';
import { doubleBits, floatBits } from '../../numeric/float-bits.js';
import { halvesOf, murmur3Bytes, murmur3Int } from '../../../kernels/hashing/murmur3.js';
import { unsafeBytes } from './unsafe-bytes.js';

function foldedHalves(value: Long): number {
  const [low, high] = halvesOf(value);
  return low ^ high;
}

/** Scala gives equal numbers the same hash, whatever their types. */
function scalaNumberHash(value: number): number {
  if (Number.isInteger(value)) return (value | 0) === value ? value : foldedHalves(BigInt(value));
  return Math.fround(value) === value ? floatBits(value) : foldedHalves(doubleBits(value));
}

/** Java's `hashCode`. That of a nested value is the one that it has after a shuffle. */
export function javaHash(value: Datum, type: DataType): number {
  if (typeof value === 'string') return murmur3Bytes(encodeUtf8(value), 42);
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (typeof value === 'object') return murmur3Bytes(unsafeBytes(value, type), 42);
  switch (type.kind) {
    case 'decimal':
      return scalaNumberHash(decimalToNumber(value as bigint, type.scale));
    case 'float':
      return floatBits(value as number);
    case 'double':
      return foldedHalves(doubleBits(value as number));
    case 'long':
    case 'timestamp':
    case 'timestamp_ntz':
    case 'day_time_interval':
      return foldedHalves(value);
    default:
      return value as number;
  }
}

/** The hash by which a Scala `HashSet` places a value. */
export function scalaSetHash(value: Datum, type: DataType): number {
  const isInt = type.kind !== 'double' && type.kind !== 'float' && typeof value === 'number' && (value | 0) === value;
  const hash = isInt ? value : javaHash(value, type);
  return hash ^ (hash >>> 16);
}

/** Sorts items into the order of a Scala `HashSet`: by bucket, and then by hash. `load` is the size it grew for. */
export function sortLikeScalaSet(items: number[], hashes: ArrayLike<number>, load: number): number[] {
  let buckets = 16;
  while (load >= buckets * 0.75) buckets *= 2;
  const mask = buckets - 1;
  return items.sort((left, right) => (hashes[left] & mask) - (hashes[right] & mask) || hashes[left] - hashes[right]);
}

/** Distinct items in the order of Spark's `OpenHashMap`, after it took them in one by one. */
export function inOpenHashOrder(items: Iterable<number>, hashOf: (item: number) => number): number[] {
  let slots = new Array<number>(64).fill(-1);
  const place = (item: number): void => {
    const mask = slots.length - 1;
    let slot = murmur3Int(hashOf(item), 0) & mask;
    for (let step = 1; slots[slot] >= 0; step++) slot = (slot + step) & mask;
    slots[slot] = item;
  };
  const placed = (): number[] => slots.filter((item) => item >= 0);
  let count = 0;
  for (const item of items) {
    place(item);
    if (++count <= slots.length * 0.7) continue;
    const moving = placed();
    slots = new Array<number>(slots.length * 2).fill(-1);
    moving.forEach(place);
  }
  return placed();
}
