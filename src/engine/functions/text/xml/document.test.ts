import { expect, test } from 'vitest';
import { NotSupportedError } from '../../../../core/errors.js';
import { parseXml, textOf } from './document.js';

test.each(['<a>', '<a></b>', '<a/><b/>', 'x<a/>', '<a>&nbsp;</a>', '<a>&</a>', '<a x="1" x="2"/>', '<a x=1/>', ' '])(
  'rejects %s',
  (xml) => expect(() => parseXml(xml)).toThrow('malformed'),
);

test('refuses a DTD, so that no entity is ever fetched or expanded', () => {
  expect(() => parseXml('<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>')).toThrow(NotSupportedError);
});

test('deep nesting needs no deep stack', () => {
  expect(textOf(parseXml(`${'<a>'.repeat(50_000)}x${'</a>'.repeat(50_000)}`))).toBe('x');
});
