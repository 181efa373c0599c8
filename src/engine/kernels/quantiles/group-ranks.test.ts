import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupFrames } from '../frames/frames.js';
import { selectRanks } from './select-ranks.js';

test('a partitioned group gives the values that a sorted one gives', () => {
  const group = fc.nat(500).chain((max) => fc.array(fc.nat(max), { minLength: 1, maxLength: 400, size: 'max' }));
  const shares = fc.array(fc.double({ min: 0, max: 1, noNaN: true }), { minLength: 1, maxLength: 3 });
  const property = fc.property(fc.array(group, { maxLength: 4 }), shares, (groups, probabilities) => {
    const edges = groups.reduce((ends, values) => [...ends, ends.at(-1) + values.length], [0]);
    const rules = probabilities.map((share) => (count) => Math.floor(share * (count - 1)));
    const found = selectRanks(Float64Array.from(groups.flat()), groupFrames(Int32Array.from(edges)), rules, false);
    const expected = rules.map((rule) => groups.map((values) => values.toSorted((a, b) => a - b)[rule(values.length)]));
    expect(found.map((values) => [...values])).toEqual(expected);
  });
  fc.assert(property, { seed: 1 });
});
