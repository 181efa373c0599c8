import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import fc from 'fast-check';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { ps, SparkSession } from '../../../index.js';
import { scratchFolder } from '../../sources/scratch-folder.test-support.js';
import { PoolWorker, readyWorkers } from './pool.js';

const spark = SparkSession.builder.getOrCreate();

/** Gives the result with one thread and with several, and checks that only the second used the workers. */
function bothWays(compute) {
  const submit = vi.spyOn(PoolWorker.prototype, 'submit');
  return [1, 4].map((threads) => {
    submit.mockClear();
    spark.conf.set('spark.flintframe.threads', threads);
    const result = compute();
    expect(submit.mock.calls.length > 0).toBe(threads > 1);
    return result;
  });
}

describe.skipIf(availableParallelism() < 2)('the number of threads changes no result', () => {
  beforeAll(() => vi.waitUntil(() => readyWorkers(4, true).length >= 2, { timeout: 60_000 }), 60_000);
  afterEach(() => vi.restoreAllMocks());

  test('of a rolling quantile', () => {
    const sizes = fc.integer({ min: 330_000, max: 500_000 });
    const property = fc.property(sizes, fc.integer({ min: 2, max: 5000 }), fc.nat(100), (length, window, percent) => {
      const values = Float64Array.from({ length }, (_, row) => Math.sin(row * window));
      const [alone, shared] = bothWays(() =>
        ps
          .Series(values)
          .rolling(window)
          .quantile(percent / 100)
          .to_numpy(),
      );
      expect(Buffer.from(shared.buffer).equals(Buffer.from(alone.buffer))).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 8 });
  });

  test('of reading Parquet', () => {
    const path = `${scratchFolder()}/rows`;
    const columns = [
      'sqrt(id) d',
      'nullif(id % 7, 0) n',
      'if(id = 9, 9007199254740993, id) big',
      "concat('k', nullif(id % 50, 3)) few",
      'CAST(id AS STRING) many',
      'CAST(id AS DECIMAL(12,2)) money',
      'id % 3 = 0 flag',
      'array(id) nested',
    ];
    spark
      .range(140_000)
      .selectExpr(...columns)
      .write.parquet(path);
    const [alone, shared] = bothWays(() => Buffer.from(spark.read.parquet(path).toArrow()));
    expect(shared.equals(alone)).toBe(true);
  });
});

test('a script that started workers exits', () => {
  const script = `import { ps } from './dist/index.js';
    const values = Float64Array.from({ length: 600000 }, (_, row) => Math.sin(row));
    const run = () => ps.Series(values).rolling(9).quantile(0.5).to_numpy().length;
    run();
    setTimeout(() => console.log(run()), 500);`;
  const { status, stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    encoding: 'utf8',
    timeout: 60_000,
  });
  expect([status, stdout]).toEqual([0, '600000\n']);
});
