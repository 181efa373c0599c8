import { expect, it } from 'vitest';
import { F, SparkSession } from '../../../index.js';

const spark = SparkSession.builder.create();
const ROWS = 300;

/** Makes the view `counted`, and gives a function that says how many of its rows have been computed. */
function countedView(): () => number {
  let calls = 0;
  const counting = F.udf((id: number) => (calls++, id), 'long');
  spark.range(ROWS).select(counting('id').alias('n')).createOrReplaceTempView('counted');
  return () => calls;
}

it.each([
  ['an uncorrelated subquery', 'id <= (SELECT max(n) FROM counted)', ROWS],
  ['a scalar subquery with an equality', 'id = (SELECT max(n) FROM counted WHERE n % 100 = id % 100)', 100],
  ['EXISTS with an equality and more', 'EXISTS (SELECT 1 FROM counted WHERE n = id + 1 AND n > id)', ROWS - 1],
  ['NOT IN with an equality', 'id NOT IN (SELECT n FROM counted WHERE id * 2 = n)', ROWS - 1],
])('reads the table of %s once, not for each outer row', (_, condition, expected) => {
  const computed = countedView();
  expect(spark.sql(`SELECT * FROM range(${ROWS}) WHERE ${condition}`).count()).toBe(expected);
  expect(computed()).toBe(ROWS);
});

it('refuses a scalar subquery with several rows', () => {
  expect(() => spark.sql('SELECT (SELECT id FROM range(2))').collect()).toThrow('SCALAR_SUBQUERY_TOO_MANY_ROWS');
});

it('stops a recursion that never ends', () => {
  const endless = 'WITH RECURSIVE r(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM r) SELECT * FROM r';
  expect(() => spark.sql(endless).collect()).toThrow('RECURSION_LEVEL_LIMIT_EXCEEDED');
  expect(spark.sql(`${endless} LIMIT 3`).count()).toBe(3);
});

it('computes a value once for BETWEEN and for each use of its alias', () => {
  let calls = 0;
  spark.udf.register('next', () => ++calls, 'int');
  expect([...(spark.sql('SELECT next() AS n, n + n, next() BETWEEN 2 AND 2').first() ?? [])]).toEqual([1, 2, true]);
});

it('keeps the old view when its replacement is refused', () => {
  spark.sql('CREATE TEMP VIEW kept AS SELECT 1');
  expect(() => spark.sql('CREATE OR REPLACE TEMP VIEW kept AS SELECT * FROM kept')).toThrow('RECURSIVE_VIEW');
  expect(spark.table('kept').count()).toBe(1);
});

it('refuses to use a frame with an outer column by itself', () => {
  const inner = spark.range(1).select(F.col('v').outer());
  expect(() => inner.columns).toThrow('is an outer column');
  expect(() => inner.collect()).toThrow('is an outer column');
});
