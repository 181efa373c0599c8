import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { host } from '../../../core/host.js';
import { F, ps, SparkSession } from '../../../index.js';

const spark = SparkSession.builder.getOrCreate();
const PRIME = 160_001;

test("approxQuantile's rank is within the error of the one asked for", () => {
  const probabilities = [0, 0.01, 0.25, 0.5, 0.77, 0.99, 1];
  fc.assert(
    fc.property(
      fc.oneof(fc.integer({ min: 1, max: 500 }), fc.integer({ min: 45_000, max: PRIME })),
      fc.integer({ min: 1, max: PRIME - 1 }),
      fc.constantFrom(0, 0.0001, 0.003, 0.05, 0.3),
      (count, stride, error) => {
        const df = spark.range(count).select(F.col('id').multiply(stride).mod(PRIME).alias('v'));
        const sorted = Float64Array.from({ length: count }, (_, id) => (id * stride) % PRIME).sort();
        df.approxQuantile('v', probabilities, error).forEach((value, i) => {
          const rank = sorted.indexOf(value) + 1;
          expect(rank).toBeGreaterThan(0);
          expect(Math.abs(rank - Math.max(1, Math.ceil(probabilities[i] * count)))).toBeLessThanOrEqual(
            Math.ceil(error * count),
          );
        });
      },
    ),
    { seed: 2, numRuns: 40 },
  );
});

test("where Spark's sketch would take quadratic time, the exact quantile is given, with one notice", () => {
  const notice = vi.spyOn(host, 'notice').mockImplementation(() => {});
  const values = Float64Array.from({ length: 70_000 }, (_, row) => (row * 7919) % PRIME);
  const exact = (from) => values.slice(from).sort()[Math.ceil(0.3 * (values.length - from)) - 1];
  expect(ps.Series(values).rolling(60_000).quantile(0.3).to_numpy().at(-1)).toBe(exact(10_000));
  expect(ps.Series(values).expanding().quantile(0.3).to_numpy().at(-1)).toBe(exact(0));
  expect(notice).toHaveBeenCalledTimes(1);
  notice.mockRestore();
});
