/** Python's whitespace. JavaScript's has the byte-order mark too, and lacks `\x1c` to `\x1f` and `\x85`. */

/** The inside of a character class. */
export const SPACES = '\\t-\\r\\x1c-\\x20\\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000';

/** What `splitlines` splits at, as the inside of a character class. */
export const LINE_ENDS = '\\n-\\r\\x1c-\\x1e\\x85\\u2028\\u2029';

const SPACE = new RegExp(`[${SPACES}]`);

export function isSpace(character: string): boolean {
  return SPACE.test(character);
}

/** `str.strip` and its one-sided forms. Without `characters`, they take off whitespace. */
export function strip(text: string, characters?: string | null, sides: 'start' | 'end' | 'both' = 'both'): string {
  const points = [...text];
  const isKept = (point: string): boolean => !(characters?.includes(point) ?? isSpace(point));
  const first = points.findIndex(isKept);
  if (first < 0) return '';
  return points
    .slice(sides === 'end' ? 0 : first, sides === 'start' ? undefined : points.findLastIndex(isKept) + 1)
    .join('');
}
