import * as is from '../../core/checkers.js';
import { DOUBLE } from '../../core/data-type.js';
import { PythonTypeError, ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call, type Forms } from '../../core/signature.js';
import { vectorOf } from '../../core/vector-builder.js';
import type { Vector } from '../../core/vector.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { Window } from '../../sql/window.js';
import * as arg from '../calling/arguments.js';
import { anyOf, firstMatch, isNumberLike, withoutNaN } from '../columns/conditions.js';
import { namedAggregate } from '../columns/statistics.js';
import { indexFromLabels, localColumn } from '../local/from-arrays.js';
import { columnsOf, InternalFrame, type TypedSlot } from '../model/internal-frame.js';
import { distinctLabels, labelsOf, partsOf, sameLabel } from '../model/labels.js';
import { frameOf, isSeries, PandasObject, seriesArgument, seriesOf, seriesOrFrame } from '../model/pandas-object.js';
import { aligned } from '../operations/alignment.js';
import { correlation, covariance, METHOD, MIN_PERIODS, pearson } from '../operations/correlation.js';
import { valueCounts } from '../operations/counting.js';
import { sideBySide } from '../operations/stacking.js';
import { aggregateEach, aggregateTable, seriesByColumn } from '../operations/summary-values.js';
import type { Series } from '../series/series.js';
import type { DataFrame } from './frame.js';

const AGG = pythonSignature(
  'agg',
  required(
    'func',
    is.either(is.string, is.listOf(is.string), arg.mappingOf(is.either(is.string, is.listOf(is.string)))),
  ),
);
const CORR = pythonSignature('corr', METHOD, MIN_PERIODS, arg.NUMERIC_ONLY);
const COV = pythonSignature('cov', MIN_PERIODS, arg.DDOF, arg.NUMERIC_ONLY);
const CORRWITH = pythonSignature(
  'corrwith',
  required('other', seriesOrFrame),
  arg.ROW_AXIS,
  optional('drop', is.boolean, false),
  METHOD,
);
const IDX = [arg.AXIS] as const;
const MODE = pythonSignature('mode', arg.ROW_AXIS, arg.NUMERIC_ONLY, arg.DROPNA);
const VALUE_COUNTS = pythonSignature(
  'value_counts',
  optional('subset', arg.labels),
  optional('normalize', is.boolean),
  optional('sort', is.boolean),
  optional('ascending', is.boolean),
  arg.DROPNA,
);
const DOT = pythonSignature('dot', required('other', seriesArgument));

function numericSlots(internal: InternalFrame): TypedSlot[] {
  return internal.typed().filter(({ type }) => isNumberLike(type));
}

function doubles(values: readonly number[]): Vector {
  return vectorOf(
    DOUBLE,
    values.map((value) => (Number.isNaN(Number(value)) ? null : Number(value))),
  );
}

/** A statistic of every pair of numeric columns, in one pass. */
function pairwise(internal: InternalFrame, statistic: (left: Column, right: Column) => Column): DataFrame {
  const slots = numericSlots(internal);
  const cell = (slot: TypedSlot, row: number): Column => {
    const [first, second] = [row, slots.indexOf(slot)].sort((left, right) => left - right);
    return statistic(slots[first].column, slots[second].column);
  };
  return frameOf(aggregateTable(internal, labelsOf(slots), slots, cell));
}

/** Spark keeps the rows that hold some column's extreme, which may be NaN, and leaves those to pandas, which skips NaN. */
function candidateRows(internal: InternalFrame, extreme: (column: Column) => Column): InternalFrame {
  if (internal.flavor === 'pandas') return internal.mapData((_, slot) => withoutNaN(slot));
  const marks = columnsOf(internal.data).map((column) => column.equalTo(extreme(column).over(Window.partitionBy())));
  const { anchor, data } = internal.withOnly(null, anyOf(marks)).stored();
  return internal
    .with({ anchor })
    .filtered(data[0].column)
    .mapData((_, slot) => withoutNaN(slot));
}

function extremeLabels(internal: InternalFrame, method: 'idxmax' | 'idxmin', axis: 0 | 1): Series {
  const { data } = internal;
  if (axis === 0) {
    const rows = candidateRows(internal, method === 'idxmax' ? F.max : F.min);
    const labels = rows.data.map((slot) => seriesOf(rows.with({ data: [slot] }))[method]());
    return seriesByColumn(internal, data, localColumn(labels, method));
  }
  if (data.length === 0) throw new ValueError('attempt to get the extreme of an empty sequence');
  const extreme = (method === 'idxmax' ? F.greatest : F.least)(F.lit(null), ...data.map((slot) => slot.column));
  const branches = data.map(({ label, column }) => [column.equalTo(extreme), F.lit(label?.[0] ?? null)] as const);
  return seriesOf(internal.withOnly(null, firstMatch(branches, F.lit(null))));
}

