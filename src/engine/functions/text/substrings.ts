/** Functions that keep a part of a string. */
import { INTEGER, STRING } from '../../../core/data-type.js';
import { SparkRuntimeException } from '../../../core/errors.js';
import { mismatch, typesOf } from '../../expressions/mismatch.js';
import * as arg from '../arguments.js';
import { scalar, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { occurrences } from './searching.js';
import { joinParts, lengthOf, sliceOf, textOrBytes, typeOfFirst, type TextOrBytes } from './text-or-bytes.js';

const TO_THE_END = 2 ** 31 - 1;

/** Position 0 counts as 1. A negative one may lie before the start, and then uses up some of the length. */
function substring(value: TextOrBytes, position: number, length: number): TextOrBytes {
  const start = position < 0 ? lengthOf(value) + position : Math.max(position - 1, 0);
  return sliceOf(value, Math.max(start, 0), Math.max(start + length, 0));
}

function beforeDelimiter(text: string, delimiter: string, count: number): string {
  if (delimiter === '' || count === 0) return '';
  const index = occurrences(text, delimiter).at(count > 0 ? count - 1 : count);
  if (index === undefined) return text;
  return count > 0 ? text.slice(0, index) : text.slice(index + delimiter.length);
}

function partBetween(text: string, delimiter: string, part: number): string {
  if (part === 0) throw new SparkRuntimeException('INVALID_INDEX_OF_ZERO', 'Parts are counted from 1, or from -1.');
  return (delimiter === '' ? [text] : text.split(delimiter)).at(part > 0 ? part - 1 : part) ?? '';
}

const overlay = scalar(
  [textOrBytes, textOrBytes, arg.integer, arg.optional(arg.integer, INTEGER, -1)],
  typeOfFirst,
  (value, replacement, position, length) => {
    const resume = position + (length < 0 ? lengthOf(replacement) : length);
    return joinParts([substring(value, 1, position - 1), replacement, substring(value, resume, TO_THE_END)]);
  },
);

type Side = 'BOTH' | 'LEADING' | 'TRAILING';

function trimmed(text: string, side: Side, unwanted = ' '): string {
  const characters = unwanted === ' ' ? text : Array.from(text);
  let [start, end] = [0, characters.length];
  while (side !== 'TRAILING' && start < end && unwanted.includes(characters[start])) start++;
  while (side !== 'LEADING' && end > start && unwanted.includes(characters[end - 1])) end--;
  const kept = characters.slice(start, end);
  return typeof kept === 'string' ? kept : kept.join('');
}

/** With two arguments, the characters to remove come first. */
function trimming(side: Side): FunctionDefinition {
  const ofSpaces = scalar([arg.string], STRING, (text) => trimmed(text, side));
  const ofCharacters = scalar([arg.string, arg.string], STRING, (unwanted, text) => trimmed(text, side, unwanted));
  return (site) => {
    arg.checkCount(site, 1, 2);
    if (site.args.length === 1) return ofSpaces(site);
    return { ...ofCharacters(site), sql: `TRIM(${side} ${site.args[0].sql} FROM ${site.args[1].sql})` };
  };
}

const substr = scalar(
  [textOrBytes, arg.integer, arg.optional(arg.integer, INTEGER, TO_THE_END)],
  typeOfFirst,
  substring,
);

export const substringFunctions: FunctionTable = {
  substring: substr,
  substr,
  left: scalar([textOrBytes, arg.integer], typeOfFirst, (value, length) => substring(value, 1, length)),
  right: scalar([arg.string, arg.integer], STRING, (text, length) => (length > 0 ? sliceOf(text, -length) : ''), {
    nullable: true,
  }),
  substring_index: scalar([arg.string, arg.string, arg.integer], STRING, beforeDelimiter),
  split_part: scalar([arg.string, arg.string, arg.integer], STRING, partBetween, { nullable: true }),
  overlay(site) {
    const node = overlay(site);
    const pair = node.children.slice(0, 2);
    if (pair[0].type.kind === pair[1].type.kind) return node;
    throw mismatch('DATA_DIFF_TYPES', node.sql, `${typesOf(pair)} cannot be joined`);
  },
  trim: trimming('BOTH'),
  ltrim: trimming('LEADING'),
  rtrim: trimming('TRAILING'),
  btrim: scalar([arg.string, arg.omittable(arg.string)], STRING, (text, unwanted) => trimmed(text, 'BOTH', unwanted)),
};
