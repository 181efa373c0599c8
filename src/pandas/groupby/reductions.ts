import * as is from '../../core/checkers.js';
import { isNumeric } from '../../core/data-type.js';
import { NotImplementedError, PythonTypeError, ValueError } from '../../core/errors.js';
import { float } from '../../core/float.js';
import { optional, pythonSignature, type Call, type Forms } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { Window } from '../../sql/window.js';
import * as arg from '../calling/arguments.js';
import { placedAsInSpark } from '../calling/flavors.js';
import { isNumberLike, withoutNaN } from '../columns/conditions.js';
import { truthOf } from '../columns/conversion.js';
import { groupQuantile, INTERPOLATION, withPickedType } from '../columns/exact-quantile.js';
import { distinctCount, joinedText, numbersOf, STATISTICS, type StatisticName } from '../columns/statistics.js';
import { frameOf, seriesOf } from '../model/pandas-object.js';
import { columnsOf, type TypedSlot } from '../model/slots.js';
import type { Series } from '../series/series.js';
import { GroupByBase, ignoresOrder } from './groups.js';

const COUNTED = [arg.NUMERIC_ONLY, optional('min_count', is.integer, 0)] as const;
const PLAIN = [arg.NUMERIC_ONLY] as const;
const MEDIAN = pythonSignature('median', arg.NUMERIC_ONLY, arg.ACCURACY);
const SPREAD = [arg.DDOF, arg.NUMERIC_ONLY] as const;
const NUNIQUE = pythonSignature('nunique', arg.DROPNA);
const TRUTH = [arg.SKIPNA] as const;
const EXTREME_LABEL = [arg.SKIPNA, arg.NUMERIC_ONLY] as const;

const share = is.mapped(is.either(is.number, arg.listLike), (q) => {
  if (typeof q !== 'number') throw new NotImplementedError("q doesn't support for list like type for now");
  if (!(q >= 0 && q <= 1)) throw new ValueError(`'q' must be between 0 and 1. Got '${q}' instead`);
  return q;
});
const QUANTILE = pythonSignature(
  'quantile',
  optional('q', share, 0.5),
  placedAsInSpark(arg.ACCURACY),
  INTERPOLATION,
  arg.NUMERIC_ONLY,
);

type Aggregate = (slot: TypedSlot) => Column;

/** One value for each group and column. Spark leaves the groups in no set order; pandas sorts them. */
export abstract class GroupReductions<Result> extends GroupByBase<Result> {
  /** How many values are present. */
  count(...args: []): Result {
    this._bindAs('count', [], args);
    return this._reduce('count', this._slots, ({ column }) => F.count(column));
  }

  /** How many rows each group has. */
  size(): Series {
    const { isSeries, selected, asIndex } = this._groups;
    // Spark counts the rows with a missing key whatever `dropna` says.
    const counter = this._isSpark ? this._regrouped({ dropna: false }) : this;
    const counts = counter._aggregated([{ label: null, column: F.count('*') }], true);
    const [{ column }] = counts.data;
    if (asIndex || this._isSpark) return seriesOf(counts.withOnly(isSeries ? selected[0].label : null, column));
    return frameOf(this._placeKeys(counts.withOnly(['size'], column))) as unknown as Series;
  }

  /** The first value that is present. */
  first(...args: Forms<typeof COUNTED>): Result {
    return this._counted('first', args, ({ column }) => F.first(column, true));
  }

  /** The last value that is present. */
  last(...args: Forms<typeof COUNTED>): Result {
    return this._counted('last', args, ({ column }) => F.last(column, true));
  }

  min(...args: Forms<typeof COUNTED>): Result {
    return this._counted('min', args, ({ column }) => F.min(column));
  }

  max(...args: Forms<typeof COUNTED>): Result {
    return this._counted('max', args, ({ column }) => F.max(column));
  }

  /** Strings are joined. As in Spark, a group with no values gives NaN. */
  sum(...args: Forms<typeof COUNTED>): Result {
    const { numeric_only, min_count } = this._bindAs('sum', COUNTED, args);
    const { anchor } = this._groups.internal;
    const slots = this._isSpark
      ? this._slots.filter(({ type }) => isNumberLike(type) || type.kind === 'string')
      : this._numbers(numeric_only);
    const sum: Aggregate = (slot) => {
      if (slot.type.kind === 'string') return joinedText(slot.column, anchor.order);
      return this._isSpark ? F.sum(numbersOf(slot)) : STATISTICS.sum(slot);
    };
    return this._reduce('sum', slots, sum, min_count);
  }

  prod(...args: Forms<typeof COUNTED>): Result {
    const { numeric_only, min_count } = this._bindAs('prod', COUNTED, args);
    return this._reduce('prod', this._onlyNumbers(numeric_only), STATISTICS.prod, min_count);
  }

  mean(...args: Forms<typeof PLAIN>): Result {
    return this._statistic('mean', this._bindAs('mean', PLAIN, args));
  }

  /** As in Spark, the lower of two middle values. */
  median(...args: Call<typeof MEDIAN>): Result {
    const { numeric_only, accuracy } = this._bind(MEDIAN, args);
    if (!this._isSpark) return this._statistic('median', { numeric_only });
    const median: Aggregate = (slot) => F.percentile_approx(numbersOf(slot), float(0.5), accuracy);
    return this._reduce('median', this._onlyNumbers(numeric_only), median);
  }

