import { expect, test } from 'vitest';
import { beforeAndAfter, sessionWithTables } from '../plans.test-support.js';

const spark = sessionWithTables();
const change = (frame) => beforeAndAfter('use-caches', typeof frame === 'string' ? spark.sql(frame) : frame);

test('a frame made before cache() reads the cache, and no filter enters it', () => {
  const doubled = spark.range(4).selectExpr('id * 2 AS n');
  const large = doubled.filter('n > 2');
  doubled.cache().count();
  expect(change(large)).toMatchInlineSnapshot(`
    "
    Project [(id * 2) AS n]
      Filter ((id * 2) > 2)
        RangeScan [id]
    =>
    Filter (n > 2)
      InMemoryTableScan [n]
    "
  `);
});
