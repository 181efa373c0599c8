import { describe, expect, test } from 'vitest';
import { randomStream, series, SHAPES } from '../../../../scripts/bench/data-shapes.js';
import { selectRanks } from './select-ranks.js';
import { hasNaNOrNegativeZero } from '../ordering/irregular-values.js';

const LENGTH = 2500;
const random = randomStream(3);
const generate = (valueAt) => Float64Array.from({ length: LENGTH }, (_, row) => valueAt(row));

const inputs = {
  ...Object.fromEntries(Object.keys(SHAPES).map((shape) => [shape, series(shape, LENGTH)])),
  falling: generate((row) => -Math.floor(row / 3)),
  constant: generate(() => 4),
  'two far clusters': generate((row) => (row % 2) * 1e9 + random() * 1e-6),
  'every magnitude': generate(() => (random() - 0.5) * 10 ** (600 * random() - 300)),
  'mostly zero': generate(() => (random() < 0.9 ? 0 : random() * 1e-12)),
  extremes: generate(
    () => [Infinity, -Infinity, Number.MAX_VALUE, -Number.MAX_VALUE, 5e-324, 1][Math.floor(random() * 6)],
  ),
  'signed zeros': generate(() => [0, -0, NaN, 1][Math.floor(random() * 4)]),
};

const rules = [() => 0, (count) => count >> 1, (count) => Math.floor(count * 0.9), (count) => count - 1];

function band(width) {
  const ends = Int32Array.from({ length: LENGTH }, (_, row) => row + 1);
  return { starts: ends.map((end) => Math.max(0, end - width)), ends, shape: 'sliding' };
}

/** Ends and starts that jump and stall at random, so that some frames are empty. */
function ragged(jump) {
  let [start, end] = [0, 0];
  const [starts, ends] = [new Int32Array(600), new Int32Array(600)];
  for (let i = 0; i < starts.length; i++) {
    ends[i] = end = Math.min(LENGTH, end + Math.floor(random() * jump));
    starts[i] = start = Math.min(end, start + Math.floor(random() * jump));
  }
  return { starts, ends, shape: 'sliding' };
}

describe.each(Object.entries(inputs))('%s', (_, values) => {
  test('each frame gives what sorting it would', () => {
    for (const frames of [...[1, 2, 5, 11, 28, 29, 100, 700].map(band), ragged(3), ragged(9)]) {
      const results = selectRanks(values, frames, rules, hasNaNOrNegativeZero(values));
      const wrong = frames.starts.findIndex((start, i) => {
        const sorted = values.slice(start, frames.ends[i]).sort();
        return sorted.length > 0 && rules.some((rule, r) => !Object.is(results[r][i], sorted[rule(sorted.length)]));
      });
      expect(wrong).toBe(-1);
    }
  });
});

test.each(['uniform', 'heavy tails', 'ties'])('a block too long for the cache gives the same: %s', (shape) => {
  const values = series(shape, 700_000);
  const ends = Int32Array.from({ length: 2000 }, (_, i) => 698_001 + i);
  const frames = { starts: ends.map((end) => end - 600_000), ends, shape: 'sliding' };
  const results = selectRanks(values, frames, rules, false);
  for (const i of [0, 777, 1999]) {
    const sorted = values.slice(frames.starts[i], ends[i]).sort();
    expect(results.map((result) => result[i])).toEqual(rules.map((rule) => sorted[rule(sorted.length)]));
  }
});
