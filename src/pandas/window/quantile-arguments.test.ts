import { expect, test, vi } from 'vitest';
import { ps } from '../../index.js';

const rolling = () => ps.Series([4, 3, 5, 2, 6]).rolling(3);
const MEDIANS = [NaN, NaN, 4, 3, 5];

test('q goes by position or as a keyword', () => {
  expect(rolling().quantile(0.5).tolist()).toEqual(MEDIANS);
  expect(rolling().quantile(0.5, { accuracy: 1 }).tolist()).toEqual([NaN, NaN, 3, 2, 2]);
  expect(rolling().quantile({ q: 0.5, accuracy: 100 }).tolist()).toEqual(MEDIANS);
});

test('the deprecated keyword gives the same result, and warns once', () => {
  const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  expect(rolling().quantile({ quantile: 0.5 }).tolist()).toEqual(MEDIANS);
  expect(rolling().quantile({ quantile: 0.5 }).tolist()).toEqual(MEDIANS);
  expect(emitWarning.mock.calls).toEqual([[expect.stringContaining("Use 'q'"), 'DeprecationWarning']]);
  emitWarning.mockRestore();
});

test.each([
  [[{ q: 0.5, quantile: 0.5 }], /both 'q' and its deprecated alias/],
  [[0.5, { quantile: 0.5 }], /both 'q' and its deprecated alias/],
  [[], /missing the argument 'q'/],
  [['0.5'], /'q' must be a number, not str/],
  [[0.5, { acuracy: 5 }], /Did you mean 'accuracy'/],
  [[0.5, 1.5], /'accuracy' must be an integer/],
  [[NaN], /VALUE_OUT_OF_RANGE/],
])('quantile(...%j) is refused', (args, message) => {
  expect(() => rolling().quantile(...args)).toThrow(message);
});

test('a Series shares no memory with the array that went in or those that come out', () => {
  const input = Float64Array.of(3, NaN, 1, 2);
  const series = ps.Series(input);
  const medians = series.rolling(2, { min_periods: 1 }).median();
  medians.to_numpy().fill(9);
  series.to_numpy().fill(9);
  expect([...input]).toEqual([3, NaN, 1, 2]);
  input.fill(0);
  expect(series.tolist()).toEqual([3, NaN, 1, 2]);
  expect(medians.tolist()).toEqual([3, 3, 1, 1]);
});

test.each([
  ['cached', (frame) => frame.to_spark().cache().pandas_api()],
  ['checkpointed', (frame) => frame.to_spark().localCheckpoint().pandas_api()],
  ['local', (frame) => frame.to_local_pandas()],
])('changing an array that came out leaves a %s result alone', (_, keep) => {
  const { v } = keep(
    ps
      .DataFrame({ v: [3.5, 1, 2] })
      .rolling(2, { min_periods: 1 })
      .median(),
  );
  v.to_numpy().fill(9);
  expect(v.tolist()).toEqual([3.5, 1, 1]);
});
