/** Spark counts a string's code points, where JavaScript counts UTF-16 units. */

const SURROGATE = /[\ud800-\udfff]/;

export function characterCount(text: string): number {
  return SURROGATE.test(text) ? Array.from(text).length : text.length;
}

/** `slice`, by code point. */
export function sliceCharacters(text: string, start: number, end?: number): string {
  return SURROGATE.test(text) ? Array.from(text).slice(start, end).join('') : text.slice(start, end);
}

/** SQL's position, from 1, for a result of `indexOf`; 0 for none. */
export function positionAt(text: string, index: number): number {
  return index < 0 ? 0 : characterCount(text.slice(0, index)) + 1;
}

/** How many UTF-16 units the first `count` code points take. */
export function offsetAfter(text: string, count: number): number {
  return sliceCharacters(text, 0, count).length;
}
