import type { Tokens } from './tokens.js';

const ESCAPE = /\\(?:u([\da-fA-F]{4})|U(00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|([01][0-7]{2})|([^]))|''|""/g;

/** `\%` and `\_` keep their backslash, for LIKE. */
const ESCAPED_LETTERS: Readonly<Record<string, string>> = {
  '0': '\0',
  b: '\b',
  n: '\n',
  r: '\r',
  t: '\t',
  Z: '\x1a',
  '%': '\\%',
  _: '\\_',
};

function unescape(written: string): string {
  const [quote] = written;
  if (quote === 'r' || quote === 'R') return written.slice(2, -1);
  return written
    .slice(1, -1)
    .replace(ESCAPE, (match, unit?: string, point?: string, octal?: string, letter?: string) => {
      const hex = unit ?? point;
      if (hex !== undefined) return String.fromCodePoint(parseInt(hex, 16));
      if (octal !== undefined) return String.fromCharCode(parseInt(octal, 8));
      if (letter !== undefined) return ESCAPED_LETTERS[letter] ?? letter;
      return match[0] === quote ? quote : match;
    });
}

/** One quoted string, or several side by side, which are joined. */
export function stringLiteral(tokens: Tokens): string {
  if (tokens.peek().kind !== 'string') throw tokens.error('expected a string');
  let text = '';
  while (tokens.peek().kind === 'string') text += unescape(tokens.next().text);
  return text;
}
