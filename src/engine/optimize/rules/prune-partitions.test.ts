import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../sources/scratch-folder.test-support.js';
import { beforeAndAfter, sessionWithTables } from '../plans.test-support.js';

const spark = sessionWithTables();
const change = (frame) => beforeAndAfter('prune-partitions', typeof frame === 'string' ? spark.sql(frame) : frame);

function partitioned(folder = scratchFolder()) {
  spark.range(6).selectExpr('id', 'id % 3 AS p').write.mode('overwrite').partitionBy('p').csv(folder);
  return spark.read.schema('id long, p int').csv(folder);
}

test('only the folders that pass are read', () => {
  expect(change(partitioned().filter('p = 0 AND id > 1'))).toMatchInlineSnapshot(`
    "
    Filter (p = 0) AND (id > 1)
      FileScan [id, p], 3 of 3 files
    =>
    Filter (id > 1)
      FileScan [id, p], 1 of 3 files, PartitionFilters: [(p = 0)]
    "
  `);
});

test('an OR that also reads the files still narrows them', () => {
  expect(change(partitioned().filter('(p = 0 AND id > 1) OR p = 2'))).toMatchInlineSnapshot(`
    "
    Filter (((p = 0) AND (id > 1)) OR (p = 2))
      FileScan [id, p], 3 of 3 files
    =>
    Filter (((p = 0) AND (id > 1)) OR (p = 2))
      FileScan [id, p], 2 of 3 files, PartitionFilters: [((p = 0) OR (p = 2))]
    "
  `);
});

test('a pruned file is never opened', () => {
  const folder = scratchFolder();
  const frame = partitioned(folder);
  rmSync(join(folder, 'p=1'), { recursive: true });
  expect(frame.filter('p <> 1').count()).toBe(4);
  expect(frame.filter('p > 5').count()).toBe(0);
});

test('a guarded condition that fails on some folder raises nothing', () => {
  expect(partitioned().filter('id % 3 <> 0 AND 2 / p = 1').count()).toBe(2);
});
