import { LimitExceededError, ParseException } from '../core/errors.js';

export interface Token {
  readonly kind: 'word' | 'quoted' | 'string' | 'number' | 'symbol' | 'end';
  /** As written, but for a quoted name, which has lost its backticks. */
  readonly text: string;
  readonly offset: number;
}

const MAX_NESTING = 200;
const MAX_QUOTED_LENGTH = 60;

const PATTERNS: readonly (readonly [Token['kind'] | 'blank', RegExp])[] = [
  ['blank', /\s+|--[^\n]*/y],
  ['string', /[rR]'[^']*'|[rR]"[^"]*"|'[^'\\]*(?:(?:\\[^]|'')[^'\\]*)*'|"[^"\\]*(?:(?:\\[^]|"")[^"\\]*)*"/y],
  ['number', /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?(?:bd|[lsydf])?(?!\w)/iy],
  ['word', /[\p{L}\p{N}_]+/uy],
  ['quoted', /`[^`]*(?:``[^`]*)*`/y],
  ['symbol', /<=>|<>|<=|>=|!=|!>|!<|==|=>|->|\|\||\|>|::|[^]/y],
];

/** SQL text as tokens, with the steps that a recursive-descent parser takes through them. */
export class Tokens {
  private readonly tokens: Token[] = [];
  private depth = 0;
  position = 0;

  constructor(readonly source: string) {
    for (let offset = 0; offset < source.length;) {
      offset = source.startsWith('/*', offset) ? this.endOfComment(offset) : this.read(offset);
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
    return texts.every((text, ahead) => this.keyword(ahead) === text);
  }

  /** The keyword or symbol at that distance in upper case, or nothing for any other token. */
  keyword(ahead = 0): string {
    const { kind, text } = this.peek(ahead);
    return kind === 'word' || kind === 'symbol' ? text.toUpperCase() : '';
  }

  seesName(ahead = 0): boolean {
    return this.peek(ahead).kind === 'word' || this.peek(ahead).kind === 'quoted';
  }

  /** Takes whichever of the keywords comes next. */
  acceptAny<Text extends string>(...choices: Text[]): Text | undefined {
    return choices.find((choice) => this.accept(choice));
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
    if (!this.seesName()) throw this.error('expected a name');
    return this.next().text;
  }

  /** Items with commas between them. */
  list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  parenthesized<T>(rule: () => T): T {
    this.expect('(');
    const result = this.nested(rule);
    this.expect(')');
    return result;
  }

  parenthesizedList<T>(item: () => T): T[] {
    return this.parenthesized(() => this.list(item));
  }

  /** Runs a rule that may call itself, and refuses text nested deeper than the stack could follow. */
  nested<T>(rule: () => T): T {
    if (this.depth >= MAX_NESTING) throw new LimitExceededError('The nesting of the SQL text', MAX_NESTING);
    this.depth++;
    try {
      return rule();
    } finally {
      this.depth--;
    }
  }

  error(problem: string, condition = 'PARSE_SYNTAX_ERROR', token = this.peek()): ParseException {
    const lines = this.source.slice(0, token.offset).split('\n');
    const near = token.kind === 'end' ? 'the end of the input' : `'${token.text.slice(0, MAX_QUOTED_LENGTH)}'`;
    return new ParseException(
      condition,
      `At ${near}: ${problem} (line ${lines.length}, pos ${lines[lines.length - 1].length}).`,
    );
  }

  /** Adds the token at `offset`, and gives its end. */
  private read(offset: number): number {
    for (const [kind, pattern] of PATTERNS) {
      pattern.lastIndex = offset;
      const written = pattern.exec(this.source)?.[0];
      if (written === undefined) continue;
      const text = kind === 'quoted' ? written.slice(1, -1).replaceAll('``', '`') : written;
      if (kind === 'symbol' && '\'"`'.includes(text)) {
        throw this.error('this quote is never closed', undefined, { kind, text, offset });
      }
      if (kind !== 'blank') this.tokens.push({ kind, text, offset });
      return offset + written.length;
    }
    return this.source.length;
  }

  /** Comments nest. A hint is skipped as one, since it only tunes a cluster. */
  private endOfComment(offset: number): number {
    const delimiter = /\/\*|\*\//g;
    delimiter.lastIndex = offset;
    let open = 0;
    for (let match = delimiter.exec(this.source); match; match = delimiter.exec(this.source)) {
      open += match[0] === '/*' ? 1 : -1;
      if (open === 0) return delimiter.lastIndex;
    }
    throw this.error('this comment is never closed', 'UNCLOSED_BRACKETED_COMMENT', {
      kind: 'symbol',
      text: '/*',
      offset,
    });
  }
}
