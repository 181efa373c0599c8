/** Random rows for the table `t`. */
import { CalendarDate, Decimal, Duration, float, Timestamp, tuple, type Input } from '../../src/index.js';
import type { Random } from './random.js';

export type TableRow = Readonly<Record<string, Input>>;

interface Domain {
  readonly type: string;
  /** Few enough to make ties. */
  readonly ordinary: readonly Input[];
  readonly extreme: readonly Input[];
}

const floats = (...values: number[]): Input[] => values.map((value) => float(value));
const decimals = (text: string): Input[] => text.split(' ').map((digits) => new Decimal(digits));
const dates = (text: string): Input[] => text.split(' ').map((day) => new CalendarDate(day));
const times = (text: string): Input[] => text.split(' ').map((time) => new Timestamp(time));
const SMALL = [0, 1, 2, 3, -1, -7, 10, 42];

const INT: Domain = { type: 'int', ordinary: SMALL, extreme: [2 ** 31 - 1, -(2 ** 31), 16_777_217, 65_536, -46_341] };

const DOUBLE: Domain = {
  type: 'double',
  ordinary: floats(0, 1, -1, 0.1, 0.2, 0.5, 2.5, -3.5, 1 / 3, 100, 1234.5678),
  extreme: floats(NaN, Infinity, -Infinity, -0, 1e16, 2e23, 1e-7, 5e-324, Number.MAX_VALUE, 2 ** 63, -(2 ** 31) - 0.5),
};

const TEXT: Domain = {
  type: 'string',
  ordinary: ['a', 'b', 'ab', 'Ab', 'a,b,,c', 'hello world', '', ' pad ', 'x1y22'],
  extreme: ['é', 'ßİ', '日本語', '😀a', '\uFF5E', 'a\tb\n', '%_\\', "it's", 'ΑΣ'],
};

export const COLUMNS: Readonly<Record<string, Domain>> = {
  g: { type: 'int', ordinary: [1, 2, 3], extreme: [0] },
  b: { type: 'boolean', ordinary: [true, false], extreme: [true] },
  y: { type: 'tinyint', ordinary: SMALL, extreme: [127, -128] },
  h: { type: 'smallint', ordinary: SMALL, extreme: [32_767, -32_768] },
  i: INT,
  j: INT,
  l: {
    type: 'bigint',
    ordinary: [...SMALL, 1_700_000_000],
    extreme: [2n ** 63n - 1n, -(2n ** 63n), 2n ** 53n + 1n, 2 ** 53 - 1, 2n ** 62n + 2n ** 38n + 1n, -(2 ** 32)],
  },
  f: {
    type: 'float',
    ordinary: floats(0, 1, -1.5, 0.1, 2.5, 100.25),
    extreme: floats(NaN, Infinity, -Infinity, -0, 3.4e38, 1e-45, 16_777_216, 1e10),
  },
  d: DOUBLE,
  e: DOUBLE,
  p: {
    type: 'decimal(10,2)',
    ordinary: decimals('0 1 2.5 -0.05 19.99 -7.25'),
    extreme: decimals('99999999.99 -128.5'),
  },
  q: {
    type: 'decimal(38,18)',
    ordinary: decimals('0 1 0.333333333333333333 -2.5 1234.5678'),
    extreme: decimals('99999999999999999999.999999999999999999 -0.000000000000000001 9223372036854775808'),
  },
  s: TEXT,
  u: TEXT,
  n: {
    type: 'string',
    ordinary: ['0', '1', '-7', ' 12 ', '+3', '2024'],
    extreme: ['1.5', '1e3', '.5', '1.', 'NaN', '-inf', '1d', '2147483648', '9223372036854775808', '', 'true', '1e40'],
  },
  dt: {
    type: 'date',
    ordinary: dates('2024-01-31 2024-02-29 2024-03-01 2024-03-10 2023-12-31 2021-01-03'),
    extreme: dates('1970-01-01 1969-12-31 1900-02-28 1582-10-04 9999-12-31'),
  },
  ts: {
    type: 'timestamp',
    ordinary: times('2024-03-10T07:00:00 2024-03-10T06:59:59.5 2024-02-29T12:34:56.789012 2023-11-05T05:30:00'),
    extreme: times('1970-01-01T00:00:00 1969-12-31T23:59:59.999999 2300-01-01T00:00:00.000001 1900-01-01T00:00:00'),
  },
  dur: {
    type: 'interval day to second',
    ordinary: [0, 1_500_000, 86_400_000_000, -3_600_000_000].map((micros) => new Duration(micros)),
    extreme: [new Duration(-1)],
  },
  bin: { type: 'binary', ordinary: [Uint8Array.of(97), Uint8Array.of(97, 98)], extreme: [Uint8Array.of()] },
  ai: { type: 'array<int>', ordinary: [[1, 2, 3], [3, 1, 3], [2], []], extreme: [[null], [2, null, 1, null]] },
  ad: { type: 'array<double>', ordinary: [floats(1.5, 0), floats(2)], extreme: [floats(NaN, -0, 0, NaN), [null]] },
  sa: { type: 'array<string>', ordinary: [['a', 'b'], ['b', 'b', ''], []], extreme: [['😀', null, '\uFF5E']] },
  mp: { type: 'map<string,int>', ordinary: [{ a: 1, b: 2 }, { b: 3 }, {}], extreme: [{ '': 0, a: null }] },
  st: { type: 'struct<x:int,z:string>', ordinary: [tuple(1, 'a'), tuple(2, 'b')], extreme: [tuple(null, null)] },
};

/** `id` numbers the rows. */
export function randomRows(random: Random): TableRow[] {
  const [nullPercent, extremePercent] = [random.pick([0, 15, 15, 60]), random.pick([0, 10, 50])];
  return random.list(random.pick([0, 1, 2, 5, 8, 8, 12, 12, 25]), (id) => {
    const cells = Object.entries(COLUMNS).map(([name, { ordinary, extreme }]) => {
      return [
        name,
        random.chance(nullPercent) ? null : random.pick(random.chance(extremePercent) ? extreme : ordinary),
      ];
    });
    return { id, ...Object.fromEntries(cells) };
  });
}
