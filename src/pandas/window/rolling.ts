import { isProbe, onMissingMember } from '../../core/class-composition.js';
import { AttributeError, NotSupportedError, ValueError } from '../../core/errors.js';
import { float, type Float } from '../../core/float.js';
import { INSPECT } from '../../core/python-repr.js';
import { pythonSignature, type Bound, type Forms, type Parameters } from '../../core/signature.js';
import type { Duration } from '../../core/temporal-values.js';
import type { Column } from '../../sql/column.js';
import { internalCall } from '../../sql/functions/define.js';
import * as F from '../../sql/functions/index.js';
import type { WindowSpec } from '../../sql/window.js';
import * as arg from '../calling/arguments.js';
import { bindFor } from '../calling/flavors.js';
import { exactQuantile } from '../columns/exact-quantile.js';
import { lacking } from '../errors.js';
import { sameLabel } from '../model/labels.js';
import { expandingExtent, rollingExtent, type Extent } from './extent.js';
import {
  quantileArguments,
  type DeprecatedQuantileKeywords,
  type QuantileKeywords,
  type QuantileOptions,
} from './quantile-arguments.js';
import { EXPANDING, ROLLING } from './window-arguments.js';
import { presentValues, rowsSoFar, windowValues, type WindowSource } from './window-source.js';

const SPREAD = [arg.DDOF] as const;

const ONLY_IN_PANDAS = ['agg', 'aggregate', 'apply', 'corr', 'cov', 'first', 'getitem', 'last', 'rank'];

/** The aggregates of rolling and expanding windows. Missing values are skipped, and a window of them gives NaN. */
abstract class WindowAggregates<Result> {
  /** @internal */
  constructor(
    readonly _source: WindowSource<Result>,
    protected readonly extent: Extent,
  ) {}

  sum(...args: []): Result {
    this._bindAs('sum', [], args);
    if (this.extent.counts !== 'values') return this.#aggregate(F.sum);
    return this.#computed((column, frame) => F.coalesce(F.sum(column).over(frame), F.lit(0)));
  }

  mean(...args: []): Result {
    this._bindAs('mean', [], args);
    return this.#aggregate(F.avg);
  }

  min(...args: []): Result {
    this._bindAs('min', [], args);
    return this.#aggregate(F.min);
  }

  max(...args: []): Result {
    this._bindAs('max', [], args);
    return this.#aggregate(F.max);
  }

  /** The value at rank `ceil(q * count)` of each window. As in Spark, it interpolates only if asked to. */
  quantile(q: number | Float, accuracy?: number | QuantileOptions): Result;
  quantile(keywords: QuantileKeywords): Result;
  /** @deprecated The keyword is now `q`. */
  quantile(keywords: DeprecatedQuantileKeywords): Result;
  quantile(...args: unknown[]): Result {
    const { q, accuracy, interpolation = this.#isPandas ? 'linear' : undefined } = quantileArguments(args);
    if (!interpolation)
      return this.#aggregate((column) => F.percentile_approx(column.cast('double'), float(q), accuracy));
    if (!(q >= 0 && q <= 1)) throw new ValueError(`quantile value ${q} not in [0, 1]`);
    const { internal } = this._source;
    return this.#computed(
      (column, frame) => exactQuantile(internal, column.cast('double'), q, interpolation, frame),
      true,
    );
  }

