import { expect, test, vi } from 'vitest';
import { LeafCursor } from '../../../formats/parquet/leaf-cursor.js';
import { scratchFolder } from '../../sources/scratch-folder.test-support.js';
import { beforeAndAfter, sessionWithTables } from '../plans.test-support.js';

const spark = sessionWithTables();
const change = (frame) => beforeAndAfter('skip-row-groups', typeof frame === 'string' ? spark.sql(frame) : frame);

/** Four files of ten rows, each with a range of its own. */
function written() {
  const folder = scratchFolder();
  spark
    .range(40)
    .selectExpr(
      'id',
      "concat('k', id) AS s",
      "if(id % 10 = 3, double('nan'), id / 2) AS d",
      'cast(id / 4 AS decimal(9, 2)) AS m',
      'date_from_unix_date(int(id)) AS day',
      'timestamp_seconds(id) AS at',
      'if(id < 15, NULL, id) AS gap',
    )
    .write.mode('overwrite')
    .option('maxRecordsPerFile', 10)
    .parquet(folder);
  return spark.read.parquet(folder);
}

test('the scan gets the comparisons with constants', () => {
  expect(change(written().filter('id BETWEEN 3 AND 5 AND id % 2 = 1').select('id'))).toMatchInlineSnapshot(`
    "
    Project [id]
      Filter (id >= 3) AND (id <= 5) AND ((id % 2) = 1)
        FileScan [id, s, d, m, day, at, gap], 4 of 4 files
    =>
    Project [id]
      Filter (id >= 3) AND (id <= 5) AND ((id % 2) = 1)
        FileScan [id, s, d, m, day, at, gap], 4 of 4 files, PushedFilters: [(id >= 3), (id <= 5)]
    "
  `);
});

test('a skipped group is not decoded', () => {
  const frame = written();
  const take = vi.spyOn(LeafCursor.prototype, 'take');
  expect(frame.filter('id > 35').select('id').count()).toBe(4);
  expect(take).toHaveBeenCalledTimes(1);
  take.mockRestore();
});

test('every comparison keeps the rows that it keeps without statistics', () => {
  const frame = written();
  const bounds = {
    id: ['9', '10', '9.5'],
    s: ["'k19'", "'k2'", "'é'"],
    d: ['5', "double('nan')", '-0.0D'],
    m: ['2.5', '2.25', '1'],
    day: ["DATE'1970-01-11'", "TIMESTAMP'1970-01-10 12:00:00'"],
    at: ["TIMESTAMP'1970-01-01 00:00:20'"],
    gap: ['25', 'NULL'],
  };
  for (const [column, values] of Object.entries(bounds)) {
    const tests = values.flatMap((value) => [
      ...['=', '<', '>=', '<=>'].flatMap((sign) => [`${column} ${sign} ${value}`, `${value} ${sign} ${column}`]),
      `${column} IN (${value}, ${values[0]})`,
    ]);
    for (const condition of [...tests, `${column} IS NULL`, `${column} IS NOT NULL`])
      expect(() => change(frame.filter(condition)), condition).not.toThrow();
  }
});
