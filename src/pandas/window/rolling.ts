import * as is from '../../core/checkers.js';
import { ValueError } from '../../core/errors.js';
import { float, type Float } from '../../core/float.js';
import { INSPECT } from '../../core/python-repr.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import { internalCall } from '../../sql/functions/define.js';
import * as F from '../../sql/functions/index.js';
import type { WindowSpec } from '../../sql/window.js';
import { quantileArguments } from './quantile-arguments.js';
import type { DeprecatedQuantileKeywords, QuantileKeywords, QuantileOptions } from './quantile-arguments.js';
import { rowsSoFar, type WindowSource } from './window-source.js';

export const ROLLING = pythonSignature('rolling', required('window', is.integer), optional('min_periods', is.integer));
export const EXPANDING = pythonSignature('expanding', optional('min_periods', is.integer, 1));
const SEM = pythonSignature('sem', optional('ddof', is.integer, 1));

export function checkNotNegative(name: string, value: number): number {
  if (value < 0) throw new ValueError(`${name} must be >= 0`);
  return value;
}

/** The aggregates of rolling and expanding windows. Missing values are skipped, and a window of them gives NaN. */
abstract class WindowAggregates<Result> {
  /** @internal */
  constructor(
    protected readonly source: WindowSource<Result>,
    protected readonly frame: WindowSpec,
    protected readonly minPeriods: number,
  ) {}

  sum(): Result {
    return this.aggregate(F.sum);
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

  /** The value at rank `ceil(q * count)` of each window. As in Spark, and unlike in pandas, it never interpolates. */
  quantile(q: number | Float, accuracy?: number | QuantileOptions): Result;
  quantile(keywords: QuantileKeywords): Result;
  /** @deprecated The keyword is now `q`. */
  quantile(keywords: DeprecatedQuantileKeywords): Result;
  quantile(...args: unknown[]): Result {
    const { q, accuracy } = quantileArguments(args);
    return this.aggregate((column) => F.percentile_approx(column.cast('double'), float(q), accuracy));
  }

  /** `quantile(0.5)`: of two middle values, the lower. */
  median(): Result {
    return this.quantile(0.5);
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
    return this.source.apply((column) => {
      const count = F.count(column).over(this.frame);
      const error = F.stddev(column)
        .over(this.frame)
        .divide(F.sqrt(count.minus(ddof)));
      return F.when(this.hasEnoughRows().and(count.gt(ddof)), error);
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

  protected aggregate(of: (column: Column) => Column): Result {
    return this.source.apply((column) => F.when(this.hasEnoughRows(), of(column).over(this.frame)));
  }

  /** Spark compares `min_periods` with the row number, where pandas counts the values that are present. */
  protected hasEnoughRows(): Column {
    return F.row_number().over(rowsSoFar(this.source)).geq(this.minPeriods);
  }
}

export class Rolling<Result> extends WindowAggregates<Result> {
  readonly #window: number;

  /** @internal */
  constructor(source: WindowSource<Result>, args: readonly unknown[]) {
    const { window, min_periods = window } = ROLLING.bind(args);
    const frame = source.ordered.rowsBetween(1 - checkNotNegative('window', window), 0);
    super(source, frame, checkNotNegative('min_periods', min_periods));
    this.#window = window;
  }

  /** How many values are present. This ignores `min_periods`. */
  count(): Result {
    return this.source.apply((column) => F.count(column).over(this.frame).cast('double'));
  }

  override toString(): string {
    return `Rolling [window=${this.#window}, min_periods=${this.minPeriods}]`;
  }
}

export class Expanding<Result> extends WindowAggregates<Result> {
  /** @internal */
  constructor(source: WindowSource<Result>, args: readonly unknown[]) {
    super(source, rowsSoFar(source), checkNotNegative('min_periods', EXPANDING.bind(args).min_periods));
  }

  /** How many values are present. */
  count(): Result {
    return this.source.apply((column) => F.when(this.hasEnoughRows(), F.count(column).over(this.frame).cast('double')));
  }

  override toString(): string {
    return `Expanding [min_periods=${this.minPeriods}]`;
  }
}
