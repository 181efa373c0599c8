import { expect, test } from 'vitest';
import { beforeAndAfter, sessionWithTables } from '../plans.test-support.js';

const spark = sessionWithTables();
const change = (frame) => beforeAndAfter('choose-build-sides', typeof frame === 'string' ? spark.sql(frame) : frame);

test('the smaller side is held', () => {
  expect(change(spark.range(2).join(spark.range(9), 'id'))).toMatchInlineSnapshot(`
    "
    Project [id]
      HashJoin inner [(id = id)]
        RangeScan [id]
        RangeScan [id]
    =>
    Project [id]
      HashJoin inner [(id = id)], holding the left
        RangeScan [id]
        RangeScan [id]
    "
  `);
});
