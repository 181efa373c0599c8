import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NotSupportedError } from '../../../../core/errors.js';
import { JavaPattern } from './java-pattern.js';

const compile = (pattern: string): JavaPattern => new JavaPattern(pattern, 'rlike');
const marked = (pattern: string, text: string): string => compile(pattern).replaceAll(text, '<$0>');

describe('matches as Java does', () => {
  test.each([
    ['a$', 'a\na\r\n', 'a\n<a>\r\n'],
    ['a\\z', 'a\n', 'a\n'],
    ['(?m)^', 'a\r\nb\n', '<>a\r\n<>b\n'],
    ['.+', 'a\x85b', '<a>\x85<b>'],
    ['(?s).', '\n😀', '<\n><😀>'],
    ['\\s', ' \xa0', '< >\xa0'],
    ['\\bf', 'éf f', 'éf <f>'],
    ['(?U)\\w+', 'été', '<été>'],
    ['[a-e&&[^bd]]', 'abcd', '<a>b<c>d'],
    ['[^a[b]]', 'abc', 'ab<c>'],
    ['[]a]+', 'a]', '<a]>'],
    ['[\\d-x]+', '1-xa', '<1-x>a'],
    ['(?i)[^a]', 'aAb', 'aA<b>'],
    ['(?i)é', 'éÉ', '<é>É'],
    ['(?iu)é', 'éÉ', '<é><É>'],
    ['((?i)a)b', 'AbAB', '<Ab>AB'],
    ['(?i)(a)\\1', 'aA', '<aA>'],
    ['a*+a', 'aa', 'aa'],
    ['(?>a|ab)c', 'abc ac', 'abc <ac>'],
    ['\\Q.*\\E+', '.**a', '<.**>a'],
    ['(?x) a \\  b # comment', 'a b', '<a b>'],
    ['\\p{Punct}\\p{IsLatin}', '$é', '<$é>'],
    ['\\0101\\x42\\uD83D\\uDE00\\_}', 'AB😀_}', '<AB😀_}>'],
    ['(a)\\11', 'aa1', '<aa1>'],
  ])('%s', (pattern, text, expected) => expect(marked(pattern, text)).toBe(expected));
});

test('the groups that make a match atomic do not shift the numbers of the others', () => {
  expect(compile('(a)++(?>(b))(?<last>c)\\2').replaceAll('aabcb', '${last}$2$1')).toBe('cba');
});

test.each(['(', ')', '[a', '*a', 'a**', 'a{', 'a{,2}', 'a{2,1}', '[z-a]', '\\y', '\\', '(?P<n>a)', '\\p{foo}'])(
  'rejects %s',
  (pattern) => expect(() => compile(pattern)).toThrow('INVALID_PARAMETER_VALUE.PATTERN'),
);

test.each(['\\Ga', '\\X', '(a)?\\1', '(a)(?i)\\1', '(?<=a++)b', '\\p{InThai}'])('refuses %s', (pattern) =>
  expect(() => compile(pattern)).toThrow(NotSupportedError),
);

test('refuses to read a group that JavaScript has forgotten, but only then', () => {
  const pattern = compile('(?:(a)|b)+');
  expect(pattern.replaceAll('ba', '$1')).toBe('a');
  expect(() => pattern.replaceAll('ab', '$1')).toThrow(NotSupportedError);
});

test('any text either compiles or gets one of our own errors', () => {
  const tokens = [...'ab^$.|()[]{}*+?-,&\\<>=!:12iQEkp', '(?', '{1}', '&&', '(?i)', '\\k<', '😀'];
  const outcome = (pattern: string): string => {
    try {
      return compile(pattern).constructor.name;
    } catch (error) {
      return (error as Error).name;
    }
  };
  const property = fc.property(fc.array(fc.constantFrom(...tokens), { maxLength: 8 }), (parts) => {
    expect(['JavaPattern', 'SparkRuntimeException', 'NotSupportedError']).toContain(outcome(parts.join('')));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
