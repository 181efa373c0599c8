/** JSON with the liberties that Spark's options allow. */
import type { FormatOptions } from '../options.js';
import { JsonArray, JsonNumber, JsonObject, NAMED_NUMBER, type Json } from './tree.js';

const MAX_DEPTH = 1000;
const EXPONENT = /[eE][+-]?\d+/y;
const WORD = /[+-]?[\w$@#*\u0080-\uffff][\w$@#*+\-\u0080-\uffff]*/y;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;

const ESCAPES: Readonly<Record<string, string>> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  '"': '"',
  '\\': '\\',
  '/': '/',
};
const BACKSLASH = 0x5c;

/** Thrown inside the parser. It is no `Error`, as a stack trace for each bad line of a file would be slow. */
const SYNTAX_FAULT = Symbol('not JSON');

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

class Parser {
  private text = '';
  position = 0;
  private readonly allowsComments: boolean;
  private readonly allowsBareKeys: boolean;
  private readonly allowsSingleQuotes: boolean;
  private readonly allowsLeadingZeros: boolean;
  private readonly allowsNonNumeric: boolean;
  private readonly allowsAnyEscape: boolean;
  private readonly allowsControls: boolean;

  constructor(options: FormatOptions) {
    this.allowsComments = options.boolean('allowComments', false);
    this.allowsBareKeys = options.boolean('allowUnquotedFieldNames', false);
    this.allowsSingleQuotes = options.boolean('allowSingleQuotes', true);
    this.allowsLeadingZeros = options.boolean('allowNumericLeadingZeros', false);
    this.allowsNonNumeric = options.boolean('allowNonNumericNumbers', true);
    this.allowsAnyEscape = options.boolean('allowBackslashEscapingAnyCharacter', false);
    this.allowsControls = options.boolean('allowUnquotedControlChars', false);
  }

  parse(text: string): Json | typeof BLANK | undefined {
    this.text = text;
    this.position = 0;
    try {
      return this.peek() === undefined ? BLANK : this.value(0);
    } catch (fault) {
      if (fault === SYNTAX_FAULT) return undefined;
      throw fault;
    }
  }

  private match(pattern: RegExp): RegExpExecArray {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (!match) throw SYNTAX_FAULT;
    this.position = pattern.lastIndex;
    return match;
  }

  /** The next character that is not white space or in a comment. */
  private peek(): string | undefined {
    while (this.position < this.text.length) {
      const character = this.text[this.position];
      if (character === ' ' || character === '\n' || character === '\r' || character === '\t') this.position++;
      else if (character === '/' && this.allowsComments) this.match(COMMENT);
      else return character;
    }
    return undefined;
  }

  private takes(character: string): boolean {
    if (this.peek() !== character) return false;
    this.position++;
    return true;
  }

  private expect(character: string): void {
    if (!this.takes(character)) throw SYNTAX_FAULT;
  }

  private isQuote(character: string | undefined): boolean {
    return character === '"' || (character === "'" && this.allowsSingleQuotes);
  }

  private value(depth: number): Json {
    const first = this.peek();
    if (first === undefined || depth > MAX_DEPTH) throw SYNTAX_FAULT;
    if (this.isQuote(first)) return this.string();
    if (first === '{') return this.object(depth + 1);
    if (first === '[') return this.array(depth + 1);
    return isDigit(this.text.charCodeAt(first === '-' ? this.position + 1 : this.position))
      ? this.number()
      : this.word();
  }

  /** Passes one or more digits. */
  private digits(): void {
    const start = this.position;
    while (isDigit(this.text.charCodeAt(this.position))) this.position++;
    if (this.position === start) throw SYNTAX_FAULT;
  }

  private number(): JsonNumber {
    const { text, position: start } = this;
    const first = text[start] === '-' ? ++this.position : start;
    this.digits();
    const wholeEnd = this.position;
    if (text[first] === '0' && wholeEnd > first + 1 && !this.allowsLeadingZeros) throw SYNTAX_FAULT;
    if (text[this.position] === '.') {
      this.position++;
      this.digits();
    }
    if (text[this.position] === 'e' || text[this.position] === 'E') this.match(EXPONENT);
    return new JsonNumber(text.slice(start, this.position), this.position === wholeEnd);
  }

  private word(): Json {
    const [word] = this.match(WORD);
    if (word === 'null') return null;
    if (word === 'true' || word === 'false') return word === 'true';
    if (this.allowsNonNumeric && NAMED_NUMBER.test(word)) return new JsonNumber(word, false);
    throw SYNTAX_FAULT;
  }

  private string(): string {
    const { text } = this;
    const quote = text.charCodeAt(this.position);
    let start = this.position + 1;
    let result = '';
    for (let position = start; position < text.length; position++) {
      const code = text.charCodeAt(position);
      if (code === quote) {
        this.position = position + 1;
        return result + text.slice(start, position);
      }
      if (code < 0x20 && !this.allowsControls) break;
      if (code !== BACKSLASH) continue;
      result += text.slice(start, position) + this.escaped(position + 1);
      position += text[position + 1] === 'u' ? 5 : 1;
      start = position + 1;
    }
    throw SYNTAX_FAULT;
  }

  /** What the escape whose letter is at `position` stands for. */
  private escaped(position: number): string {
    const letter = this.text[position];
    if (letter === 'u') {
      const digits = this.text.slice(position + 1, position + 5);
      if (!/^[\da-f]{4}$/i.test(digits)) throw SYNTAX_FAULT;
      return String.fromCharCode(parseInt(digits, 16));
    }
    if (letter in ESCAPES) return ESCAPES[letter];
    if (this.allowsAnyEscape || this.isQuote(letter)) return letter;
    throw SYNTAX_FAULT;
  }

  private array(depth: number): JsonArray {
    const start = this.position++;
    const items: Json[] = [];
    if (this.peek() !== ']') {
      do items.push(this.value(depth));
      while (this.takes(','));
    }
    this.expect(']');
    return new JsonArray(items, this.text.slice(start, this.position));
  }

  private key(): string {
    if (this.isQuote(this.peek())) return this.string();
    if (this.allowsBareKeys) return this.match(WORD)[0];
    throw SYNTAX_FAULT;
  }

  private object(depth: number): JsonObject {
    const start = this.position++;
    const keys: string[] = [];
    const values: Json[] = [];
    if (this.peek() !== '}') {
      do {
        keys.push(this.key());
        this.expect(':');
        values.push(this.value(depth));
      } while (this.takes(','));
    }
    this.expect('}');
    return new JsonObject(keys, values, this.text.slice(start, this.position));
  }
}

/** Text that holds no value at all. */
export const BLANK = Symbol('blank');

/** The parser gives the first value, as Spark ignores what follows it, or `undefined` if the text is not JSON. */
export function jsonParser(options: FormatOptions): (text: string) => Json | typeof BLANK | undefined {
  const parser = new Parser(options);
  return (text) => parser.parse(text);
}

/** Where the text stops being JSON, with the line counted from 1. `undefined` if it is JSON. */
export function locateFault(text: string, options: FormatOptions): { line: number; excerpt: string } | undefined {
  const parser = new Parser(options);
  if (parser.parse(text) !== undefined) return undefined;
  const [excerpt] = text.slice(parser.position, parser.position + 40).split(/[\r\n]/);
  return { line: text.slice(0, parser.position).split('\n').length, excerpt };
}