  /** `quantile(0.5)`: of two middle values, the lower. */
  median(...args: []): Result {
    this._bindAs('median', [], args);
    return this.quantile(0.5, this.#isPandas ? { interpolation: 'midpoint' } : {});
  }

  /** The sample standard deviation. */
  std(...args: Forms<typeof SPREAD>): Result {
    const { ddof } = this._bindAs('std', SPREAD, args);
    return this.#aggregate(ddof === 1 ? F.stddev : (column) => internalCall('pandas_stddev', column, F.lit(ddof)));
  }

  /** The sample variance. */
  var(...args: Forms<typeof SPREAD>): Result {
    const { ddof } = this._bindAs('var', SPREAD, args);
    return this.#aggregate(ddof === 1 ? F.variance : (column) => internalCall('pandas_var', column, F.lit(ddof)));
  }

  /** The standard error of the mean. */
  sem(...args: Forms<typeof SPREAD>): Result {
    const { ddof } = this._bindAs('sem', SPREAD, args);
    return this.#computed((column, frame) => {
      const count = F.count(column).over(frame);
      const error = F.stddev(column)
        .over(frame)
        .divide(F.sqrt(count.minus(ddof)));
      return F.when(count.gt(ddof), error);
    });
  }

  /** The unbiased skewness. */
  skew(...args: []): Result {
    this._bindAs('skew', [], args);
    return this.#shape('pandas_skew', 0);
  }

  /** The unbiased excess kurtosis. */
  kurt(...args: []): Result {
    this._bindAs('kurt', [], args);
    return this.#shape('pandas_kurt', -3);
  }

  [INSPECT](): string {
    return this.toString();
  }

  /** @internal */
  _bindAs<const List extends Parameters>(name: string, parameters: List, args: readonly unknown[]): Bound<List> {
    return bindFor(this._source.internal.flavor, pythonSignature<List>(name, ...parameters), args);
  }

  get #isPandas(): boolean {
    return this._source.internal.flavor === 'pandas';
  }

  #computed(
    compute: (column: Column, frame: WindowSpec) => Column,
    skipsNaN = this.extent.counts === 'values',
  ): Result {
    const { frame, on } = this.extent;
    return this._source.apply((given) => {
      const column =
        skipsNaN && !this.#isPandas ? presentValues(this._source, given) : windowValues(this._source, given);
      return F.when(this.#hasEnough(column, this.extent.counts), compute(column, frame));
    }, on);
  }

  #aggregate(of: (column: Column) => Column): Result {
    return this.#computed((column, frame) => of(column).over(frame));
  }

  /** pandas has a set answer for equal values, and none where their variance is lost in rounding. */
  #shape(name: string, ofEqualValues: number): Result {
    return this.#computed((column, frame) => {
      const shape = internalCall(name, column).over(frame);
      if (!this.#isPandas) return shape;
      const isConstant = F.min(column).over(frame).equalTo(F.max(column).over(frame));
      return F.when(isConstant.and(shape.isNotNull()), ofEqualValues).when(
        F.var_pop(column).over(frame).gt(1e-14),
        shape,
      );
    });
  }

  #hasEnough(column: Column, counts: Extent['counts']): Column {
    const { frame, minPeriods } = this.extent;
    if (counts === 'rowsSoFar') return F.row_number().over(rowsSoFar(this._source)).geq(minPeriods);
    return F.count(counts === 'rows' ? '*' : column)
      .over(frame)
      .geq(minPeriods);
  }

  /** pandas too compares `min_periods` with the rows here. */
  protected counted(isAlwaysGiven: boolean): Result {
    const { frame, counts, on } = this.extent;
    return this._source.apply((column) => {
      const values = counts === 'values' ? presentValues(this._source, column) : column;
      const count = F.count(values).over(frame).cast('double');
      return isAlwaysGiven ? count : F.when(this.#hasEnough(column, counts === 'values' ? 'rows' : counts), count);
    }, on);
  }
}

onMissingMember<WindowAggregates<unknown>>(WindowAggregates, (self, name) => {
  if (isProbe(name)) return undefined;
  const { flavor, data } = self._source.internal;
  if (ONLY_IN_PANDAS.includes(name)) throw lacking(flavor, `${name}() on a window`);
  if (flavor === 'pandas' && data.some(({ label }) => sameLabel(label, [name]))) {
    throw new NotSupportedError('Choosing a column after the window');
  }
  throw new AttributeError(`A window has no attribute '${name}'. To use one column, choose it first: df.a.rolling(3).`);
});

export class Rolling<Result> extends WindowAggregates<Result> {
  readonly #window: number | Duration;

  /** @internal */
  constructor(source: WindowSource<Result>, args: readonly unknown[]) {
    const options = bindFor(source.internal.flavor, ROLLING, args);
    super(source, rollingExtent(source, options));
    this.#window = options.window;
  }

  /** How many values are present. As in Spark, this ignores `min_periods`, unless an option of pandas' is in use. */
  count(...args: []): Result {
    this._bindAs('count', [], args);
    return this.counted(this.extent.counts === 'rowsSoFar');
  }

  override toString(): string {
    return `Rolling [window=${String(this.#window)}, min_periods=${this.extent.minPeriods}]`;
  }
}

export class Expanding<Result> extends WindowAggregates<Result> {
  /** @internal */
  constructor(source: WindowSource<Result>, args: readonly unknown[]) {
    super(source, expandingExtent(source, EXPANDING.bind(args)));
  }

  /** How many values are present. */
  count(...args: []): Result {
    this._bindAs('count', [], args);
    return this.counted(false);
  }

  override toString(): string {
    return `Expanding [min_periods=${this.extent.minPeriods}]`;
  }
}
