import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal, divideRounding, type Rounding } from './decimal.js';

test.each<[Rounding, bigint[]]>([
  ['half_up', [-3n, -2n, -1n, 1n, 2n, 3n]],
  ['half_even', [-2n, -2n, -1n, 1n, 2n, 2n]],
  ['floor', [-3n, -2n, -2n, 1n, 1n, 2n]],
  ['ceiling', [-2n, -1n, -1n, 2n, 2n, 3n]],
  ['down', [-2n, -1n, -1n, 1n, 1n, 2n]],
])('rounds tenths by %s, whichever side has the sign', (rounding, expected) => {
  const tenths = [-25n, -15n, -14n, 14n, 15n, 25n];
  expect(tenths.map((value) => divideRounding(value, 10n, rounding))).toEqual(expected);
  expect(tenths.map((value) => divideRounding(-value, -10n, rounding))).toEqual(expected);
});

test('a decimal reads back from its text with the same digits and scale', () => {
  const property = fc.property(fc.bigInt(), fc.integer({ min: -40, max: 120 }), (unscaled, scale) => {
    expect(new Decimal(new Decimal(unscaled, scale).toString())).toEqual({ unscaled, scale });
  });
  fc.assert(property, { seed: 1 });
});
