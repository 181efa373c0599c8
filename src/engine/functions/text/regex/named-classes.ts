/** Java's predefined classes, each as the inside of a JavaScript bracket expression. */
import type { Scanner } from './scanner.js';

const WORD = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}';
const VISIBLE = '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}';

export const VERTICAL_SPACE = '\\n-\\r\\x85\\u2028\\u2029';

/** The usual meaning, then that under `(?U)`. */
const POSIX: ReadonlyMap<string, readonly [ascii: string, unicode: string]> = new Map([
  ['Lower', ['a-z', '\\p{Lowercase}']],
  ['Upper', ['A-Z', '\\p{Uppercase}']],
  ['ASCII', ['\\x00-\\x7f', '\\x00-\\x7f']],
  ['Alpha', ['A-Za-z', '\\p{Alphabetic}']],
  ['Digit', ['0-9', '\\p{Nd}']],
  ['Alnum', ['A-Za-z0-9', '\\p{Alphabetic}\\p{Nd}']],
  ['Punct', ['!-\\/:-@\\[-`\\{-~', '\\p{P}']],
  ['Graph', ['!-~', VISIBLE]],
  ['Print', [' -~', `${VISIBLE}\\p{Zs}`]],
  ['Blank', [' \\t', '\\p{Zs}\\t']],
  ['Cntrl', ['\\x00-\\x1f\\x7f', '\\p{Cc}']],
  ['XDigit', ['0-9A-Fa-f', '\\p{Nd}\\p{Hex_Digit}']],
  ['Space', [' \\t-\\r', '\\p{White_Space}']],
]);

const SHORTHANDS: Readonly<Record<string, readonly string[]>> = {
  d: ['0-9', '\\p{Nd}'],
  s: [' \\t-\\r', '\\p{White_Space}'],
  w: ['\\w', WORD],
  h: [' \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000'],
  v: [VERTICAL_SPACE],
};

/** By the name in lower case, without underscores, as it follows `Is` or `java`. */
const PROPERTIES: ReadonlyMap<string, string> = new Map([
  ['alphabetic', '\\p{Alphabetic}'],
  ['assigned', '\\p{Assigned}'],
  ['control', '\\p{Cc}'],
  ['digit', '\\p{Nd}'],
  ['hexdigit', '\\p{Nd}\\p{Hex_Digit}'],
  ['ideographic', '\\p{Ideographic}'],
  ['letter', '\\p{L}'],
  ['letterordigit', '\\p{L}\\p{Nd}'],
  ['lowercase', '\\p{Lowercase}'],
  ['punctuation', '\\p{P}'],
  ['titlecase', '\\p{Lt}'],
  ['uppercase', '\\p{Uppercase}'],
  ['whitespace', '\\p{White_Space}'],
  ['word', WORD],
]);

const JAVA_WHITESPACE = '\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000';

/** JavaScript has no Unicode blocks. These are the ones that text cleaning uses. */
const BLOCKS: ReadonlyMap<string, string> = new Map([
  ['basiclatin', '\\x00-\\x7f'],
  ['latin1supplement', '\\x80-\\xff'],
  ['combiningdiacriticalmarks', '\\u0300-\\u036f'],
  ['greek', '\\u0370-\\u03ff'],
  ['cyrillic', '\\u0400-\\u04ff'],
  ['hebrew', '\\u0590-\\u05ff'],
  ['arabic', '\\u0600-\\u06ff'],
  ['hiragana', '\\u3040-\\u309f'],
  ['katakana', '\\u30a0-\\u30ff'],
  ['cjkunifiedideographs', '\\u4e00-\\u9fff'],
]);

/** What a class of one case becomes under `(?i)`. */
const CASELESS: ReadonlyMap<string, string> = new Map([
  ['a-z', 'A-Za-z'],
  ['A-Z', 'A-Za-z'],
  ['\\p{Ll}', '\\p{LC}'],
  ['\\p{Lu}', '\\p{LC}'],
  ['\\p{Lt}', '\\p{LC}'],
  ['\\p{Lowercase}', '\\p{Cased}'],
  ['\\p{Uppercase}', '\\p{Cased}'],
]);

export function shorthandItems(letter: string, scanner: Scanner): string {
  const [ascii, unicode = ascii] = SHORTHANDS[letter.toLowerCase()];
  return scanner.flags.has('U') ? unicode : ascii;
}

function ifKnown(property: string): string | undefined {
  try {
    return new RegExp(`\\p{${property}}`, 'u').source;
  } catch {
    return undefined;
  }
}

function category(name: string): string | undefined {
  return /^[A-Z][a-zC]?$/.test(name) ? ifKnown(`gc=${name}`)?.replace('gc=', '') : undefined;
}

function script(name: string): string | undefined {
  if (!/^\w+$/.test(name)) return undefined;
  return ifKnown(`Script=${name.toLowerCase().replace(/(?<=^|_)[a-z]/g, (letter) => letter.toUpperCase())}`);
}

function findProperty(text: string, scanner: Scanner): string | undefined {
  const [, prefix, name] = /^(Is|In|java|\w+=)?([^]*)$/.exec(text) as RegExpExecArray;
  const loose = name.toLowerCase().replace(/[ _-]/g, '');
  if (!prefix) return POSIX.get(name)?.[Number(scanner.flags.has('U'))] ?? category(name);
  if (prefix === 'Is') return PROPERTIES.get(loose) ?? POSIX.get(name)?.[1] ?? category(name) ?? script(name);
  if (/^(sc|script)=$/i.test(prefix)) return script(name);
  if (/^(gc|general_category)=$/i.test(prefix)) return category(name);
  if (text === 'javaWhitespace') return JAVA_WHITESPACE;
  const items = (prefix === 'java' ? PROPERTIES : BLOCKS).get(loose);
  if (items === undefined) throw scanner.unsupported(`\\p{${text}}`);
  return items;
}

/** The class that `\p{name}` stands for. */
export function propertyItems(name: string, scanner: Scanner): string {
  const items = findProperty(name, scanner);
  if (items === undefined) throw scanner.invalid(`there is no class \\p{${name}}`);
  return (scanner.flags.has('i') && CASELESS.get(items)) || items;
}
