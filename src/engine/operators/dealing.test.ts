/** Inputs large enough to be dealt into parts, against a plain stable sort. */
import { describe, expect, test } from 'vitest';
import { randomStream } from '../../../scripts/bench/data-shapes.js';
import { DOUBLE, LONG, STRING } from '../../core/data-type.js';
import { asDictionary, vectorOf } from '../../core/vector-builder.js';
import { F, SparkSession, Window } from '../../index.js';
import { Batch } from '../expressions/batch.js';
import { inParts } from './dealing.js';
import { sortRows } from '../kernels/ordering/sort-rows.js';

const ROWS = 70_000;
const rows = Array.from({ length: ROWS }, (_, row) => row);

const FIRST_KEYS = {
  'a thousand values': (random) => Math.floor(random() * 1000),
  'two values': (random) => Math.floor(random() * 2),
  'nulls and NaN': (random) => [null, NaN, -0, 0, random(), random()][Math.floor(random() * 6)],
  'heavy tails': (random) => Math.round(Math.tan(Math.PI * (random() - 0.5))),
  'in order already': (_, row) => row >> 6,
  'whole numbers and nulls': (random) => (random() < 0.1 ? null : 3 * Math.floor(random() * 600) - 900),
  'whole numbers in order': (_, row) => row >> 7,
  text: (random) => (random() < 0.1 ? null : `k${Math.floor(random() * 500)}`),
};

describe.each(Object.keys(FIRST_KEYS))('a first key of %s', (kind) => {
  const type = { text: STRING, whole: LONG }[kind.split(' ')[0]] ?? DOUBLE;
  const random = randomStream(3);
  const first = rows.map((row) => FIRST_KEYS[kind](random, row));
  const second = rows.map(() => Math.floor(random() * 50));

  test.each([true, false])('the sorted parts follow each other as one sort would (ascending: %s)', (ascending) => {
    const vector = kind === 'text' ? asDictionary(vectorOf(type, first)) : vectorOf(type, first);
    const keys = [vector, vectorOf(LONG, second)].map((key) => ({ vector: key, ascending, nullsFirst: false }));
    const parts = [...inParts({ batch: new Batch(ROWS, new Map([[0, vectorOf(LONG, rows)]])), keys })];
    const sorted = parts.flatMap((part) => {
      const { order } = sortRows(part.keys, part.batch.length);
      return (order ? part.batch.take(order) : part.batch).column(0).toArray();
    });
    expect(parts.length).toBeGreaterThan(1);
    expect(sorted.join()).toBe(sortRows(keys, ROWS).order.join());
  });

  test('no partition of a window is split', () => {
    const data = rows.map((row) => [row, first[row], second[row]]);
    const schema = `id long, k ${type.kind}, t long`;
    const df = SparkSession.builder.getOrCreate().createDataFrame(data, schema);
    const numbered = df.select('id', F.row_number().over(Window.partitionBy('k').orderBy('t'))).orderBy('id');
    const seen = new Map();
    const expected = [];
    for (const row of rows.toSorted((a, b) => second[a] - second[b]))
      expected[row] = seen.set(first[row], (seen.get(first[row]) ?? 0) + 1).get(first[row]);
    expect(
      numbered
        .collect()
        .map((row) => row[1])
        .join(),
    ).toBe(expected.join());
  });
});

test('a range frame reads its order key in order, and the source is left as it was', () => {
  const t = F.col('id').multiply(7919).mod(ROWS);
  const df = SparkSession.builder.getOrCreate().range(ROWS).select(t.mod(7).alias('k'), t.alias('t')).cache();
  const before = df.collect().join();
  const sums = df.select('t', F.sum('t').over(Window.partitionBy('k').orderBy('t').rangeBetween(-7, 0)));
  expect(sums.collect().filter(([time, sum]) => sum !== (time < 7 ? time : 2 * time - 7))).toEqual([]);
  expect(df.collect().join()).toBe(before);
});

test.each([true, false])('a first key that is also a column comes out whole (ascending: %s)', (ascending) => {
  const k = F.col('id').multiply(7919).mod(500).multiply(3).minus(700).alias('k');
  const df = SparkSession.builder.getOrCreate().range(ROWS).select('id', k);
  const sign = ascending ? 1 : -1;
  const expected = df.collect().sort((a, b) => sign * (a.k - b.k) || b.id - a.id);
  expect(
    df
      .orderBy(['k', 'id'], { ascending: [ascending, false] })
      .collect()
      .join(),
  ).toBe(expected.join());
});
