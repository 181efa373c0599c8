import { createRequire } from 'node:module';
import type * as Danfo from 'danfojs-node';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { host } from '../../core/host.js';
import { ps, SparkSession } from '../../index.js';

const danfo = createRequire(import.meta.url)('danfojs-node') as typeof Danfo;
const spark = SparkSession.builder.getOrCreate();

afterEach(() => void vi.restoreAllMocks());

describe('from Danfo', () => {
  const frame = new danfo.DataFrame(
    { n: [1, 2, 3], x: [0.1, NaN, 2 ** 40], code: ['007', null, '9'], ok: [true, null, false] },
    { index: ['a', 'b', 'c'] },
  );

  test('a frame keeps its index, names and gaps, whatever dtypes Danfo has guessed', () => {
    const df = ps.from_pandas(frame);
    expect(df.index.tolist()).toEqual(['a', 'b', 'c']);
    expect(df.to_spark().schema.simpleString()).toBe('struct<n:bigint,x:double,code:string,ok:boolean>');
    expect([df.x.tolist(), df.code.tolist()]).toEqual([
      [0.1, NaN, 2 ** 40],
      ['007', null, '9'],
    ]);
  });

  test('createDataFrame drops the index, and makes NaN null', () => {
    expect(
      spark
        .createDataFrame(frame)
        .collect()
        .map((row) => [...row]),
    ).toEqual([
      [1, 0.1, '007', true],
      [2, null, null, null],
      [3, 2 ** 40, '9', false],
    ]);
    expect(spark.createDataFrame(frame, ['p', 'q', 'r', 's']).columns).toEqual(['p', 'q', 'r', 's']);
  });

  test('a Series keeps its name, and floats that are whole stay floats', () => {
    const series = ps.from_pandas(new danfo.Series([4, 3], { columns: ['kwh'], dtypes: ['float32'] }));
    expect([series.name, series.dtype]).toEqual(['kwh', 'float64']);
    expect(ps.from_pandas(new danfo.Series([4, 3])).name).toBeNull();
  });

  test('anything else is refused', () => {
    expect(() => ps.from_pandas([1] as never)).toThrow(/Danfo/);
  });
});

describe('to Danfo', () => {
  test('a frame works as one of its own', () => {
    const df = ps.DataFrame({ n: [1, null], x: [0.1, 1e300], s: ['a', null] }, { index: ['p', 'q'] });
    const local = df.to_pandas<Danfo.DataFrame>();
    expect(local).toBeInstanceOf(danfo.DataFrame);
    expect([local.index, local.columns, local.dtypes]).toEqual([
      ['p', 'q'],
      ['n', 'x', 's'],
      ['float32', 'float32', 'string'],
    ]);
    expect(local.values).toEqual([
      [1, 0.1, 'a'],
      [NaN, 1e300, null],
    ]);
    expect(local.dropNa({ axis: 1 }).index).toEqual(['p']);
    expect(String(ps.from_pandas(local))).toBe(String(df));
  });

  test('a Series with an index of dates comes back as it went', () => {
    const series = ps.Series([4, 3, 5], { index: ps.date_range('2024-03-01', { periods: 3 }), name: 'kwh' });
    const local = series.to_pandas<Danfo.Series>();
    expect(local.head(2).sum()).toBe(7);
    expect(String(ps.from_pandas(local))).toBe(String(series));
  });

  test('a Spark frame gives numbers, dates and exact decimals, and may have no rows', () => {
    const df = spark.sql("SELECT 3000000000 AS big, 1.50 AS price, TIMESTAMP'2024-03-01 10:00:00.123' AS at");
    const [[big, price, at]] = df.toPandas().values as [number, number, Date][];
    expect([big, price, at.toISOString()]).toEqual([3e9, 1.5, '2024-03-01T10:00:00.123Z']);
    expect(df.limit(0).toPandas().shape).toEqual([0, 3]);
    expect(spark.createDataFrame(df.limit(0).toPandas()).dtypes.map(([, type]) => type)).toEqual([
      'bigint',
      'double',
      'timestamp',
    ]);
  });

  test.each([
    ['9007199254740993', /9007199254740993 exactly/],
    ['0.12345678901234567891', /exactly/],
    ["TIMESTAMP'2024-03-01 10:00:00.000001'", /microseconds/],
    ['array(1)', /array<int>/],
    ["X'00'", /binary/],
    ['1 AS v, 2', /same name/],
  ])('%s is an error', (expression, message) => {
    expect(() => spark.sql(`SELECT ${expression} AS v`).toPandas()).toThrow(message);
  });

  test('an index that Danfo cannot hold is an error', () => {
    expect(() => ps.Series([1, 2], { index: ['a', 'a'] }).to_pandas()).toThrow(/same label/);
    expect(() =>
      ps
        .DataFrame({ a: [1], b: [2], c: [3] })
        .set_index(['a', 'b'])
        .to_pandas(),
    ).toThrow(/several levels/);
  });

  test('without the package the error says how to install it, and local pandas objects still work', () => {
    vi.spyOn(host, 'load').mockImplementation(() => {
      throw new Error("Cannot find module 'danfojs-node'");
    });
    expect(() => spark.range(2).toPandas()).toThrow('npm install danfojs-node');
    expect(spark.range(2).toLocalPandas().id.median()).toBe(0.5);
  });
});
