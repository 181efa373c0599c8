import * as is from '../../core/checkers.js';
import { float, type Float } from '../../core/float.js';
import { optional, pythonSignature } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import * as arg from '../calling/arguments.js';
import { placedAsInSpark } from '../calling/flavors.js';
import { isNumberLike, withoutNaN } from '../columns/conditions.js';
import { columnQuantile, INTERPOLATION, withPickedType, type Interpolation } from '../columns/exact-quantile.js';
import { numbersOf, quantileOf } from '../columns/statistics.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { isSeries, PandasObject } from '../model/pandas-object.js';
import type { TypedSlot } from '../model/slots.js';
import { aggregateValue } from '../operations/row-facts.js';
import { aggregateEach, aggregateTable } from '../operations/summary-values.js';
import type { Reduced } from './reductions.js';

const SHARES = is.listOf(arg.fraction);
const shareList = is.checker<arg.ListLike<number | Float>, number[]>(SHARES.expected, (value) =>
  arg.isListLike(value) ? SHARES.accept(arg.itemsOf(value) as number[]) : is.REJECTED,
);
const Q = optional('q', is.either(arg.fraction, shareList), 0.5);
const SERIES_QUANTILE = pythonSignature('quantile', Q, placedAsInSpark(arg.ACCURACY), arg.NUMERIC_ONLY, INTERPOLATION);
const FRAME_QUANTILE = pythonSignature('quantile', Q, arg.ROW_AXIS, arg.NUMERIC_ONLY, arg.ACCURACY, INTERPOLATION);
export interface QuantileSettings {
  /** The rank may be off by `1 / accuracy` of the rows. */
  accuracy?: number;
  numeric_only?: boolean;
  /** Asks for pandas' exact quantile, and says what it gives between two values. Spark lacks this option. */
  interpolation?: Interpolation;
}

function interpolated(internal: InternalFrame, slot: TypedSlot, q: number, interpolation: Interpolation): Column {
  const values = withoutNaN({ column: numbersOf(slot).cast('double'), type: slot.type });
  return withPickedType(columnQuantile(internal, values, q, interpolation), slot.type, interpolation);
}

export abstract class Quantiles<Self> extends PandasObject<Self> {
  /** The value at rank `ceil(q * count)`, to within `accuracy`. As in Spark, it interpolates only if asked to. */
  quantile(
    q?: number | Float | ({ q?: number | Float } & QuantileSettings),
    settings?: number | QuantileSettings,
  ): Reduced<Self>;
  quantile(
    q: arg.ListLike<number | Float> | ({ q: arg.ListLike<number | Float> } & QuantileSettings),
    settings?: number | QuantileSettings,
  ): Self;
  quantile(...args: unknown[]): unknown {
    const internal = this._internal;
    const isColumn: boolean = isSeries(this);
    const {
      q,
      accuracy,
      numeric_only,
      interpolation = internal.flavor === 'pandas' ? 'linear' : undefined,
    } = isColumn ? this._bind(SERIES_QUANTILE, args) : this._bind(FRAME_QUANTILE, args);
    const slots = internal.typed().filter(({ type }) => !numeric_only || isNumberLike(type));
    const at = (slot: TypedSlot, share: number): Column =>
      interpolation
        ? interpolated(internal, slot, share, interpolation)
        : quantileOf(slot, share, { flavor: 'spark', accuracy });
    if (Array.isArray(q)) {
      const rows = q.map((share) => [float(share)]);
      return this._wrap(aggregateTable(internal, rows, slots, (slot, row) => at(slot, q[row])));
    }
    if (isColumn) return aggregateValue(internal, at(this._slot, q));
    return aggregateEach(internal, slots, (slot) => at(slot, q)).rename(float(q));
  }
}
