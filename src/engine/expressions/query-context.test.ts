import { expect, onTestFinished, test, vi } from 'vitest';
import { F, SparkSession } from '../../index.js';
import { scratchFile } from '../sources/scratch-folder.test-support.js';

const spark = SparkSession.builder.getOrCreate();

test('a query inside an iteration leaves the outer clock alone', () => {
  vi.useFakeTimers({ now: 1000, toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const now = F.unix_millis(F.current_timestamp());
  const [outer, inner] = [new Set(), []];
  for (const row of spark.range(3000).select('id', now, F.expr("unix_millis(timestamp('now'))")).toLocalIterator()) {
    outer.add(row[1]).add(row[2]);
    if (row[0] % 1000 > 0) continue;
    vi.advanceTimersByTime(5);
    inner.push(spark.range(1).select(now).first()[0]);
  }
  expect([[...outer], inner]).toEqual([[1000], [1005, 1010, 1015]]);
});

test('a list of constants reads the clock of each query', () => {
  vi.useFakeTimers({ now: 0, toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const today = spark.range(3).filter('date_from_unix_date(int(id)) IN (current_date())');
  expect(today.first()[0]).toBe(0);
  vi.advanceTimersByTime(86_400_000);
  expect(today.first()[0]).toBe(1);
});

test('a query inside an iteration does not inherit its file', () => {
  const names = spark.read.csv(scratchFile('1\n2\n')).select(F.input_file_name());
  const seen = Array.from(names.toLocalIterator(), (row) => [
    row[0].endsWith('data.csv'),
    spark.range(1).select(F.input_file_name()).first()[0],
  ]);
  expect(seen).toEqual([
    [true, ''],
    [true, ''],
  ]);
});

test('an abort stops a query between batches', async () => {
  const controller = new AbortController();
  let calls = 0;
  const aborting = F.udf(() => (calls++, controller.abort(), 1), 'int');
  await expect(spark.range(1e6).select(aborting('id')).collectAsync({ signal: controller.signal })).rejects.toThrow(
    /abort/,
  );
  expect(calls).toBeLessThan(2000);
});
