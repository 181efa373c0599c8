import * as is from '../../core/checkers.js';
import { ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call } from '../../core/signature.js';
import { tuple } from '../../core/value.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { numbersOf } from '../columns/statistics.js';
import type { DataFrame } from '../frame/frame.js';
import { withGappyIntegersAsFloats } from '../model/integer-gaps.js';
import { frameOf, isFrame, PandasObject, seriesArgument, seriesOrFrame } from '../model/pandas-object.js';
import { aligned } from '../operations/alignment.js';
import { correlation, covariance, METHOD, MIN_PERIODS } from '../operations/correlation.js';
import { aggregateValue } from '../operations/row-facts.js';
import { aggregateEach } from '../operations/summary-values.js';
import type { Other } from '../shared/operators.js';
import type { Series } from './series.js';

const OTHER = required('other', seriesArgument);
const CORR = pythonSignature('corr', OTHER, METHOD, MIN_PERIODS);
const COV = pythonSignature('cov', OTHER, MIN_PERIODS, arg.DDOF);
const AUTOCORR = pythonSignature('autocorr', optional('lag', is.integer, 1));
const DOT = pythonSignature('dot', required('other', seriesOrFrame));
const COMPARE = pythonSignature(
  'compare',
  OTHER,
  optional('keep_shape', is.boolean, false),
  optional('keep_equal', is.boolean, false),
);

/** What a Series and another, matched by their index, have in common. */
export abstract class Pairing extends PandasObject<Series> {
  corr(...args: Call<typeof CORR>): number {
    const { other, method, min_periods } = this._bind(CORR, args);
    const [left, right] = aligned(this._internal, other._internal, 'full');
    return correlation(left, left.data[0].column, right.data[0].column, method, min_periods);
  }

  cov(...args: Call<typeof COV>): number {
    const { other, min_periods, ddof } = this._bind(COV, args);
    const [left, right] = aligned(this._internal, other._internal, 'full');
    return aggregateValue(
      left,
      covariance(numbersOf(left.typed()[0]), numbersOf(right.typed()[0]), min_periods, ddof),
    ) as number;
  }

  /** The correlation with itself, `lag` rows earlier. */
  autocorr(...args: Call<typeof AUTOCORR>): number {
    const earlier = this._self.shift(this._bind(AUTOCORR, args).lag)._internal;
    const [now, before] = [this._internal, earlier].map(({ data }) => data[0].column);
    return aggregateValue(earlier, F.when(F.covar_samp(now, before).notEqual(0), F.corr(now, before))) as number;
  }

  /** The sum of the products with a Series, or with each column of a frame. */
  dot(other: Series): number;
  dot(other: DataFrame): Series;
  dot(...args: unknown[]): number | Series {
    const { other } = this._bind(DOT, args);
    if (!this._self.index.sort_values().equals(other.index.sort_values()))
      throw new ValueError('matrices are not aligned');
    if (!isFrame(other)) return this._self.mul(other).sum();
    const [left, right] = aligned(this._internal, other._internal, 'left');
    return aggregateEach(right, right.data, ({ column }) => F.sum(column.multiply(left.data[0].column))).rename(
      this._self.name,
    );
  }

  /** The rows where two Series differ, in the columns `self` and `other`. */
  compare(...args: Call<typeof COMPARE>): DataFrame {
    const { other, keep_shape, keep_equal } = this._bind(COMPARE, args);
    if (!this._self.index.equals(other.index))
      throw new ValueError('Can only compare identically-labeled Series objects');
    const sides = aligned(this._internal, other._internal, 'full');
    const [mine, theirs] = sides.map(({ data }) => data[0].column);
    const differs = mine.eqNullSafe(theirs).not();
    const data = [mine, theirs].map((column, at) => ({
      label: [at === 0 ? 'self' : 'other'],
      column: keep_equal ? column : F.when(differs, column),
    }));
    const all = withGappyIntegersAsFloats(sides[0].with({ data, columnNames: [null] }));
    return frameOf(keep_shape ? all : all.filtered(differs));
  }

  /** `floordiv` and `mod`. */
  divmod(other: Other<Series>): [quotient: Series, remainder: Series] {
    return tuple(this._self.floordiv(other), this._self.mod(other));
  }

  rdivmod(other: Other<Series>): [quotient: Series, remainder: Series] {
    return tuple(this._self.rfloordiv(other), this._self.rmod(other));
  }
}
