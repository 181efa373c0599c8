import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  arrayType,
  BOOLEAN,
  decimalType,
  DOUBLE,
  LONG,
  mapType,
  STRING,
  structType,
  TIMESTAMP,
} from '../../core/data-type.js';
import { VOID, YEAR_MONTH_INTERVAL, type DataType } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { toLong } from '../../core/long.js';
import { vectorOf } from '../../core/vector-builder.js';
import '../../index.js';
import { ParquetFile } from './reader.js';
import { ParquetEncoder } from './writer.js';

type Typed = readonly [DataType, fc.Arbitrary<Datum>];

const ATOMS: Typed[] = [
  [BOOLEAN, fc.boolean()],
  [YEAR_MONTH_INTERVAL, fc.integer()],
  [LONG, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(toLong)],
  [TIMESTAMP, fc.bigInt(-(2n ** 62n), 2n ** 62n).map(toLong)],
  [DOUBLE, fc.constantFrom(0, -0, NaN, 1.5, Infinity)],
  [STRING, fc.constantFrom('', 'a', '\ufeffé', '😀')],
  [decimalType(19, 2), fc.bigInt(1n - 10n ** 19n, 10n ** 19n - 1n)],
];

const orNull = (values: fc.Arbitrary<Datum>): fc.Arbitrary<Datum> => fc.option(values, { freq: 4 });

function typed(depth: number): fc.Arbitrary<Typed> {
  if (depth === 0) return fc.constantFrom(...ATOMS);
  const inner = typed(depth - 1);
  return fc.oneof(
    inner,
    inner.map(([type, values]): Typed => [arrayType(type), fc.array(orNull(values), { maxLength: 3 })]),
    fc.tuple(inner, inner).map(([[first, firsts], [second, seconds]]): Typed => [
      structType([
        { name: 'a.b', type: first, nullable: true },
        { name: 'constructor', type: second, nullable: true },
      ]),
      fc.tuple(orNull(firsts), orNull(seconds)),
    ]),
    fc
      .tuple(inner, inner)
      .map(([[key, keys], [value, values]]): Typed => [
        mapType(key, value),
        fc
          .array(fc.tuple(keys, orNull(values)), { maxLength: 2 })
          .map((pairs) => ({ keys: pairs.map(([k]) => k), values: pairs.map(([, v]) => v) })),
      ]),
  );
}

function roundTrip(type: DataType, values: readonly Datum[]): Datum[] {
  const fields = [{ name: 'c', type, nullable: true }];
  const encoder = new ParquetEncoder(fields, { codec: 'SNAPPY' });
  const bytes = Buffer.concat([
    encoder.add({ fields, columns: [vectorOf(type, values)], length: values.length }),
    encoder.finish(),
  ]);
  const file = new ParquetFile(bytes.length, (start, length) => new Uint8Array(bytes.subarray(start, start + length)));
  expect(file.fields()).toEqual(fields);
  return [...file.read({ fields, maxRows: Infinity, sameName: (left, right) => left === right })].flatMap(
    ({ columns }) => columns[0].toArray(),
  );
}

test('any nesting of values and nulls reads back', () => {
  const columns = typed(3).chain(([type, values]) =>
    fc.tuple(fc.constant(type), fc.array(orNull(values), { maxLength: 30, size: 'max' })),
  );
  const property = fc.property(columns, ([type, values]) => void expect(roundTrip(type, values)).toEqual(values));
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a column of type void reads back', () => {
  expect(roundTrip(VOID, [null, null])).toEqual([null, null]);
});

test('a column of several pages and batches reads back', () => {
  const values = Array.from({ length: 140_000 }, (_, row) => (row % 7 === 0 ? null : [row / 2, -row]));
  expect(JSON.stringify(roundTrip(arrayType(DOUBLE), values))).toBe(JSON.stringify(values));
});