/** Statistics that only a frame has, or has in its own way. */
export abstract class FrameStatistics extends PandasObject<DataFrame> {
  /** A row for each of some aggregates, given by name: a list for all the columns, or a dict for each. */
  agg(func: string | arg.Mapping<string>): Series;
  agg(func: readonly string[] | arg.Mapping<string | readonly string[]>): DataFrame;
  agg(...args: unknown[]): Series | DataFrame {
    const { func } = this._bind(AGG, args);
    const internal = this._internal;
    const { flavor } = internal;
    const wanted = internal.typed().map((slot) => ({ ...slot, names: func as string | string[] }));
    const isDict = Array.isArray(func) && func.some(Array.isArray);
    const entries = isDict ? (func as [string, string | string[]][]) : [];
    const slots = isDict
      ? entries.map(([key, names]) => ({ ...internal.typed([internal.slot(partsOf(key))])[0], names }))
      : wanted;
    if (slots.every(({ names }) => typeof names === 'string'))
      return aggregateEach(internal, slots, (slot) => namedAggregate(slot.names as string, slot, flavor));
    const rows = [...new Set(slots.flatMap((slot) => slot.names))];
    const cell = (slot: (typeof slots)[number], row: number): Column =>
      [slot.names].flat().includes(rows[row]) ? namedAggregate(rows[row], slot, flavor) : F.first(F.lit(null));
    return frameOf(
      aggregateTable(
        internal,
        rows.map((name) => [name]),
        slots,
        cell,
      ),
    );
  }

  /** The same as `agg`. */
  get aggregate(): FrameStatistics['agg'] {
    return this.agg;
  }

  /** The correlation of every pair of numeric columns. */
  corr(...args: Call<typeof CORR>): DataFrame {
    const { method, min_periods } = this._bind(CORR, args);
    const internal = this._internal;
    if (method === 'pearson') return pairwise(internal, (left, right) => pearson(left, right, min_periods));
    const slots = numericSlots(internal);
    const below = slots.map((slot, at) =>
      slots.slice(0, at + 1).map((other) => correlation(internal, other.column, slot.column, method, min_periods)),
    );
    const data = slots.map(({ label }, at) => ({
      label,
      values: doubles(slots.map((_, row) => below[Math.max(at, row)][Math.min(at, row)])),
    }));
    return frameOf(
      InternalFrame.local({ index: indexFromLabels(labelsOf(slots), internal.columnNames), data }, internal),
    );
  }

  /** The covariance of every pair of numeric columns. */
  cov(...args: Call<typeof COV>): DataFrame {
    const { min_periods, ddof } = this._bind(COV, args);
    return pairwise(this._internal, (left, right) => covariance(left, right, min_periods, ddof));
  }

  /** The correlation of each column with a Series, or with the column of the same name in another frame. */
  corrwith(...args: Call<typeof CORRWITH>): Series {
    const { other, drop, method } = this._bind(CORRWITH, args);
    const [left, right] = aligned(this._internal, other._internal, 'inner');
    const [mine, theirs] = [numericSlots(left), numericSlots(right)];
    if (isSeries(other) && theirs.length === 0) throw new PythonTypeError('corrwith() needs a numeric Series');
    const twinOf = (slot: TypedSlot): TypedSlot | undefined =>
      theirs.find(({ label }) => isSeries(other) || sameLabel(label, slot.label));
    const paired = mine.filter(twinOf);
    const values = paired.map((slot) => correlation(left, slot.column, (twinOf(slot) as TypedSlot).column, method, 1));
    const labels = distinctLabels(labelsOf(drop || isSeries(other) ? paired : [...paired, ...mine, ...theirs]));
    return seriesByColumn(
      left,
      labels.map((label) => ({ label })),
      doubles(labels.map((_, at) => values[at])),
    );
  }

  /** The label of each column's largest value; or with `axis: 1`, the column of each row's. */
  idxmax(...args: Forms<typeof IDX>): Series {
    return extremeLabels(this._internal, 'idxmax', this._bindAs('idxmax', IDX, args).axis);
  }

  /** The label of each column's smallest value; or with `axis: 1`, the column of each row's. */
  idxmin(...args: Forms<typeof IDX>): Series {
    return extremeLabels(this._internal, 'idxmin', this._bindAs('idxmin', IDX, args).axis);
  }

  /** How often each row occurs, over all the columns or over `subset`. */
  value_counts(...args: Call<typeof VALUE_COUNTS>): Series {
    const { subset, normalize, sort, ascending, dropna } = this._bind(VALUE_COUNTS, args);
    const internal = this._internal;
    const slots = subset?.map((label) => internal.slot(label)) ?? internal.data;
    return valueCounts(internal.sorted(columnsOf(slots)), slots, [{ normalize, sort, ascending, dropna }]);
  }

  /** The commonest values of each column. */
  mode(...args: Call<typeof MODE>): DataFrame {
    const { numeric_only, dropna } = this._bind(MODE, args);
    const internal = this._internal;
    const slots = numeric_only ? numericSlots(internal) : internal.data;
    if (slots.length === 0) throw new ValueError('mode() has no columns to work on');
    return frameOf(
      sideBySide(
        slots.map((slot) => seriesOf(internal.with({ data: [slot] })).mode(dropna)._internal),
        'full',
      ),
    ).sort_index();
  }

  /** The matrix product with a Series that is labelled by this frame's columns. */
  dot(...args: Call<typeof DOT>): Series {
    return this._bind(DOT, args).other.dot(this._self.transpose()).rename();
  }
}
