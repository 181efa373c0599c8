import { expect, test } from 'vitest';
import { beforeAndAfter, sessionWithTables } from '../plans.test-support.js';

const spark = sessionWithTables();
const change = (frame) => beforeAndAfter('factor-conditions', typeof frame === 'string' ? spark.sql(frame) : frame);

test('a condition in every branch becomes a key', () => {
  expect(change('SELECT x FROM a, b WHERE (a.k = b.k AND x > y) OR (x < y AND b.k = a.k)')).toMatchInlineSnapshot(`
    "
    Project [x]
      NestedLoopJoin inner [(((k = k) AND (x > y)) OR ((x < y) AND (k = k)))]
        TableScan [k, x], 4 rows
        TableScan [k, y], 4 rows
    =>
    Project [x]
      HashJoin inner [(k = k), ((x > y) OR (x < y))]
        TableScan [k, x], 4 rows
        TableScan [k, y], 4 rows
    "
  `);
});

test('a branch that is all common absorbs the others', () => {
  expect(change('SELECT k FROM a WHERE x = 1 OR (k > 1 AND x = 1)')).toMatchInlineSnapshot(`
    "
    Project [k]
      Filter ((x = 1) OR ((k > 1) AND (x = 1)))
        TableScan [k, x], 4 rows
    =>
    Project [k]
      Filter (x = 1)
        TableScan [k, x], 4 rows
    "
  `);
});
