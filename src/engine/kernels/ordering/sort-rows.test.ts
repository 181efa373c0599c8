import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomStream } from '../../../../scripts/bench/data-shapes.js';
import { DOUBLE, LONG, STRING } from '../../../core/data-type.js';
import { vectorOf } from '../../../core/vector-builder.js';
import { comparatorFor } from './compare.js';
import { groupRows } from './group-rows.js';
import { sortRows } from './sort-rows.js';

const LENGTH = 150;
const columnOf = (type, values) =>
  fc
    .array(fc.option(values, { freq: 8 }), { minLength: LENGTH, maxLength: LENGTH })
    .map((items) => vectorOf(type, items));

const column = fc.oneof(
  columnOf(DOUBLE, fc.double()),
  columnOf(DOUBLE, fc.double({ min: 0, max: 1, noNaN: true })),
  columnOf(DOUBLE, fc.constantFrom(0, -0, NaN, Infinity, -Infinity, 1.5)),
  columnOf(LONG, fc.integer({ min: -3, max: 3 })),
  columnOf(LONG, fc.integer()),
  columnOf(LONG, fc.constantFrom(2n ** 60n, 2n ** 60n + 1n, -(2n ** 63n), 7)),
  columnOf(STRING, fc.constantFrom('', 'a', 'B', '\uff5e', '\u{1f600}')),
);
const keys = fc.array(fc.record({ vector: column, ascending: fc.boolean(), nullsFirst: fc.boolean() }), {
  minLength: 1,
  maxLength: 3,
});
const rows = Array.from({ length: LENGTH }, (_, row) => row);

function compareRows(sortKeys, left, right) {
  for (const { vector, ascending, nullsFirst } of sortKeys) {
    const [a, b] = [vector.get(left), vector.get(right)];
    const order =
      a === null || b === null
        ? (Number(b === null) - Number(a === null)) * (nullsFirst ? 1 : -1)
        : comparatorFor(vector.type)(a, b) * (ascending ? 1 : -1);
    if (order !== 0) return order;
  }
  return 0;
}

test('rows sort as a stable comparison sort would, and the boundaries part the ties', () => {
  fc.assert(
    fc.property(keys, (sortKeys) => {
      const expected = rows.toSorted((left, right) => compareRows(sortKeys, left, right));
      const starts = rows.filter((i) => i === 0 || compareRows(sortKeys, expected[i - 1], expected[i]) !== 0);
      const { order, boundaries } = sortRows(sortKeys, LENGTH);
      expect([...(order ?? rows)]).toEqual(expected);
      expect([...boundaries(sortKeys.length)]).toEqual([...starts, LENGTH]);
    }),
    { seed: 4, numRuns: 300 },
  );
});

test('each row joins the group of the first row that equals it', () => {
  fc.assert(
    fc.property(keys, (sortKeys) => {
      const { ids, firstRows } = groupRows(
        sortKeys.map((key) => key.vector),
        LENGTH,
      );
      const expected = rows.map((row) => rows.find((other) => compareRows(sortKeys, row, other) === 0));
      expect(Array.from(ids, (id) => firstRows[id])).toEqual(expected);
      expect([...firstRows]).toEqual([...new Set(expected)]);
    }),
    { seed: 5, numRuns: 150 },
  );
});

test.each([
  ['few whole numbers', (random) => Math.floor(random() * 50)],
  ['even', (random) => random()],
  ['heavy tails', (random) => Math.tan(Math.PI * (random() - 0.5)) ** 3],
  ['every magnitude', (random) => 10 ** (600 * random() - 300)],
  ['one far value, and ties', (random) => (random() < 1e-4 ? Infinity : Math.floor(random() * 3) / 7)],
])('runs too long for one block sort too: %s', (_, valueAt) => {
  const random = randomStream(9);
  const many = Array.from({ length: 80_000 }, (_, row) => row);
  const sortKeys = [() => Math.floor(random() * 2), () => valueAt(random)].map((next) => ({
    vector: vectorOf(DOUBLE, many.map(next)),
    ascending: true,
    nullsFirst: true,
  }));
  const expected = many.toSorted((left, right) => compareRows(sortKeys, left, right));
  const starts = many.filter((i) => i === 0 || compareRows(sortKeys, expected[i - 1], expected[i]) !== 0);
  const { order, boundaries } = sortRows(sortKeys, many.length);
  expect(order.join()).toBe(expected.join());
  expect(boundaries(2).join()).toBe([...starts, many.length].join());
});
