import * as arrow from '@uwdata/flechette';
import { describe, expect, it } from 'vitest';
import type { Field } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { NotSupportedError, ValueError } from '../../core/errors.js';
import type { Table } from '../../core/table.js';
import { simpleString } from '../../core/type-names.js';
import { vectorOf } from '../../core/vector-builder.js';
import '../../index.js';
import { parseSchema } from '../../parser/data-types.js';
import { tableFromArrow, tableToArrow } from './index.js';

function tableOf(ddl: string, values: Datum[]): Table {
  const { fields } = parseSchema(`v ${ddl}`) as { fields: readonly Field[] };
  return { fields, columns: [vectorOf(fields[0].type, values)], length: values.length };
}

function foreign(values: unknown[], type: arrow.DataType): [type: string, values: Datum[]] {
  const written = arrow.tableFromColumns({ v: arrow.columnFromArray(values, type) });
  const { fields, columns } = tableFromArrow(arrow.tableToIPC(written, { format: 'file' }) as Uint8Array);
  return [simpleString(fields[0].type), columns[0].toArray()];
}

describe('Arrow', () => {
  it.each<[string, Datum[]]>([
    ['void', [null]],
    ['boolean', [true, false]],
    ['tinyint', [-128, 127]],
    ['bigint', [-1, 2 ** 53 - 1, 1 - 2 ** 53, 2n ** 53n, -(2n ** 53n), 2n ** 63n - 1n, -(2n ** 63n)]],
    ['double', [NaN, -0, Infinity, 5e-324]],
    ['decimal(38,10)', [10n ** 38n - 1n, 1n - 10n ** 38n, -1n]],
    ['string', ['', 'plain']],
    ['string', ['\uFEFFé', '😀', '']],
    ['binary', [Uint8Array.of(0, 255), Uint8Array.of()]],
    ['date', [-719162, 2932896]],
    ['timestamp', [-1, 253402300799999999n]],
    ['timestamp_ntz', [1]],
    ['interval day to second', [-1]],
    ['interval year to month', [-13]],
    ['interval', [[1, -2, 3]]],
    ['array<array<int>>', [[[1, null], null, []], []]],
    ['map<string,struct<a:date,b:void>>', [{ keys: ['x', 'y'], values: [[1, null], null] }]],
  ])('keeps every %s', (ddl, values) => {
    for (const items of [values, [null, ...values, null], []]) {
      const table = tableOf(ddl, items);
      const read = tableFromArrow(tableToArrow(table));
      expect(read.fields).toEqual(table.fields);
      expect(read.columns[0].toArray()).toEqual(items);
    }
  });

  it('joins the batches of a long table, from bytes at any offset', () => {
    const values = Array.from({ length: 70_000 }, (_, row) => (row % 7 === 0 ? null : row));
    const shifted = Buffer.concat([Buffer.alloc(3), tableToArrow(tableOf('bigint', values))]).subarray(3);
    expect(tableFromArrow(shifted).columns[0].toArray()).toEqual(values);
  });

  it('reads the types that Spark never writes', () => {
    expect(foreign([255], arrow.uint8())).toEqual(['smallint', [255]]);
    expect(foreign([2 ** 32 - 1], arrow.uint32())).toEqual(['bigint', [2 ** 32 - 1]]);
    expect(foreign([2n ** 64n - 1n], arrow.uint64())).toEqual(['decimal(20,0)', [2n ** 64n - 1n]]);
    expect(foreign(['b', null, 'b'], arrow.dictionary(arrow.utf8()))).toEqual(['string', ['b', null, 'b']]);
    expect(foreign([2000], arrow.timestamp(arrow.TimeUnit.SECOND))).toEqual(['timestamp_ntz', [2_000_000]]);
    expect(foreign([[1, 2]], arrow.fixedSizeList(arrow.int32(), 2))).toEqual(['array<int>', [[1, 2]]]);
  });

  it('refuses what it would lose or cannot read', () => {
    expect(() => foreign([1n], arrow.duration(arrow.TimeUnit.NANOSECOND))).toThrow(ValueError);
    expect(() => foreign([1], arrow.timeSecond())).toThrow(NotSupportedError);
    expect(() => tableFromArrow(new Uint8Array(0))).toThrow(ValueError);
    expect(() => tableFromArrow(Buffer.from('a,b\n1,2\n3,4\n'))).toThrow(ValueError);
  });
});
