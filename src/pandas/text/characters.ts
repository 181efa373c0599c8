import * as is from '../../core/checkers.js';
import { PythonTypeError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call, type Forms } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { bindAs } from '../calling/keywords.js';
import type { Series } from '../series/series.js';
import { StringBase } from './accessor-base.js';
import { escaped } from './python-pattern.js';

/** What Python's `isspace` accepts, as the inside of a character class. */
export const SPACE = '\\t-\\r\\x1c-\\x20\\x85\\p{Z}';

const CASED = '\\p{Lu}\\p{Ll}\\p{Lt}';
/** Superscript, subscript and circled digits, which are digits but not decimals. */
const OTHER_DIGITS = '\\xb2\\xb3\\xb9\\u2070\\u2074-\\u2079\\u2080-\\u2089\\u2460-\\u2468';

const WIDTH = required('width', is.integer);
const FILLCHAR = optional(
  'fillchar',
  is.mapped(is.string, (text) => {
    if ([...text].length !== 1) throw new PythonTypeError('fillchar must be a character, not str');
    return text;
  }),
  ' ',
);

const STRIP = pythonSignature('strip', optional('to_strip', is.string));
const JUSTIFY = [WIDTH, FILLCHAR] as const;
const PAD = pythonSignature('pad', WIDTH, optional('side', arg.choice('left', 'right', 'both'), 'left'), FILLCHAR);
const ZFILL = pythonSignature('zfill', WIDTH);
const REPEAT = pythonSignature('repeat', required('repeats', is.integer));

function capitalized(text: Column): Column {
  return F.concat(F.upper(F.left(text, F.lit(1))), F.lower(F.substr(text, F.lit(2))));
}

/** Case, kinds of character, and the space around a string. */
export abstract class StringCharacters extends StringBase {
  lower(): Series {
    return this._mapped(F.lower);
  }

  upper(): Series {
    return this._mapped(F.upper);
  }

  /** The first character in upper case, and the rest in lower. */
  capitalize(): Series {
    return this._mapped(capitalized);
  }

  /** Capitalizes each run of letters. */
  title(): Series {
    return this._mapped((text) => F.array_join(F.transform(F.split(text, `(?<=[^${CASED}])`), capitalized), ''));
  }

  swapcase(): Series {
    const swapped = (letter: Column): Column =>
      F.when(letter.equalTo(F.upper(letter)), F.lower(letter)).otherwise(F.upper(letter));
    return this._mapped((text) => F.array_join(F.transform(F.split(text, ''), swapped), ''));
  }

  isalnum(): Series {
    return this._consistsOf('[\\p{L}\\p{N}]+');
  }

  isalpha(): Series {
    return this._consistsOf('\\p{L}+');
  }

  isdecimal(): Series {
    return this._consistsOf('\\p{Nd}+');
  }

  isdigit(): Series {
    return this._consistsOf(`[\\p{Nd}${OTHER_DIGITS}]+`);
  }

  isnumeric(): Series {
    return this._consistsOf('[\\p{N}〇一二三四五六七八九十百千万億兆零]+');
  }

  isspace(): Series {
    return this._consistsOf(`[${SPACE}]+`);
  }

  islower(): Series {
    return this._consistsOf(`[^${CASED}]*\\p{Ll}[^\\p{Lu}\\p{Lt}]*`);
  }

  isupper(): Series {
    return this._consistsOf(`[^${CASED}]*\\p{Lu}[^\\p{Ll}\\p{Lt}]*`);
  }

  istitle(): Series {
    const misplaced = `(?<![${CASED}])\\p{Ll}|[${CASED}][\\p{Lu}\\p{Lt}]`;
    return this._mapped((text) => text.rlike(`[${CASED}]`).and(text.rlike(misplaced).not()));
  }

  /** Removes white space, or any of the given characters, from both ends. */
  strip(...args: Call<typeof STRIP>): Series {
    return this._stripped(args, (run) => `^${run}|${run}\\z`);
  }

  lstrip(...args: Call<typeof STRIP>): Series {
    return this._stripped(args, (run) => `^${run}`);
  }

  rstrip(...args: Call<typeof STRIP>): Series {
    return this._stripped(args, (run) => `${run}\\z`);
  }

  /** Fills one side, or both, up to a width. A longer string is left as it is. */
  pad(...args: Call<typeof PAD>): Series {
    const { width, side, fillchar } = PAD.bind(args);
    return this._mapped((text) => {
      const gap = F.greatest(F.lit(width).minus(F.length(text)), F.lit(0));
      // Python gives the odd character to the left only when the width is odd.
      const half = F.floor(gap.plus(width & 1).divide(2)).cast('int');
      const before = { both: half, left: gap, right: F.lit(0) }[side];
      return F.concat(F.repeat(F.lit(fillchar), before), text, F.repeat(F.lit(fillchar), gap.minus(before)));
    });
  }

  center(...args: Forms<typeof JUSTIFY>): Series {
    return this.pad({ ...bindAs('center', JUSTIFY, args), side: 'both' });
  }

  ljust(...args: Forms<typeof JUSTIFY>): Series {
    return this.pad({ ...bindAs('ljust', JUSTIFY, args), side: 'right' });
  }

  rjust(...args: Forms<typeof JUSTIFY>): Series {
    return this.pad({ ...bindAs('rjust', JUSTIFY, args), side: 'left' });
  }

  /** Fills with zeros on the left, after any sign. */
  zfill(...args: Call<typeof ZFILL>): Series {
    const { width } = ZFILL.bind(args);
    return this._mapped((text) => {
      const sign = F.regexp_extract(text, '^[-+]?', 0);
      const zeros = F.repeat(F.lit('0'), F.lit(width).minus(F.length(text)));
      return F.concat(sign, zeros, F.substr(text, F.length(sign).plus(1)));
    });
  }

  repeat(...args: Call<typeof REPEAT>): Series {
    const { repeats } = REPEAT.bind(args);
    return this._mapped((text) => F.repeat(text, repeats));
  }

  /** @internal */
  _consistsOf(pattern: string): Series {
    return this._mapped((text) => text.rlike(`^${pattern}\\z`));
  }

  /** @internal */
  _stripped(args: readonly unknown[], placed: (run: string) => string): Series {
    const { to_strip } = STRIP.bind(args);
    const run = `[${to_strip === undefined ? SPACE : escaped(to_strip)}]+`;
    return this._mapped((text) => (to_strip === '' ? text : F.regexp_replace(text, placed(run), '')));
  }
}
