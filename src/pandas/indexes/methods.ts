import * as is from '../../core/checkers.js';
import { IndexError, ValueError } from '../../core/errors.js';
import { optional, pythonSignature, type Call, type Forms } from '../../core/signature.js';
import type { Slice } from '../../core/slice.js';
import type { Value } from '../../core/value.js';
import type { DataFrame as SparkFrame } from '../../sql/dataframe/dataframe.js';
import type * as arg from '../calling/arguments.js';
import { refuseArguments } from '../calling/keywords.js';
import { fromSpark, toSpark } from '../exchange/spark-frames.js';
import { chosenRows, hasLabelAmong, rowsByPosition } from '../indexing/row-choice.js';
import { localIndex } from '../local/from-arrays.js';
import { InternalFrame } from '../model/internal-frame.js';
import { labelsOf, sameLabels, type Name } from '../model/labels.js';
import { frameOf, indexOf, isIndex, isSeries, PandasObject } from '../model/pandas-object.js';
import { columnsOf } from '../model/slots.js';
import { haveEqualIndex } from '../operations/alignment.js';
import { tallied, valueCounts, type VALUE_COUNTS } from '../operations/counting.js';
import { areUnique, firstLabel, isMonotonic } from '../operations/row-facts.js';
import type { Series } from '../series/series.js';
import type { Index } from './row-index.js';

const SORT_VALUES = pythonSignature('sort_values', optional('ascending', is.boolean, true));
const SORT = [optional('sort', is.boolean)] as const;

type SortOption = Forms<typeof SORT>;

function asIndex(labels: arg.ListLike, like: InternalFrame): InternalFrame {
  const other = isIndex(labels) ? labels._internal : InternalFrame.local({ index: localIndex(labels), data: [] }, like);
  if (other.index.length !== like.index.length)
    throw new ValueError('The two indexes must have as many levels as each other.');
  return other;
}

/** The labels that a set operation of Spark's leaves. They keep their names where both sides agree on them. */
function combined(
  internal: InternalFrame,
  labels: arg.ListLike,
  sort: boolean,
  combine: (left: SparkFrame, right: SparkFrame) => SparkFrame,
): Index {
  const other = asIndex(labels, internal);
  const names = internal.index.map((_, at) => `level_${at}`);
  const keepsNames = !isIndex(labels) || sameLabels(labelsOf(internal.index), labelsOf(other.index));
  const { data, frame } = fromSpark(combine(toSpark(internal, names), toSpark(other, names)));
  const index = data.map(({ column }, at) => ({ label: keepsNames ? internal.index[at].label : null, column }));
  const result = indexOf(InternalFrame.over(frame, index, [], internal));
  return sort ? result.sort_values() : result;
}

/** Selecting, sorting and comparing labels. */
export abstract class IndexMethods extends PandasObject<Index> {
  get is_unique(): boolean {
    return areUnique(this._internal, this._internal.index);
  }

  get has_duplicates(): boolean {
    return !this.is_unique;
  }

  get is_monotonic_increasing(): boolean {
    return isMonotonic(this._internal, this._internal.index, 'increasing');
  }

  get is_monotonic_decreasing(): boolean {
    return isMonotonic(this._internal, this._internal.index, 'decreasing');
  }

  /** A label by its position, or several by a slice, by positions or by a mask. */
  getitem(key: number): Value;
  getitem(key: Slice | arg.ListLike): Index;
  getitem(key: unknown): Value | Index {
    const rows = chosenRows(rowsByPosition(this._internal, isSeries(key) ? key.tolist() : key));
    if (typeof key !== 'number') return indexOf(rows);
    const label = firstLabel(rows);
    if (label === undefined) throw new IndexError(`index ${key} is out of bounds`);
    return label;
  }

  take(indices: arg.ListLike<number>): Index {
    return this.getitem(indices);
  }

  /** Python's `label in index`. */
  includes(label: Name): boolean {
    return firstLabel(this._internal.filtered(hasLabelAmong(this._internal, [label]))) !== undefined;
  }

  min(): Value {
    return firstLabel(this.dropna().sort_values()._internal) ?? null;
  }

  max(): Value {
    return firstLabel(this.dropna().sort_values(false)._internal) ?? null;
  }

  sort_values(...args: Call<typeof SORT_VALUES>): Index {
    const { ascending } = this._bind(SORT_VALUES, args);
    const last = this._internal.flavor === 'pandas' ? 'asc_nulls_last' : 'asc';
    const keys = columnsOf(this._internal.index).map((column) => column[ascending ? last : 'desc']());
    return indexOf(this._internal.sorted(keys));
  }

  /** Each label once. */
  unique(...args: []): Index {
    refuseArguments('unique', args);
    return indexOf(tallied(this._internal, this._internal.index, false));
  }

  /** Each label once, in the order first met. */
  drop_duplicates(...args: []): Index {
    refuseArguments('drop_duplicates', args);
    const { index, flavor } = this._internal;
    return indexOf(tallied(this._internal.with({ flavor: 'pandas' }), index, false).with({ flavor }));
  }

  value_counts(...args: Call<typeof VALUE_COUNTS>): Series {
    return valueCounts(this._internal, this._internal.index, args);
  }

  dropna(how: 'any' | 'all' = 'any'): Index {
    return this._self.to_frame().dropna({ how }).index;
  }

  drop(labels: Name | arg.ListLike<Name>): Index {
    return frameOf(this._internal).drop(labels).index;
  }

  droplevel(level: Name | readonly Name[]): Index {
    return frameOf(this._internal).droplevel(level).index;
  }

  swaplevel(i: Name = -2, j: Name = -1): Index {
    return frameOf(this._internal).swaplevel(i, j).index;
  }

  /** Whether another Index has the same labels in the same order. */
  equals(other: Index): boolean {
    return isIndex(other) && haveEqualIndex(this._internal, other._internal);
  }

  /** These labels and then the others. */
  append(other: arg.ListLike): Index {
    return combined(this._internal, other, false, (left, right) => left.union(right));
  }

  /** The labels of either, sorted. One that repeats occurs as often as it does on the side where it is commoner. */
  union(other: arg.ListLike, ...options: SortOption): Index {
    return combined(this._internal, other, this._bindAs('union', SORT, options).sort ?? true, (left, right) =>
      left.union(right.exceptAll(left)),
    );
  }

  intersection(other: arg.ListLike): Index {
    return combined(this._internal, other, false, (left, right) => left.intersect(right));
  }

  difference(other: arg.ListLike, ...options: SortOption): Index {
    const sort = this._bindAs('difference', SORT, options).sort ?? this._internal.flavor === 'pandas';
    return combined(this._internal, other, sort, (left, right) => left.subtract(right));
  }

  symmetric_difference(other: arg.ListLike, ...options: SortOption): Index {
    const sort = this._bindAs('symmetric_difference', SORT, options).sort ?? this._internal.flavor === 'pandas';
    return combined(this._internal, other, sort, (left, right) => left.subtract(right).union(right.subtract(left)));
  }
}
