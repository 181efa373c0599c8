import fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { F, SparkSession, type DataFrame } from '../../index.js';
import { scratchFolder } from '../sources/scratch-folder.test-support.js';

const spark = SparkSession.builder.getOrCreate();
const column = (frame: DataFrame, name: string): unknown[] => frame.collect().map((row) => row[name]);
const texts = (...values: string[]): DataFrame =>
  spark.createDataFrame(
    values.map((text, id) => [id, text]),
    'id int, text string',
  );

function snapshot(folder: string): Record<string, string> {
  const paths = fs.readdirSync(folder, { recursive: true }).map((path) => join(folder, String(path)));
  return Object.fromEntries(
    paths.filter((path) => fs.statSync(path).isFile()).map((path) => [path, fs.readFileSync(path, 'hex')]),
  );
}

test.each(['overwrite', 'append'])('a query that fails late leaves the old data whole in mode %s', (mode) => {
  const folder = scratchFolder();
  const out = join(folder, 'out');
  spark.range(3).write.csv(out);
  const before = snapshot(folder);
  const failing = spark.range(10_000).select(F.lit(1).divide(F.col('id').minus(9000)));
  expect(() => failing.write.mode(mode).csv(out)).toThrow(/DIVIDE_BY_ZERO/);
  expect(snapshot(folder)).toEqual(before);
  expect(fs.readdirSync(folder)).toEqual(['out']);
});

test.each([1, 2, 3, 4])('a failure at rename %i of the commit is rolled back', (failing) => {
  const folder = scratchFolder();
  const write = (): void =>
    texts('a', 'b')
      .write.mode('overwrite')
      .option('partitionOverwriteMode', 'dynamic')
      .partitionBy('text')
      .json(join(folder, 'out'));
  write();
  const before = snapshot(folder);
  const { renameSync } = fs;
  let calls = 0;
  const spy = vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (++calls === failing) throw Object.assign(new Error('the disk is full'), { syscall: 'rename' });
    renameSync(from, to);
  });
  onTestFinished(() => spy.mockRestore());
  expect(write).toThrow(/TASK_WRITE_FAILED.*disk is full/);
  expect(snapshot(folder)).toEqual(before);
});

test('a folder can be overwritten from itself', () => {
  const out = join(scratchFolder(), 'out');
  spark.range(3).write.parquet(out);
  spark.read.parquet(out).filter(F.col('id').gt(0)).write.mode('overwrite').parquet(out);
  expect(column(spark.read.parquet(out), 'id')).toEqual([1, 2]);
});

test('the working directory is never overwritten', () => {
  const folder = fs.realpathSync(scratchFolder());
  const spy = vi.spyOn(process, 'cwd').mockReturnValue(join(folder, 'project'));
  onTestFinished(() => spy.mockRestore());
  expect(() => spark.range(1).write.mode('overwrite').csv(folder)).toThrow(/working directory/);
});

test('partition values stay inside the output, and read back', () => {
  const folder = scratchFolder();
  const values = ['..', '../up', 'a/../../b', '..\\c', '%2F', 'k=v', 'line\nbreak', 'é *?'];
  texts(...values)
    .write.partitionBy('text')
    .csv(join(folder, 'out'));
  expect(fs.readdirSync(folder)).toEqual(['out']);
  expect(fs.readdirSync(join(folder, 'out'))).toHaveLength(values.length + 1);
  expect(column(spark.read.csv(join(folder, 'out')).orderBy('_c0'), 'text')).toEqual(values);
});

test('escapeFormulas guards text and headers, but not numbers', () => {
  const out = join(scratchFolder(), 'out');
  const frame = spark.createDataFrame(
    [
      [-1, '=1+1'],
      [2, ' @sum'],
      [3, 'a",=1'],
      [4, 'plain'],
    ],
    ['+n', 'text'],
  );
  frame.write.csv(out, { header: true, escapeFormulas: true });
  expect(column(spark.read.text(out), 'value')).toEqual(["'+n,text", "-1,'=1+1", "2,'@sum", '3,"a"",=1"', '4,plain']);
});

test('maxRecordsPerFile gives each file its header', () => {
  const out = join(scratchFolder(), 'out');
  spark.range(5).write.option('maxRecordsPerFile', 2).csv(out, { header: true, compression: 'gzip' });
  expect(fs.readdirSync(out).filter((name) => name.endsWith('.csv.gz'))).toHaveLength(3);
  expect(column(spark.read.csv(out, { header: true }), 'id').sort()).toEqual(['0', '1', '2', '3', '4']);
});

test.each(['UTF-16', 'UTF-16LE', 'ISO-8859-1', 'windows-1252'])('%s reads back', (encoding) => {
  const out = join(scratchFolder(), 'out');
  texts('Zürich').write.csv(out, { encoding });
  expect(column(spark.read.csv(out, { encoding }), '_c1')).toEqual(['Zürich']);
});

test('Arrow bytes read back', () => {
  expect(column(spark.read.arrow(texts('a', 'b').toArrow()), 'text')).toEqual(['a', 'b']);
});

test('what we lack says so by name', () => {
  const out = join(scratchFolder(), 'out');
  const { write } = spark.range(1);
  expect(() => Reflect.get(write, 'jdbc')).toThrow('DataFrameWriter.jdbc is not supported yet');
  expect(() => Reflect.get(spark.read, 'jdbc')).toThrow('DataFrameReader.jdbc is not supported yet');
  expect(() => write.format('orc').save(out)).toThrow('The format orc is not supported yet');
  expect(() => write.csv(out, { compression: 'bzip2' })).toThrow('compression=bzip2 is not supported yet');
  expect(() => spark.read.csv(out, { locale: 'de-DE' })).toThrow('locale=de-DE is not supported yet');
  expect(fs.existsSync(out)).toBe(false);
});
