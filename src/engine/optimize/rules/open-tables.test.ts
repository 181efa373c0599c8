import { expect, test } from 'vitest';
import { SparkSession } from '../../../index.js';
import { scratchFolder } from '../../sources/scratch-folder.test-support.js';
import { beforeAndAfter, sessionWithTables } from '../plans.test-support.js';

const spark = sessionWithTables();
const change = (frame) => beforeAndAfter('open-tables', typeof frame === 'string' ? spark.sql(frame) : frame);

test("a table's partitions can be pruned", () => {
  const session = SparkSession.builder.config('spark.sql.warehouse.dir', scratchFolder()).create();
  session.range(6).selectExpr('id', 'id % 3 AS p').write.partitionBy('p').saveAsTable('t');
  expect(change(session.sql('SELECT id FROM t WHERE p = 1'))).toMatchInlineSnapshot(`
    "
    Project [id]
      Filter (p = 1)
        StoredScan [id, p]
    =>
    Project [id]
      FileScan [id, p], 1 of 3 files, PartitionFilters: [(p = 1)]
    "
  `);
});
