import * as is from '../../core/checkers.js';
import { isNumeric } from '../../core/data-type.js';
import { NotImplementedError, NotSupportedError, PythonTypeError, ValueError } from '../../core/errors.js';
import { isMarkedKeywords, pythonSignature, required, type Call } from '../../core/signature.js';
import { dictEntries, isPlainObject, tuple, Tuple } from '../../core/value.js';
import type { Column } from '../../sql/column.js';
import * as arg from '../arguments.js';
import { namedAggregate, quantileOf } from '../columns/statistics.js';
import { PandasNotImplementedError } from '../errors.js';
import type { DataFrame } from '../frame/frame.js';
import type { InternalFrame, Slot, TypedSlot } from '../internal-frame.js';
import { isName, partsOf, sameLabel, type Label, type Name } from '../labels.js';
import { frameOf } from '../pandas-object.js';
import type { GroupBy } from './groupby.js';
import { GroupByBase, ignoresOrder } from './groups.js';
import { joinedText } from './reductions.js';

/** One column of the result: an aggregate, by name, of one of the columns. */
interface Request {
  readonly label: Label;
  readonly slot: TypedSlot;
  readonly aggregate: string;
}

type NamedAggregations = Readonly<Record<string, readonly [column: Name, aggregate: string]>>;

const NAMED_AGG = pythonSignature('NamedAgg', required('column', arg.name), required('aggfunc', is.string));

/** A column and an aggregate of it, for a named result of `agg`. */
export function NamedAgg(...args: Call<typeof NAMED_AGG>): [column: Name, aggregate: string] {
  const { column, aggfunc } = NAMED_AGG.bind(args);
  return tuple(column, aggfunc);
}

function isNameList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

/** Python tells `total=('v', 'sum')` from `{'v': ['min', 'max']}` by its syntax. Here the first must name a column. */
function isNamedAggregation(spec: unknown, { data }: InternalFrame): spec is NamedAggregations {
  const hasColumn = (name: unknown): boolean =>
    isName(name) && data.some((slot) => sameLabel(slot.label, partsOf(name)));
  const isPair = (value: unknown): boolean =>
    Array.isArray(value) && value.length === 2 && (value instanceof Tuple || hasColumn(value[0]));
  if (!isPlainObject(spec) || !Object.values(spec).every(isPair)) return false;
  const isListOfAggregates = ([name, value]: [string, unknown]): boolean =>
    hasColumn(name) && !(value instanceof Tuple);
  return isMarkedKeywords(spec) || !Object.entries(spec).every(isListOfAggregates);
}

/** Aggregates given by name. */
export abstract class GroupAggregation<Result> extends GroupByBase<Result> {
  /**
   * Takes an aggregate's name or a list of them, for every column; a dict of those by column; or names for the results,
   * as in `agg({ total: ['kwh', 'sum'] })`. As in Spark, a name is that of a SQL function.
   */
  agg(aggregate: string): Result;
  agg(aggregates: readonly string[] | arg.Mapping<string | readonly string[]> | NamedAggregations): DataFrame;
  agg(spec: unknown): unknown {
    const { internal, isSeries } = this._groups;
    if (isSeries && this._isSpark) throw new PandasNotImplementedError('The method `pd.groupby.GroupBy.agg()`');
    if (isSeries && typeof spec === 'function')
      return (this as unknown as GroupBy<Result>).apply(spec as () => unknown);
    const requests = this._requests(spec);
    const result = this._tabulated(
      requests.map((request) => ({ label: request.label, column: this._named(request.aggregate, request.slot) })),
      requests.every(({ aggregate, slot }) => ignoresOrder(aggregate, slot)),
    );
    if (typeof spec === 'string' && internal.flavor === 'pandas') return this._reduced(result);
    return frameOf(this._placeKeys(result));
  }

  /** The same as `agg`. */
  aggregate(aggregate: string): Result;
  aggregate(aggregates: readonly string[] | arg.Mapping<string | readonly string[]> | NamedAggregations): DataFrame;
  aggregate(spec: unknown): unknown {
    return this.agg(spec as string);
  }

  /** Count, mean, spread and quartiles of each column. */
  describe(...args: []): DataFrame {
    arg.NONE.bind(args);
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

  /** @internal */
  _requests(spec: unknown): Request[] {
    const { internal, isSeries } = this._groups;
    const slotNamed = (name: unknown): TypedSlot => internal.typed([internal.slot(partsOf(name as Name))])[0];
    if (!isSeries && isNamedAggregation(spec, internal)) {
      return Object.entries(spec).map(([name, [column, aggregate]]) => ({
        label: [name],
        slot: slotNamed(column),
        aggregate: this._aggregateNames(aggregate)[0],
      }));
    }
    const entries = dictEntries(spec);
    if (isSeries && typeof spec !== 'string') {
      const names = entries ?? this._aggregateNames(spec).map((name) => [name, name]);
      return names.map(([name, aggregate]) => ({
        label: partsOf(name as Name),
        slot: this._slots[0],
        aggregate: this._aggregateNames(aggregate)[0],
      }));
    }
    const columns =
      entries?.map(([name, value]) => [slotNamed(name), value] as const) ??
      this._slots.map((slot) => [slot, spec] as const);
    if (columns.length === 0) throw new PythonTypeError('agg() needs at least one column to aggregate');
    const hasLists = columns.some(([, value]) => Array.isArray(value));
    return columns.flatMap(([slot, value]) =>
      this._aggregateNames(value).map((aggregate) => ({
        label: hasLists ? [...(slot.label ?? []), aggregate] : slot.label,
        slot,
        aggregate,
      })),
    );
  }

  /** @internal */
  _aggregateNames(value: unknown): string[] {
    const names = [value].flat();
    if (isNameList(names)) return names;
    if (!this._isSpark) throw new NotSupportedError('agg() with a function, on a pandas object');
    throw new ValueError(
      'aggs must be a dict mapping from column name to aggregate functions (string or list of strings).',
    );
  }
}
