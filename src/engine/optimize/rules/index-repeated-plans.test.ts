import { expect, test } from 'vitest';
import { beforeAndAfter, sessionWithTables } from '../plans.test-support.js';

const spark = sessionWithTables();
const change = (frame) => beforeAndAfter('index-repeated-plans', typeof frame === 'string' ? spark.sql(frame) : frame);

test('the rows of a subquery are looked up by its equalities', () => {
  expect(change('SELECT k, (SELECT max(b.k) FROM b WHERE y = x AND b.k < a.k AND b.k > 0) AS m FROM a'))
    .toMatchInlineSnapshot(`
    "
    Project [k, scalarsubquery(x, k) AS m]
      Subquery scalar
        Project [max(k)]
          Aggregation [max(k)] by []
            Filter (y = outer(x)) AND (k < outer(a.k))
              Filter (k > 0)
                TableScan [k, y], 4 rows
      TableScan [k, x], 4 rows
    =>
    Project [k, scalarsubquery(x, k) AS m]
      Subquery scalar
        Project [max(k)]
          Aggregation [max(k)] by []
            Filter (k < outer(a.k))
              OuterLookup [y = outer(x)]
                Filter (k > 0)
                  TableScan [k, y], 4 rows
      TableScan [k, x], 4 rows
    "
  `);
});
