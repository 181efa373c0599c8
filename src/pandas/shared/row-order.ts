import * as is from '../../core/checkers.js';
import { NotImplementedError, NotSupportedError, ValueError } from '../../core/errors.js';
import { float } from '../../core/float.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import { slice } from '../../core/slice.js';
import { tuple } from '../../core/value.js';
import * as arg from '../calling/arguments.js';
import { BY_LABEL, BY_POSITION, Indexer } from '../indexing/indexer.js';
import { compareLabels, labelsOf, levelPosition, partsOf } from '../model/labels.js';
import { isSeries, PandasObject } from '../model/pandas-object.js';
import { columnsOf } from '../model/slots.js';
import { isMonotonic, rowCount } from '../operations/row-facts.js';
import { ASCENDING, NA_POSITION, sortedBy } from '../operations/sorting.js';
import { get_option } from '../options/ps-options.js';

const HEAD = pythonSignature('head', optional('n', is.integer, 5));
const TAIL = pythonSignature('tail', ...HEAD.parameters);
const SORT_INDEX = pythonSignature(
  'sort_index',
  arg.AXIS,
  optional('level', arg.names, []),
  ASCENDING,
  arg.INPLACE,
  optional('kind', is.string),
  NA_POSITION,
  arg.IGNORE_INDEX,
);
const SAMPLE = pythonSignature(
  'sample',
  optional('n', is.integer),
  optional('frac', is.number),
  optional('replace', is.boolean, false),
  optional('random_state', is.integer),
  arg.IGNORE_INDEX,
);
const TAKE = pythonSignature('take', required('indices', arg.scalars), arg.AXIS);
const TRUNCATE = pythonSignature(
  'truncate',
  optional('before', arg.name),
  optional('after', arg.name),
  arg.AXIS,
  arg.COPY,
);

/** Sorting by the index, and taking some of the rows. */
export abstract class RowOrder<Self> extends PandasObject<Self> {
  /** The first `n` rows, or all but the last `-n`. */
  head(...args: Call<typeof HEAD>): Self {
    const { n } = this._bind(HEAD, args);
    const internal = this._internal;
    const ordered = get_option('compute.ordered_head')
      ? internal.with({ anchor: internal.anchor.inOwnOrder() })
      : internal;
    return this._wrap(ordered.limited(n >= 0 ? n : Math.max(rowCount(internal) + n, 0)));
  }

  /** The last `n` rows, or all but the first `-n`. */
  tail(...args: Call<typeof TAIL>): Self {
    const { n } = this._bind(TAIL, args);
    const skipped = n < 0 ? -n : Math.max(rowCount(this._internal) - n, 0);
    return this._wrap(this._internal.withRows((frame) => frame.offset(skipped)));
  }

  sort_index<const Args extends Call<typeof SORT_INDEX>>(...args: Args): arg.Updated<Args, Self> {
    const { axis, level, inplace, kind, ...sorting } = this._bind(SORT_INDEX, args);
    const internal = this._internal;
    if (internal.flavor === 'spark' && (axis === 1 || kind !== undefined)) {
      throw new NotImplementedError('sort_index takes neither axis=1 nor a kind.');
    }
    if (axis === 1) {
      const data = internal.data.toSorted(
        (left, right) => compareLabels(left.label, right.label) * (sorting.ascending ? 1 : -1),
      );
      return this._result<Args>(internal.with({ data }), inplace);
    }
    const chosen = level.map((name) => internal.index[levelPosition(labelsOf(internal.index), name)]);
    const sortsRest = level.length === 0 || (internal.flavor === 'pandas' && typeof sorting.ascending === 'boolean');
    const levels = [...chosen, ...internal.index.filter((slot) => sortsRest && !chosen.includes(slot))];
    return this._result<Args>(sortedBy(internal, columnsOf(levels), sorting), inplace);
  }

  /** Each row with probability `frac`, as Spark draws them. */
  sample(...args: Call<typeof SAMPLE>): Self {
    const { n, frac, replace, random_state, ignore_index } = this._bind(SAMPLE, args);
    if (this._internal.flavor === 'pandas') throw new NotSupportedError('sample() on a pandas object');
    if (n !== undefined) throw new NotImplementedError('sample cannot take an exact number of rows. Use frac.');
    if (frac === undefined) throw new ValueError('frac must be specified.');
    const rows = this._internal.withRows((frame) =>
      frame.sample({ withReplacement: replace, fraction: float(frac), seed: random_state }),
    );
    return this._wrap(ignore_index ? rows.renumbered() : rows);
  }

  /** The rows, or columns, at some positions. */
  take(...args: Call<typeof TAKE>): Self {
    const { indices, axis } = this._bind(TAKE, args);
    return new Indexer(this, BY_POSITION).getitem(axis === 0 ? indices : tuple(slice(), indices)) as Self;
  }

  /** The rows, or columns, from `before` to `after` in a sorted index. */
  truncate(...args: Call<typeof TRUNCATE>): Self {
    const { before = null, after = null, axis } = this._bind(TRUNCATE, args);
    const internal = this._internal;
    const isRising = isMonotonic(internal, internal.index, 'increasing');
    if (!isRising && !isMonotonic(internal, internal.index, 'decreasing'))
      throw new ValueError('truncate requires a sorted index');
    if (before !== null && after !== null && compareLabels(partsOf(before), partsOf(after)) > 0) {
      throw new ValueError(`Truncate: ${String(after)} must be after ${String(before)}`);
    }
    const indexer = new Indexer(this, BY_LABEL);
    if (axis === 1 && !isSeries(this)) return indexer.getitem(slice(), slice(before, after)) as Self;
    return indexer.getitem(isRising ? slice(before, after) : slice(after, before)) as Self;
  }
}
