import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sketchRank } from './sketch-rank.js';
import { QuantileSketch } from './sketch.js';

const probability = fc.integer({ min: 0, max: 1000 }).map((thousandths) => thousandths / 1000);
const accuracy = fc.oneof(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: 20_000 }));
const count = fc.oneof(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 1, max: 49_999 }));

test('the rank worked out from the count is the one that the sketch picks', () => {
  fc.assert(
    fc.property(count, accuracy, fc.array(probability, { minLength: 8, maxLength: 8 }), (n, a, probabilities) => {
      const sketch = new QuantileSketch(1 / a);
      sketch.addAll(Float64Array.from({ length: n }, (_, rank) => rank));
      expect(probabilities.map((p) => sketchRank(n, p, 1 / a))).toEqual(probabilities.map((p) => sketch.query(p)));
    }),
    { seed: 1, numRuns: 600 },
  );
});
