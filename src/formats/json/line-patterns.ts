/**
 * Most files hold flat records with the same keys in the same order. A regular expression made from one such record
 * checks and splits the next far faster than a parser. Whatever it does not match goes to the parser.
 */
import { JsonArray, JsonNumber, JsonObject, type Json } from './tree.js';

const SPACE = '[ \\t]*';
const PLAIN_TEXT = '[^"\\\\\\0-\\x1f]*';
const TEXT = `"${PLAIN_TEXT}(?:\\\\(?:["\\\\/bfnrt]|u[\\da-fA-F]{4})${PLAIN_TEXT})*"`;
const NUMBER = '-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][+-]?\\d+)?';

/** Patterns for a value. Each also matches null. */
export const TOKENS = {
  nothing: 'null',
  boolean: 'true|false|null',
  long: '-?(?:0|[1-9]\\d{0,17})|null',
  number: `${NUMBER}|null`,
  atom: `${TEXT}|${NUMBER}|true|false|null`,
} as const;

/** On a longer line a regular expression could run out of stack. */
const MAX_LINE_LENGTH = 1 << 16;
const MAX_KEYS = 200;
/** A pattern costs about as much to make as this many matches save. */
const MATCHES_PER_PATTERN = 500;

/** The keys of a record that a pattern can stand for. */
export function flatKeys(json: unknown): readonly string[] | undefined {
  if (!(json instanceof JsonObject) || json.keys.length > MAX_KEYS || new Set(json.keys).size < json.keys.length)
    return undefined;
  return json.values.some((value) => value instanceof JsonObject || value instanceof JsonArray) ? undefined : json.keys;
}

/** `tokens` holds a group for each key's value. */
export function recordPattern(keys: readonly string[], tokens: readonly string[]): RegExp {
  const quoted = (key: string): string => JSON.stringify(key).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const members = keys.map((key, position) => `${SPACE}${quoted(key)}${SPACE}:${SPACE}${tokens[position]}${SPACE}`);
  return new RegExp(`^${SPACE}\\{${members.join(',')}\\}${SPACE}$`);
}

/** The layout that the last lines had. It makes no more of them than pay for themselves. */
export class LatestLayout<Layout> {
  private layout: Layout | undefined;
  private credit = 4 * MATCHES_PER_PATTERN;

  /** What `use` makes of the line under the present layout, if it fits that. */
  tried<Result>(line: string, use: (layout: Layout, line: string) => Result | undefined): Result | undefined {
    const result = this.layout === undefined || line.length > MAX_LINE_LENGTH ? undefined : use(this.layout, line);
    // A miss earns a little too, so that a file which settles down late is still noticed.
    this.credit += result === undefined ? 0.05 : 1;
    return result;
  }

  learn(create: () => Layout | undefined): void {
    if (this.credit < MATCHES_PER_PATTERN) return;
    this.credit -= MATCHES_PER_PATTERN;
    this.layout = create() ?? this.layout;
  }
}

/** The value of text that `TOKENS.atom` matched. */
export function atomOf(token: string): Json {
  if (token[0] === '"') return token.includes('\\') ? (JSON.parse(token) as string) : token.slice(1, -1);
  if (token[0] > '9') return token === 'null' ? null : token === 'true';
  return new JsonNumber(token, !/[.eE]/.test(token));
}
