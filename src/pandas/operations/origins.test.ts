import { expect, test } from 'vitest';
import { planOf } from '../../engine/optimize/plans.test-support.js';
import { pd, ps } from '../../index.js';

const DATA = { g: ['a', 'b', null, 'a'], v: [1, 2, 3, 5] };
const steps = (df) =>
  planOf(df._internal.frame)
    .split('\n')
    .map((line) => line.trim().split(' ')[0]);
const rolled = (df, window) =>
  df.groupby('g').getitem('v').rolling(window).quantile(1).reset_index({ level: 0, drop: true });

test.each([
  ['the default index', () => ps.DataFrame(DATA)],
  ['an index without repeats', () => ps.DataFrame(DATA, { index: [9, 3, 4, 1] })],
  ["pandas' own frame", () => pd.DataFrame(DATA)],
])('a loop of windows over groups has no join and one sort, with %s', (_, create) => {
  const df = create();
  for (let round = 1; round <= 30; round++) df[`q${round}`] = rolled(df, round);
  expect(steps(df).filter((step) => /Join|Sort/.test(step))).toEqual(['Sort']);
  expect(df.getitem('q2').tolist()).toEqual([NaN, NaN, NaN, 5]);
});

test("a group's aggregate goes back without a join", () => {
  const df = pd.DataFrame(DATA);
  df['mean_v'] = df.groupby('g').getitem('v').transform('mean');
  expect(steps(df)).not.toContain('HashJoin');
  expect(df.getitem('mean_v').tolist()).toEqual([3, 2, NaN, 3]);
});
