/** Splits a pattern into its parts, and refuses the patterns that Spark refuses. */
import { IllegalArgumentException, SparkRuntimeException, SparkUpgradeException } from '../../errors.js';

/** A run of one letter, such as `yyyy`. */
export interface FieldToken {
  readonly kind: 'field';
  readonly letter: string;
  readonly count: number;
}

export type PlainToken = FieldToken | { readonly kind: 'text'; readonly text: string };

export type Token = PlainToken | { readonly kind: 'optional'; readonly tokens: readonly Token[] };

export type Purpose = 'format' | 'parse';

/** The letters that may be repeated at most once, twice, and so on. */
const LETTERS_BY_LONGEST_RUN: Readonly<Record<number, string>> = {
  1: 'aF',
  2: 'dHhKkmsV',
  3: 'D',
  4: 'GMLEQqzO',
  5: 'XxZ',
  6: 'y',
  9: 'S',
  19: 'g',
};
const WEEK_BASED_LETTERS = 'YWwuec';
const BANNED_LETTERS = 'ABnNp';
const FORMAT_ONLY_LETTERS = 'EFqQ';
const SPARK_2_LETTERS = 'GyMdkHmsSEDFwWahKzZYuXL';
const MAX_NESTING = 100;
const PART = /'((?:[^']|'')*)'|([A-Za-z])\2*|[^]/g;

function quotedText(quoted: string): PlainToken {
  return { kind: 'text', text: quoted.replaceAll("''", "'") || "'" };
}

function isSpark2Part([text, , letter]: RegExpMatchArray): boolean {
  return letter ? SPARK_2_LETTERS.includes(letter) && !text.startsWith('XXXX') : text !== "'";
}

/** Spark 2's patterns have no optional sections, and no limit on how often a letter repeats. */
export function legacyTokens(pattern: string): PlainToken[] {
  const parts = [...pattern.matchAll(PART)];
  return parts.map((part) => {
    const [text, quoted, letter] = part;
    if (!isSpark2Part(part)) throw refusal(pattern, parts, `${text} means nothing to the LEGACY time parser`);
    if (letter) return { kind: 'field', letter, count: text.length };
    return quoted === undefined ? { kind: 'text', text } : quotedText(quoted);
  });
}

export function tokenize(pattern: string, purpose: Purpose): Token[] {
  const parts = [...pattern.matchAll(PART)];
  const refuse = (reason: string, condition?: string): Error => refusal(pattern, parts, reason, condition);
  const open: Token[][] = [[]];
  for (const [text, quoted, letter] of parts) {
    const tokens = open[open.length - 1];
    if (letter) {
      const problem = fieldProblem(letter, text.length, purpose);
      if (problem) throw refuse(`'${text}' ${problem.reason}`, problem.condition);
      tokens.push({ kind: 'field', letter, count: text.length });
    } else if (quoted !== undefined) {
      tokens.push(quotedText(quoted));
    } else if (text === '[' && open.length <= MAX_NESTING) {
      open.push([]);
      tokens.push({ kind: 'optional', tokens: open[open.length - 1] });
    } else if (text === ']' && open.length > 1) {
      open.pop();
    } else if ("'[]{}#".includes(text)) {
      throw refuse(`${text} is unmatched or reserved`);
    } else {
      tokens.push({ kind: 'text', text });
    }
  }
  return open[0];
}

function fieldProblem(letter: string, count: number, purpose: Purpose): { reason: string; condition?: string } | null {
  if (WEEK_BASED_LETTERS.includes(letter)) {
    return {
      reason: 'is week-based; for the year write yyyy, and for weeks use weekofyear or extract',
      condition: 'INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_WEEK_BASED_PATTERN',
    };
  }
  if (BANNED_LETTERS.includes(letter) || (purpose === 'parse' && FORMAT_ONLY_LETTERS.includes(letter))) {
    return { reason: `cannot be used to ${purpose}`, condition: 'INVALID_DATETIME_PATTERN.ILLEGAL_CHARACTER' };
  }
  const longest = Object.entries(LETTERS_BY_LONGEST_RUN).find(([, letters]) => letters.includes(letter));
  if (!longest) return { reason: 'means nothing; put text in single quotes' };
  if (count > Number(longest[0])) {
    return { reason: 'is too long', condition: 'Qq'.includes(letter) ? 'INVALID_DATETIME_PATTERN.LENGTH' : undefined };
  }
  const isBadCount = (letter === 'V' && count === 1) || (letter === 'O' && count !== 1 && count !== 4);
  return isBadCount ? { reason: 'has the wrong number of letters' } : null;
}

/** Spark has an error of its own for a pattern that Spark 2 would have taken. */
function refusal(pattern: string, parts: readonly RegExpMatchArray[], reason: string, condition?: string): Error {
  const message = `Cannot use the datetime pattern "${pattern}": ${reason}.`;
  if (parts.every(isSpark2Part)) {
    return new SparkUpgradeException('INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_PATTERN_RECOGNITION', message);
  }
  if (condition) return new IllegalArgumentException(condition, message);
  return new SparkRuntimeException('INVALID_DATETIME_PATTERN.WITH_SUGGESTION', message);
}

/** With an era, `y` counts from 1 within it. Without, the year before 1 is 0. */
export function hasEra(tokens: readonly Token[]): boolean {
  return tokens.some((token) =>
    token.kind === 'optional' ? hasEra(token.tokens) : token.kind === 'field' && token.letter === 'G',
  );
}
