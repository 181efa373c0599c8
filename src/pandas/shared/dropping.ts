import * as is from '../../core/checkers.js';
import { KeyError, PythonTypeError, ValueError } from '../../core/errors.js';
import { repr, str } from '../../core/python-repr.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { Window } from '../../sql/window.js';
import * as arg from '../calling/arguments.js';
import { anyOf } from '../columns/conditions.js';
import { chosenColumns, columnsByLabel, positionsUnder } from '../indexing/column-choice.js';
import { checkLabelsPresent, hasLabelAmong } from '../indexing/row-choice.js';
import { InternalFrame } from '../model/internal-frame.js';
import { labelsOf, levelPosition, partsOf, type Label, type Name } from '../model/labels.js';
import { isSeries, PandasObject, seriesOf } from '../model/pandas-object.js';
import { columnsOf } from '../model/slots.js';
import type { Series } from '../series/series.js';

const DROP = pythonSignature(
  'drop',
  optional('labels', arg.names),
  arg.AXIS,
  optional('index', arg.names),
  optional('columns', arg.names),
  optional('errors', arg.choice('raise', 'ignore'), 'raise'),
  optional('level', arg.name, 0),
  arg.INPLACE,
);
const FILTER = pythonSignature(
  'filter',
  optional('items', arg.names),
  optional('like', is.string),
  optional('regex', is.string),
  optional('axis', arg.axisArgument),
);

const SUBSET = optional('subset', arg.labels);
const KEEP = optional('keep', arg.choice('first', 'last', false), 'first');
const DUPLICATED = pythonSignature('duplicated', SUBSET, KEEP);
const DROP_DUPLICATES = pythonSignature('drop_duplicates', SUBSET, KEEP, arg.INPLACE, arg.IGNORE_INDEX);

function withoutRows(internal: InternalFrame, names: readonly Name[], level: Name, isStrict: boolean): InternalFrame {
  const levels = internal.with({ index: internal.index.slice(levelPosition(labelsOf(internal.index), level)) });
  if (names.some((name) => partsOf(name).length > levels.index.length))
    throw new KeyError('Key length exceeds index depth');
  if (isStrict) checkLabelsPresent(levels, names);
  return internal.filtered(hasLabelAmong(levels, names).not());
}

function withoutColumns(internal: InternalFrame, names: readonly Name[], isStrict: boolean): InternalFrame {
  const found = names.map((name) => positionsUnder(internal, partsOf(name)));
  const missing = names.filter((_, at) => found[at].length === 0);
  if (isStrict && missing.length > 0) throw new KeyError(repr(`${repr(missing)} not found in axis`));
  const dropped = new Set(found.flat());
  return internal.with({ data: internal.data.filter((_, at) => !dropped.has(at)) });
}

/** The frame, sorted as Spark's window leaves it, with one column: whether each row repeats another. */
function duplicateMarks(
  internal: InternalFrame,
  subset: readonly Label[] | undefined,
  keep: 'first' | 'last' | false,
): InternalFrame {
  const alike = Window.partitionBy(columnsOf(subset?.map((label) => internal.slot(label)) ?? internal.data));
  const { order } = internal.anchor;
  const count =
    keep === false
      ? F.count('*').over(alike)
      : F.row_number().over(alike.orderBy(keep === 'first' ? order : order.desc()));
  return internal.withOnly(null, count.gt(1)).resolved();
}

/** Leaving out rows or columns by their labels, and rows that repeat. */
export abstract class Dropping<Self> extends PandasObject<Self> {
  /** Drops rows by their labels, or columns: `df.drop({ columns: ['a', 'b'] })`. */
  drop<const Args extends Call<typeof DROP>>(...args: Args): arg.Updated<Args, Self> {
    const { labels, axis, errors, level, inplace, ...axes } = this._bind(DROP, args);
    if (labels && (axes.index || axes.columns))
      throw new ValueError("Cannot specify both 'labels' and 'index'/'columns'");
    const { index = axis === 0 ? labels : undefined, columns = axis === 1 ? labels : undefined } = axes;
    if (!index && !columns) throw new ValueError("Need to specify at least one of 'labels', 'index' or 'columns'");
    const rows = index ? withoutRows(this._internal, index, level, errors === 'raise') : this._internal;
    const rest = columns && !isSeries(this._self) ? withoutColumns(rows, columns, errors === 'raise') : rows;
    return this._result<Args>(rest, inplace);
  }

  /** Keeps the columns, or with `axis: 0` the rows, whose labels are in `items`, hold `like`, or match `regex`. */
  filter(...args: Call<typeof FILTER>): Self {
    if (isSeries(args[0]))
      throw new PythonTypeError('filter() chooses by label. For the rows where a condition holds, use getitem().');
    const { items, like, regex, axis = isSeries(this._self) ? 0 : 1 } = this._bind(FILTER, args);
    if ([items, like, regex].filter((given) => given !== undefined).length !== 1) {
      throw new PythonTypeError('Must pass exactly one of `items`, `like` and `regex`');
    }
    const internal = this._internal;
    if (axis === 0 && items) {
      const index = internal.index.map((level) => ({ ...level, label: null }));
      return this._wrap(internal.filtered(hasLabelAmong(internal, items)).with({ index }));
    }
    if (axis === 0) {
      const matches = (column: Column): Column =>
        regex === undefined ? column.contains(like ?? '') : column.rlike(regex);
      return this._wrap(internal.filtered(anyOf(columnsOf(internal.index).map(matches))));
    }
    if (items) return this._wrap(chosenColumns(internal, columnsByLabel(internal, items)));
    const matches = (text: string): boolean =>
      regex === undefined ? text.includes(like ?? '') : new RegExp(regex).test(text);
    const data = internal.data.filter(({ label }) => label?.some((part) => matches(str(part))));
    return this._wrap(internal.with({ data }));
  }

  /** Whether each row repeats another; `keep` says which of them does not count. */
  duplicated(...args: Call<typeof DUPLICATED>): Series {
    const { subset, keep } = this._bind(DUPLICATED, this._skippingSubset(args));
    const marks = duplicateMarks(this._internal, subset, keep);
    return seriesOf(marks.withOnly(isSeries(this._self) ? this._internal.data[0].label : null, marks.data[0].column));
  }

  /** Drops the rows that `duplicated` marks. As in Spark, the rest come out sorted by the columns compared. */
  drop_duplicates<const Args extends Call<typeof DROP_DUPLICATES>>(...args: Args): arg.Updated<Args, Self> {
    const { subset, keep, inplace, ignore_index } = this._bind(DROP_DUPLICATES, this._skippingSubset(args));
    const { anchor, data } = duplicateMarks(this._internal, subset, keep);
    const kept = this._internal.with({ anchor }).filtered(data[0].column.not());
    return this._result<Args>(InternalFrame.over(kept.frame, ignore_index ? [] : kept.index, kept.data, kept), inplace);
  }

  /** @internal A Series has no `subset` parameter. */
  _skippingSubset(args: readonly unknown[]): readonly unknown[] {
    return isSeries(this._self) ? [undefined, ...args] : args;
  }
}
