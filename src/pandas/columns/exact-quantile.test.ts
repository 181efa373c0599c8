import fc from 'fast-check';
import { expect, test } from 'vitest';
import { F, ps, Window } from '../../index.js';
import { portableQuantile } from './exact-quantile.js';

const values = fc.array(fc.option(fc.integer({ min: -1000, max: 1000 }).map((n) => n / 7)), {
  minLength: 1,
  maxLength: 80,
  size: 'max',
});
const share = fc.oneof(
  fc.integer({ min: 0, max: 100 }).map((n) => n / 100),
  fc.double({ min: 0, max: 1, noNaN: true }),
);
const interpolations = fc.constantFrom('linear', 'lower', 'higher', 'nearest', 'midpoint' as const);

test('the expression for a cluster gives what the embedded kernel gives', () => {
  const agrees = fc.property(
    values,
    fc.integer({ min: 1, max: 80 }),
    share,
    interpolations,
    (list, width, q, interpolation) => {
      const series = ps.Series(
        Float64Array.from(list, (value) => value ?? NaN),
        { name: 'v' },
      );
      const frame = Window.orderBy('i').rowsBetween(1 - width, 0);
      const rows = series
        .to_frame()
        .to_spark('i')
        .select(portableQuantile(F.col('v'), q, interpolation, frame))
        .collect();
      const expected = series.rolling(width, { min_periods: 1 }).quantile(q, { interpolation }).tolist();
      expect(rows.map(([value]) => value ?? NaN)).toEqual(expected);
    },
  );
  fc.assert(agrees, { seed: 7, numRuns: 40 });
});

test('a quantile or an interpolation that does not exist is refused', () => {
  const rolling = ps.Series([1, 2]).rolling(2);
  expect(() => rolling.quantile(1.5, { interpolation: 'linear' })).toThrow('not in [0, 1]');
  expect(() => rolling.quantile(0.5, { interpolation: 'cubic' as never })).toThrow("'cubic'");
});
