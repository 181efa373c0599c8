import { expect, test } from 'vitest';
import { hasNaNOrNegativeZero } from './irregular-values.js';

test.each([1, 2, 4095, 4096, 8193, 20_001])('NaN and -0 are found anywhere among %i values', (length) => {
  const values = Float64Array.from({ length }, (_, row) => [0, -1, Infinity, -Infinity, 5e-324][row % 5]);
  for (const odd of [NaN, -0]) {
    for (const row of [0, length >> 1, length - 1]) expect(hasNaNOrNegativeZero(values.with(row, odd))).toBe(true);
    expect(hasNaNOrNegativeZero(Float64Array.of(...values, odd))).toBe(true);
    expect(hasNaNOrNegativeZero(values)).toBe(false);
  }
});
