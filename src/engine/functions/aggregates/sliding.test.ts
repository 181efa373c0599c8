import fc from 'fast-check';
import { expect, test } from 'vitest';
import { F, SparkSession, Window, type Column } from '../../../index.js';

const spark = SparkSession.builder.getOrCreate();

const AGGREGATES: Record<string, Column> = {
  collect_set: F.collect_set('x'),
  mode: F.mode('x'),
  lowest_mode: F.mode('x', true),
  approx_count_distinct: F.approx_count_distinct('x'),
  bit_xor: F.bit_xor('x'),
  max_by: F.max_by('id', 'x', 3),
  listagg: F.listagg('x', ','),
  covar_samp: F.covar_samp('x', 'id'),
};

const values = fc.array(fc.option(fc.integer({ min: -4, max: 4 })), { minLength: 1, maxLength: 20 });

test.each(Object.entries(AGGREGATES))('%s of a sliding frame is that of its rows alone', (_, aggregate) => {
  const property = fc.property(values, fc.integer({ min: -8, max: 2 }), fc.nat(8), (items, lower, width) => {
    const df = spark.createDataFrame(
      items.map((x, id) => [id, x]),
      'id int, x int',
    );
    const window = Window.orderBy('id').rowsBetween(lower, lower + width);
    const sliding = df.select(aggregate.over(window)).collect();
    const alone = items.map((_, id) => df.where(F.col('id').between(id + lower, id + lower + width)).agg(aggregate));
    expect(sliding.map((row) => row[0])).toEqual(alone.map((group) => group.collect()[0][0]));
  });
  fc.assert(property, { seed: 1, numRuns: 15 });
});

test('a frame too wide to add afresh has the same correlation, but for rounding', () => {
  const df = spark.range(1500).withColumn('x', F.sqrt('id'));
  const window = Window.orderBy('id').rowsBetween(-700, 0);
  const sliding = df.select(F.corr('id', 'x').over(window)).collect()[1200][0];
  const alone = df.where(F.col('id').between(500, 1200)).agg(F.corr('id', 'x')).collect()[0][0];
  expect(sliding).toBeCloseTo(alone as number, 12);
});
