import { IllegalArgumentException, NotSupportedError, SparkRuntimeException } from '../../../../core/errors.js';

const CONTROL_ESCAPES: Readonly<Record<string, number>> = { a: 7, e: 27, f: 12, n: 10, r: 13, t: 9 };

/** Rewrites each `\Q...\E` as single escapes, so that nothing else needs to know of quoting. */
function withoutQuoting(pattern: string): string {
  return pattern.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/gu, (escape, quoted?: string) =>
    quoted === undefined ? escape : Array.from(quoted, (each) => `\\x{${codeOf(each).toString(16)}}`).join(''),
  );
}

export function codeOf(character: string): number {
  return character.codePointAt(0) as number;
}

/** A position in a Java regular expression, and the inline flags that hold there. */
export class Scanner {
  flags: ReadonlySet<string> = new Set();
  private rest: string;

  constructor(
    private readonly pattern: string,
    private readonly caller: string,
  ) {
    this.rest = withoutQuoting(pattern);
  }

  /** What is left, after any white space and comments that `(?x)` ignores. */
  upcoming(): string {
    if (this.flags.has('x')) this.rest = this.rest.replace(/^(?:[ \t-\r]|#.*)+/, '');
    return this.rest;
  }

  /** Consumes the text if it comes next. */
  take(text: string): boolean {
    if (!this.upcoming().startsWith(text)) return false;
    this.rest = this.rest.slice(text.length);
    return true;
  }

  /** Consumes a match of an expression that starts with `^`. */
  match(expression: RegExp): RegExpExecArray | null {
    const found = expression.exec(this.upcoming());
    if (found) this.rest = this.rest.slice(found[0].length);
    return found;
  }

  /** One character, or the escape for one, as a code point. */
  character(): number {
    const plain = this.match(/^[^\\]|^\\([^A-Za-z\d])/u);
    if (plain) return codeOf(plain[1] ?? plain[0]);
    const control = this.match(/^\\(?:([aefnrt])|c([^]))/);
    if (control) return control[1] ? CONTROL_ESCAPES[control[1]] : codeOf(control[2]) ^ 64;
    const octal = this.match(/^\\0([0-3][0-7]{2}|[0-7]{1,2})/);
    if (octal) return parseInt(octal[1], 8);
    const pair = this.match(/^\\u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/);
    if (pair) return codeOf(String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16)));
    const hex = this.match(/^\\(?:x([\da-fA-F]{2})|x\{([\da-fA-F]+)\}|u([\da-fA-F]{4}))/);
    const code = hex ? parseInt(hex[1] ?? hex[2] ?? hex[3], 16) : Infinity;
    if (code <= 0x10ffff) return code;
    if (this.rest.startsWith('\\N{')) throw this.unsupported('\\N{name}');
    throw this.invalid(this.rest === '' ? 'it ends too soon' : `${this.rest.slice(0, 2)} is no valid escape`);
  }

  invalid(reason: string): Error {
    const problem = `The regular expression '${this.pattern}' in \`${this.caller}\` is invalid: ${reason}.`;
    // Spark's `split` lets Java's own exception through.
    if (this.caller === 'split') return new IllegalArgumentException(null, problem);
    return new SparkRuntimeException('INVALID_PARAMETER_VALUE.PATTERN', problem);
  }

  unsupported(construct: string): NotSupportedError {
    return new NotSupportedError(`In the regular expression '${this.pattern}', ${construct}`);
  }
}
