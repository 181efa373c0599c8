/** The dot, the anchors and the boundaries, whose meanings in Java differ from JavaScript's. */
import { shorthandItems, VERTICAL_SPACE } from './named-classes.js';
import type { Scanner } from './scanner.js';

const NOT_INSIDE_CRLF = '(?!(?<=\\r)\\n)';

function wordBoundary(scanner: Scanner, isWanted: boolean): string {
  // On Java 17 a boundary knows every script's letters and their accents, although `\w` knows only ASCII.
  const word = scanner.flags.has('U') ? `[${shorthandItems('w', scanner)}]` : '[\\p{L}\\p{Nd}\\p{Mn}_]';
  const [afterWord, afterOther] = isWanted ? ['!', '='] : ['=', '!'];
  return `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`;
}

/** JavaScript's form of the anchor, boundary, dot or line break that comes next, if one does. */
export function readAnchor(scanner: Scanner): string | undefined {
  const token = scanner.match(/^(?:[.^$]|\\(?:b\{g\}|[AzZbBRGX]))/)?.[0];
  const { flags } = scanner;
  const terminators = flags.has('d') ? '\\n' : '\\n\\r\\x85\\u2028\\u2029';
  const [guard, lastBreak] = flags.has('d') ? ['', '\\n'] : [NOT_INSIDE_CRLF, `\\r\\n|[${terminators}]`];
  const endOfLastLine = `(?=(?:${lastBreak})?$)${guard}`;
  switch (token) {
    case undefined:
      return undefined;
    case '.':
      return flags.has('s') ? '[^]' : `[^${terminators}]`;
    case '^':
      return flags.has('m') ? `(?<=^|[${terminators}])(?!$)${guard}` : '^';
    case '$':
      return flags.has('m') ? `(?=$|[${terminators}])${guard}` : endOfLastLine;
    case '\\A':
      return '^';
    case '\\z':
      return '$';
    case '\\Z':
      return endOfLastLine;
    case '\\b':
    case '\\B':
      return wordBoundary(scanner, token === '\\b');
    case '\\R':
      return `(?:\\r\\n|[${VERTICAL_SPACE}])`;
    default:
      throw scanner.unsupported(token);
  }
}
