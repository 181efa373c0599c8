import { expect, test } from 'vitest';
import { beforeAndAfter, sessionWithTables } from '../plans.test-support.js';

const spark = sessionWithTables();
const change = (frame) => beforeAndAfter('flatten-unions', typeof frame === 'string' ? spark.sql(frame) : frame);

test('a chain becomes one', () => {
  expect(change('SELECT k FROM a UNION ALL SELECT k FROM b UNION ALL SELECT k FROM c')).toMatchInlineSnapshot(`
    "
    Union [k]
      Union [k]
        Project [k]
          TableScan [k, x], 4 rows
        Project [k]
          TableScan [k, y], 4 rows
      Project [k]
        TableScan [k, z], 4 rows
    =>
    Union [k]
      Project [k]
        TableScan [k, x], 4 rows
      Project [k]
        TableScan [k, y], 4 rows
      Project [k]
        TableScan [k, z], 4 rows
    "
  `);
});
