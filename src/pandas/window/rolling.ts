import * as is from '../../core/checkers.js';
import { ValueError } from '../../core/errors.js';
import { float, type Float } from '../../core/float.js';
import { INSPECT } from '../../core/python-repr.js';
import { optional, pythonSignature, type Call } from '../../core/signature.js';
import type { Duration } from '../../core/temporal-values.js';
import type { Column } from '../../sql/column.js';
import { internalCall } from '../../sql/functions/define.js';
import * as F from '../../sql/functions/index.js';
import type { WindowSpec } from '../../sql/window.js';
import { exactQuantile } from '../columns/exact-quantile.js';
import type { Slot } from '../internal-frame.js';
import { partsOf } from '../labels.js';
import { quantileArguments } from './quantile-arguments.js';
import type { DeprecatedQuantileKeywords, QuantileKeywords, QuantileOptions } from './quantile-arguments.js';
import { timeFrame } from './time-frame.js';
import { checkNotNegative, EXPANDING, ROLLING } from './window-arguments.js';
import { rowsSoFar, type WindowSource } from './window-source.js';

const SEM = pythonSignature('sem', optional('ddof', is.integer, 1));

interface Extent {
  readonly frame: WindowSpec;
  readonly minPeriods: number;
  /** What must reach `minPeriods`: the rows so far, as in Spark; the rows of the frame; or the values in it. */
  readonly counts: 'rowsSoFar' | 'rows' | 'values';
  /** The column of times, which the result keeps as it is. */
  readonly on?: Slot;
}

/** The aggregates of rolling and expanding windows. Missing values are skipped, and a window of them gives NaN. */
abstract class WindowAggregates<Result> {
  /** @internal */
  constructor(
    protected readonly source: WindowSource<Result>,
    protected readonly extent: Extent,
  ) {}

  sum(): Result {
    if (this.extent.counts !== 'values') return this.aggregate(F.sum);
    return this.apply((column, frame) => F.coalesce(F.sum(column).over(frame), F.lit(0)));
  }

  mean(): Result {
    return this.aggregate(F.avg);
  }

  min(): Result {
    return this.aggregate(F.min);
  }

  max(): Result {
    return this.aggregate(F.max);
  }

  /** The value at rank `ceil(q * count)` of each window. As in Spark, it interpolates only if asked to. */
  quantile(q: number | Float, accuracy?: number | QuantileOptions): Result;
  quantile(keywords: QuantileKeywords): Result;
  /** @deprecated The keyword is now `q`. */
  quantile(keywords: DeprecatedQuantileKeywords): Result;
  quantile(...args: unknown[]): Result {
    const { q, accuracy, interpolation = this.isPandas ? 'linear' : undefined } = quantileArguments(args);
    if (!interpolation)
      return this.aggregate((column) => F.percentile_approx(column.cast('double'), float(q), accuracy));
    if (!(q >= 0 && q <= 1)) throw new ValueError(`quantile value ${q} not in [0, 1]`);
    return this.apply((column, frame) =>
      exactQuantile(this.source.internal, column.cast('double'), q, interpolation, frame),
    );
  }

  /** `quantile(0.5)`: of two middle values, the lower. */
  median(): Result {
    return this.quantile(0.5, this.isPandas ? { interpolation: 'midpoint' } : {});
  }

  /** The sample standard deviation. */
  std(): Result {
    return this.aggregate(F.stddev);
  }

  /** The sample variance. */
  var(): Result {
    return this.aggregate(F.variance);
  }

  /** The standard error of the mean. */
  sem(...args: Call<typeof SEM>): Result {
    const { ddof } = SEM.bind(args);
    return this.apply((column, frame) => {
      const count = F.count(column).over(frame);
      const error = F.stddev(column)
        .over(frame)
        .divide(F.sqrt(count.minus(ddof)));
      return F.when(count.gt(ddof), error);
    });
  }

  /** The unbiased skewness. */
  skew(): Result {
    return this.aggregate((column) => internalCall('pandas_skew', column));
  }

  /** The unbiased excess kurtosis. */
  kurt(): Result {
    return this.aggregate((column) => internalCall('pandas_kurt', column));
  }

