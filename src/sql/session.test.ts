import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { LONG } from '../core/data-type.js';
import { markingFloats } from '../core/result-types.js';
import { vectorOf } from '../core/vector-builder.js';
import { EmbeddedEngine } from '../engine/embedded-engine.js';
import { F, float, NotSupportedError, PythonException, SparkConf, SparkSession, SQLContext } from '../index.js';
import { TO_TABLE } from './local-data/table-source.js';

const spark = SparkSession.builder.config({ conf: SparkConf().setAppName('tests').set('my.key', 1) }).getOrCreate();
const sc = spark.sparkContext;

it('takes its settings from a SparkConf', () => {
  expect([sc.appName, spark.conf.get('my.key'), SQLContext(sc).getConf('my.key')]).toEqual(['tests', '1', '1']);
});

it('makes a frame of any object that can become a table', () => {
  const table = { fields: [{ name: 'a', type: LONG, nullable: true }], columns: [vectorOf(LONG, [1, 2])], length: 2 };
  const source = { [TO_TABLE]: () => table };
  expect(spark.createDataFrame(source, ['b']).dtypes).toEqual([['b', 'bigint']]);
  expect(spark.createDataFrame(source, 'c string').first()?.c).toBe('1');
});

it.each(["' OR true --", '\\', "\\'", '{text}', ':text ?', '$&', '${my.key}'])(
  'keeps %s as text in a parameter or a field',
  (text) => {
    expect([...(spark.sql('SELECT :text, {text}', { text }, { text }).first() ?? [])]).toEqual([text, text]);
  },
);

describe('a user-defined function', () => {
  const doubles = spark.createDataFrame([[float(1)]], ['x']);
  const seenBy = (define: () => ReturnType<typeof F.udf>): unknown =>
    doubles.select(define()(String)('x')).first()?.[0];

  it('gets plain numbers, but floats where ported Python defined it', () => {
    expect(seenBy(() => F.udf('string'))).toBe('1');
    expect(seenBy(() => markingFloats(() => F.udf('string')))).toBe('1.0');
  });

  it('fails with the error that it threw as the cause', () => {
    const cause = new RangeError('too far');
    const failing = F.udf(() => {
      throw cause;
    });
    expect(() => doubles.select(failing()).collect()).toThrow(
      expect.objectContaining({ name: 'PythonException', cause }),
    );
    expect(() => doubles.select(F.udf(() => 'a', 'int')()).collect()).toThrow(PythonException);
  });
});

describe('an RDD', () => {
  it('neither keeps nor changes its input', () => {
    const input = [[1], [2]];
    const lengths = sc.parallelize(input).map((list) => list.push(0));
    input[0].push(9);
    expect([lengths.collect(), lengths.collect(), input[1]]).toEqual([[2, 2], [2, 2], [2]]);
  });

  it('computes no more than is taken, and nothing twice once cached', () => {
    const seen: number[] = [];
    const rdd = sc.range(3).map((n) => seen.push(n));
    rdd.first();
    rdd.cache().count();
    rdd.count();
    expect(seen).toEqual([0, 0, 1, 2]);
  });

  it('names a method that it lacks', () => {
    expect(() => Reflect.get(sc.emptyRDD(), 'pipe')).toThrow(new NotSupportedError('RDD.pipe'));
  });
});

it('refuses JavaScript functions at once on a cluster', () => {
  const remote = new SparkSession(Object.assign(new EmbeddedEngine(), { isRemote: true }));
  expect(() => remote.range(1).rdd).toThrow('on a cluster');
  expect(() => remote.sparkContext.parallelize([1])).toThrow('on a cluster');
  expect(() => remote.udf.register('f', () => 1)).toThrow('on a cluster');
});

it('reports a plan that is too deep to run, instead of overflowing the stack', () => {
  let chain = spark.range(1);
  for (let count = 0; count < 3000; count++) chain = chain.join(spark.range(1), 'id', 'semi');
  expect(() => chain.collect()).toThrow('The depth of the plan');
  expect(() => [...chain.toLocalIterator()]).toThrow('The depth of the plan');
  expect(spark.range(1).count()).toBe(1);
});

it('lists each file that a frame reads once', () => {
  const url = new URL('../../spec-cases/data/seattle-weather.csv', import.meta.url);
  const weather = spark.read.csv(fileURLToPath(url));
  expect([weather.union(weather).limit(1).inputFiles(), spark.range(1).inputFiles()]).toEqual([[url.href], []]);
});
