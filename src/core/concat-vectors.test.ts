import fc from 'fast-check';
import { expect, test } from 'vitest';
import { concatVectors } from './concat-vectors.js';
import { BOOLEAN, LONG, STRING } from './data-type.js';
import { PackedStrings } from './packed-strings.js';
import { ReorderedVector } from './reordered-vector.js';
import { allRows, asDictionary, vectorOf } from './vector-builder.js';

const same = (vector) => vector;
const reordered = (vector) =>
  new ReorderedVector(vector.take(allRows(vector.length).reverse()), allRows(vector.length).reverse());
const packed = (vector) => PackedStrings.of(vector) ?? vector;

test.each([
  ['strings', STRING, fc.constantFrom('a', 'bc', 'é日', 'a', ''), [same, reordered, asDictionary, packed, packed]],
  ['longs', LONG, fc.oneof({ weight: 20, arbitrary: fc.integer() }, fc.constant(2n ** 60n)), [same, reordered]],
  ['booleans', BOOLEAN, fc.boolean(), [same]],
])('%s keep their values through any storage, cut and joined', (_, type, value, storages) => {
  const part = fc.tuple(fc.array(fc.option(value), { maxLength: 6 }), fc.constantFrom(...storages), fc.nat(6));
  const property = fc.property(fc.array(part, { maxLength: 4 }), (parts) => {
    const slices = parts.flatMap(([values, store, place]) => {
      const [vector, cut] = [store(vectorOf(type, values)), Math.min(place, values.length)];
      return [vector.slice(0, cut), vector.slice(cut, values.length)];
    });
    const expected = parts.flatMap(([values]) => values);
    const joined = concatVectors(type, slices);
    expect(joined.toArray()).toEqual(expected);
    expect([...(joined.validity() ?? expected.map(() => 1))]).toEqual(expected.map((item) => Number(item !== null)));
    expect(joined.take(Int32Array.of(-1, expected.length - 1)).toArray()).toEqual([null, expected.at(-1) ?? null]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
