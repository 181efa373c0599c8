import { afterAll, describe, expect, it, vi } from 'vitest';
import { startConnectServer } from '../../scripts/spark-server.js';
import { CalendarDate, Decimal, Duration, F, float, SparkSession, Timestamp, tuple } from '../index.js';

const ownServer = process.env.FLINTFRAME_TEST_REMOTE ? undefined : await startConnectServer();
const SERVER = process.env.FLINTFRAME_TEST_REMOTE ?? (ownServer?.url as string);
const embedded = SparkSession.builder.create();
const spark = SparkSession.builder.remote(SERVER).config('spark.executor.memory', '1g').create();

afterAll(async () => {
  spark.stop();
  await ownServer?.stop();
});

describe('data', () => {
  it('comes back as it went', () => {
    const schema = `l bigint not null, d double, p decimal(38,18), s string, b binary, day date, at timestamp,
      span interval hour to minute, twins struct<x:int,x:string>, m map<string,array<float>>, nothing void`;
    const full = [
      ...[2n ** 63n - 1n, float(-0), new Decimal('-99999999999999999999.000000000000000001'), '😀', Uint8Array.of(255)],
      ...[new CalendarDate('1000-01-01'), new Timestamp('9999-12-31 23:59:59.999999'), new Duration(-60_000_000)],
      ...[tuple(1, 'a'), { k: [NaN, null] }, null],
    ];
    const rows = [full, full.map((_, position) => (position === 0 ? 0 : null))];
    const [here, there] = [embedded, spark].map((session) => session.createDataFrame(rows, schema).select('*'));
    expect(there.schema.json()).toBe(here.schema.json());
    expect(String(there.collect())).toBe(String(here.collect()));
  });

  it('goes to the cache in chunks when it is large', () => {
    const rows = Array.from({ length: 150_000 }, (_, id) => [id, `row ${id}`]);
    const totals = spark.createDataFrame(rows, 'id long, s string').agg(F.sum('id'), F.max('s'), F.count('*'));
    expect([...(totals.first() ?? [])]).toEqual([(149_999 * 150_000) / 2, 'row 99999', 150_000]);
  });

  it('comes in parts when one batch is large', () => {
    const [{ text }] = spark.sql("SELECT repeat('ab', 5000000 + CAST(id AS INT)) AS text FROM range(1)").collect();
    expect(text === 'ab'.repeat(5_000_000)).toBe(true);
  });

  it('may have no rows or no columns', () => {
    expect(spark.createDataFrame([], 'a int').collect()).toEqual([]);
    expect(spark.range(3).select().collect()).toHaveLength(3);
  });
});

describe('a query', () => {
  it('names the files that it reads', () => {
    const file = new URL('../../spec-cases/data/seattle-weather.csv', import.meta.url).href;
    expect(spark.read.text(file).inputFiles()).toEqual([file]);
  });

  it('leaves the event loop free, and is interrupted by its signal', async () => {
    const signal = AbortSignal.timeout(500);
    const endless = spark.range(1e15).agg(F.max(F.col('id').mod(7)));
    const outcome = endless.collectAsync({ signal });
    expect(spark.conf.get('spark.sql.ansi.enabled')).toBe('true');
    await expect(outcome).rejects.toMatchObject({ name: 'TimeoutError' });
    // The server has one core, which the endless query would still hold.
    expect(await Promise.all([2, 3].map((rows) => spark.range(rows).countAsync()))).toEqual([2, 3]);
  });

  it('can be left half read', () => {
    const [first, second] = spark.range(1e6).toLocalIterator();
    expect([first.id, second.id, spark.range(4).count()]).toEqual([0, 1, 4]);
  });

  it('shows progress on a terminal, and clears it', () => {
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    const { isTTY } = Object.assign({}, process.stderr);
    process.stderr.isTTY = true;
    try {
      spark.sql("SELECT reflect('java.lang.Thread', 'sleep', 2500 + id) FROM range(1)").collect();
      expect(write.mock.calls[0][0]).toMatch(/\] [01] of 1 tasks$/);
      expect(write.mock.lastCall?.[0]).toBe('\r\x1b[K');
    } finally {
      process.stderr.isTTY = isTTY;
      write.mockRestore();
    }
  });

  it('fails with the whole of a long message', () => {
    const problem = `${'x'.repeat(5000)} end`;
    const error = { name: 'SparkRuntimeException', condition: 'USER_RAISED_EXCEPTION' };
    expect(() => spark.sql(`SELECT raise_error('${problem}')`).collect()).toThrow(
      expect.objectContaining({ ...error, message: expect.stringContaining(problem) }),
    );
  });
});

describe('a session', () => {
  it('keeps its views to itself, unless its id is shared', () => {
    const url = `${SERVER}/;session_id=${crypto.randomUUID()}`;
    const first = SparkSession.builder.remote(url).create();
    first.range(7).createTempView('seven');
    first.stop();
    expect(SparkSession.builder.remote(url).create().table('seven').count()).toBe(7);
    expect(() => spark.table('seven')).toThrow('[TABLE_OR_VIEW_NOT_FOUND]');
    expect(() => first.range(1)).toThrow('[NO_ACTIVE_SESSION]');
  });

  it('sees a setting that SQL changed', () => {
    expect(spark.conf.get('flintframe.colour', null)).toBeNull();
    spark.sql('SET flintframe.colour=red');
    expect(spark.conf.get('flintframe.colour')).toBe('red');
  });
});
