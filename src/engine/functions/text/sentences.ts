/** `sentences`, by the rules of Java's `BreakIterator`. */
import { arrayType, STRING } from '../../../core/data-type.js';
import { NotSupportedError } from '../../../core/errors.js';
import { nullAwareNode } from '../../expressions/row-wise.js';
import { once } from '../../../core/once.js';
import * as arg from '../arguments.js';
import { callText, type FunctionTable } from '../definition.js';

const CLOSING = `[\\p{Pe}\\p{Pf}"']`;
const OPENING = `[\\p{Ps}\\p{Pi}"]`;
const SPACE = '[\\t\\n\\f\\r\\p{Zs}]';
const STARTS_SENTENCE = `${OPENING}?\\p{Lu}|(?<=${SPACE}{2})\\p{L}`;
const WORD = `\\p{L}+(?:[\\p{Pd}\\p{Pc}"'.]\\p{L}+)*`;
const NUMBER = `\\p{N}+(?:["',.]\\p{N}+)*`;

const rules = once(() => ({
  /** Other scripts have rules of their own, and some need a dictionary. */
  unknown: new RegExp('[^\\t\\n\\r -~\\xa0-\\xac\\xae-\\u02af\\u0370-\\u0482\\u2010-\\u2026]', 'u'),
  /** Java breaks erratically where more punctuation follows a full stop. */
  unclear: new RegExp(
    `\\.(?![.\\p{L}\\p{N}]|,|${CLOSING}*(?:$|${SPACE}+(?:$|[\\p{L}\\p{N}]|${OPENING}?\\p{Lu})))[^]{0,3}`,
    'u',
  ),
  sentence: new RegExp(
    `[^]*?(?:[!?](?:[!?.]|${CLOSING})*${SPACE}*|\\.${CLOSING}*${SPACE}+(?=${STARTS_SENTENCE})|$)`,
    'gu',
  ),
  token: new RegExp(
    `(?:[#.\\p{Sc}](?=\\p{N})|(?=[\\p{L}\\p{N}]))(?:${WORD})?(?:${NUMBER}${WORD})*(?:${NUMBER}[%&¢]?)?`,
    'gu',
  ),
}));

function sentencesOf(text: string): string[][] {
  const { unknown, unclear, sentence, token } = rules();
  const foreign = (unknown.exec(text) ?? unclear.exec(text))?.[0];
  if (foreign) throw new NotSupportedError(`\`sentences\` of text that holds '${foreign}'`);
  const sentences = (text.match(sentence) ?? []).filter((each) => each !== '');
  return sentences.map((each) => (each.match(token) ?? []).filter((word) => /^[\p{L}\p{Nd}]/u.test(word)));
}

export const sentenceFunctions: FunctionTable = {
  sentences(site) {
    // The language and the country change nothing in the scripts that we take.
    const locale = arg.optional(arg.string, STRING, '');
    const children = arg.check(site, [arg.string, locale, locale]);
    const type = arrayType(arrayType(STRING, false), false);
    const compute = (text: string | null): string[][] | null => (text === null ? null : sentencesOf(text));
    return nullAwareNode({ type, sql: callText(site.name, children), children, nullable: true, compute });
  },
};
