/** Python's regular expressions, respelled for Spark, which uses Java's. */
import * as is from '../../core/checkers.js';
import { NotSupportedError } from '../../core/errors.js';

/** Text in Python's syntax, or a `RegExp`, whose source is read in the same way. */
export type Pattern = string | RegExp;

export interface PythonPattern {
  readonly source: string;
  /** The flags of Python's `re`. */
  readonly flags: number;
  readonly isCompiled: boolean;
}

export interface JavaPattern {
  readonly text: string;
  /** The name of each capturing group, or null. */
  readonly groups: readonly (string | null)[];
}

export const IGNORECASE = 2;
const ASCII = 256;
const FLAGS = { i: IGNORECASE, m: 8, s: 16, x: 64 };

const PIECE = /\\[^]|\[\^?\]?(?:\\[^]|[^\]\\])*\]|\(\?P=\w+\)|\(\?P?<\w+>|\(\?#[^)]*\)|\(\??|\{\d*,?\d*\}|[^]/g;

export const pattern = is.checker<Pattern, PythonPattern>('a pattern', (value) => {
  if (typeof value === 'string') return { source: value, flags: 0, isCompiled: false };
  if (value instanceof RegExp) {
    const flags = Object.entries(FLAGS).reduce(
      (all, [letter, flag]) => (value.flags.includes(letter) ? all | flag : all),
      0,
    );
    return { source: value.source, flags, isCompiled: true };
  }
  const { pattern: source, flags } = (value ?? {}) as { pattern?: unknown; flags?: unknown };
  return typeof source === 'string' ? { source, flags: Number(flags ?? 0), isCompiled: true } : is.REJECTED;
});

/** A pattern that matches exactly this text, in either syntax. */
export function escaped(text: string): string {
  return text.replace(/[!-/:-@[-^`{-~ ]/g, '\\$&');
}

/** In Java's classes `[` nests and `&&` intersects. */
function javaClass(piece: string): string {
  return `[${piece.slice(1, -1).replace(/\\[^]|[[\]&]/g, (item) => (item.length === 1 ? `\\${item}` : item))}]`;
}

/** `around` places the pattern within a larger one, which must add no capturing group. */
export function javaPattern(
  { source, flags }: PythonPattern,
  moreFlags = 0,
  around = (body: string): string => body,
): JavaPattern {
  const groups: (string | null)[] = [];
  const body = source.replace(PIECE, (piece) => {
    if (piece === '(' || /^\(\?P?<\w+>$/.test(piece)) {
      groups.push(/<(\w+)>/.exec(piece)?.[1] ?? null);
      return '(';
    }
    if (piece.startsWith('(?P=')) return `(?:\\${groups.indexOf(piece.slice(4, -1)) + 1})`;
    if (piece.startsWith('(?#')) return '';
    if (piece.length > 1 && piece[0] === '[') return javaClass(piece);
    if (piece === '{' || piece === '{}') return `\\${piece}`;
    return piece === '\\Z' ? '\\z' : piece.replace(/^\{,/, '{0,');
  });
  const all = flags | moreFlags;
  const letters = Object.entries(FLAGS).flatMap(([letter, flag]) => (all & flag ? [letter] : []));
  return { text: `(?d${all & ASCII ? '' : 'U'}${letters.join('')})${around(body)}`, groups };
}

const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '\\': '\\\\' };

/** Python's `\1` and `\g<name>` are Java's `$1`. */
export function javaReplacement(template: string, { groups }: JavaPattern): string {
  return template.replace(
    /\\(?:g<(\w+)>|(\d\d?))(\d?)|\\([^])|\$/g,
    (piece, name?: string, digits?: string, next?: string, other?: string) => {
      if (piece === '$') return '\\$';
      if (other !== undefined) {
        if (/[a-z]/i.test(other) && !(other in CONTROLS))
          throw new NotSupportedError(`The escape ${piece} in a replacement`);
        return CONTROLS[other] ?? `\\\\\\${other}`;
      }
      const reference = (name ?? digits) as string;
      const group = /^\d+$/.test(reference) ? Number(reference) : groups.indexOf(reference) + 1 || groups.length + 1;
      return `$${group}${next ? `\\${next}` : ''}`;
    },
  );
}
