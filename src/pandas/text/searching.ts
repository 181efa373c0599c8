import * as is from '../../core/checkers.js';
import { NotSupportedError, ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call, type Forms } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { bindAs } from '../calling/keywords.js';
import { anyOf } from '../columns/conditions.js';
import type { DataFrame } from '../frame/frame.js';
import { isMissing } from '../local/from-arrays.js';
import { frameOf } from '../model/pandas-object.js';
import type { Series } from '../series/series.js';
import { StringBase } from './accessor-base.js';
import { escaped, IGNORECASE, javaPattern, javaReplacement, pattern } from './python-pattern.js';
import { offsetIn, sliced } from './slicing.js';

const PAT = required('pat', pattern);
const CASE = optional('case', is.boolean, true);
const FLAGS = optional('flags', is.integer, 0);
const NA = optional(
  'na',
  is.mapped(arg.scalar, (value) => (isMissing(value) ? undefined : Boolean(value))),
);

const AFFIX = [required('pattern', is.oneOrMany(is.string)), NA] as const;
const CONTAINS = pythonSignature('contains', PAT, CASE, FLAGS, NA, optional('regex', is.boolean, true));
const MATCH = pythonSignature('match', PAT, CASE, FLAGS, NA);
const MATCHES = [PAT, FLAGS] as const;
const EXTRACT = pythonSignature('extract', PAT, FLAGS, optional('expand', is.boolean, true));
const FIND = pythonSignature(
  'find',
  required('sub', is.string),
  optional('start', is.integer, 0),
  optional('end', is.integer),
);
const REPLACE = pythonSignature(
  'replace',
  PAT,
  required('repl', is.either(is.string, is.callable<never>())),
  optional('n', is.integer, -1),
  CASE,
  FLAGS,
  optional('regex', is.boolean, false),
);

function flagsOf(options: { readonly case: boolean; readonly flags: number }): number {
  return options.flags | (options.case ? 0 : IGNORECASE);
}

function position(text: Column, { sub, start, end }: ReturnType<typeof FIND.bind>, isLast: boolean): Column {
  const part = sliced(text, start, end);
  const found = isLast ? F.instr(F.reverse(part), [...sub].reverse().join('')) : F.instr(part, sub);
  const within = isLast
    ? F.length(part)
        .minus(found)
        .minus([...sub].length - 1)
    : found.minus(1);
  return F.when(found.equalTo(0), -1)
    .otherwise(within.plus(offsetIn(F.length(text), start)))
    .cast('long');
}

/** Finding and replacing. Patterns are Python's regular expressions. */
export abstract class StringSearching extends StringBase {
  /** `na` is the answer for a missing string. */
  startswith(...args: Forms<typeof AFFIX>): Series {
    const { pattern, na } = bindAs('required', AFFIX, args);
    return this._tested(na, (text) => anyOf(pattern.map((prefix) => text.startswith(prefix))));
  }

  endswith(...args: Forms<typeof AFFIX>): Series {
    const { pattern, na } = bindAs('endswith', AFFIX, args);
    return this._tested(na, (text) => anyOf(pattern.map((suffix) => text.endswith(suffix))));
  }

  /** Whether the pattern occurs anywhere. With `regex: false` it is plain text. */
  contains(...args: Call<typeof CONTAINS>): Series {
    const options = CONTAINS.bind(args);
    const { pat, na, regex } = options;
    if (regex) return this._tested(na, (text) => text.rlike(javaPattern(pat, flagsOf(options)).text));
    return this._tested(na, (text) =>
      options.case ? text.contains(pat.source) : F.upper(text).contains(pat.source.toUpperCase()),
    );
  }

  /** Whether the pattern matches at the start. */
  match(...args: Call<typeof MATCH>): Series {
    return this._matched(args, (body) => `\\A(?:${body})`);
  }

  /** Only for pandas' own objects: whether the pattern matches the whole string. */
  fullmatch(...args: Call<typeof MATCH>): Series {
    this._checkIsPandas('str.fullmatch()');
    return this._matched(args, (body) => `\\A(?:${body})\\z`);
  }

