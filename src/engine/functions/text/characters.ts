/** Functions that count or change a string's characters one by one. */
import { BOOLEAN, INTEGER, STRING } from '../../../core/data-type.js';
import { encodeUtf8 } from '../../../core/datum-text.js';
import type { Long } from '../../../core/long.js';
import { mismatch } from '../../expressions/mismatch.js';
import { strictNode } from '../../expressions/row-wise.js';
import * as arg from '../arguments.js';
import { callText, constantOrNull, scalar, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { cachedCompiler } from '../../../core/compile-cache.js';
import { lengthOf, textOrBytes, type TextOrBytes } from './text-or-bytes.js';

/** The four Latin digraphs whose title case, such as ǅ, is neither upper nor lower. */
const DIGRAPHS = 'ǆǉǌǳ';

function byteCount(value: TextOrBytes): number {
  return (typeof value === 'string' ? encodeUtf8(value) : value).length;
}

function titleCase(letter: string): string {
  if (DIGRAPHS.includes(letter)) return String.fromCharCode(letter.charCodeAt(0) - 1);
  const [first, ...rest] = letter.toUpperCase();
  return first + rest.join('').toLowerCase();
}

/** Where a character is listed twice, its first replacement counts. */
function translator(matching: string, replacements: string): (text: string) => string {
  const to = Array.from(replacements);
  const substitutes = new Map(Array.from(matching, (from, at) => [from, to[at] ?? ''] as const).reverse());
  return (text) => {
    let result = '';
    for (const character of text) result += substitutes.get(character) ?? character;
    return result;
  };
}

const translatorFor = cachedCompiler((matching) => cachedCompiler((to) => translator(matching, to)));

const mask: FunctionDefinition = (site) => {
  const defaults = ['X', 'x', 'n', null].map((value) => arg.optional(arg.string, STRING, value));
  const args = arg.check(site, [arg.exactString, ...defaults]);
  const sql = callText('mask', args);
  const [upper, lower, digit, other] = args.slice(1).map((node) => {
    const value = constantOrNull(site, node, 'a substitute') as string | null;
    if (value === null || lengthOf(value) === 1) return value;
    throw mismatch('INPUT_SIZE_NOT_ONE', sql, `"${node.sql}" must be one character`);
  });
  const kinds = new RegExp('(\\p{Lu})|(\\p{Ll})|(\\p{Nd})|[^]', 'gu');
  const substitute = (character: string, isUpper?: string, isLower?: string, isDigit?: string): string => {
    if (isUpper || isLower) return (isUpper ? upper : lower) ?? character;
    return (isDigit ? digit : other) ?? character;
  };
  const compute = (input: string): string => input.replace(kinds, substitute);
  return strictNode({ type: STRING, sql, children: [args[0]], nullable: true, compute });
};

function passesLuhnCheck(digits: string): boolean {
  if (!/^\d+$/.test(digits)) return false;
  const terms = Array.from(digits, (digit, at) => Number(digit) * ((digits.length - at) % 2 === 0 ? 2 : 1));
  return terms.reduce((sum, term) => sum + (term > 9 ? term - 9 : term), 0) % 10 === 0;
}

const length = scalar([textOrBytes], INTEGER, lengthOf);
const upper = scalar([arg.string], STRING, (text) => text.toUpperCase());
const lower = scalar([arg.string], STRING, (text) => text.toLowerCase());
const char = scalar([arg.long], STRING, (code: Long) =>
  code < 0 ? '' : String.fromCharCode(Number(BigInt(code) & 255n)),
);

export const characterFunctions: FunctionTable = {
  length,
  len: length,
  char_length: length,
  character_length: length,
  octet_length: scalar([textOrBytes], INTEGER, byteCount),
  bit_length: scalar([textOrBytes], INTEGER, (value) => 8 * byteCount(value)),
  upper,
  ucase: upper,
  lower,
  lcase: lower,
  initcap: scalar([arg.string], STRING, (text) => text.toLowerCase().replace(/(?<=^| )[^ ]/gu, titleCase)),
  ascii: scalar([arg.string], INTEGER, (text) => text.codePointAt(0) ?? 0),
  char,
  chr: char,
  translate: scalar([arg.string, arg.string, arg.string], STRING, (text, from, to) => translatorFor(from)(to)(text)),
  mask,
  quote: scalar([arg.string], STRING, (text) => `'${text.replaceAll("'", "\\'")}'`, { nullable: true }),
  luhn_check: scalar([arg.string], BOOLEAN, passesLuhnCheck, { nullable: true }),
};
