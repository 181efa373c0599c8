import { isFloating } from '../../core/data-type.js';
import { INSPECT, repr } from '../../core/python-repr.js';
import { pythonSignature, type Bound, type Parameters, type Signature } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import type { WindowSpec } from '../../sql/window.js';
import { bindFor } from '../calling/flavors.js';
import { allOf, canHaveGaps, isAbsent, type Typed } from '../columns/conditions.js';
import type { Flavor, InternalFrame } from '../model/internal-frame.js';
import { nameOf } from '../model/labels.js';
import { frameOf, seriesOf } from '../model/pandas-object.js';
import { columnsOf, type Slot, type TypedSlot } from '../model/slots.js';

export interface GroupKey extends Slot {
  /** Whether it is one of the frame's columns, rather than computed from them. */
  readonly isColumn: boolean;
}

export interface Groups {
  /** Every column that can be selected, over an anchor that also gives the keys. */
  readonly internal: InternalFrame;
  readonly keys: readonly GroupKey[];
  /** The columns to compute on. */
  readonly selected: readonly Slot[];
  /** Whether the user chose them. */
  readonly isChosen: boolean;
  readonly isSeries: boolean;
  readonly asIndex: boolean;
  readonly dropna: boolean;
  /** Only for pandas' own objects: groups in the order of their keys, or else as first met. */
  readonly sort: boolean;
}

/** Spark's optimiser drops a sort beneath such an aggregate, which shows in the order of the groups. */
export function ignoresOrder(aggregate: string, { type }: Typed): boolean {
  if (['min', 'max', 'count', 'nunique', 'all', 'any'].includes(aggregate)) return true;
  return ['sum', 'mean', 'avg'].includes(aggregate) && !isFloating(type) && type.kind !== 'string';
}

/** What the method groups of a GroupBy share. `Result` is a Series or a DataFrame. */
export abstract class GroupByBase<Result> {
  /** @internal */
  readonly _groups: Groups;

  /** @internal */
  constructor(groups: Groups) {
    this._groups = groups;
  }

  toString(): string {
    const { keys, isSeries } = this._groups;
    return `${isSeries ? 'Series' : 'DataFrame'}GroupBy [by=${repr(keys.map((key) => nameOf(key.label)))}]`;
  }

  [INSPECT](): string {
    return this.toString();
  }

  /** @internal */
  get _flavor(): Flavor {
    return this._groups.internal.flavor;
  }

  /** @internal */
  get _isSpark(): boolean {
    return this._flavor === 'spark';
  }

  /** @internal */
  get _slots(): TypedSlot[] {
    return this._groups.internal.typed(this._groups.selected);
  }

  /** @internal The columns of whole rows, which include the keys unless the user chose others. */
  get _rowSlots(): readonly Slot[] {
    return this._groups.isChosen ? this._groups.selected : this._groups.internal.data;
  }

  /** @internal The rows of each group in their own order. */
  get _ordered(): WindowSpec {
    return this._groups.internal.ordered.partitionBy(columnsOf(this._groups.keys));
  }

  /** @internal Whether a row belongs to a group. Undefined if every row does. */
  get _isGrouped(): Column | undefined {
    const { internal, keys, dropna } = this._groups;
    const gappy = dropna ? internal.typed(keys).filter(canHaveGaps) : [];
    return gappy.length === 0 ? undefined : allOf(gappy.map((key) => isAbsent(key).not()));
  }

  /** @internal */
  _bind<List extends Parameters>(signature: Signature<List>, args: readonly unknown[]): Bound<List> {
    return bindFor(this._flavor, signature, args);
  }

  /** @internal `_bind`, for parameters that several methods share. */
  _bindAs<const List extends Parameters>(name: string, parameters: List, args: readonly unknown[]): Bound<List> {
    return this._bind(pythonSignature<List>(name, ...parameters), args);
  }

  /** @internal */
  _regrouped(changes: Partial<Groups>): this {
    return new (this.constructor as new (groups: Groups) => this)({ ...this._groups, ...changes });
  }

  /** @internal */
  _wrap(internal: InternalFrame): Result {
    return (this._groups.isSeries ? seriesOf(internal) : frameOf(internal)) as Result;
  }

  /** @internal A row for each group, with the keys for its index. */
  _aggregated(aggregates: readonly Slot[], isOrderIgnored = false): InternalFrame {
    const { internal, keys, sort } = this._groups;
    const isGrouped = this._isGrouped;
    const all = isOrderIgnored ? internal.unsorted() : internal;
    const rows = isGrouped ? all.filtered(isGrouped) : all;
    if (this._isSpark) return rows.aggregated(keys, aggregates);
    const result = rows.aggregated(keys, [...aggregates, { label: null, column: F.min(rows.anchor.order) }]);
    const order = sort ? result.index.map((key) => key.column.asc_nulls_last()) : columnsOf(result.data.slice(-1));
    return result.sorted(order).with({ data: result.data.slice(0, -1) });
  }

  /** @internal With `as_index: false`, turns the keys of a result back into columns. */
  _placeKeys(result: InternalFrame): InternalFrame {
    const { keys, asIndex } = this._groups;
    if (asIndex) return result;
    const index = result.index.filter((_, at) => keys[at].isColumn || !this._isSpark);
    return index.length === 0 ? result.renumbered() : frameOf(result.with({ index })).reset_index()._internal;
  }

  /** @internal A result with a row for each group. */
  _reduced(result: InternalFrame): Result {
    return this._groups.asIndex ? this._wrap(result) : (frameOf(this._placeKeys(result)) as Result);
  }
}
