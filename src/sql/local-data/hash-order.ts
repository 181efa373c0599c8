/** The order in which a Python dict's keys reach Spark. It shows in maps, and in the columns of `agg({...})`. */
import type { DataType } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import type { Long } from '../../core/long.js';

export function javaHash(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

/** The number of buckets in a Java `HashMap` that took its keys one at a time. */
function grownTable(size: number, buckets = 16): number {
  while (size > buckets * 0.75) buckets *= 2;
  return buckets;
}

function inBuckets<Item>(items: readonly Item[], hashOf: (item: Item) => number, buckets: number): Item[] {
  const bucketOf = (item: Item): number => (hashOf(item) ^ (hashOf(item) >>> 16)) & (buckets - 1);
  return items.toSorted((left, right) => bucketOf(left) - bucketOf(right));
}

function foldedHalves(bits: bigint): number {
  return Number(BigInt.asIntN(32, bits ^ (bits >> 32n)));
}

/** The hash of the Java object that a Python value is unpickled as. */
function unpickledHash(key: Datum, { kind }: DataType): number {
  if (typeof key === 'string') return javaHash(key);
  if (typeof key === 'boolean') return key ? 1231 : 1237;
  if (typeof key === 'object' || kind === 'decimal') return 0;
  if (kind === 'double' || kind === 'float')
    return foldedHalves(new BigInt64Array(Float64Array.of(Number(key)).buffer)[0]);
  return key === (Number(key) | 0) ? key : foldedHalves(BigInt(key));
}

/** The positions of a dict's keys once it is unpickled: last first into one `HashMap`, and from there into a snug one. */
export function unpickledOrder(keys: readonly Datum[], type: DataType): number[] {
  const hashes = keys.map((key) => unpickledHash(key, type));
  const hashOf = (position: number): number => hashes[position];
  const gathered = inBuckets([...keys.keys()].reverse(), hashOf, grownTable(keys.length));
  return inBuckets(gathered, hashOf, 2 ** Math.ceil(Math.log2(Math.floor(keys.length / 0.75 + 1))));
}

/** The positions of a map's keys once it is collected, through a `HashMap` that starts with a bucket for each. */
export function pickledOrder(keys: readonly Datum[], type: DataType): number[] {
  const isLong = type.kind === 'long';
  const hashes = keys.map((key) => (isLong ? foldedHalves(BigInt(key as Long)) : unpickledHash(key, type)));
  const buckets = grownTable(keys.length, 2 ** Math.ceil(Math.log2(keys.length)));
  return inBuckets([...keys.keys()], (position) => hashes[position], buckets);
}

function scalaHash(key: string): number {
  let hash = javaHash(key);
  hash = (hash + ~(hash << 9)) | 0;
  hash ^= hash >>> 14;
  hash = (hash + (hash << 4)) | 0;
  return hash ^ (hash >>> 10);
}

/** A trie on five bits of the hash at a time, which lists a node's own keys before its children's. */
function scalaMapOrder(keys: readonly string[], shift = 0): string[] {
  if (shift > 30) return [...keys];
  const slots = Array.from({ length: 32 }, (_, slot) =>
    keys.filter((key) => ((scalaHash(key) >>> shift) & 31) === slot),
  );
  const children = slots.filter((slot) => slot.length > 1).flatMap((slot) => scalaMapOrder(slot, shift + 5));
  return [...slots.filter((slot) => slot.length === 1).flat(), ...children];
}

/** The dict becomes a Java map and then a Scala one, which keeps the order of up to four keys. */
export function inSparkMapOrder(keys: readonly string[]): string[] {
  return keys.length > 4 ? scalaMapOrder(keys) : inBuckets(keys, javaHash, grownTable(keys.length));
}
