import { expect, test } from 'vitest';
import { beforeAndAfter, sessionWithTables } from '../plans.test-support.js';

const spark = sessionWithTables();
const change = (frame) => beforeAndAfter('join-subqueries', typeof frame === 'string' ? spark.sql(frame) : frame);

test('EXISTS and NOT EXISTS', () => {
  expect(
    change(
      'SELECT k FROM a WHERE EXISTS (SELECT 1 FROM b WHERE y = x AND b.k > a.k) AND NOT EXISTS (SELECT 1 FROM c WHERE c.k = a.k AND z = 1)',
    ),
  ).toMatchInlineSnapshot(`
    "
    Project [k]
      Filter exists(x, k) AND (NOT exists(k))
        Subquery exists
          Project [1]
            Filter (k > outer(a.k))
              OuterLookup [y = outer(x)]
                TableScan [k, y], 4 rows
        Subquery exists
          Project [1]
            OuterLookup [k = outer(a.k)]
              Filter (z = 1)
                TableScan [k, z], 4 rows
        TableScan [k, x], 4 rows
    =>
    Project [k]
      HashJoin anti [(k = k)]
        HashJoin semi [(y = x), (k > k)]
          TableScan [k, x], 4 rows
          Project [k, y]
            TableScan [k, y], 4 rows
        Project [k]
          Filter (z = 1)
            TableScan [k, z], 4 rows
    "
  `);
});

test('IN', () => {
  expect(change('SELECT k FROM a WHERE k IN (SELECT y FROM b)')).toMatchInlineSnapshot(`
    "
    Project [k]
      Filter (k IN (listquery()))
        Subquery in
          Project [y]
            TableScan [k, y], 4 rows
        TableScan [k, x], 4 rows
    =>
    Project [k]
      HashJoin semi [(k = y)]
        TableScan [k, x], 4 rows
        Project [y]
          Project [y]
            TableScan [k, y], 4 rows
    "
  `);
});

test('EXISTS under OR', () => {
  expect(change('SELECT k FROM a WHERE x = 2 OR EXISTS (SELECT 1 FROM b WHERE y = a.k)')).toMatchInlineSnapshot(`
    "
    Project [k]
      Filter ((x = 2) OR exists(k))
        Subquery exists
          Project [1]
            OuterLookup [y = outer(a.k)]
              TableScan [k, y], 4 rows
        TableScan [k, x], 4 rows
    =>
    Project [k]
      Project [k, x]
        Filter ((x = 2) OR exists(k))
          HashJoin marking [(y = k)]
            TableScan [k, x], 4 rows
            Project [y]
              TableScan [k, y], 4 rows
    "
  `);
});

test('a total, with its value for no rows', () => {
  expect(change('SELECT k, (SELECT count(*) + 1 FROM b WHERE y = a.k) AS n FROM a')).toMatchInlineSnapshot(`
    "
    Project [k, scalarsubquery(k) AS n]
      Subquery scalar
        Project [(count(1) + 1)]
          Aggregation [count(1)] by []
            OuterLookup [y = outer(a.k)]
              TableScan [k, y], 4 rows
      TableScan [k, x], 4 rows
    =>
    Project [k, scalarsubquery(k) AS n]
      Subquery scalar
        Project [(count(1) + 1)]
          Aggregation [count(1)] by []
            Project [k, y]
              TableScan [k, y], 0 rows
      HashJoin left [(k = y)]
        TableScan [k, x], 4 rows
        Aggregation [count(1)] by [y]
          HashJoin semi [(k = y)]
            Project [y]
              TableScan [k, y], 4 rows
            Reuse of #1
    "
  `);
});

test('a subquery of another shape still runs for each row', () => {
  const [before, after] = change('SELECT k, (SELECT max(y) FROM b WHERE b.k < a.k) FROM a').split('=>');
  expect(after).toBe(before);
});

test('a group that no row asks for raises no error', () => {
  const ratios = spark.sql('SELECT (SELECT sum(2 / y) FROM b WHERE b.k = a.k) FROM a WHERE x > 0');
  expect(ratios.collect().map((row) => row[0])).toEqual([2, 1]);
});
