import * as is from '../../core/checkers.js';
import { isNumeric } from '../../core/data-type.js';
import { ValueError } from '../../core/errors.js';
import { optional, pythonSignature, type Call, type Forms } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { Window } from '../../sql/window.js';
import * as arg from '../calling/arguments.js';
import { pandasOnly, placedAsInSpark } from '../calling/flavors.js';
import { canHaveGaps } from '../columns/conditions.js';
import {
  cumulative,
  difference,
  filled,
  ranked,
  relativeChange,
  shifted,
  type CumulativeName,
  type Direction,
} from '../columns/sequences.js';
import { DataError, PandasNotImplementedError } from '../errors.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { seriesOf } from '../model/pandas-object.js';
import { columnsOf, type Slot, type TypedSlot } from '../model/slots.js';
import type { Series } from '../series/series.js';
import { GroupByBase } from './groups.js';

const ASCENDING = optional('ascending', is.boolean, true);

const SHIFT = pythonSignature('shift', arg.PERIODS, placedAsInSpark(arg.FILL_VALUE));
const CHANGE = [arg.PERIODS] as const;
const CUMCOUNT = pythonSignature('cumcount', ASCENDING);
const FILL = [arg.LIMIT] as const;
const RANK = pythonSignature('rank', arg.RANK_METHOD, ASCENDING, pandasOnly('pct', is.boolean));
const FILLNA = pythonSignature(
  'fillna',
  optional('value', arg.scalar),
  arg.FILL_METHOD,
  arg.ROW_AXIS,
  arg.INPLACE,
  arg.LIMIT,
);

/** A value for each row, from the other rows of its group. As in Spark, the rows come out group by group. */
export abstract class GroupRunning<Result> extends GroupByBase<Result> {
  cumsum(...args: []): Result {
    return this._cumulative('sum', args);
  }

  cumprod(...args: []): Result {
    return this._cumulative('prod', args);
  }

  cummin(...args: []): Result {
    return this._cumulative('min', args);
  }

  cummax(...args: []): Result {
    return this._cumulative('max', args);
  }

  /** Numbers the rows of each group from 0. */
  cumcount(...args: Call<typeof CUMCOUNT>): Series {
    const { internal, keys } = this._groups;
    const order = this._bind(CUMCOUNT, args).ascending ? internal.anchor.order : internal.anchor.order.desc();
    const position = F.row_number().over(Window.partitionBy(columnsOf(keys)).orderBy(order));
    const counts = this._perRow([{ label: null, column: position.cast('long').minus(1) }]);
    return seriesOf(counts.with({ columnNames: [null] }));
  }

  /** Each row takes the value from `periods` rows earlier in its group. */
  shift(...args: Call<typeof SHIFT>): Result {
    const { periods, fill_value = null } = this._bind(SHIFT, args);
    return this._running((slot) => shifted(slot, this._ordered, periods, fill_value, this._flavor));
  }

  /** The change since `periods` rows earlier in the group. */
  diff(...args: Forms<typeof CHANGE>): Result {
    const { periods } = this._bindAs('diff', CHANGE, args);
    return this._running((slot) => difference(slot, this._ordered, periods));
  }

  /** Only for pandas' own objects: that change as a fraction of the earlier value. */
  pct_change(...args: Forms<typeof CHANGE>): Result {
    if (this._isSpark) throw new PandasNotImplementedError('The method `pd.groupby.GroupBy.pct_change()`');
    const { periods } = this._bindAs('pct_change', CHANGE, args);
    return this._running((slot) => relativeChange(slot, this._ordered, periods, 'pandas'));
  }

  /** Ranks from 1 within each group; `method` settles ties. */
  rank(...args: Call<typeof RANK>): Result {
    const { internal, keys } = this._groups;
    const ranking = {
      ...this._bind(RANK, args),
      order: internal.anchor.order,
      groups: columnsOf(keys),
      flavor: internal.flavor,
    };
    return this._running((slot) => ranked(slot, ranking));
  }

  /** Fills each gap from the last value before it in the group. */
  ffill(...args: Forms<typeof FILL>): Result {
    return this._filled('forward', this._bindAs('ffill', FILL, args).limit);
  }

  /** Fills each gap from the next value in the group. */
  bfill(...args: Forms<typeof FILL>): Result {
    return this._filled('backward', this._bindAs('bfill', FILL, args).limit);
  }

  /** Fills the gaps with a value, or by a `method`. */
  fillna(...args: Call<typeof FILLNA>): Result {
    const { value, method, limit } = this._bind(FILLNA, args);
    if (method) return this._filled(method, limit);
    if (value === undefined) throw new ValueError("Must specify a fillna 'value' or 'method' parameter.");
    const { internal, selected } = this._groups;
    return (this._wrap(internal.with({ data: selected })) as Series).fillna(value, { limit }) as Result;
  }

  /** @internal pandas gives NaN for a row that is in no group. */
  _perRow(data: readonly Slot[]): InternalFrame {
    const isGrouped = this._isSpark ? undefined : this._isGrouped;
    const kept = isGrouped ? data.map((slot) => ({ ...slot, column: F.when(isGrouped, slot.column) })) : data;
    return this._groups.internal.with({ data: kept }).resolved();
  }

  /** @internal */
  _running(change: (slot: TypedSlot) => Column, slots = this._slots): Result {
    return this._wrap(this._perRow(slots.map((slot) => ({ label: slot.label, column: change(slot) }))));
  }

  /** @internal */
  _cumulative(name: CumulativeName, args: readonly unknown[]): Result {
    this._bindAs(`cum${name}`, [], args);
    // Spark drops the results that are not numbers, but only after it has tried to add or multiply them.
    const isTried = !this._isSpark || (!this._groups.isSeries && (name === 'sum' || name === 'prod'));
    const slots = this._slots.filter(({ type }) => isTried || isNumeric(type));
    if (slots.length === 0) throw new DataError('No numeric types to aggregate');
    return this._running((slot) => cumulative(name, slot, this._ordered, true), slots);
  }

  /** @internal */
  _filled(direction: Direction, limit: number | undefined): Result {
    return this._running((slot) =>
      canHaveGaps(slot) ? filled(slot, this._ordered, direction, this._flavor, limit) : slot.column,
    );
  }
}
