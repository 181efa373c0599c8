import { BOOLEAN } from '../../../core/data-type.js';
import { AnalysisException } from '../../../core/errors.js';
import type { Node } from '../../expressions/node.js';
import { strictNode } from '../../expressions/row-wise.js';
import * as arg from '../arguments.js';
import { callText, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { cachedCompiler } from '../../../core/compile-cache.js';
import { escapeCode } from './regex/character-set.js';
import { codeOf } from './regex/scanner.js';

function misplacedEscape(pattern: string, next: string | undefined): AnalysisException {
  return new AnalysisException(
    `INVALID_FORMAT.${next === undefined ? 'ESC_AT_THE_END' : 'ESC_IN_THE_MIDDLE'}`,
    `In the LIKE pattern '${pattern}', the escape character must precede %, _ or itself.`,
  );
}

/** The pieces between `%` signs are looked for in turn, so that no pattern can backtrack without bound. */
function likeMatcher(pattern: string, escape: string): (text: string) => boolean {
  const pieces = [''];
  const characters = Array.from(pattern);
  for (let at = 0; at < characters.length; at++) {
    const isEscaped = characters[at] === escape;
    const character = characters[isEscaped ? ++at : at];
    if (isEscaped && !['%', '_', escape].includes(character)) throw misplacedEscape(pattern, character);
    if (character === '%' && !isEscaped) pieces.push('');
    else pieces[pieces.length - 1] += character === '_' && !isEscaped ? '[^]' : escapeCode(codeOf(character));
  }
  pieces[pieces.length - 1] += '$';
  const searches = pieces.map((piece, position) => new RegExp(piece, position === 0 ? 'uy' : 'ug'));
  return (text) => {
    let from = 0;
    for (const search of searches) {
      search.lastIndex = from;
      if (!search.test(text)) return false;
      from = search.lastIndex;
    }
    return true;
  };
}

function escapeCharacter(node: Node | undefined): string {
  if (!node) return '\\';
  if (node.kind === 'literal' && typeof node.value === 'string' && node.value.length === 1) return node.value;
  throw new AnalysisException('INVALID_ESCAPE_CHAR', `The escape "${node.sql}" must be a literal of one character.`);
}

const like: FunctionDefinition = (site) => {
  const children = arg.check(site, [arg.string, arg.string, arg.omittable(arg.any)]).slice(0, 2);
  const escape = escapeCharacter(site.args[2]);
  const ignoresCase = site.name === 'ilike';
  const infix = `${children[0].sql} LIKE ${children[1].sql}${escape === '\\' ? '' : ` ESCAPE '${escape}'`}`;
  const matcherFor = cachedCompiler((pattern) => likeMatcher(ignoresCase ? pattern.toLowerCase() : pattern, escape));
  const compute = (text: string, pattern: string): boolean =>
    matcherFor(pattern)(ignoresCase ? text.toLowerCase() : text);
  const sql = ignoresCase ? callText('ilike', children) : infix;
  return { ...strictNode({ type: BOOLEAN, sql, children, compute }), variant: escape };
};

export const likeFunctions: FunctionTable = { like, ilike: like };