  /** The value at rank `ceil(q * count)`; or, with `interpolation`, pandas' exact quantile. */
  quantile(...args: Call<typeof QUANTILE>): Result {
    const {
      q,
      accuracy,
      numeric_only,
      interpolation = this._isSpark ? undefined : 'linear',
    } = this._bind(QUANTILE, args);
    const { internal } = this._groups;
    return this._reduce('quantile', this._onlyNumbers(numeric_only), (slot) => {
      const values = numbersOf(slot).cast('double');
      if (interpolation)
        return withPickedType(groupQuantile(internal, values, q, interpolation), slot.type, interpolation);
      return F.percentile_approx(values, float(q), accuracy);
    });
  }

  std(...args: Forms<typeof SPREAD>): Result {
    return this._statistic('std', this._bindAs('std', SPREAD, args));
  }

  var(...args: Forms<typeof SPREAD>): Result {
    return this._statistic('var', this._bindAs('var', SPREAD, args));
  }

  /** The standard error of the mean. */
  sem(...args: Forms<typeof SPREAD>): Result {
    return this._statistic('sem', this._bindAs('sem', SPREAD, args));
  }

  skew(...args: Forms<typeof PLAIN>): Result {
    return this._statistic('skew', this._bindAs('skew', PLAIN, args));
  }

  nunique(...args: Call<typeof NUNIQUE>): Result {
    const { dropna } = this._bind(NUNIQUE, args);
    return this._reduce('nunique', this._slots, (slot) => distinctCount(slot, dropna));
  }

  all(...args: Forms<typeof TRUTH>): Result {
    const { skipna } = this._bindAs('all', TRUTH, args);
    return this._reduce('all', this._slots, (slot) => {
      const whereMissing = skipna || isNumeric(slot.type);
      return F.min(F.coalesce(truthOf(slot, this._flavor), F.lit(whereMissing)));
    });
  }

  any(...args: []): Result {
    this._bindAs('any', [], args);
    return this._reduce('any', this._slots, (slot) => F.max(F.coalesce(truthOf(slot, this._flavor), F.lit(false))));
  }

  /** The label of the first row with the greatest value. */
  idxmax(...args: Forms<typeof EXTREME_LABEL>): Result {
    return this._labelOfFirst('idxmax', args, (column) => column.desc_nulls_last());
  }

  /** The label of the first row with the least value. */
  idxmin(...args: Forms<typeof EXTREME_LABEL>): Result {
    return this._labelOfFirst('idxmin', args, (column) => column.asc_nulls_last());
  }

  /** @internal */
  _reduce(name: string, slots: readonly TypedSlot[], aggregate: Aggregate, minCount = 0): Result {
    if (this._groups.isSeries && slots.length === 0) throw new PythonTypeError(`${name}() needs a numeric column.`);
    const data = slots.map((slot) => {
      const present = { ...slot, column: withoutNaN(slot) };
      const value = aggregate(present);
      return { label: slot.label, column: minCount > 0 ? F.when(F.count(present.column).geq(minCount), value) : value };
    });
    const isOrderIgnored = slots.every((slot) => ignoresOrder(name, slot));
    return this._reduced(this._aggregated(data, isOrderIgnored));
  }

  /** @internal */
  _numbers(isNumericOnly: boolean): TypedSlot[] {
    return this._slots.filter(({ type }) => !isNumericOnly || isNumberLike(type));
  }

  /** @internal Spark drops the other columns, where pandas refuses them unless it is told to drop them. */
  _onlyNumbers(isNumericOnly: boolean): TypedSlot[] {
    return this._numbers(this._isSpark || isNumericOnly);
  }

  /** @internal */
  _counted(name: string, args: readonly unknown[], aggregate: Aggregate): Result {
    const { numeric_only, min_count } = this._bindAs(name, COUNTED, args);
    return this._reduce(name, this._numbers(numeric_only), aggregate, min_count);
  }

  /** @internal */
  _statistic(name: StatisticName, { numeric_only, ddof }: { numeric_only: boolean; ddof?: number }): Result {
    const slots = this._onlyNumbers(numeric_only);
    if (slots.length === 0 && (name === 'std' || name === 'sem')) {
      throw new PythonTypeError('Unaccepted data types of aggregation columns; numeric or bool expected.');
    }
    const { flavor } = this._groups.internal;
    return this._reduce(name, slots, (slot) => STATISTICS[name](slot, { flavor, ddof }));
  }

  /** @internal */
  _labelOfFirst(name: string, args: readonly unknown[], ordering: (column: Column) => Column): Result {
    const { skipna, numeric_only } = this._bindAs(name, EXTREME_LABEL, args);
    const { internal, keys, dropna, asIndex } = this._groups;
    if (internal.index.length !== 1) throw new ValueError('idxmax and idxmin only support a one-level index now');
    const within = Window.partitionBy(columnsOf(keys));
    const data = this._numbers(numeric_only).map(({ label, column }) => {
      const isFirst = F.row_number()
        .over(within.orderBy(ordering(column), internal.anchor.order))
        .equalTo(1);
      const isKnown = skipna ? column.isNotNull() : F.min(column.isNotNull()).over(within);
      return { label, column: F.when(this._isSpark ? isFirst : isFirst.and(isKnown), internal.index[0].column) };
    });
    const marked = internal.with({ data }).resolved();
    // Spark ignores both options here.
    const options = { dropna: dropna && !this._isSpark, asIndex: asIndex || this._isSpark };
    const groups = this._regrouped({ internal: marked, ...options });
    const labels = groups._aggregated(marked.data.map((slot) => ({ ...slot, column: F.max(slot.column) })));
    return groups._reduced(this._isSpark ? labels.sorted(columnsOf(labels.index)) : labels);
  }
}
