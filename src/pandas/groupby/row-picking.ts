import * as is from '../../core/checkers.js';
import { AttributeError, NotImplementedError, ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call, type Forms } from '../../core/signature.js';
import type { Scalar } from '../../core/value.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { Window } from '../../sql/window.js';
import * as arg from '../calling/arguments.js';
import { placedAsInSpark } from '../calling/flavors.js';
import { matchesLabel } from '../columns/conditions.js';
import { InternalFrame } from '../model/internal-frame.js';
import { missingKey } from '../model/labels.js';
import { seriesOf } from '../model/pandas-object.js';
import { columnsOf, type Slot, type TypedSlot } from '../model/slots.js';
import { hasRows } from '../operations/row-facts.js';
import type { Series } from '../series/series.js';
import { GroupByBase } from './groups.js';

const FEW = [optional('n', is.integer, 5)] as const;
const NTH = pythonSignature('nth', required('n', is.either(is.integer, arg.listLike)));
const GET_GROUP = pythonSignature('get_group', required('name', is.oneOrMany(arg.scalar)));
const VALUE_COUNTS = pythonSignature(
  'value_counts',
  placedAsInSpark(optional('sort', is.boolean)),
  optional('ascending', is.boolean, false),
  arg.DROPNA,
  optional('normalize', is.boolean, false),
);

/** Some of the rows, or of the values, of each group. */
export abstract class GroupRowPicking<Result> extends GroupByBase<Result> {
  /** The first `n` rows of each group; for a negative `n`, all but the last few. */
  head(...args: Forms<typeof FEW>): Result {
    return this._atEnd(this._bindAs('optional', FEW, args).n, this._groups.internal.anchor.order.asc());
  }

  /** The last `n` rows of each group; for a negative `n`, all but the first few. */
  tail(...args: Forms<typeof FEW>): Result {
    return this._atEnd(this._bindAs('tail', FEW, args).n, this._groups.internal.anchor.order.desc());
  }

  /** Row `n` of each group, counted from 0, or from the end if negative. */
  nth(...args: Call<typeof NTH>): Result {
    const { n } = this._bind(NTH, args);
    if (typeof n !== 'number') throw new NotImplementedError("n doesn't support slice or list for now");
    const { keys, selected, isChosen } = this._groups;
    const size = F.count('*').over(Window.partitionBy(columnsOf(keys)));
    const wanted = n >= 0 ? F.lit(n + 1) : size.plus(n + 1);
    const data = this._isSpark && !isChosen ? [...keys, ...selected] : this._rowSlots;
    return this._wrap(this._rowsWhere(F.row_number().over(this._ordered).equalTo(wanted), data));
  }

  /** The rows of one group. With several keys, `name` has a value for each. */
  get_group(...args: Call<typeof GET_GROUP>): Result {
    const name: Scalar[] = this._bind(GET_GROUP, args).name;
    const { internal, keys } = this._groups;
    if (name.length !== keys.length) throw new ValueError('must supply a tuple with a value for each grouping key');
    const rows = internal.with({ data: this._rowSlots }).filtered(matchesLabel(keys, name));
    if (!hasRows(rows)) throw missingKey(name);
    return this._wrap(rows);
  }

  /** For one column: the `n` greatest values of each group. */
  nlargest(...args: Forms<typeof FEW>): Series {
    return this._extremes(this._bindAs('nlargest', FEW, args).n, this._onlyColumn('nlargest').column.desc());
  }

  /** For one column: the `n` least values of each group. */
  nsmallest(...args: Forms<typeof FEW>): Series {
    const { column } = this._onlyColumn('nsmallest');
    return this._extremes(
      this._bindAs('nsmallest', FEW, args).n,
      this._isSpark ? column.asc() : column.asc_nulls_last(),
    );
  }

  /** For one column: the distinct values of each group, as a list. */
  unique(): Series {
    const { label, column } = this._onlyColumn('unique');
    const values = this._isSpark ? F.collect_set(column) : F.array_distinct(F.array_agg(F.array(column)));
    return seriesOf(this._aggregated([{ label, column: this._isSpark ? values : F.flatten(values) }]));
  }

  /** For one column: how often each value occurs in each group. */
  value_counts(...args: Call<typeof VALUE_COUNTS>): Series {
    const { sort = !this._isSpark, ascending, dropna, normalize } = this._bind(VALUE_COUNTS, args);
    const slot = this._onlyColumn('value_counts');
    const { internal, keys } = this._groups;
    const present = [this._isGrouped, dropna ? slot.column.isNotNull() : undefined].filter(
      (test) => test !== undefined,
    );
    const rows = present.reduce((frame, test) => frame.filtered(test), internal);
    const byValue = this._regrouped({ internal: rows, keys: [...keys, { ...slot, isColumn: true }], dropna: false });
    const counts = byValue._aggregated([{ label: null, column: F.count('*') }], true);
    const [{ column }] = counts.data;
    const groups = columnsOf(counts.index.slice(0, -1));
    const outerOrder = this._isSpark ? [] : groups.map((key) => key.asc_nulls_last());
    const sorted = sort ? counts.sorted([...outerOrder, ascending ? column : column.desc()]) : counts;
    if (!normalize) return seriesOf(sorted.withOnly(['count'], column));
    const total = F.sum(column).over(Window.partitionBy(groups));
    return seriesOf(sorted.withOnly(['proportion'], column.divide(total)).resolved());
  }

  /** @internal */
  _onlyColumn(method: string): TypedSlot {
    if (!this._groups.isSeries) throw new AttributeError(`${method}() needs the groups of a single column`);
    return this._slots[0];
  }

  /** @internal `condition` holds a window. */
  _rowsWhere(condition: Column, data: readonly Slot[]): InternalFrame {
    const isGrouped = this._isSpark ? undefined : this._isGrouped;
    const marked = this._groups.internal.withOnly(null, isGrouped?.and(condition) ?? condition).resolved();
    return this._groups.internal.with({ anchor: marked.anchor, data }).filtered(marked.data[0].column);
  }

  /** @internal */
  _atEnd(n: number, order: Column): Result {
    const window = Window.partitionBy(columnsOf(this._groups.keys)).orderBy(order);
    const isKept = n >= 0 ? F.row_number().over(window).leq(n) : F.lead(F.lit(0), -n).over(window).isNotNull();
    return this._wrap(this._rowsWhere(isKept, this._rowSlots));
  }

  /** @internal */
  _extremes(n: number, order: Column): Series {
    const { internal, keys, selected } = this._groups;
    if (this._isSpark && internal.index.length > 1)
      throw new ValueError('nlargest and nsmallest do not support multi-index now');
    const rank = F.row_number().over(Window.partitionBy(columnsOf(keys)).orderBy(order, internal.anchor.order));
    const rows = this._rowsWhere(rank.leq(n), selected);
    const { frame } = this._isSpark ? rows : rows.sorted([...columnsOf(keys), order]);
    return seriesOf(InternalFrame.over(frame, [...keys, ...internal.index], selected, internal));
  }
}
