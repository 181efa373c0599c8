import { isNumeric } from '../../core/data-type.js';
import { NotImplementedError } from '../../core/errors.js';
import type { Column } from '../../sql/column.js';
import type * as arg from '../calling/arguments.js';
import { joinedText, namedAggregate, quantileOf } from '../columns/statistics.js';
import { PandasNotImplementedError } from '../errors.js';
import type { DataFrame } from '../frame/frame.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { frameOf } from '../model/pandas-object.js';
import type { Slot, TypedSlot } from '../model/slots.js';
import { sideBySide } from '../operations/stacking.js';
import type { Series } from '../series/series.js';
import { requestsOf, type Aggregate, type NamedAggregations, type Request } from './aggregate-requests.js';
import type { GroupBy } from './groupby.js';
import { GroupByBase, ignoresOrder } from './groups.js';

type Aggregates = readonly Aggregate[] | arg.Mapping<Aggregate | readonly Aggregate[]> | NamedAggregations;

function areAllNamed(requests: readonly Request[]): requests is (Request & { readonly aggregate: string })[] {
  return requests.every(({ aggregate }) => typeof aggregate === 'string');
}

/** Aggregates given by name. */
export abstract class GroupAggregation<Result> extends GroupByBase<Result> {
  /**
   * Takes an aggregate's name or a list of them, for every column; a dict of those by column; or names for the results,
   * as in `agg({ total: ['kwh', 'sum'] })`. As in Spark, a name is that of a SQL function.
   */
  agg(aggregate: Aggregate): Result;
  agg(aggregates: Aggregates): DataFrame;
  agg(spec: unknown): unknown {
    const { internal, isSeries } = this._groups;
    if (isSeries && this._isSpark) throw new PandasNotImplementedError('The method `pd.groupby.GroupBy.agg()`');
    const requests = requestsOf(this._groups, spec);
    const result = this._answered(requests);
    const isSingle = typeof spec === 'string' || typeof spec === 'function';
    if (isSingle && internal.flavor === 'pandas') return this._reduced(result);
    return frameOf(this._placeKeys(result));
  }

  /** The same as `agg`. */
  aggregate(aggregate: Aggregate): Result;
  aggregate(aggregates: Aggregates): DataFrame;
  aggregate(spec: unknown): unknown {
    return this.agg(spec as string);
  }

  /** Count, mean, spread and quartiles of each column. */
  describe(...args: []): DataFrame {
    this._bindAs('describe', [], args);
    const { internal, isSeries } = this._groups;
    const slots = this._slots.filter(({ type }) => this._isSpark || isNumeric(type));
    if (slots.length === 0 || slots.some(({ type }) => type.kind === 'string')) {
      throw new NotImplementedError("GroupBy.describe() doesn't support for string type for now");
    }
    const data = slots.flatMap((slot) => {
      const named = (name: string): [string, Column] => [name, this._named(name, slot)];
      const quartiles = [25, 50, 75].map((percent): [string, Column] => [
        `${percent}%`,
        quantileOf(slot, percent / 100, internal),
      ]);
      return [...['count', 'mean', 'std', 'min'].map(named), ...quartiles, named('max')].map(([name, column]) => ({
        label: isSeries ? [name] : [...(slot.label ?? []), name],
        column: column.cast('double'),
      }));
    });
    return frameOf(this._placeKeys(this._tabulated(data, false)));
  }

  /** @internal */
  _named(aggregate: string, slot: TypedSlot): Column {
    const { anchor, flavor } = this._groups.internal;
    const isText = flavor === 'pandas' && aggregate === 'sum' && slot.type.kind === 'string';
    return isText ? joinedText(slot.column, anchor.order) : namedAggregate(aggregate, slot, flavor);
  }

  /** @internal */
  _tabulated(data: readonly Slot[], isOrderIgnored: boolean): InternalFrame {
    return this._aggregated(data, isOrderIgnored).with({ columnNames: (data[0]?.label ?? [null]).map(() => null) });
  }

  /** @internal Names are computed together, and functions a column at a time. */
  _answered(requests: readonly Request[]): InternalFrame {
    if (areAllNamed(requests)) {
      return this._tabulated(
        requests.map(({ label, slot, aggregate }) => ({ label, column: this._named(aggregate, slot) })),
        requests.every(({ aggregate, slot }) => ignoresOrder(aggregate, slot)),
      );
    }
    const columns = requests.map(({ label, slot, aggregate }) => {
      const own = this._regrouped({
        selected: [slot],
        isChosen: true,
        isSeries: true,
        asIndex: true,
      }) as unknown as GroupBy<Series>;
      const result = typeof aggregate === 'string' ? own.agg(aggregate) : own.apply(aggregate);
      return result._internal.withOnly(label, result._slot.column);
    });
    return sideBySide(columns, 'left');
  }
}
