import { expect, test } from 'vitest';
import { F, Window } from '../../../index.js';
import { beforeAndAfter, planOf, sessionWithTables } from '../plans.test-support.js';

const spark = sessionWithTables();
const change = (frame) => beforeAndAfter('share-plans', typeof frame === 'string' ? spark.sql(frame) : frame);

function counting() {
  let calls = 0;
  const counted = F.udf((id) => (calls++, id), 'long');
  return {
    frame: spark.range(100).select('id', F.col('id').mod(4).alias('g'), counted('id').alias('v')),
    calls: () => calls,
  };
}

test('a plan with two readers is marked', () => {
  expect(
    change('WITH t AS (SELECT x, count(*) AS n FROM a GROUP BY x) SELECT x FROM t WHERE n = (SELECT max(n) FROM t)'),
  ).toMatchInlineSnapshot(`
    "
    Project [x]
      Filter (n = scalarsubquery())
        Subquery scalar
          Project [max(n)]
            Aggregation [max(n)] by []
              Project [x, count(1) AS n]
                Aggregation [count(1) AS n] by [x]
                  TableScan [k, x], 4 rows
        Reuse of #1
    =>
    Project [x]
      Filter (n = scalarsubquery())
        Subquery scalar
          Project [max(n)]
            Aggregation [max(n)] by []
              Shared #1
                Project [x, count(1) AS n]
                  Aggregation [count(1) AS n] by [x]
                    TableScan [k, x], 4 rows
        Reuse of #1
    "
  `);
});

test('it is computed once, for all the columns that they read', () => {
  const { frame, calls } = counting();
  const joined = frame.filter('id < 50').join(frame.groupBy('g').agg(F.avg('v')), 'g');
  expect(joined.collect()).toHaveLength(50);
  expect(calls()).toBe(100);
});

test('a loop of joins to its own aggregate reads the first frame once', () => {
  const { frame, calls } = counting();
  let df = frame;
  for (let round = 0; round < 60; round++)
    df = df.join(df.groupBy('g').agg(F.max('v').alias(`m${round}`)), 'g').filter('v / 2 >= 0');
  expect(df.collect()).toHaveLength(100);
  expect(calls()).toBe(100);
  expect(planOf(df).split('\n').length).toBeLessThan(1000);
});

test('so does a loop of views', () => {
  const { frame, calls } = counting();
  frame.createOrReplaceTempView('v0');
  for (let round = 0; round < 30; round++)
    spark.sql(
      `CREATE OR REPLACE TEMP VIEW v${round + 1} AS SELECT * FROM v${round} WHERE v >= (SELECT min(v) FROM v${round})`,
    );
  expect(spark.table('v30').collect()).toHaveLength(100);
  expect(calls()).toBe(100);
});

test('a reader that does not read a window gets the rows unsorted', () => {
  const ranked = spark.range(3).withColumn('r', F.rank().over(Window.orderBy(F.desc('id'))));
  const both = ranked.select('id').union(ranked.select('r'));
  expect(both.collect().map((row) => row[0])).toEqual([0, 1, 2, 1, 2, 3]);
});