  /** How often the pattern occurs. */
  count(...args: Forms<typeof MATCHES>): Series {
    const { pat, flags } = bindAs('count', MATCHES, args);
    return this._mapped((text) => F.regexp_count(text, F.lit(javaPattern(pat, flags).text)).cast('long'));
  }

  /** Every match, or what the pattern's one group took of each. */
  findall(...args: Forms<typeof MATCHES>): Series {
    const { pat, flags } = bindAs('findall', MATCHES, args);
    const java = javaPattern(pat, flags);
    if (java.groups.length > 1) throw new NotSupportedError('str.findall() with several groups');
    return this._mapped((text) => F.regexp_extract_all(text, F.lit(java.text), java.groups.length));
  }

  /** Only for pandas' own objects: a column for each group of the first match. */
  extract(...args: Call<typeof EXTRACT>): DataFrame | Series {
    this._checkIsPandas('str.extract()');
    const { pat, flags, expand } = EXTRACT.bind(args);
    const java = javaPattern(pat, flags);
    if (java.groups.length === 0) throw new ValueError('pattern contains no capture groups');
    const taken = (text: Column, group: number): Column => {
      const part = F.when(text.rlike(java.text), F.regexp_extract(text, java.text, group));
      // Spark gives an empty string for a group that took no part, and such a group needs `?`, `*` or `|`.
      return /\)[?*]|\|/.test(pat.source) ? F.nullif(part, F.lit('')) : part;
    };
    if (!expand && java.groups.length === 1)
      return this._mapped((text) => taken(text, 1)).rename(java.groups[0] ?? this._series.name);
    const data = java.groups.map((name, at) => ({
      label: [name ?? at],
      column: taken(this._series._slot.column, at + 1),
    }));
    return frameOf(this._series._internal.with({ data, columnNames: [null] }));
  }

  /** The position of the first occurrence, or -1. */
  find(...args: Call<typeof FIND>): Series {
    return this._mapped((text) => position(text, FIND.bind(args), false));
  }

  /** The position of the last occurrence, or -1. */
  rfind(...args: Call<typeof FIND>): Series {
    return this._mapped((text) => position(text, FIND.bind(args), true));
  }

  /** `find`, but it is an error if there is none. */
  index(...args: Call<typeof FIND>): Series {
    return found(this.find(...args));
  }

  rindex(...args: Call<typeof FIND>): Series {
    return found(this.rfind(...args));
  }

  /** Replaces every occurrence, or the first `n`. `pat` is plain text unless `regex` is true. */
  replace(...args: Call<typeof REPLACE>): Series {
    const options = REPLACE.bind(args);
    const { pat, repl, n, regex } = options;
    if (typeof repl !== 'string') throw new NotSupportedError('str.replace() with a function');
    if (pat.isCompiled && !regex)
      throw new ValueError('Cannot use a compiled regex as replacement pattern with regex=False');
    const isPlain = !regex && flagsOf(options) === 0;
    if (isPlain && n === 0) return this._mapped((text) => text);
    const java = javaPattern(regex ? pat : { ...pat, source: escaped(pat.source) }, flagsOf(options));
    const replacement = isPlain ? escaped(repl) : javaReplacement(repl, java);
    if (n <= 0) return this._mapped((text) => F.regexp_replace(text, java.text, replacement));
    if (!isPlain && repl.includes('\\')) throw new NotSupportedError('str.replace() with both a count and an escape');
    return this._mapped((text) => F.array_join(F.split(text, java.text, n + 1), repl));
  }

  /** @internal */
  _tested(na: boolean | undefined, test: (text: Column) => Column): Series {
    return this._mapped((text) => (na === undefined ? test(text) : F.coalesce(test(text), F.lit(na))));
  }

  /** @internal */
  _matched(args: readonly unknown[], around: (body: string) => string): Series {
    const options = MATCH.bind(args);
    return this._tested(options.na, (text) => text.rlike(javaPattern(options.pat, flagsOf(options), around).text));
  }
}

function found(positions: Series): Series {
  return positions._mapped(({ column }) =>
    F.when(column.equalTo(-1), F.raise_error('substring not found')).otherwise(column),
  );
}
