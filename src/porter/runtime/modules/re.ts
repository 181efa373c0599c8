/** Python's `re` module, on JavaScript's regular expressions. */
import { IndexError, NotSupportedError, PythonTypeError } from '../../../core/errors.js';
import { REPR } from '../../../core/python-repr.js';
import { tuple } from '../../../core/value.js';
import { withSignature } from '../calling.js';
import { ownEntry, refuseOtherMembers, type Callback, type Dynamic } from '../dynamic.js';
import { typeName } from '../protocols/types.js';
import { repr } from '../text/printing.js';
import { SPACES } from '../text/whitespace.js';

const FLAGS = {
  I: 2,
  IGNORECASE: 2,
  M: 8,
  MULTILINE: 8,
  S: 16,
  DOTALL: 16,
  X: 64,
  VERBOSE: 64,
  A: 256,
  ASCII: 256,
  U: 32,
  UNICODE: 32,
};
const WORD = '\\p{L}\\p{N}_';
const PIECE = /\\[^]|\[\^?\]?(?:\\[^]|[^\]\\])*\]|\(\?P=\w+\)|\(\?P<|\{\d*,?\d*\}|[^]/gu;

/** What `\w`, `\d` and `\s` stand for, as the insides of character classes. */
function shorthands(isAscii: boolean): Record<string, string> {
  return isAscii ? { '\\s': '\\t-\\r ' } : { '\\w': WORD, '\\d': '\\p{Nd}', '\\s': SPACES };
}

function classText(piece: string, isAscii: boolean): string {
  const body = piece.slice(1, -1).replace(/\\[^]|[[\]]|(?<=\\[wds])-|-(?=\\[wds])/gu, (part) => {
    const members = ownEntry(shorthands(isAscii), part);
    if (members) return members;
    if (part.length === 1) return `\\${part}`;
    return /[\w^$\\.*+?()[\]{}|/-]/.test(part.slice(1).replace('_', '')) ? part : part.slice(1);
  });
  return `[${body}]`;
}

function translate(pattern: string, flags: number): string {
  const isAscii = (flags & FLAGS.A) !== 0;
  const boundary = `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`;
  const replacements: Record<string, string> = {
    ...{ '(?P<': '(?<', '\\A': '(?<![^])', '\\Z': '(?![^])', '{': '\\{', '}': '\\}', ']': '\\]', '{}': '\\{\\}' },
    ...{ '.': flags & FLAGS.S ? '[^]' : '[^\\n]', $: flags & FLAGS.M ? '(?![^\\n])' : '(?=\\n?$)' },
    // JavaScript's own multiline mode ends a line at `\r` too.
    '^': flags & FLAGS.M ? '(?<![^\\n])' : '^',
    ...(isAscii ? {} : { '\\b': boundary, '\\B': `(?!${boundary})` }),
  };
  for (const [shorthand, members] of Object.entries(shorthands(isAscii))) {
    replacements[shorthand] = `[${members}]`;
    replacements[shorthand.toUpperCase()] = `[^${members}]`;
  }
  const compact = flags & FLAGS.X ? pattern.replace(/(\\[^]|\[(?:\\[^]|[^\]\\])*\])|\s+|#.*/g, '$1') : pattern;
  return compact.replace(PIECE, (piece) => {
    if (Object.hasOwn(replacements, piece)) return replacements[piece];
    if (piece.startsWith('(?P=')) return `\\k<${piece.slice(4, -1)}>`;
    // With JavaScript's `\S` beside Python's `\s`, the byte-order mark would be in neither.
    if (/^\[(?:\\s\\S|\\S\\s)\]$/.test(piece)) return '[^]';
    if (piece.length > 1 && piece.startsWith('[')) return classText(piece, isAscii);
    if (piece.startsWith('{,')) return piece.replace('{', '{0');
    return /^\\[^a-zA-Z\d^$\\.*+?()[\]{}|/]/.test(piece) ? piece.slice(1) : piece;
  });
}

class Match {
  constructor(private readonly found: RegExpExecArray) {}

  group(...keys: (number | string)[]): Dynamic {
    return keys.length > 1 ? tuple(...keys.map((key) => this.__getitem__(key))) : this.__getitem__(keys[0] ?? 0);
  }

  groups(fallback: unknown = null): Dynamic {
    return tuple(...this.found.slice(1).map((text) => text ?? fallback));
  }

  groupdict(): Dynamic {
    return Object.fromEntries(Object.entries(this.found.groups ?? {}).map(([name, text]) => [name, text ?? null]));
  }

  span(key: number | string = 0): number[] {
    const { indices, input } = this.found;
    const range = typeof key === 'string' ? indices?.groups?.[key] : indices?.[key];
    return tuple(...(range?.map((offset) => [...input.slice(0, offset)].length) ?? [-1, -1]));
  }

  start(key?: number | string): number {
    return this.span(key)[0];
  }

  end(key?: number | string): number {
    return this.span(key)[1];
  }

  expand(template: string): string {
    const escapes: Record<string, string> = { n: '\n', t: '\t', r: '\r', '\\': '\\' };
    return template.replace(/\\(?:(\d\d?)|g<(\w+)>|([ntr\\]))/g, (_, number?: string, name?: string, letter = '') => {
      const key = number ?? name;
      return key === undefined ? escapes[letter] : (this.__getitem__(/^\d+$/.test(key) ? Number(key) : key) ?? '');
    });
  }

  __getitem__(key: number | string): string | null {
    const holder: object = typeof key === 'string' ? (this.found.groups ?? {}) : this.found;
    if (!(key in holder)) throw new IndexError('no such group');
    return (holder as Record<string, string | undefined>)[key] ?? null;
  }

  [REPR](): string {
    return `<re.Match object; span=${repr(this.span())}, match=${repr(this.found[0])}>`;
  }
}

class Pattern {
  readonly flags: number;
  readonly #source: string;
  readonly #flags: string;

  constructor(
    readonly pattern: string,
    given = 0,
  ) {
    const [prefix = '', letters = ''] = /^\(\?([aimsux]+)\)/.exec(pattern) ?? [];
    const flags = [...letters.toUpperCase()].reduce((all, letter) => all | FLAGS[letter as 'I'], given);
    this.flags = flags & FLAGS.A ? flags : flags | FLAGS.U;
    this.#source = translate(pattern.slice(prefix.length), flags);
    this.#flags = `du${flags & FLAGS.I ? 'i' : ''}`;
  }

  search(text: string, start = 0): Match | null {
    return this.#first(text, this.#source, 'g', start);
  }

  match(text: string, start = 0): Match | null {
    return this.#first(text, this.#source, 'y', start);
  }

  fullmatch(text: string): Match | null {
    return this.#first(text, `(?:${this.#source})(?![^])`, 'y');
  }

  finditer(text: string): IterableIterator<Match> {
    return this.#all(text)
      .map((found) => new Match(found))
      .values();
  }

  findall(text: string): Dynamic[] {
    return this.#all(text).map((found) => (found.length > 2 ? new Match(found).groups('') : (found.at(-1) ?? '')));
  }

  readonly split = withSignature('split(string, maxsplit?)', (text: string, limit?: number): Dynamic[] => {
    return this.#pieces(text, limit, (match) => match.groups());
  });

  readonly sub = withSignature(
    'sub(repl, string, count?)',
    (change: string | Callback, text: string, limit?: number): string => {
      return this.#pieces(text, limit, (match) => [
        typeof change === 'string' ? match.expand(change) : change(match),
      ]).join('');
    },
  );

  [REPR](): string {
    return `re.compile(${repr(this.pattern)})`;
  }

  #pieces(text: string, limit: number | undefined, between: (match: Match) => unknown[]): unknown[] {
    let position = 0;
    const pieces = this.#all(text)
      .slice(0, limit || undefined)
      .flatMap((found) => {
        const before = text.slice(position, found.index);
        position = found.index + found[0].length;
        return [before, ...between(new Match(found))];
      });
    return [...pieces, text.slice(position)];
  }

  #regex(text: unknown, source: string, mode: string): RegExp {
    if (typeof text !== 'string') {
      throw new PythonTypeError(`expected string or bytes-like object, got '${typeName(text)}'`);
    }
    try {
      return new RegExp(source, this.#flags + mode);
    } catch {
      throw new NotSupportedError(`The regular expression ${repr(this.pattern)}`);
    }
  }

  #first(text: string, source: string, mode: string, start = 0): Match | null {
    const regex = this.#regex(text, source, mode);
    if (start > 0) regex.lastIndex = [...text].slice(0, start).join('').length;
    const found = regex.exec(text);
    return found && new Match(found);
  }

  #all(text: string): RegExpExecArray[] {
    const regex = this.#regex(text, this.#source, 'g');
    return [...text.matchAll(regex)];
  }
}

