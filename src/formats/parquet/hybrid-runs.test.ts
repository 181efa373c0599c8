import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeRuns, packedRun } from './hybrid-runs.js';

test('codes of any width are unpacked as they were packed', () => {
  const runs = fc
    .integer({ min: 1, max: 24 })
    .chain((width) =>
      fc.tuple(fc.constant(width), fc.array(fc.nat(2 ** width - 1), { minLength: 1, maxLength: 100, size: 'max' })),
    );
  const property = fc.property(runs, ([width, codes]) => {
    expect([...decodeRuns(packedRun(Int32Array.from(codes), width), width, codes.length)]).toEqual(codes);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("reads the example in Parquet's specification, and a repeated run after it", () => {
  const bytes = Uint8Array.of(0b11, 0b10001000, 0b11000110, 0b11111010, 0b100, 5);
  expect([...decodeRuns(bytes, 3, 10)]).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 5, 5]);
});
