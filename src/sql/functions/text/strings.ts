/** String functions. Lengths count code points, and positions start at 1. */
import { optional, signature, type Call } from '../../../core/signature.js';
import { call } from '../../../plan/expression.js';
import { columnList, columnOrName, columnOrValue, operand, operandExpression } from '../../column/arguments.js';
import type { Columns } from '../../column/arguments.js';
import { Column } from '../../column.js';
import { lit } from '../basic.js';
import { col, sqlFunction, unary, variadic } from '../define.js';
import { columnParameter, numberParameter, ofColumns, optionalColumn, valueParameter } from '../parameters.js';

const str = columnParameter('str');

/** The number of characters in a string, or of bytes in a binary value. */
export const length = unary('length');
/** The same as `length`. */
export const char_length = ofColumns('char_length', 'str');
/** The same as `length`. */
export const character_length = ofColumns('character_length', 'str');
/** The number of bytes in UTF-8. */
export const octet_length = unary('octet_length');
/** The number of bits in UTF-8. */
export const bit_length = unary('bit_length');

/** In upper case. */
export const upper = unary('upper');
/** The same as `upper`. */
export const ucase = ofColumns('ucase', 'str');
/** In lower case. */
export const lower = unary('lower');
/** The same as `lower`. */
export const lcase = ofColumns('lcase', 'str');
/** In lower case, but for the first letter and each one after a space. */
export const initcap = unary('initcap');

/** The code point of the first character. */
export const ascii = unary('ascii');
/** The character whose code is the value modulo 256. */
export const char = unary('char');
/** The same as `char`. */
export const chr = ofColumns('chr', 'n');

/** Joins strings, binary values or arrays. Null if any is null. */
export const concat = variadic('concat');

/** Joins strings and arrays of strings with `sep` between them, skipping nulls. */
export function concat_ws(sep: string | Column, ...cols: Columns): Column {
  return new Column(call('concat_ws', operandExpression(sep), ...columnList('concat_ws', cols)));
}

/** The input that the first argument picks, from 1. */
export const elt = variadic('elt');
/** The string `n` times over. */
export const repeat = sqlFunction('repeat', col, numberParameter('n'));
/** A string or an array, backwards. */
export const reverse = unary('reverse');

const TRIM_PARAMETERS = [col, optionalColumn('trim')] as const;

function trimming(name: string): (...args: Call<ReturnType<typeof signature<typeof TRIM_PARAMETERS>>>) => Column {
  const declared = signature(name, ...TRIM_PARAMETERS);
  return (...args) => {
    const { col: text, trim: characters } = declared.bind(args);
    return new Column(characters ? call(name, characters, text) : call(name, text));
  };
}

/** Removes spaces, or the characters in `trim`, from both ends. */
export const trim = trimming('trim');
/** Removes spaces, or the characters in `trim`, from the start. */
export const ltrim = trimming('ltrim');
/** Removes spaces, or the characters in `trim`, from the end. */
export const rtrim = trimming('rtrim');
/** The same as `trim`. */
export const btrim = sqlFunction('btrim', str, optionalColumn('trim'));
/** Pads the start, or cuts the end, to a length of `len`. */
export const lpad = sqlFunction('lpad', col, valueParameter('len'), valueParameter('pad'));
/** Pads or cuts the end to a length of `len`. */
export const rpad = sqlFunction('rpad', col, valueParameter('len'), valueParameter('pad'));

/** `len` characters from `pos`, which counts from the end if negative. */
export const substring = sqlFunction('substring', str, numberParameter('pos'), numberParameter('len'));
/** `substring`, to the end unless `len` is given. */
export const substr = sqlFunction('substr', str, columnParameter('pos'), optionalColumn('len'));
/** The first `len` characters. */
export const left = ofColumns('left', 'str', 'len');
/** The last `len` characters. */
export const right = ofColumns('right', 'str', 'len');
/** What precedes the `count`-th delimiter, or follows it from the end if `count` is negative. */
export const substring_index = sqlFunction('substring_index', str, valueParameter('delim'), valueParameter('count'));
/** One of the parts between delimiters, from 1, or from the end if negative. */
export const split_part = ofColumns('split_part', 'src', 'delimiter', 'partNum');

/** Whether `left` holds `right`. */
export const contains = ofColumns('contains', 'left', 'right');
/** Whether the string begins with `prefix`. */
export const startswith = ofColumns('startswith', 'str', 'prefix');
/** Whether the string ends with `suffix`. */
export const endswith = ofColumns('endswith', 'str', 'suffix');

const INSTR = signature(
  'instr',
  str,
  valueParameter('substr'),
  optional('start', operand),
  optional('occurrence', operand),
);

/** The position of `substr`, or 0. A negative `start` searches backwards from that far before the end. */
export function instr(...args: Call<typeof INSTR>): Column {
  const { str: text, substr: wanted, start, occurrence } = INSTR.bind(args);
  const rest = occurrence ? [start ?? operandExpression(1), occurrence] : [start];
  return new Column(call('instr', text, wanted, ...rest.filter((given) => given !== undefined)));
}

/** The position of `substr` at or after `pos`, or 0. */
export const locate = sqlFunction('locate', valueParameter('substr'), str, optional('pos', operand, 1));
/** `locate`, for arguments that are all columns. */
export const position = sqlFunction('position', columnParameter('substr'), str, optionalColumn('start'));
/** The position of `str` in a comma-separated list, or 0. */
export const find_in_set = ofColumns('find_in_set', 'str', 'str_array');

/** Replaces every `search`, or removes it if there is no replacement. */
export const replace = sqlFunction(
  'replace',
  columnParameter('src'),
  columnParameter('search'),
  optionalColumn('replace'),
);

/** Swaps each character of `matching` for the one at its position in `replace`, or removes it. */
export const translate = sqlFunction(
  'translate',
  columnParameter('srcCol'),
  valueParameter('matching'),
  valueParameter('replace'),
);

/** Puts `replace` in place of `len` characters from `pos`; by default, as many as it has. */
export const overlay = sqlFunction(
  'overlay',
  columnParameter('src'),
  columnParameter('replace'),
  numberParameter('pos'),
  optional('len', columnOrValue, -1),
);

/** Hides letters and digits. A null replacement leaves that kind of character as it is. */
export const mask = sqlFunction(
  'mask',
  col,
  optional('upperChar', columnOrName, lit('X')),
  optional('lowerChar', columnOrName, lit('x')),
  optional('digitChar', columnOrName, lit('n')),
  optional('otherChar', columnOrName, lit(null)),
);

/** In single quotes, with a backslash before each one inside. */
export const quote = unary('quote');

/** The number of edits from one string to the other, or -1 if that is above `threshold`. */
export const levenshtein = sqlFunction(
  'levenshtein',
  columnParameter('left'),
  columnParameter('right'),
  optional('threshold', operand),
);

/** How alike two strings are, from 0 to 1, with extra weight on a shared start. */
export const jaro_winkler_similarity = ofColumns('jaro_winkler_similarity', 'left', 'right');
/** The four-character code for how an English name sounds. */
export const soundex = unary('soundex');
/** The name of the rules by which the column's strings are compared. */
export const collation = unary('collation');

/** An array of sentences, each an array of words. */
export const sentences = sqlFunction(
  'sentences',
  columnParameter('string'),
  optional('language', columnOrName, lit('')),
  optional('country', columnOrName, lit('')),
);
