import fc from 'fast-check';
import { expect, test } from 'vitest';
import { series, SHAPES } from '../../../../scripts/bench/data-shapes.js';
import { framesOverValid, windowFrames } from '../frames/frames.js';
import { RankTable } from './rank-table.js';
import { selectRanks } from './select-ranks.js';
import { answerSteadyFrames } from './steady-frames.js';

const shapes = Object.keys(SHAPES).filter((shape) => !shape.includes('null'));

/** Every frame `repeats` times. Frames that repeat are not steady, so those go through the general method. */
function framesOf(count, width, repeats) {
  const starts = Int32Array.from({ length: count * repeats }, (_, i) => Math.floor(i / repeats));
  return { starts, ends: starts.map((start) => start + width), shape: 'sliding' };
}

test.each([5, 100])('the kernel takes on frames of width %i', (width) => {
  const run = answerSteadyFrames(
    series('uniform', 2000),
    framesOf(1000, width, 1),
    0,
    [new RankTable(() => 1, width)],
    [new Float64Array(1000)],
  );
  expect(run).toEqual({ tried: 1000, answered: 1000 });
});

test('the kernel agrees with the general method, across its chunks and at its widest', () => {
  const width = fc.oneof(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1, max: 33_000 }), fc.constant(1 << 15));
  const count = fc.oneof(fc.integer({ min: 250, max: 900 }), fc.integer({ min: 60_000, max: 140_000 }));
  fc.assert(
    fc.property(
      fc.constantFrom(...shapes),
      fc.constantFrom(1, -1e-300, 1e300),
      width,
      count,
      fc.double({ min: 0, max: 1, noNaN: true }),
      (shape, scale, w, n, q) => {
        const values = series(shape, n + w).map((value) => value * scale + 0);
        const rules = [(size) => Math.round(q * (size - 1))];
        const [fast] = selectRanks(values, framesOf(n, w, 1), rules, false);
        const [plain] = selectRanks(values, framesOf(n, w, 2), rules, false);
        expect(fast.findIndex((value, i) => value !== plain[2 * i])).toBe(-1);
      },
    ),
    { seed: 11, numRuns: 120 },
  );
});

test.each([
  [4, 0],
  [0, 9],
  [150, 40],
])('a band of %i rows before and %i after is steady exactly where it says', (before, after) => {
  const length = 70_000;
  const layout = { length, partitions: Int32Array.of(0, length) };
  const band = windowFrames({ unit: 'rows', lower: -before, upper: after }, layout);
  const select = (frames) => selectRanks(series('uniform', length), frames, [(size) => size >> 1], false)[0].join();
  expect(band.steadyUntil).toBe(length - after);
  expect(select(band)).toBe(select({ ...band, steadyUntil: undefined }));
});

test('narrow frames around nulls and partition edges agree with the general method', () => {
  const side = fc.integer({ min: 0, max: 14 });
  const length = fc.oneof(fc.integer({ min: 256, max: 900 }), fc.constant(70_001));
  const cuts = fc.uniqueArray(fc.integer({ min: 1, max: 255 }), { maxLength: 3 });
  const property = fc.property(
    side,
    side,
    length,
    cuts,
    fc.constantFrom(0, 0.1, 0.9),
    (before, after, n, inner, nulls) => {
      const partitions = Int32Array.from([0, ...inner, n]).sort();
      const band = windowFrames({ unit: 'rows', lower: -before, upper: after }, { length: n, partitions });
      const valid = Uint8Array.from(series('uniform', n), (draw) => draw >= nulls);
      const frames = framesOverValid(band, valid);
      const values = series('ties', n).map((value) => [-Infinity, Infinity][value] ?? value);
      const answers = (given) =>
        selectRanks(values, given, [() => 0, (size) => size >> 1, (size) => size - 1], false)
          .map((result) => result.filter((_, i) => frames.starts[i] < frames.ends[i]))
          .join();
      expect(answers(frames)).toBe(answers({ ...frames, maxWidth: undefined }));
    },
  );
  fc.assert(property, { seed: 2, numRuns: 40 });
});
