import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { F, LimitExceededError, SparkSession, type Column, type DataFrame } from '../../../browser.js';

const spark = SparkSession.builder.getOrCreate();

type Key = number | string | null;
type Entry = [first: Key, second: Key, value: number];

const table = fc.array(
  fc.tuple(fc.constantFrom(null, 0, 1, 2.5, NaN), fc.constantFrom(null, '', 'a'), fc.integer({ min: 0, max: 4 })),
  { maxLength: 12 },
);

const equal = (left: Key, right: Key): boolean => left !== null && Object.is(left, right);

const CONDITIONS: [(l: DataFrame, r: DataFrame) => Column, (l: Entry, r: Entry) => boolean][] = [
  [(l, r) => l.a.equalTo(r.a), (l, r) => equal(l[0], r[0])],
  [(l, r) => r.b.equalTo(l.b).and(l.a.eqNullSafe(r.a)), (l, r) => equal(l[1], r[1]) && Object.is(l[0], r[0])],
  [(l, r) => l.b.equalTo(r.b).and(l.v.lt(r.v)), (l, r) => equal(l[1], r[1]) && l[2] < r[2]],
  [
    (l, r) => l.v.equalTo(r.v.plus(1)).and(l.v.gt(1)).and(r.v.lt(3)),
    (l, r) => l[2] === r[2] + 1 && l[2] > 1 && r[2] < 3,
  ],
  [(l, r) => l.a.equalTo(r.a).or(l.v.gt(r.v)), (l, r) => equal(l[0], r[0]) || l[2] > r[2]],
];

function nestedLoop(left: Entry[], right: Entry[], how: string, matches: (l: Entry, r: Entry) => boolean): Key[][] {
  const nulls = [null, null, null];
  const leftAlone = left.filter((l) => !right.some((r) => matches(l, r)));
  if (how === 'anti') return leftAlone;
  if (how === 'semi') return left.filter((l) => !leftAlone.includes(l));
  const rightAlone = right.filter((r) => !left.some((l) => matches(l, r)));
  return [
    ...left.flatMap((l) => right.filter((r) => matches(l, r)).map((r) => [...l, ...r])),
    ...(how === 'left' || how === 'full' ? leftAlone.map((l) => [...l, ...nulls]) : []),
    ...(how === 'right' || how === 'full' ? rightAlone.map((r) => [...nulls, ...r]) : []),
  ];
}

function unordered(rows: readonly Iterable<unknown>[]): string[] {
  return rows.map((row) => [...row].map(String).join()).sort();
}

describe('join', () => {
  it.each(['inner', 'left', 'right', 'full', 'semi', 'anti'])('%s agrees with a nested loop', (how) => {
    const property = fc.property(table, table, fc.constantFrom(...CONDITIONS), (left, right, [condition, matches]) => {
      const [l, r] = [left, right].map((rows) => spark.createDataFrame(rows, 'a double, b string, v int'));
      expect(unordered(l.join(r, condition(l, r), how).collect())).toEqual(
        unordered(nestedLoop(left, right, how, matches)),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it('keeps its count across batches and chunks', () => {
    const left = spark.range(30_000).select(F.col('id').mod(100).alias('k'));
    const right = spark.range(150).select(F.col('id').mod(50).alias('k'));
    const counts = ['inner', 'left', 'right', 'full', 'semi', 'anti'].map((how) => left.join(right, 'k', how).count());
    expect(counts).toEqual([45_000, 60_000, 45_000, 60_000, 15_000, 15_000]);
  });

  const KEYS = {
    'unique and narrow': (id) => id.multiply(7919).mod(70_001),
    'repeated and narrow': (id) => F.nullif(id.multiply(7919).mod(20_011), F.lit(5)),
    wide: (id) => id.multiply(7919).mod(50_021).multiply(1_000_003),
    'beyond 2^53 on the streamed side': (id) => F.when(id.lt(60_000), id).otherwise(id.plus(2n ** 60n)),
    strings: (id) => F.nullif(id.mod(30_011), F.lit(5)).cast('string'),
  };

  it.each(Object.keys(KEYS))('an index of one key, %s, matches as grouping two keys does', (kind) => {
    const side = (rows, name) =>
      spark.range(rows).select(KEYS[kind](F.col('id')).alias('k'), F.lit(0).alias('zero'), F.col('id').alias(name));
    const [left, right] = [side(70_000, 'a').cache(), side(40_000, 'b')];
    const pairs = (on, how) =>
      left
        .join(right, on, how)
        .select(F.concat_ws(' ', 'a', 'b'))
        .collect()
        .join();
    for (const how of ['inner', 'left']) expect(pairs('k', how)).toBe(pairs(['k', 'zero'], how));
  });

  it('streams a huge product, and refuses to hold or test one', () => {
    const [left, right] = [spark.range(1_000_000), spark.range(1_000_000)];
    expect(left.crossJoin(right).take(3)).toHaveLength(3);
    expect(() => left.crossJoin(right).collect()).toThrow(LimitExceededError);
    expect(() => left.join(right, left.id.lt(right.id)).count()).toThrow(LimitExceededError);
  });

  it('turns a filter on a product into a join by hash', () => {
    const [a, b, c] = [1, 2, 3].map((step) => spark.range(0, 600_000, step));
    const joined = a.crossJoin(b).crossJoin(c);
    expect(joined.where(a.id.equalTo(b.id).and(b.id.equalTo(c.id))).count()).toBe(100_000);
  });
});

// Spark decides this by a race that the grouping all but always loses, so it is not recorded as a case.
it('gives the rows in the order of the grouped side, on the left or the right', () => {
  const rows = spark.createDataFrame(
    [
      [3, 'a'],
      [1, 'b'],
      [2, 'c'],
      [1, 'd'],
      [3, 'e'],
    ],
    'k int, x string',
  );
  const counts = spark
    .createDataFrame([[2], [3], [1], [3]], 'k int')
    .groupBy('k')
    .count();
  const orders = [rows.join(counts, 'k'), counts.join(rows, 'k')].map((joined) =>
    joined
      .collect()
      .map((row) => row.x)
      .join(''),
  );
  expect(orders).toEqual(['ceadb', 'ceadb']);
});
