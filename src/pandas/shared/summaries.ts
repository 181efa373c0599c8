import * as is from '../../core/checkers.js';
import { isIntegral, isNumeric, isTimestamp } from '../../core/data-type.js';
import { NotSupportedError, ValueError } from '../../core/errors.js';
import { float, type Float } from '../../core/float.js';
import { str } from '../../core/python-repr.js';
import { valuesOf } from '../../core/results.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import { fixed } from '../../display/pandas/float-text.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { isNumberLike } from '../columns/comparison.js';
import { castTo, withoutNaN } from '../columns/conditions.js';
import { columnQuantile, INTERPOLATION, type Interpolation } from '../columns/exact-quantile.js';
import { numbersOf, quantileOf } from '../columns/statistics.js';
import { indexFromLabels, localColumn } from '../local/from-arrays.js';
import { InternalFrame, type TypedSlot } from '../model/internal-frame.js';
import { isSeries, PandasObject } from '../model/pandas-object.js';
import { aggregateValue } from '../operations/row-facts.js';
import { aggregateEach, aggregateTable } from '../operations/summary-values.js';
import type { Reduced } from './reductions.js';

const fraction = is.mapped(is.number, (q) => {
  if (!(q >= 0 && q <= 1)) throw new ValueError('percentiles should all be in the interval [0, 1].');
  return q;
});
const fractions = is.listOf(fraction);

const Q = optional('q', is.either(fraction, fractions), 0.5);
const ACCURACY = optional('accuracy', is.integer, 10_000);
const NUMERIC_ONLY = optional('numeric_only', is.boolean, false);
const SERIES_QUANTILE = pythonSignature('quantile', Q, ACCURACY, NUMERIC_ONLY, INTERPOLATION);
const FRAME_QUANTILE = pythonSignature('quantile', Q, arg.ROW_AXIS, NUMERIC_ONLY, ACCURACY, INTERPOLATION);
const DESCRIBE = pythonSignature('describe', optional('percentiles', fractions, [0.25, 0.5, 0.75]));

export interface QuantileSettings {
  /** The rank may be off by `1 / accuracy` of the rows. */
  accuracy?: number;
  numeric_only?: boolean;
  /** Asks for pandas' exact quantile, and says what it gives between two values. Spark lacks this option. */
  interpolation?: Interpolation;
}

type Statistics = readonly (readonly [name: string, of: (slot: TypedSlot) => Column])[];

function tabulated(internal: InternalFrame, slots: readonly TypedSlot[], statistics: Statistics): InternalFrame {
  return aggregateTable(
    internal,
    statistics.map(([name]) => [name]),
    slots,
    (slot, row) => statistics[row][1](slot),
  );
}

function describeNumbers(
  internal: InternalFrame,
  slots: readonly TypedSlot[],
  percentiles: readonly number[],
): InternalFrame {
  const { flavor } = internal;
  const over = (aggregate: (column: Column) => Column) => (slot: TypedSlot) =>
    aggregate(withoutNaN(slot)).cast('double');
  const atPercentile = (q: number): Statistics[number] => {
    // Spark names each percentile by a whole number, and then computes what it has named.
    const percent = Number(fixed(q * 100, flavor === 'spark' ? 0 : 8));
    return [`${percent}%`, (slot) => quantileOf({ ...slot, column: withoutNaN(slot) }, percent / 100, { flavor })];
  };
  return tabulated(internal, slots, [
    ['count', over(F.count)],
    ['mean', over(F.avg)],
    ['std', over(F.stddev)],
    ['min', over(F.min)],
    ...percentiles.map(atPercentile),
    ['max', over(F.max)],
  ]);
}

/** A timestamp's statistics are text, and each mean has its column's type. */
function describeTimestamps(
  internal: InternalFrame,
  slots: readonly TypedSlot[],
  percentiles: readonly number[],
): InternalFrame {
  if (internal.flavor === 'pandas') throw new NotSupportedError('describe() on the timestamps of a pandas object');
  const over = (aggregate: (slot: TypedSlot) => Column) => (slot: TypedSlot) =>
    isTimestamp(slot.type) ? F.coalesce(aggregate(slot).cast('string'), F.lit('None')) : aggregate(slot);
  const deviation: Statistics = [
    ['std', over(({ column, type }) => (isNumeric(type) ? F.stddev(column) : F.first(F.lit(null))))],
  ];
  return tabulated(internal, slots, [
    ['count', over(({ column }) => F.count(column))],
    ['mean', over(({ column, type }) => castTo(F.avg(column.cast('double')), type))],
    ['min', over(({ column }) => F.min(column))],
    ...percentiles.map((q): Statistics[number] => [
      `${fixed(q * 100, 0)}%`,
      over(({ column }) => F.percentile_approx(column, float(q))),
    ]),
    ['max', over(({ column }) => F.max(column))],
    ...(slots.some(({ type }) => isNumeric(type)) ? deviation : []),
  ]);
}

