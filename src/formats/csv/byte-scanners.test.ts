import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DATE, DOUBLE, INTEGER, LONG, TIMESTAMP } from '../../core/data-type.js';
import { encodeUtf8 } from '../../core/datum-text.js';
import { FormatOptions } from '../options.js';
import { ColumnReader } from './columns.js';
import { dialectOf } from './dialect.js';
import { Tokenizer } from './tokenizer.js';

const options = new FormatOptions({ timeZone: 'America/New_York' });
const NEAR_TIES = ['9007199254740993', '9007199254740992.5', '4503599627370497.5', '0.30000000000000004'];

test.each([
  ['integers', INTEGER, fc.stringMatching(/^[+-]?\d{0,11}[ .]?$/)],
  ['longs', LONG, fc.stringMatching(/^-?\d{1,20}$/)],
  [
    'doubles',
    DOUBLE,
    fc.oneof(fc.stringMatching(/^-?\d{0,18}\.?\d{0,20}$/), fc.double().map(String), fc.constantFrom(...NEAR_TIES)),
  ],
  ['fractions', DOUBLE, fc.stringMatching(/^[1-9]\d{0,3}\.\d{12,17}$/)],
  ['dates', DATE, fc.stringMatching(/^[012]\d{3}-[01]\d-[0-3][\dx]$/)],
  ['timestamps', TIMESTAMP, fc.stringMatching(/^[12]\d{3}-0\d-[0-3]\d[ T][0-2]\d:[0-6]\d:[0-6]\d(\.\d{0,7})?Z?$/)],
])('%s read from bytes as they do from text', (_, type, text) => {
  const reader = new ColumnReader(type, options);
  const { parse } = reader;
  const property = fc.property(
    fc.array(
      text.filter((cell) => cell.trim() !== ''),
      { minLength: 20, maxLength: 40 },
    ),
    fc.boolean(),
    (texts, isLong) => {
      const tokenizer = new Tokenizer(dialectOf(options), 1);
      tokenizer.scanWith([reader.earlyScanner]);
      const lines = texts.map((cell, row) => (row % 2 === 0 ? `${cell}\n` : `"${cell}"\n`));
      // Blank lines make the piece long enough for WebAssembly.
      const cells = tokenizer.split(encodeUtf8(lines.join('') + '\n'.repeat(isLong ? 20_000 : 0)), true);
      const vector = reader.read(cells, 0, (cell) => parse(cell) ?? null);
      expect(vector.toArray()).toEqual(texts.map((cell) => parse(cell) ?? null));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});
