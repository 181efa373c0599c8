/** Measures of how alike two strings are. */
import { DOUBLE, INTEGER, STRING } from '../../../core/data-type.js';
import { editDistance } from '../../../core/nearest-names.js';
import * as arg from '../arguments.js';
import { scalar, type FunctionTable } from '../definition.js';

/** The code for each letter from A to Z. A vowel's 0 separates equal codes; the 7 of H and W does not. */
const SOUNDEX_CODES = '01230127022455012623017202';

function levenshtein(left: string, right: string, threshold = Infinity): number {
  const distance = editDistance(left, right);
  return distance > threshold ? -1 : distance;
}

function jaroWinkler(left: string, right: string): number {
  if (left === right) return 1;
  const [first, second] = [Array.from(left), Array.from(right)];
  const reach = Math.max(Math.floor(Math.max(first.length, second.length) / 2) - 1, 0);
  const isTaken = new Uint8Array(second.length);
  const matched = first.filter((character, at) => {
    for (let other = Math.max(at - reach, 0); other <= at + reach && other < second.length; other++) {
      if (isTaken[other] || second[other] !== character) continue;
      isTaken[other] = 1;
      return true;
    }
    return false;
  });
  const count = matched.length;
  if (count === 0) return 0;
  const misplaced = second.filter((_, at) => isTaken[at]).filter((character, at) => character !== matched[at]).length;
  const jaro = (count / first.length + count / second.length + (count - misplaced / 2) / count) / 3;
  let prefix = 0;
  while (prefix < 4 && prefix < first.length && first[prefix] === second[prefix]) prefix++;
  return jaro + prefix * 0.1 * (1 - jaro);
}

function soundex(text: string): string {
  if (!/^[a-z]/i.test(text)) return text;
  const codes = Array.from(text, (character) => SOUNDEX_CODES[parseInt(character, 36) - 10] ?? '0');
  const sounded = codes.filter((code, at) => at === 0 || code !== '7');
  const digits = sounded.filter((code, at) => at > 0 && code !== '0' && code !== sounded[at - 1]);
  return `${text[0].toUpperCase()}${digits.join('')}000`.slice(0, 4);
}

export const similarityFunctions: FunctionTable = {
  levenshtein: scalar([arg.string, arg.string, arg.omittable(arg.integer)], INTEGER, levenshtein),
  jaro_winkler_similarity: scalar([arg.string, arg.string], DOUBLE, jaroWinkler, { nullable: true }),
  soundex: scalar([arg.exactString], STRING, soundex),
};
