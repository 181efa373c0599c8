import { describe, expect, it, vi } from 'vitest';
import { F, NotSupportedError, Observation, SparkSession, type DataFrame } from '../../browser.js';
import { host } from '../../core/host.js';

const spark = SparkSession.builder.getOrCreate();

function repeated(start: DataFrame, step: (frame: DataFrame, i: number) => DataFrame): DataFrame {
  return [...Array(1000).keys()].reduce(step, start);
}

describe('long chains', () => {
  it('adds 1,000 columns one by one', () => {
    const wide = repeated(spark.range(2).toDF('c0'), (frame, i) =>
      frame.withColumn(`c${i + 1}`, frame[`c${i}`].plus(1)),
    );
    expect(wide.collect().map((row) => row.c1000)).toEqual([1000, 1001]);
    expect(wide.fillna(0).dropna().distinct().describe().columns).toHaveLength(1002);
  });

  it('unites 1,000 frames', () => {
    const all = repeated(spark.range(0), (frame, i) => frame.unionByName(spark.range(i, i + 1)));
    expect(all.collect().map((row) => row.id)).toEqual([...Array(1000).keys()]);
  });

  it('unites 1,000 frames with other steps between them', () => {
    const all = repeated(spark.range(0), (frame, i) => frame.union(spark.range(i, i + 2)).distinct());
    expect(all.count()).toBe(1001);
  });
});

describe('DataFrame', () => {
  it('computes a cached frame once, until it is released', () => {
    const identity = vi.fn((id: number) => id);
    const frame = spark.range(3).select(F.udf(identity, 'long')('id').alias('v'));
    const derived = frame.where('v > 0');
    frame.cache();
    expect([derived.count(), frame.collect().length, identity.mock.calls.length]).toEqual([2, 3, 3]);
    frame.unpersist().collect();
    expect(identity).toHaveBeenCalledTimes(6);
  });

  it('explains its own plan', () => {
    const write = vi.spyOn(host, 'write').mockImplementationOnce(() => undefined);
    spark.range(3).join(spark.range(2).where('id > 0'), 'id', 'left').explain();
    expect(write.mock.lastCall?.[0].trim().split('\n')).toEqual([
      '== Physical Plan ==',
      'Project [id]',
      '+- HashJoin left [(id = id)]',
      '   :- RangeScan [id]',
      '   +- Filter (id > 0)',
      '      +- RangeScan [id]',
    ]);
  });

  it('gives observed aggregates', () => {
    const observation = Observation('totals');
    spark.range(4).observe(observation, F.sum('id').alias('total')).collect();
    expect(observation.get).toEqual({ total: 6 });
  });

  it("names what it lacks of PySpark's", () => {
    expect(() => spark.range(1).writeStream).toThrow(new NotSupportedError('DataFrame.writeStream'));
  });
});
