import { expect, test } from 'vitest';
import { beforeAndAfter, planOf, sessionWithTables } from '../plans.test-support.js';

const spark = sessionWithTables();
const change = (frame) => beforeAndAfter('order-joins', typeof frame === 'string' ? spark.sql(frame) : frame);

test('a product is avoided', () => {
  expect(change('SELECT x FROM a, b, c WHERE a.k = c.k AND b.k = c.k')).toMatchInlineSnapshot(`
    "
    Project [x]
      HashJoin inner [(k = k), (k = k)], holding the left
        NestedLoopJoin inner []
          TableScan [k, x], 4 rows
          TableScan [k, y], 4 rows
        TableScan [k, z], 4 rows
    =>
    Project [x]
      Project [k, x, k, y, k, z]
        HashJoin inner [(k = k)]
          HashJoin inner [(k = k)]
            TableScan [k, x], 4 rows
            TableScan [k, z], 4 rows
          TableScan [k, y], 4 rows
    "
  `);
});

test('an order that is good enough stays', () => {
  const [before, after] = change('SELECT x FROM a, b, c WHERE a.k = b.k AND b.k = c.k AND z = 1').split('=>');
  expect(after).toBe(before);
});

test('an order that is far worse does not', () => {
  expect(
    change(sessionWithTables(2500).sql('SELECT count(*) FROM a JOIN b ON x = y JOIN c ON c.k = a.k AND c.k = b.k')),
  ).toMatchInlineSnapshot(`
    "
    Project [count(1)]
      Aggregation [count(1)] by []
        HashJoin inner [(k = k), (k = k)]
          HashJoin inner [(x = y)]
            TableScan [k, x], 2500 rows
            TableScan [k, y], 2500 rows
          TableScan [k, z], 2500 rows
    =>
    Project [count(1)]
      Aggregation [count(1)] by []
        Project [k, x, k, y, k, z]
          HashJoin inner [(x = y), (k = k)]
            HashJoin inner [(k = k)]
              TableScan [k, x], 2500 rows
              TableScan [k, z], 2500 rows
            TableScan [k, y], 2500 rows
    "
  `);
});

test('a condition that can fail waits for the tables that precede it in Spark', () => {
  // Only the pairs with x = y reach the division there.
  const text =
    'SELECT count(*) FROM a JOIN b ON x = y JOIN c ON c.k = a.k AND z = y AND 1 / (z - x + 1) > 0 AND c.k < 9';
  const counted = sessionWithTables(2500).sql(text);
  expect(
    planOf(counted)
      .split('\n')
      .find((line) => line.includes('Join')),
  ).toContain(' / ');
  expect(counted.first()[0]).toBe(7500);
});
