import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareStrings } from './compare.js';
import { stringRanks } from './string-ranks.js';

const piece = fc.constantFrom(
  '',
  '\0',
  'a',
  'b',
  '~',
  '\x7f',
  'é',
  '\u03ff',
  '\uffff',
  '\uff5e',
  '\u{1f600}',
  'a long prefix ',
);
const text = fc.array(piece, { maxLength: 9 }).map((pieces) => pieces.join(''));

test('strings rank by code point, whatever their alphabet and however long they tie', () => {
  const property = fc.property(fc.array(fc.option(text), { maxLength: 300, size: 'max' }), (strings) => {
    const distinct = [...new Set(strings)].filter((value) => value !== null).sort(compareStrings);
    const { ranks, count } = stringRanks(strings);
    expect(count).toBe(distinct.length);
    expect(strings.map((value, row) => value && distinct[ranks[row]])).toEqual(strings);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
