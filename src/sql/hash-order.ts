/** The order in which a Python dict's keys reach Spark. It decides the column order of `agg({...})`. */

export function javaHash(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

function javaMapOrder(keys: readonly string[]): string[] {
  let buckets = 16;
  while (keys.length > buckets * 0.75) buckets *= 2;
  const bucketOf = (key: string): number => (javaHash(key) ^ (javaHash(key) >>> 16)) & (buckets - 1);
  return keys.toSorted((left, right) => bucketOf(left) - bucketOf(right));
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
  return keys.length > 4 ? scalaMapOrder(keys) : javaMapOrder(keys);
}
