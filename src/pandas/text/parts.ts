import * as is from '../../core/checkers.js';
import { NotImplementedError, NotSupportedError, PythonTypeError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import { Slice } from '../../core/slice.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import type { DataFrame } from '../frame/frame.js';
import { frameOf, seriesArgument, seriesOf } from '../model/pandas-object.js';
import { alongsideAll } from '../operations/assignment.js';
import { aggregateValue } from '../operations/row-facts.js';
import type { Series } from '../series/series.js';
import { StringBase } from './accessor-base.js';
import { SPACE } from './characters.js';
import { escaped, javaPattern, pattern, type Pattern } from './python-pattern.js';
import { offsetIn, sliced, slicedList } from './slicing.js';

const START = optional('start', is.integer);
const STOP = optional('stop', is.integer);

const GET = pythonSignature('get', required('i', is.integer));
const SLICE = pythonSignature('slice', START, STOP, optional('step', is.integer, 1));
const SLICE_REPLACE = pythonSignature('slice_replace', START, STOP, optional('repl', is.string, ''));
const JOIN = pythonSignature('join', required('sep', is.string));
const TRANSLATE = pythonSignature('translate', required('table', arg.mappingOf(arg.scalar)));
const SPLIT = pythonSignature(
  'split',
  optional('pat', pattern),
  optional('n', is.integer, -1),
  optional('expand', is.boolean, false),
  optional('regex', is.boolean),
);
const CAT = pythonSignature(
  'cat',
  optional('others', is.oneOrMany(seriesArgument)),
  optional('sep', is.string, ''),
  optional('na_rep', is.string),
);

interface Expanded {
  n?: number;
  expand: true;
}

function characters(text: Column): Column {
  return F.split(text, '');
}

/** With no separator, Python splits at runs of white space and gives no empty part. */
function splitAt(text: Column, separator: string | undefined, n: number): Column {
  const limit = n > 0 ? n + 1 : -1;
  if (separator !== undefined) return F.split(text, separator, limit);
  return F.array_remove(F.split(F.regexp_replace(text, `^[${SPACE}]+`, ''), `[${SPACE}]+`, limit), '');
}

/** Taking strings apart and putting them together. Most of these also work on lists. */
export abstract class StringParts extends StringBase {
  len(): Series {
    const holdsLists = this._holdsLists;
    return this._mapped((value) => (holdsLists ? F.size(value) : F.length(value)).cast('long'));
  }

  /** The character or item at a position, if there is one. */
  get(...args: Call<typeof GET>): Series {
    const { i } = GET.bind(args);
    const position = i < 0 ? i : i + 1;
    if (this._holdsLists) return this._mapped((list) => F.try_element_at(list, F.lit(position)));
    return this._mapped((text) => F.when(F.length(text).geq(Math.abs(position)), F.substring(text, position, 1)));
  }

  slice(...args: Call<typeof SLICE>): Series {
    const { start, stop, step } = SLICE.bind(args);
    if (this._holdsLists) return this._mapped((list) => slicedList(list, start, stop, step));
    if (step === 1) return this._mapped((text) => sliced(text, start, stop));
    return this._mapped((text) => F.array_join(slicedList(characters(text), start, stop, step), ''));
  }

  /** Only for pandas' own objects: Python's `s.str[key]`. */
  getitem(key: number | Slice): Series {
    if (this._series._internal.flavor === 'spark')
      throw new PythonTypeError("'StringMethods' object is not subscriptable");
    return key instanceof Slice
      ? this.slice(key.start as number, key.stop as number, key.step as number)
      : this.get(key);
  }

  /** Puts `repl` in the place of a slice. */
  slice_replace(...args: Call<typeof SLICE_REPLACE>): Series {
    const { start = 0, stop, repl } = SLICE_REPLACE.bind(args);
    return this._mapped((text) => {
      const from = offsetIn(F.length(text), start);
      const to = stop === undefined ? F.length(text) : F.greatest(from, offsetIn(F.length(text), stop));
      return F.concat(F.left(text, from), F.lit(repl), F.substr(text, to.plus(1)));
    });
  }

  /** Joins the items of each list, or the characters of each string. */
  join(...args: Call<typeof JOIN>): Series {
    const { sep } = JOIN.bind(args);
    if (!this._holdsLists) return this._mapped((text) => F.array_join(characters(text), sep));
    return this._mapped((list) =>
      F.when(
        F.forall(list, (item) => item.isNotNull()),
        F.array_join(list, sep),
      ),
    );
  }

  /** Replaces characters by a table from code points to text, code points or null. */
  translate(...args: Call<typeof TRANSLATE>): Series {
    const textOf = (value: unknown): string =>
      typeof value === 'string' || value === null ? (value ?? '') : String.fromCodePoint(Number(value));
    const entries = TRANSLATE.bind(args).table.flatMap(([code, value]) => [
      F.lit(textOf(Number(code))),
      F.lit(textOf(value)),
    ]);
    const changed = (letter: Column): Column => F.coalesce(F.try_element_at(F.create_map(entries), letter), letter);
    return this._mapped((text) => F.array_join(F.transform(characters(text), changed), ''));
  }

  /** Splits at most `n` times. A `pat` of several characters is a regular expression. `expand` gives a frame. */
  split(pat: Pattern | null, options: Expanded): DataFrame;
  split(...args: Call<typeof SPLIT>): Series;
  split(...args: unknown[]): unknown {
    const { pat, n, expand, regex = pat && (pat.isCompiled || pat.source.length > 1) } = SPLIT.bind(args);
    if (pat && regex && javaPattern(pat).groups.length > 0)
      throw new NotSupportedError('str.split() at a pattern with groups');
    const separator = pat && (regex ? javaPattern(pat).text : escaped(pat.source));
    return this._expanded(
      this._mapped((text) => splitAt(text, separator, n)),
      expand,
      n,
    );
  }

  /** `split` from the right. `pat` is plain text. */
  rsplit(pat: string | null, options: Expanded): DataFrame;
  rsplit(...args: Call<typeof SPLIT>): Series;
  rsplit(...args: unknown[]): unknown {
    const { pat, n, expand } = SPLIT.bind(args);
    const separator = pat && escaped([...pat.source].reverse().join(''));
    const parts = this._mapped((text) =>
      F.reverse(F.transform(splitAt(F.reverse(text), separator, n), (part) => F.reverse(part))),
    );
    return this._expanded(parts, expand, n);
  }

  /** Only for pandas' own objects: joins each string to those of other Series; or, with none, all of them into one. */
  cat(...args: Call<typeof CAT>): Series | string {
    this._checkIsPandas('str.cat()');
    const { others, sep, na_rep = null } = CAT.bind(args);
    if (!others)
      return this._series
        .tolist()
        .map((text) => text ?? na_rep)
        .filter((text) => text !== null)
        .join(sep);
    const [internal, columns] = alongsideAll(this._series._internal, others);
    const parts = [internal.data[0].column, ...columns].flatMap((text) => [
      F.lit(sep),
      F.coalesce(text, F.lit(na_rep)),
    ]);
    return seriesOf(internal.withOnly(internal.data[0].label, F.concat(...parts.slice(1))));
  }

  /** @internal */
  _expanded(parts: Series, expand: boolean, n: number): Series | DataFrame {
    if (!expand) return parts;
    const [internal, { column }] = [parts._internal, parts._slot];
    if (internal.flavor === 'spark' && n <= 0)
      throw new NotImplementedError('expand=True is currently only supported with n > 0.');
    const width = internal.flavor === 'spark' ? n + 1 : Number(aggregateValue(internal, F.max(F.size(column)))) || 1;
    const data = Array.from({ length: width }, (_, at) => ({ label: [at], column: F.get(column, at) }));
    return frameOf(internal.with({ data, columnNames: [null] }));
  }
}
