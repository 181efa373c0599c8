import fc from 'fast-check';
import { expect, test } from 'vitest';
import { F, SparkSession } from '../../index.js';

const spark = SparkSession.builder.getOrCreate();
const step = fc.record({ left: fc.nat(), right: fc.nat(), isCached: fc.boolean(), isKept: fc.boolean() });

test('a chain of added columns gives what one select after another gives', () => {
  fc.assert(
    fc.property(fc.array(step, { minLength: 1, maxLength: 12 }), (steps) => {
      let [appended, selected] = [spark.range(1, 4), spark.range(1, 4)];
      steps.forEach(({ left, right, isCached }, position) => {
        const { columns } = appended;
        const value = F.col(columns[left % columns.length])
          .multiply(2)
          .minus(F.col(columns[right % columns.length]).mod(3));
        appended = appended.withColumn(`c${position}`, value);
        selected = selected.select('*', value.alias(`c${position}`));
        if (isCached && position % 3 === 0) appended.cache();
      });
      const kept = steps.flatMap(({ isKept }, position) => (isKept ? `c${position}` : []));
      expect(appended.select(kept).collect()).toEqual(selected.select(kept).collect());
    }),
    { seed: 10, numRuns: 100 },
  );
});

test('an added column that nothing reads cannot fail', () => {
  const df = spark
    .range(2)
    .withColumn('bad', F.lit(1).divide(F.col('id')))
    .withColumn('good', F.col('id').plus(1));
  expect(
    df
      .select('good')
      .collect()
      .map((row) => row.good),
  ).toEqual([1, 2]);
  expect(() => df.collect()).toThrow('DIVIDE_BY_ZERO');
});
