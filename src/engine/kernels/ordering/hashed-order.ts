/** Spark groups rows in a quick hash table first. The groups that find no place there come out after all the others. */
import { isNested } from '../../../core/data-type.js';
import type { Long } from '../../../core/long.js';
import { bothValid, rowsWhere } from '../../../core/vector-builder.js';
import type { Vector } from '../../../core/vector.js';

const CAPACITY = 2 ** 16;
const BUCKETS = 2 * CAPACITY;
const GOLDEN_RATIO = 0x9e3779b9;
const bytes = new DataView(new ArrayBuffer(8));

/** Only the low bits pick a bucket, so round doubles such as 1.0 and 2.5 all ask for the same one. */
function lowBits(key: Vector, group: number): number {
  const value = key.get(group) as Long | boolean;
  if (typeof value === 'bigint') return Number(BigInt.asIntN(32, value));
  if (key.type.kind === 'double') bytes.setFloat64(0, value as number, true);
  else if (key.type.kind === 'float') bytes.setFloat32(0, value as number, true);
  else return Number(value) | 0;
  return bytes.getInt32(0, true);
}

/** Gives the function that says whether a group finds a place. It tries two neighbouring buckets. */
function bucketClaimer(keys: readonly Vector[]): (group: number) => boolean {
  // Text is hashed well, and so seldom collides that it is taken never to.
  if (keys.some(({ type }) => type.kind === 'string' || type.kind === 'calendar_interval')) return () => true;
  const taken = new Uint8Array(BUCKETS);
  return (group) => {
    let hash = 0;
    for (const key of keys) hash = ((hash ^ GOLDEN_RATIO) + lowBits(key, group) + (hash << 6) + (hash >>> 2)) | 0;
    const first = hash & (BUCKETS - 1);
    const bucket = taken[first] ? (first + 1) % BUCKETS : first;
    if (taken[bucket]) return false;
    taken[bucket] = 1;
    return true;
  };
}

/** `keys` has a row for each group, as first met; `null` keeps that order. A key with a null never finds a place. */
export function hashedOrder(keys: readonly Vector[]): Int32Array | null {
  if (keys.some(({ type }) => isNested(type) || type.kind === 'binary' || type.kind === 'void')) return null;
  const count = keys[0]?.length ?? 0;
  const valid = keys.map((key) => key.validity()).reduce(bothValid, null);
  const [claim, isPlaced] = [bucketClaimer(keys), new Uint8Array(count)];
  let placed = 0;
  for (let group = 0; group < count && placed < CAPACITY; group++) {
    if (valid?.[group] !== 0 && claim(group)) placed += isPlaced[group] = 1;
  }
  if (!isPlaced.subarray(0, placed).includes(0)) return null;
  const order = new Int32Array(count);
  order.set(rowsWhere(isPlaced));
  order.set(rowsWhere(isPlaced, 0), placed);
  return order;
}
