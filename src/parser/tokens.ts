import { ParseException } from '../core/errors.js';

export interface Token {
  readonly kind: 'word' | 'quoted' | 'string' | 'number' | 'symbol' | 'end';
  /** As written, but for a quoted name, which has lost its backticks. */
  readonly text: string;
  readonly offset: number;
}

const MAX_NESTING = 200;

const PATTERNS: readonly (readonly [Token['kind'] | 'blank', RegExp])[] = [
  ['blank', /\s+|--[^\n]*|\/\*[^]*?\*\//y],
  ['string', /[rR]'[^']*'|[rR]"[^"]*"|'(?:[^'\\]|\\[^]|'')*'|"(?:[^"\\]|\\[^]|"")*"/y],
  ['number', /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?:bd|[lsydf])?(?![\p{L}\p{N}_])/iuy],
  ['word', /[\p{L}\p{N}_]+/uy],
  ['quoted', /`(?:[^`]|``)*`/y],
  ['symbol', /<=>|<>|<=|>=|!=|==|=>|->|\|\||::|[^]/y],
];

/** SQL text as tokens, with the steps that a recursive-descent parser takes through them. */
export class Tokens {
  private readonly tokens: Token[] = [];
  private depth = 0;
  position = 0;

  constructor(readonly source: string) {
    for (let offset = 0; offset < source.length;) {
      for (const [kind, pattern] of PATTERNS) {
        pattern.lastIndex = offset;
        const written = pattern.exec(source)?.[0];
        if (written === undefined) continue;
        const text = kind === 'quoted' ? written.slice(1, -1).replaceAll('``', '`') : written;
        if (kind !== 'blank') this.tokens.push({ kind, text, offset });
        offset += written.length;
        break;
      }
    }
  }

  peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? { kind: 'end', text: '', offset: this.source.length };
  }

  next(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  /** Whether these keywords or symbols come next. Keywords are given in upper case. */
  sees(...texts: string[]): boolean {
    return texts.every((text, ahead) => {
      const token = this.peek(ahead);
      return (token.kind === 'word' || token.kind === 'symbol') && token.text.toUpperCase() === text;
    });
  }

  accept(...texts: string[]): boolean {
    const isNext = this.sees(...texts);
    if (isNext) this.position += texts.length;
    return isNext;
  }

  expect(...texts: string[]): void {
    for (const text of texts) if (!this.accept(text)) throw this.error(`expected ${text}`);
  }

  expectEnd(): void {
    if (this.peek().kind !== 'end') throw this.error('expected the end of the text');
  }

  identifier(): string {
    if (this.peek().kind !== 'word' && this.peek().kind !== 'quoted') throw this.error('expected a name');
    return this.next().text;
  }

  /** Items with commas between them. */
  list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  /** Runs a rule that may call itself, and refuses text nested deeper than the stack could follow. */
  nested<T>(rule: () => T): T {
    if (this.depth >= MAX_NESTING) throw this.error(`the text nests deeper than the limit of ${MAX_NESTING} levels`);
    this.depth++;
    try {
      return rule();
    } finally {
      this.depth--;
    }
  }

  error(problem: string, condition = 'PARSE_SYNTAX_ERROR', token = this.peek()): ParseException {
    const lines = this.source.slice(0, token.offset).split('\n');
    const near = token.kind === 'end' ? 'the end of the input' : `'${token.text}'`;
    return new ParseException(
      condition,
      `At ${near}: ${problem} (line ${lines.length}, pos ${lines[lines.length - 1].length}).`,
    );
  }
}
