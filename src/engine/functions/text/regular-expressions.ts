import { arrayType, BOOLEAN, INTEGER, STRING, type DataType } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import * as arg from '../arguments.js';
import { positiveConstant, scalarNode } from '../definition.js';
import type { FunctionDefinition, FunctionTable, ScalarOptions } from '../definition.js';
import { offsetAfter, positionAt } from './code-points.js';
import { cachedCompiler } from '../../../core/compile-cache.js';
import { JavaPattern } from './regex/java-pattern.js';

/** A function of a string, a regular expression and then `rest`. */
function matching<const Rest extends readonly arg.Argument<unknown>[]>(
  rest: Rest,
  returns: DataType,
  compute: (text: string, pattern: JavaPattern, ...values: arg.ValuesOf<Rest>) => Datum,
  options?: ScalarOptions,
): FunctionDefinition {
  return (site) => {
    const compile = cachedCompiler((source) => new JavaPattern(source, site.name));
    const apply = (text: unknown, source: unknown, ...values: unknown[]): Datum =>
      compute(text as string, compile(source as string), ...(values as arg.ValuesOf<Rest>));
    const parameters: readonly arg.Argument<unknown>[] = [arg.string, arg.string, ...rest];
    return scalarNode(site, parameters, returns, apply as (...values: unknown[]) => Datum, options);
  };
}

function test(name: string): FunctionDefinition {
  return matching([], BOOLEAN, (text, pattern) => pattern.find(text) !== null, { name });
}

const firstByDefault = arg.optional(arg.integer, INTEGER, 1);

const replace = matching([arg.string, firstByDefault], STRING, (text, pattern, replacement, position) => {
  if (position === 1) return pattern.replaceAll(text, replacement);
  const start = offsetAfter(text, position - 1);
  return start < text.length ? text.slice(0, start) + pattern.replaceAll(text.slice(start), replacement) : text;
});

function splitCharacters(text: string, limit: number): string[] {
  const characters = Array.from(text);
  if (limit <= 0 || limit >= characters.length) return characters;
  return [...characters.slice(0, limit - 1), characters.slice(limit - 1).join('')];
}

export const regularExpressionFunctions: FunctionTable = {
  rlike: test('RLIKE'),
  regexp: test('REGEXP'),
  regexp_like: test('REGEXP_LIKE'),
  regexp_count: matching([], INTEGER, (text, pattern) => pattern.findAll(text).length),
  regexp_substr: matching([], STRING, (text, pattern) => pattern.find(text)?.[0] || null, { nullable: true }),
  regexp_instr: matching([arg.optional(arg.integer, INTEGER, 0)], INTEGER, (text, pattern) =>
    positionAt(text, pattern.find(text)?.index ?? -1),
  ),
  regexp_extract: matching([firstByDefault], STRING, (text, pattern, group) => {
    const match = pattern.find(text);
    return match ? pattern.group(match, group) : '';
  }),
  regexp_extract_all: matching([firstByDefault], arrayType(STRING), (text, pattern, group) =>
    pattern.findAll(text).map((match) => pattern.group(match, group)),
  ),
  regexp_replace(site) {
    const node = replace(site);
    const position = node.children[3];
    if (!position.nullable) positiveConstant(site, position, 'position');
    return node;
  },
  split(site) {
    const compile = cachedCompiler((source) => new JavaPattern(source, site.name));
    const compute = (text: string, source: string, limit: number): string[] =>
      source === '' && text !== '' ? splitCharacters(text, limit) : compile(source).split(text, limit);
    const parameters = [arg.string, arg.string, arg.optional(arg.integer, INTEGER, -1)] as const;
    return scalarNode(site, parameters, arrayType(STRING, false), compute);
  },
};
