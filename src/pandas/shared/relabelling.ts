/** Giving an object other labels. */
import * as is from '../../core/checkers.js';
import { PythonTypeError, ValueError } from '../../core/errors.js';
import { str } from '../../core/python-repr.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import { tuple, type Scalar } from '../../core/value.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { allOf } from '../columns/conditions.js';
import { literal } from '../columns/literal.js';
import type { DataFrame } from '../frame/frame.js';
import { localIndex } from '../local/from-arrays.js';
import { InternalFrame } from '../model/internal-frame.js';
import {
  compareLabels,
  distinctLabels,
  labelOf,
  labelsOf,
  sameLabel,
  sameLabels,
  type Label,
  type Name,
} from '../model/labels.js';
import { isFrame, isIndex, isSeries, PandasObject, seriesOrFrame } from '../model/pandas-object.js';
import { aligned, detached, type JoinKind } from '../operations/alignment.js';
import type { Series } from '../series/series.js';

const joinKind = is.mapped(arg.choice('inner', 'left', 'right', 'outer', 'full'), (how): JoinKind =>
  how === 'outer' ? 'full' : how,
);

const REINDEX = pythonSignature(
  'reindex',
  optional('labels', arg.listLike),
  optional('index', arg.listLike),
  optional('columns', arg.listLike),
  optional('axis', arg.axisArgument),
  arg.COPY,
  arg.FILL_VALUE,
);
const REINDEX_LIKE = pythonSignature('reindex_like', required('other', seriesOrFrame), arg.COPY);
const ALIGN = pythonSignature(
  'align',
  required('other', seriesOrFrame),
  optional('join', joinKind, 'outer'),
  optional('axis', arg.axisArgument),
  arg.COPY,
);

const ADD_PREFIX = pythonSignature('add_prefix', required('prefix', is.string));

const ADD_SUFFIX = pythonSignature('add_suffix', required('suffix', is.string));

function withRowLabels(own: InternalFrame, labels: arg.ListLike, fill: Scalar | undefined): InternalFrame {
  const internal = detached(own);
  const wanted = isIndex(labels)
    ? detached(labels._internal)
    : InternalFrame.local({ index: localIndex(labels), data: [] }, internal);
  if (wanted.index.length !== internal.index.length)
    throw new ValueError('The new index must have as many levels as the old.');
  const matches = allOf(wanted.index.map((level, at) => level.column.equalTo(internal.index[at].column)));
  const joined = wanted.frame.join(internal.frame, matches, 'left');
  const index = wanted.index.map((level, at) =>
    isIndex(labels) ? level : { ...level, label: internal.index[at].label },
  );
  const isNew = internal.anchor.order.isNull();
  const { data } = fill === undefined ? internal : internal.mapData((column) => F.when(isNew, fill).otherwise(column));
  return InternalFrame.over(
    internal.flavor === 'pandas' ? joined.orderBy(wanted.anchor.order) : joined,
    index,
    data,
    internal,
  );
}

function withColumnLabels(internal: InternalFrame, labels: readonly Label[], fill: Scalar | undefined): InternalFrame {
  if (labels.some((label) => label?.length !== internal.columnNames.length))
    throw new ValueError('Each label must have a part for each level.');
  const missing = fill === undefined ? F.lit(null).cast('double') : literal(fill, internal.flavor).column;
  const data = labels.map(
    (label) => internal.data.find((slot) => sameLabel(slot.label, label)) ?? { label, column: missing },
  );
  return internal.with({ data });
}

function alignedLabels(left: readonly Label[], right: readonly Label[], how: JoinKind): readonly Label[] {
  if (how === 'left' || sameLabels(left, right)) return left;
  if (how === 'right') return right;
  const kept =
    how === 'full'
      ? distinctLabels([...left, ...right])
      : left.filter((label) => right.some((other) => sameLabel(label, other)));
  return kept.toSorted(compareLabels);
}

export abstract class Relabelling<Self> extends PandasObject<Self> {
  /** The rows or columns with the given labels. A label that is new gets missing values, or `fill_value`. */
  reindex(...args: Call<typeof REINDEX>): Self {
    const { labels, axis, fill_value, ...axes } = this._bind(REINDEX, args);
    if (axis !== undefined && (axes.index || axes.columns))
      throw new PythonTypeError("Cannot specify both 'axis' and any of 'index' or 'columns'.");
    const [index, columns] = axis === 1 ? [undefined, labels] : [labels ?? axes.index, axes.columns];
    const rows = index ? withRowLabels(this._internal, index, fill_value) : this._internal;
    const names = columns && (arg.itemsOf(columns) as Name[]);
    return this._wrap(names ? withColumnLabels(rows, names.map(labelOf), fill_value) : rows);
  }

  /** `reindex`, to the labels of another object. */
  reindex_like(...args: Call<typeof REINDEX_LIKE>): Self {
    const { other } = this._bind(REINDEX_LIKE, args);
    return this.reindex({ index: other.index, columns: isFrame(other) && isFrame(this) ? other.columns : undefined });
  }

  /** This object and another, with the same labels. */
  align<Other extends Series | DataFrame>(
    other: Other,
    options?: { join?: 'outer' | 'inner' | 'left' | 'right'; axis?: arg.Axis },
  ): [Self, Other];
  align(...args: Call<typeof ALIGN>): [Self, Series | DataFrame];
  align(...args: unknown[]): [Self, Series | DataFrame] {
    const { other, join, axis } = this._bind(ALIGN, args);
    const areFrames: boolean = isFrame(this) && isFrame(other);
    if (isFrame(this) && !areFrames && axis !== 0)
      throw new ValueError('Must specify axis=0 to align a DataFrame with a Series');
    let sides = axis === 1 ? [this._internal, other._internal] : aligned(this._internal, other._internal, join);
    if (areFrames && axis !== 0) {
      const labels = alignedLabels(labelsOf(sides[0].data), labelsOf(sides[1].data), join);
      sides = sides.map((side) => withColumnLabels(side, labels, undefined));
    }
    return tuple(this._wrap(sides[0]), other._wrap(sides[1]));
  }

  /** Puts text before a frame's column labels, or a Series' row labels. */
  add_prefix(...args: Call<typeof ADD_PREFIX>): Self {
    return this._affixed(this._bind(ADD_PREFIX, args).prefix, '');
  }

  /** Puts text after a frame's column labels, or a Series' row labels. */
  add_suffix(...args: Call<typeof ADD_SUFFIX>): Self {
    return this._affixed('', this._bind(ADD_SUFFIX, args).suffix);
  }

  /** @internal */
  _affixed(prefix: string, suffix: string): Self {
    const internal = this._internal;
    if (isSeries(this._self)) {
      const index = internal.index.map(({ label, column }) => ({
        label,
        column: F.concat(F.lit(prefix), column.cast('string'), F.lit(suffix)),
      }));
      return this._wrap(internal.with({ index }));
    }
    const data = internal.data.map(({ label, column }) => ({
      label: label && label.map((part) => prefix + str(part) + suffix),
      column,
    }));
    return this._wrap(internal.with({ data }));
  }
}