function describeObjects(internal: InternalFrame): InternalFrame {
  const breaksTiesByValue = internal.flavor === 'spark' && internal.data.length > 1;
  const data = internal.data.map((slot) => {
    const [count, unique] = internal
      .compute([F.count(slot.column), F.count_distinct(slot.column)])
      .columns.map(valuesOf);
    const present = internal.flavor === 'pandas' ? internal.filtered(slot.column.isNotNull()) : internal;
    const counts = present.aggregated([slot], [{ label: null, column: F.count('*') }]);
    const top = counts
      .sorted([counts.data[0].column.desc(), ...(breaksTiesByValue ? [counts.index[0].column] : [])])
      .limited(1)
      .collect();
    const [value, frequency] = [top.index[0], top.data[0]].map(({ values }) => valuesOf(values)[0]);
    const cells = count[0] === 0 ? [0, 0, NaN, NaN] : [count[0], unique[0], value, frequency].map((cell) => str(cell));
    return { label: slot.label, values: localColumn(cells, 'describe') };
  });
  const index = indexFromLabels([['count'], ['unique'], ['top'], ['freq']], [null]);
  return InternalFrame.local({ index, data }, internal);
}

/** Where pandas picks one of the values, an integer stays one. */
function interpolated(internal: InternalFrame, slot: TypedSlot, q: number, interpolation: Interpolation): Column {
  const values = withoutNaN({ column: numbersOf(slot).cast('double'), type: slot.type });
  const quantile = columnQuantile(internal, values, q, interpolation);
  const isPicked = interpolation !== 'linear' && interpolation !== 'midpoint';
  return isPicked && isIntegral(slot.type) ? castTo(quantile, slot.type) : quantile;
}

/** Quantiles, and the table of `describe`. */
export abstract class Summaries<Self> extends PandasObject<Self> {
  /** The value at rank `ceil(q * count)`, to within `accuracy`. As in Spark, it interpolates only if asked to. */
  quantile(
    q?: number | Float | ({ q?: number | Float } & QuantileSettings),
    settings?: number | QuantileSettings,
  ): Reduced<Self>;
  quantile(
    q: readonly (number | Float)[] | ({ q: readonly (number | Float)[] } & QuantileSettings),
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
    } = (isColumn ? SERIES_QUANTILE : FRAME_QUANTILE).bind(args);
    const slots = internal.typed().filter(({ type }) => !numeric_only || isNumberLike(type));
    const at = (slot: TypedSlot, share: number): Column =>
      interpolation
        ? interpolated(internal, slot, share, interpolation)
        : quantileOf(slot, share, { flavor: 'spark', accuracy });
    if (Array.isArray(q))
      return this._wrap(
        aggregateTable(
          internal,
          q.map((share) => [float(share)]),
          slots,
          (slot, row) => at(slot, q[row]),
        ),
      );
    if (isColumn) return aggregateValue(internal, at(this._slot, q));
    return aggregateEach(internal, slots, (slot) => at(slot, q)).rename(float(q));
  }

  /** Count, mean, spread and quantiles of the numbers; or, where there are none, the commonest of the other values. */
  describe(...args: Call<typeof DESCRIBE>): Self {
    const percentiles = [...new Set([...DESCRIBE.bind(args).percentiles, 0.5])].sort((left, right) => left - right);
    const internal = this._internal;
    if (internal.data.length === 0) throw new ValueError('Cannot describe a DataFrame without columns');
    const slots = internal.typed().filter(({ type }) => isNumeric(type) || isTimestamp(type));
    if (slots.length === 0) return this._wrap(describeObjects(internal));
    const describe = slots.some(({ type }) => isTimestamp(type)) ? describeTimestamps : describeNumbers;
    return this._wrap(describe(internal, slots, percentiles));
  }
}
