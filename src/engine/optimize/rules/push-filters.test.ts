import { expect, test } from 'vitest';
import { F } from '../../../index.js';
import { beforeAndAfter, planOf, sessionWithTables } from '../plans.test-support.js';

const spark = sessionWithTables();
const change = (frame) => beforeAndAfter('push-filters', typeof frame === 'string' ? spark.sql(frame) : frame);

test('through a projection and a union', () => {
  expect(change('SELECT * FROM (SELECT k + 1 AS n FROM a UNION ALL SELECT y FROM b) WHERE n > 2'))
    .toMatchInlineSnapshot(`
    "
    Project [n]
      Filter (n > 2)
        Union [n]
          Project [(k + 1) AS n]
            TableScan [k, x], 4 rows
          Project [y]
            TableScan [k, y], 4 rows
    =>
    Project [n]
      Union [n]
        Project [(k + 1) AS n]
          Filter ((k + 1) > 2)
            TableScan [k, x], 4 rows
        Project [y]
          Filter (y > 2)
            TableScan [k, y], 4 rows
    "
  `);
});

test('on a grouping key, but not on an aggregate', () => {
  expect(change('SELECT * FROM (SELECT x, count(*) AS n FROM a GROUP BY x) WHERE x = 1 AND n > 0'))
    .toMatchInlineSnapshot(`
    "
    Project [x, n]
      Filter (x = 1) AND (n > 0)
        Project [x, count(1) AS n]
          Aggregation [count(1) AS n] by [x]
            TableScan [k, x], 4 rows
    =>
    Project [x, n]
      Project [x, count(1) AS n]
        Filter (count(1) > 0)
          Aggregation [count(1) AS n] by [x]
            Filter (x = 1)
              TableScan [k, x], 4 rows
    "
  `);
});

test('into both sides of an inner join, and over its keys', () => {
  expect(change('SELECT x, y FROM a, b WHERE a.k = b.k AND a.k > 1 AND y < 2')).toMatchInlineSnapshot(`
    "
    Project [x, y]
      Filter (k = k) AND (k > 1) AND (y < 2)
        NestedLoopJoin inner []
          TableScan [k, x], 4 rows
          TableScan [k, y], 4 rows
    =>
    Project [x, y]
      HashJoin inner [(k = k)]
        Filter (k > 1)
          TableScan [k, x], 4 rows
        Filter (y < 2) AND (k > 1)
          TableScan [k, y], 4 rows
    "
  `);
});

test('into the kept side of an outer join alone', () => {
  expect(change('SELECT x, y FROM a LEFT JOIN b ON a.k = b.k AND x = 0 AND y = 0 WHERE x < 2 AND y IS NULL'))
    .toMatchInlineSnapshot(`
    "
    Project [x, y]
      Filter (x < 2) AND (y IS NULL)
        HashJoin left [(k = k), (x = 0), (y = 0)]
          TableScan [k, x], 4 rows
          TableScan [k, y], 4 rows
    =>
    Project [x, y]
      Filter (y IS NULL)
        HashJoin left [(k = k), (x = 0)]
          Filter (x < 2)
            TableScan [k, x], 4 rows
          Filter (y = 0)
            TableScan [k, y], 4 rows
    "
  `);
});

test('what an OR implies for each side', () => {
  expect(change('SELECT x FROM a JOIN b ON a.k = b.k WHERE (x = 0 AND y = 1) OR (x = 2 AND y = 2)'))
    .toMatchInlineSnapshot(`
    "
    Project [x]
      Filter (((x = 0) AND (y = 1)) OR ((x = 2) AND (y = 2)))
        HashJoin inner [(k = k)]
          TableScan [k, x], 4 rows
          TableScan [k, y], 4 rows
    =>
    Project [x]
      HashJoin inner [(k = k), (((x = 0) AND (y = 1)) OR ((x = 2) AND (y = 2)))]
        Filter ((x = 0) OR (x = 2))
          TableScan [k, x], 4 rows
        Filter ((y = 1) OR (y = 2))
          TableScan [k, y], 4 rows
    "
  `);
});

test("on a window's partition keys alone", () => {
  expect(change('SELECT * FROM (SELECT k, x, rank() OVER (PARTITION BY x ORDER BY k) r FROM a) WHERE x = 0 AND k > 0'))
    .toMatchInlineSnapshot(`
    "
    Project [k, x, r]
      Filter (x = 0) AND (k > 0)
        Project [k, x, RANK() OVER (PARTITION BY x ORDER BY k ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS r]
          Window [RANK() OVER (PARTITION BY x ORDER BY k ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS r]
            TableScan [k, x], 4 rows
    =>
    Project [k, x, r]
      Project [k, x, RANK() OVER (PARTITION BY x ORDER BY k ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS r]
        Filter (k > 0)
          Window [RANK() OVER (PARTITION BY x ORDER BY k ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS r]
            Filter (x = 0)
              TableScan [k, x], 4 rows
    "
  `);
});

test('not beneath a limit', () => {
  const [before, after] = change(spark.table('a').limit(2).filter('k > 0')).split('=>');
  expect(after).toBe(before);
});

test('not beneath a random column', () => {
  const [before, after] = change(spark.table('a').withColumn('r', F.rand(1)).filter('k > 0')).split('=>');
  expect(after).toBe(before);
});

test('not past a guard that stays behind', () => {
  const isSafe = F.udf((x) => x !== 0, 'boolean');
  const safe = spark.table('a').withColumn('ok', isSafe('x')).filter('ok').filter('2 / x > 1');
  expect(safe.count()).toBe(1);
});

test('through thousands of steps', () => {
  let df = spark.range(5);
  for (let i = 0; i < 3000; i++) df = df.select(F.col('id').alias('id'));
  expect(planOf(df.filter('id > 2')).split('\n').at(-2)).toMatch(/Filter \(id > 2\)/);
});

test('a division that has moved reads as it was written', () => {
  expect(planOf(spark.range(5).toDF('n').filter('2 / n > 1'))).toContain('Filter ((2 / id) > 1)');
});