  [INSPECT](): string {
    return this.toString();
  }

  protected get isPandas(): boolean {
    return this.source.internal.flavor === 'pandas';
  }

  /** Gives each column to `compute`. pandas works in doubles, and takes an infinity for a missing value. */
  protected apply(compute: (column: Column, frame: WindowSpec) => Column): Result {
    const { frame, on } = this.extent;
    return this.source.apply((given) => {
      const column = this.isPandas ? F.when(F.abs(given.cast('double')).lt(Infinity), given.cast('double')) : given;
      return F.when(this.hasEnough(column, this.extent.counts), compute(column, frame));
    }, on);
  }

  protected aggregate(of: (column: Column) => Column): Result {
    return this.apply((column, frame) => of(column).over(frame));
  }

  protected hasEnough(column: Column, counts: Extent['counts']): Column {
    const { frame, minPeriods } = this.extent;
    if (counts === 'rowsSoFar') return F.row_number().over(rowsSoFar(this.source)).geq(minPeriods);
    return F.count(counts === 'rows' ? '*' : column)
      .over(frame)
      .geq(minPeriods);
  }

  /** pandas too compares `min_periods` with the rows here. */
  protected counted(isAlwaysGiven: boolean): Result {
    const { frame, counts, on } = this.extent;
    return this.source.apply((column) => {
      const count = F.count(column).over(frame).cast('double');
      return isAlwaysGiven ? count : F.when(this.hasEnough(column, counts === 'values' ? 'rows' : counts), count);
    }, on);
  }
}

function rollingExtent(source: WindowSource<unknown>, options: ReturnType<typeof ROLLING.bind>): Extent {
  const { window, center } = options;
  const on = options.on === undefined ? undefined : source.internal.slot(partsOf(options.on));
  const isTime = typeof window !== 'number';
  const minPeriods = checkNotNegative(
    'min_periods',
    options.min_periods ?? (isTime ? 1 : checkNotNegative('window', window)),
  );
  const counted = options.min_periods_counts ?? (isTime || source.internal.flavor === 'pandas' ? 'values' : 'rows');
  if (isTime) return { frame: timeFrame(source, window, center, on), minPeriods, counts: counted, on };
  const isAsInSpark = counted === 'rows' && !center;
  if (!isAsInSpark && minPeriods > window)
    throw new ValueError(`min_periods ${minPeriods} must be <= window ${window}`);
  const after = center ? (window - 1) >> 1 : 0;
  const frame = source.ordered.rowsBetween(after + 1 - checkNotNegative('window', window), after);
  return { frame, minPeriods, counts: isAsInSpark ? 'rowsSoFar' : counted, on };
}

export class Rolling<Result> extends WindowAggregates<Result> {
  readonly #window: number | Duration;

  /** @internal */
  constructor(source: WindowSource<Result>, args: readonly unknown[]) {
    const options = ROLLING.bind(args);
    super(source, rollingExtent(source, options));
    this.#window = options.window;
  }

  /** How many values are present. As in Spark, this ignores `min_periods`, unless an option of pandas' is in use. */
  count(): Result {
    return this.counted(this.extent.counts === 'rowsSoFar');
  }

  override toString(): string {
    return `Rolling [window=${String(this.#window)}, min_periods=${this.extent.minPeriods}]`;
  }
}

export class Expanding<Result> extends WindowAggregates<Result> {
  /** @internal */
  constructor(source: WindowSource<Result>, args: readonly unknown[]) {
    const { min_periods, min_periods_counts = source.internal.flavor === 'pandas' ? 'values' : 'rows' } =
      EXPANDING.bind(args);
    super(source, {
      frame: rowsSoFar(source),
      minPeriods: checkNotNegative('min_periods', min_periods),
      counts: min_periods_counts === 'rows' ? 'rowsSoFar' : 'values',
    });
  }

  /** How many values are present. */
  count(): Result {
    return this.counted(false);
  }

  override toString(): string {
    return `Expanding [min_periods=${this.extent.minPeriods}]`;
  }
}
