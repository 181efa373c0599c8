import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SparkSession } from '../../../index.js';

const spark = SparkSession.builder.getOrCreate();

const VALUES = {
  int: fc.integer(),
  bigint: fc.oneof(fc.bigInt(-(2n ** 57n), 2n ** 57n), fc.integer()),
  double: fc.oneof(fc.double({ min: -1e9, max: 1e9, noNaN: true }), fc.constantFrom('NaN', '-0.0', 'Infinity')),
  'decimal(18,2)': fc.bigInt(1n - 10n ** 18n, 10n ** 18n - 1n).map((unscaled) => `${unscaled}E-2`),
  'decimal(9,2)': fc.integer({ min: -1e8, max: 1e8 }).map((unscaled) => `${unscaled}E-2`),
};
const STREAMED = 'count(*), count(x), sum(x), avg(x), min(x), max(x), sum(x) FILTER (WHERE k > 1)';

test.each(Object.entries(VALUES))('groups of %s that stream are those that are gathered first', (type, values) => {
  const row = fc.tuple(fc.option(fc.nat(4)), fc.option(values.map(String)));
  const batches = fc.array(fc.array(row, { maxLength: 12 }), { minLength: 1, maxLength: 5 });
  const property = fc.property(batches, fc.constantFrom('', 'GROUP BY k ORDER BY k'), (parts, grouping) => {
    parts
      .map((rows) => spark.createDataFrame(rows, 'k int, x string'))
      .reduce((all, part) => all.union(part))
      .selectExpr('k', `CAST(x AS ${type}) x`)
      .createOrReplaceTempView('t');
    const streamed = spark.sql(`SELECT ${STREAMED} FROM t ${grouping}`);
    // No aggregate streams beside one that cannot.
    const gathered = spark.sql(`SELECT ${STREAMED}, size(collect_list(x)) FROM t ${grouping}`);
    const texts = (frame) => frame.collect().map((found) => streamed.columns.map((_, at) => found[at]));
    expect(texts(streamed)).toEqual(texts(gathered));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
