/** `freqItems`, by the counters of Karp, Schenker and Papadimitriou. It may list items that are not frequent. */
import { arrayType } from '../../../core/data-type.js';
import { encodeUtf8 } from '../../../core/datum-text.js';
import type { Datum } from '../../../core/datum.js';
import { IllegalArgumentException } from '../../../core/errors.js';
import { vectorOf } from '../../../core/vector-builder.js';
import type { Vector } from '../../../core/vector.js';
import { parseColumn } from '../../../plan/column-path.js';
import type { FrequentItems } from '../../../plan/verb-relation.js';
import type { Node } from '../../expressions/node.js';
import { halvesOf, murmur3Bytes } from '../../kernels/hashing/murmur3.js';
import { groupRows } from '../../kernels/ordering/group-rows.js';
import type { Operator } from '../../operators/operator.js';
import { binderFor } from '../expressions/binder.js';
import type { Context } from '../names/context.js';
import { planAggregation } from '../relations/selection.js';

const MIN_SUPPORT = 1e-4;

export function resolveFrequentItems({ input: relation, columns, support }: FrequentItems, context: Context): Operator {
  if (!(support >= MIN_SUPPORT && support <= 1)) {
    throw new IllegalArgumentException(null, `The support must be from ${MIN_SUPPORT} to 1, not ${support}.`);
  }
  const input = context.resolve(relation);
  const lists = columns.map((name): Node => {
    const child = binderFor(input, context).bind(parseColumn(name));
    const type = arrayType(child.type, child.nullable);
    const over = ([values]: readonly Vector[]): Vector => vectorOf(type, [frequent(values, Math.floor(1 / support))]);
    return { kind: 'aggregate', type, nullable: false, sql: `${name}_freqItems`, children: [child], over };
  });
  return planAggregation(input, [], lists);
}

function frequent(values: Vector, counterCount: number): Datum[] {
  const { ids, firstRows } = groupRows([values], values.length);
  const counts = new Map<number, number>();
  for (const id of ids) {
    const isFull = counts.size >= counterCount && !counts.has(id);
    counts.set(id, (counts.get(id) ?? 0) + 1);
    if (!isFull) continue;
    for (const [other, count] of counts) {
      if (count > 1) counts.set(other, count - 1);
      else counts.delete(other);
    }
  }
  return inHashMapOrder([...counts.keys()].map((id) => values.get(firstRows[id])));
}

/** Spark lists the keys of a Scala hash map: by bucket, then by hash. */
function inHashMapOrder(items: readonly Datum[]): Datum[] {
  let buckets = 16;
  while (items.length >= buckets * 0.75) buckets *= 2;
  return items
    .map((item) => ({ item, hash: scalaHash(item) ^ (scalaHash(item) >>> 16) }))
    .sort((left, right) => (left.hash & (buckets - 1)) - (right.hash & (buckets - 1)) || left.hash - right.hash)
    .map(({ item }) => item);
}

function scalaHash(item: Datum): number {
  if (typeof item === 'string') return murmur3Bytes(encodeUtf8(item), 42);
  if (typeof item === 'boolean') return item ? 1231 : 1237;
  if (typeof item !== 'number') return 0;
  if ((item | 0) === item) return item;
  if (Math.fround(item) === item && !Number.isInteger(item)) return new Int32Array(Float32Array.of(item).buffer)[0];
  const [low, high] = Number.isSafeInteger(item) ? halvesOf(item) : new Int32Array(Float64Array.of(item).buffer);
  return low ^ high;
}
