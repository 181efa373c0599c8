import { expect, test } from 'vitest';
import { beforeAndAfter, sessionWithTables } from '../plans.test-support.js';

const spark = sessionWithTables();
const change = (frame) => beforeAndAfter('transpose-windows', typeof frame === 'string' ? spark.sql(frame) : frame);

test('a coarser window goes first', () => {
  expect(change('SELECT count(*) OVER (PARTITION BY x, k) AS m, max(k) OVER (PARTITION BY x) AS n FROM a'))
    .toMatchInlineSnapshot(`
    "
    Project [count(1) OVER (PARTITION BY x, k ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) AS m, max(k) OVER (PARTITION BY x ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) AS n]
      Window [max(k) OVER (PARTITION BY x ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) AS n]
        Window [count(1) OVER (PARTITION BY x, k ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) AS m]
          TableScan [k, x], 4 rows
    =>
    Project [count(1) OVER (PARTITION BY x, k ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) AS m, max(k) OVER (PARTITION BY x ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) AS n]
      Project [k, x, m, n]
        Window [count(1) OVER (PARTITION BY x, k ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) AS m]
          Window [max(k) OVER (PARTITION BY x ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) AS n]
            TableScan [k, x], 4 rows
    "
  `);
});
