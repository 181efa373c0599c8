import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DATE, DOUBLE, INTEGER, LONG, SHORT, STRING } from '../../core/data-type.js';
import { encodeUtf8 } from '../../core/datum-text.js';
import { FormatOptions } from '../options.js';
import { ColumnReader } from './columns.js';
import { dialectOf } from './dialect.js';
import { PlainRecords } from './plain-records.js';
import { Tokenizer } from './tokenizer.js';

const TYPES = [INTEGER, DOUBLE, STRING, LONG, DATE, SHORT];
const ODD_CELLS = [
  '',
  ' ',
  '-',
  '.',
  '-.',
  '-0',
  '-0.0',
  '1.2.3',
  '1-',
  '#',
  '""',
  '"a""b"',
  '"a\\"b"',
  '"1" ',
  '"x\ny"',
  'é',
];

const number = fc.stringMatching(/^-?\d{0,16}([.,]\d{0,9})?$/);
const cell = fc.oneof(
  { weight: 12, arbitrary: fc.oneof(number, fc.integer().map(String), fc.constant('2024-02-29')) },
  { weight: 2, arbitrary: fc.oneof(number, fc.stringMatching(/^[a-z ,;]{1,40}$/)).map((text) => `"${text}"`) },
  { weight: 1, arbitrary: fc.constantFrom(...ODD_CELLS) },
);
const record = fc.oneof(
  { weight: 20, arbitrary: fc.array(cell, { minLength: TYPES.length, maxLength: TYPES.length }) },
  { weight: 1, arbitrary: fc.array(cell, { maxLength: 8 }) },
);

/** A limit on the rows keeps the tokenizer in JavaScript. */
function read(bytes, options, maxRows) {
  const readers = TYPES.map((type) => new ColumnReader(type, options));
  const tokenizer = new Tokenizer(dialectOf(options), TYPES.length);
  tokenizer.scanWith(readers.map((reader) => reader.earlyScanner));
  const cells = tokenizer.split(bytes, false, maxRows);
  const columns = readers.map((reader, column) => reader.read(cells, column, (text) => reader.parse(text) ?? null));
  return [
    tokenizer.consumed,
    cells.bounds.subarray(0, cells.length * cells.stride).join(),
    ...columns.map((column) =>
      column
        .toArray()
        .map((value) => (Object.is(value, -0) ? '-0' : String(value)))
        .join(),
    ),
  ];
}

test.each([
  [{}, '\n'],
  [{ sep: ';', decimal: ',', comment: '#' }, '\r\n'],
  [{ sep: '\t', multiLine: 'true', escape: '"' }, '\n'],
  [{ sep: ' ', quote: '', lineSep: '|' }, '|'],
])('WebAssembly splits and parses as JavaScript does, under %j', (settings, lineEnd) => {
  const options = new FormatOptions(settings);
  const property = fc.property(fc.array(record, { minLength: 60, maxLength: 60 }), (records) => {
    const lines = records.map((cells) => cells.join(settings.sep ?? ',') + lineEnd).join('');
    const bytes = encodeUtf8(lines.repeat(50));
    expect(read(bytes, options, Infinity)).toEqual(read(bytes, options, 1e9));
  });
  fc.assert(property, { seed: 1, numRuns: 12 });
});

test('a line longer than the kernel can hold is left to JavaScript', () => {
  const options = new FormatOptions({});
  const bytes = encodeUtf8(`1,2,a,3,,4\n5,6,${'x'.repeat(300_000)},7,,8\n${'9,1.5,b,2,,3\n'.repeat(20_000)}`);
  expect(read(bytes, options, Infinity)).toEqual(read(bytes, options, 1e9));
});

test('plain records do go to the kernel, up to the first that is not', () => {
  const bytes = encodeUtf8('1,"a"\r\n2,b\r\n3\r\n4,c\r\n');
  const plain = PlainRecords.in(bytes, dialectOf(new FormatOptions({})), 2, []);
  expect([plain.split(0), plain.position]).toEqual([2, 12]);
});

test('the kernel itself reads doubles as programs print them', () => {
  const values = Array.from({ length: 20_000 }, (_, i) => Math.sin(i + 1) * 10 ** ((i % 14) - 2)).filter(
    (value) => Math.abs(value) > 1e-5,
  );
  const options = new FormatOptions({});
  const tokenizer = new Tokenizer(dialectOf(options), 1);
  tokenizer.scanWith([new ColumnReader(DOUBLE, options).earlyScanner]);
  const [scanned] = tokenizer.split(encodeUtf8(`${values.join('\n')}\n`), true).scanned;
  expect(values.filter((value, row) => scanned.values[row] !== value)).toEqual([]);
});
