/** LIKE patterns, and regular expressions in Java's dialect. */
import { optional } from '../../../core/signature.js';
import { column, columnOrValue, operand } from '../../column/arguments.js';
import { sqlFunction } from '../define.js';
import { columnParameter, ofColumns, valueParameter } from '../parameters.js';

const str = columnParameter('str');
const likeParameters = [str, columnParameter('pattern'), optional('escapeChar', column)] as const;
const groupParameters = [str, columnParameter('regexp'), optional('idx', operand)] as const;

/** SQL's LIKE: `%` stands for any text and `_` for one character. */
export const like = sqlFunction('like', ...likeParameters);
/** `like`, ignoring case. */
export const ilike = sqlFunction('ilike', ...likeParameters);
/** Whether the regular expression matches anywhere in the string. */
export const rlike = ofColumns('rlike', 'str', 'regexp');
/** The same as `rlike`. */
export const regexp = ofColumns('regexp', 'str', 'regexp');
/** The same as `rlike`. */
export const regexp_like = ofColumns('regexp_like', 'str', 'regexp');
/** The number of matches. */
export const regexp_count = ofColumns('regexp_count', 'str', 'regexp');
/** The first match, or null. */
export const regexp_substr = ofColumns('regexp_substr', 'str', 'regexp');
/** The position of the first match, from 1, or 0. */
export const regexp_instr = sqlFunction('regexp_instr', ...groupParameters);
/** Group `idx` of the first match, or an empty string. Group 0 is the whole match. */
export const regexp_extract = sqlFunction('regexp_extract', str, valueParameter('pattern'), valueParameter('idx'));
/** Group `idx` of every match; by default, group 1. */
export const regexp_extract_all = sqlFunction('regexp_extract_all', ...groupParameters);

/** Replaces every match from `position` on. In the replacement, `$1` and `${name}` stand for groups. */
export const regexp_replace = sqlFunction(
  'regexp_replace',
  columnParameter('string'),
  valueParameter('pattern'),
  valueParameter('replacement'),
  optional('position', operand),
);

/** The parts between matches of a regular expression; at most `limit` of them, if that is positive. */
export const split = sqlFunction('split', str, valueParameter('pattern'), optional('limit', columnOrValue, -1));
