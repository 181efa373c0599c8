import * as is from '../../core/checkers.js';
import { ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call, type Forms } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { Window } from '../../sql/window.js';
import * as arg from '../calling/arguments.js';
import { anyOf, firstMatch, withoutNaN } from '../columns/conditions.js';
import { namedAggregate, numericSlots } from '../columns/statistics.js';
import { localColumn } from '../local/from-arrays.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { partsOf, type Name } from '../model/labels.js';
import { frameOf, PandasObject, seriesArgument, seriesOf } from '../model/pandas-object.js';
import { columnsOf, type TypedSlot } from '../model/slots.js';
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

/** A column, with the name or the names of what `agg` is to compute of it. */
type AggregatedSlot = TypedSlot & { readonly names: string | string[] };

function aggregatedSlots(internal: InternalFrame, func: ReturnType<typeof AGG.bind>['func']): AggregatedSlot[] {
  const isDict = Array.isArray(func) && func.some(Array.isArray);
  if (!isDict) return internal.typed().map((slot) => ({ ...slot, names: func as string | string[] }));
  const entries = func as [Name, string | string[]][];
  return entries.map(([key, names]) => ({ ...internal.typed([internal.slot(partsOf(key))])[0], names }));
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
    const internal = this._internal;
    const slots = aggregatedSlots(internal, this._bind(AGG, args).func);
    const aggregate = (name: string, slot: TypedSlot): Column => namedAggregate(name, slot, internal.flavor);
    if (slots.every(({ names }) => typeof names === 'string')) {
      return aggregateEach(internal, slots, (slot) => aggregate(slot.names as string, slot));
    }
    const rows = [...new Set(slots.flatMap((slot) => slot.names))];
    const cell = (slot: AggregatedSlot, row: number): Column =>
      [slot.names].flat().includes(rows[row]) ? aggregate(rows[row], slot) : F.first(F.lit(null));
    return frameOf(aggregateTable(internal, rows.map(partsOf), slots, cell));
  }

  /** The same as `agg`. */
  get aggregate(): FrameStatistics['agg'] {
    return this.agg;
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
    const modes = slots.map((slot) => seriesOf(internal.with({ data: [slot] })).mode(dropna)._internal);
    return frameOf(sideBySide(modes, 'full')).sort_index();
  }

  /** The matrix product with a Series that is labelled by this frame's columns. */
  dot(...args: Call<typeof DOT>): Series {
    return this._bind(DOT, args).other.dot(this._self.transpose()).rename();
  }
}
