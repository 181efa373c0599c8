import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { parquetReadObjects } from 'hyparquet';
import { expect, test, vi } from 'vitest';
import { csvRowFormatter } from '../../formats/csv/writer.js';
import { LatestLayout } from '../../formats/json/line-patterns.js';
import { FormatOptions } from '../../formats/options.js';
import { SparkSession } from '../../index.js';
import { scratchFolder } from './scratch-folder.test-support.js';

const spark = SparkSession.builder.getOrCreate();
const SCHEMA = 's string, i int, d double, b boolean';

const texts = fc.string({ unit: fc.constantFrom('a', 'é', '😀', ',', '"', '\\', ' ', '\n'), maxLength: 5 });
const row = fc.tuple(...[texts, fc.integer(), fc.double(), fc.boolean()].map((values) => fc.option(values)));
/** Few distinct rows or many, so that columns are written with a dictionary and without. */
const tables = fc
  .array(row, { minLength: 1, maxLength: 200, size: 'large' })
  .chain((distinct) => fc.array(fc.constantFrom(...distinct), { minLength: 1, maxLength: 400, size: 'max' }));

function written(folder, rows, format) {
  const path = join(folder, format);
  spark.createDataFrame(rows, SCHEMA).write.mode('overwrite').format(format).save(path);
  return readFileSync(
    join(
      path,
      readdirSync(path).find((name) => name.startsWith('part-')),
    ),
  );
}

test('CSV that is written by columns is what is written row by row', () => {
  const folder = scratchFolder();
  const format = csvRowFormatter(spark.createDataFrame([], SCHEMA)._fields, new FormatOptions());
  const property = fc.property(tables, (rows) => {
    expect(String(written(folder, rows, 'csv'))).toBe(rows.map((values) => `${format(values)}\n`).join(''));
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('flat Parquet columns read back, here and in hyparquet', async () => {
  const folder = scratchFolder();
  const property = fc.asyncProperty(tables, async (rows) => {
    const file = new Uint8Array(written(folder, rows, 'parquet')).buffer;
    expect((await parquetReadObjects({ file })).map(Object.values)).toEqual(rows);
    const read = spark.read.parquet(join(folder, 'parquet')).collect();
    expect(read.map((values) => [0, 1, 2, 3].map((at) => values[at]))).toEqual(rows);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test('JSON lines that match a pattern read as the parser reads them', () => {
  const path = join(scratchFolder(), 'lines.json');
  const odd = [
    'null',
    'true',
    '-0',
    '01',
    '1.',
    '1e3',
    '1.50',
    '12345678901234567890',
    '"7"',
    '"\\u00e9\\n"',
    '"\\x"',
    'NaN',
    '[1]',
    '{"z":1}',
  ];
  const value = (usual) =>
    fc.oneof(
      { weight: 12, arbitrary: usual.map((given) => JSON.stringify(given)) },
      { weight: 1, arbitrary: fc.constantFrom(...odd) },
    );
  const line = fc
    .tuple(
      value(texts),
      value(fc.integer()),
      value(fc.double({ noNaN: true })),
      fc.constantFrom('}', '}', '}', ' } ', ',"e":1}', ',"s":2}', ''),
    )
    .map(([s, i, d, end]) => `{"s":${s}, "i":${i},"d": ${d}${end}`);
  spark.conf.set('spark.flintframe.files.detect', false);
  const read = (schema) => {
    const frame = (schema ? spark.read.schema(schema) : spark.read).json(path);
    return [frame.dtypes, frame.selectExpr('*', '1').collect().map(String)];
  };
  const property = fc.property(
    fc.array(line, { minLength: 3, maxLength: 30 }),
    fc.constantFrom('', SCHEMA),
    (lines, schema) => {
      writeFileSync(path, ['{"s":"a", "i":1,"d": 1.5}', ...lines].join('\n'));
      const matched = read(schema);
      const unlearnt = vi.spyOn(LatestLayout.prototype, 'learn').mockImplementation(() => {});
      const parsed = read(schema);
      unlearnt.mockRestore();
      expect(matched).toEqual(parsed);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});
