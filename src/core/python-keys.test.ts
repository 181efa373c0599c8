import { expect, test } from 'vitest';
import { Decimal } from './decimal.js';
import { float } from './float.js';
import { hashKey, ValueKeyedMap } from './python-keys.js';
import { compareValues } from './python-order.js';
import { Row } from './row.js';
import { CalendarDate, Timestamp } from './temporal-values.js';
import { tuple } from './value.js';

/** The values in a group are equal in Python, and unequal to those of every other group. */
const GROUPS = [
  [1, 1n, true, float(1), new Decimal('1.00')],
  [0, -0, false, new Decimal('0.0')],
  [0.5, new Decimal('0.50')],
  [0.1],
  [new Decimal('0.1'), new Decimal('0.10')],
  [2 ** 60, 2n ** 60n, new Decimal(2n ** 60n)],
  [2n ** 60n + 1n],
  [1000, new Decimal('1e3')],
  ['1'],
  [null, undefined],
  ['\0None'],
  [tuple(1, 'a'), [float(1), 'a'], Row({ n: 1, text: 'a' })],
  [tuple('1', 'a')],
  [tuple('1,a')],
  [new CalendarDate(0)],
  [new Timestamp(0), new Date(0)],
];

test('values share a key exactly if Python holds them equal', () => {
  const keys = GROUPS.map((group) => new Set(group.map(hashKey)));
  expect(keys.map(({ size }) => size)).toEqual(GROUPS.map(() => 1));
  expect(new Set(keys.flatMap((group) => [...group])).size).toBe(GROUPS.length);
});

test('a map keeps the first of equal keys, until it is deleted', () => {
  const map = new ValueKeyedMap([
    [1, 'a'],
    [true, 'b'],
  ]);
  expect([...map]).toEqual([[1, 'b']]);
  map.delete(float(1));
  expect([...map.set(true, 'c')]).toEqual([[true, 'c']]);
});

test('numbers of every kind are ordered by their exact values', () => {
  const ascending = [
    -Infinity,
    false,
    new Decimal('0.1'),
    0.1,
    float(1),
    2 ** 60,
    2n ** 60n + 1n,
    new Decimal('1e400'),
    Infinity,
  ];
  expect([...ascending].reverse().sort(compareValues)).toEqual(ascending);
  expect(() => compareValues(new CalendarDate(0), new Timestamp(0))).toThrow("'<' not supported");
});