refuseOtherMembers(Match, 're.Match');
refuseOtherMembers(Pattern, 're.Pattern');

function compile(pattern: string | Pattern, flags?: number): Dynamic {
  return pattern instanceof Pattern ? pattern : new Pattern(pattern, flags);
}

function shortcut(name: 'search' | 'match' | 'fullmatch' | 'findall' | 'finditer'): Callback {
  return withSignature(`${name}(pattern, string, flags?)`, (pattern, text, flags) =>
    compile(pattern, flags)[name](text),
  );
}

export const re = {
  ...FLAGS,
  compile: withSignature('compile(pattern, flags?)', compile),
  search: shortcut('search'),
  match: shortcut('match'),
  fullmatch: shortcut('fullmatch'),
  findall: shortcut('findall'),
  finditer: shortcut('finditer'),
  split: withSignature('split(pattern, string, maxsplit?, flags?)', (pattern, text, limit, flags) =>
    compile(pattern, flags).split(text, limit ?? 0),
  ),
  sub: withSignature('sub(pattern, repl, string, count?, flags?)', (pattern, change, text, limit, flags) =>
    compile(pattern, flags).sub(change, text, limit ?? 0),
  ),
  escape: (text: string): string => text.replace(/[()[\]{}?*+\-|^$\\.&~#\s]/g, '\\$&'),
};
