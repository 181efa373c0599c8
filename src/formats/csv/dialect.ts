import { encodeUtf8 } from '../../core/datum-text.js';
import { IllegalArgumentException, NotSupportedError } from '../../core/errors.js';
import type { FormatOptions } from '../options.js';

const NONE = -1;
export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;

const QUOTE_HANDLINGS = ['stop_at_delimiter', 'stop_at_closing_quote', 'skip_value', 'raise_error'] as const;
const ESCAPED_CHARACTERS: Readonly<Record<string, string>> = { t: '\t', r: '\r', b: '\b', f: '\f', u0000: '\0' };

/** How CSV text splits into cells. Characters are given as bytes, or as `NONE`. */
export interface Dialect {
  readonly delimiter: Uint8Array;
  readonly quote: number;
  readonly escape: number;
  /** What escapes the escape character. */
  readonly escapeEscape: number;
  readonly comment: number;
  /** Either byte ends a line. */
  readonly lineEnds: readonly [number, number];
  readonly multiLine: boolean;
  readonly trimsStart: boolean;
  readonly trimsEnd: boolean;
  /** What `""` stands for. */
  readonly emptyValue: string;
  readonly unescapedQuotes: (typeof QUOTE_HANDLINGS)[number];
}

/** The separator, which may spell a character with a backslash, as in `\t`. */
export function delimiterOf(options: FormatOptions): string {
  const given = options.get('sep', 'delimiter') ?? ',';
  if (given === '') throw new IllegalArgumentException(null, 'sep cannot be empty.');
  return given.replace(/\\(u0000|.?)/gs, (whole, name: string) => {
    if (name === '')
      throw new IllegalArgumentException('INVALID_DELIMITER_VALUE.SINGLE_BACKSLASH', 'Write \\\\ in sep.');
    if (`"'\\`.includes(name)) return name;
    if (name in ESCAPED_CHARACTERS) return ESCAPED_CHARACTERS[name];
    const problem = `sep cannot hold ${whole}.`;
    throw new IllegalArgumentException('INVALID_DELIMITER_VALUE.UNSUPPORTED_SPECIAL_CHARACTER', problem);
  });
}

function byteOption(options: FormatOptions, name: string, fallback: string): number {
  const character = options.character(name, fallback);
  if (character > '\x7f') throw new NotSupportedError(`A ${name} character outside ASCII`);
  return character === '' ? NONE : character.charCodeAt(0);
}

function lineEndsOf(options: FormatOptions): [number, number] {
  const separator = options.get('lineSep') ?? '\n';
  if (separator === '\n' || separator === '\r\n') return [LINE_FEED, CARRIAGE_RETURN];
  if (separator.length !== 1) throw new NotSupportedError(`Reading CSV with lineSep=${JSON.stringify(separator)}`);
  const byte = byteOption(options, 'lineSep', '');
  return [byte, byte];
}

export function dialectOf(options: FormatOptions): Dialect {
  options.allowOnly({ unescapedQuoteHandling: QUOTE_HANDLINGS });
  const quote = byteOption(options, 'quote', '"');
  const escape = byteOption(options, 'escape', '\\');
  const handling = options.get('unescapedQuoteHandling')?.toLowerCase();
  const escapeEscape = byteOption(options, 'charToEscapeQuoteEscaping', '');
  return {
    delimiter: encodeUtf8(delimiterOf(options)),
    quote,
    escape,
    escapeEscape: escapeEscape === NONE && escape !== quote ? escape : escapeEscape,
    comment: byteOption(options, 'comment', ''),
    lineEnds: lineEndsOf(options),
    multiLine: options.boolean('multiLine', false),
    trimsStart: options.boolean('ignoreLeadingWhiteSpace', false),
    trimsEnd: options.boolean('ignoreTrailingWhiteSpace', false),
    emptyValue: options.get('emptyValue') ?? '',
    unescapedQuotes: QUOTE_HANDLINGS.find((known) => known === handling) ?? 'stop_at_delimiter',
  };
}
