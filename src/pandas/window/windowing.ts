import type { Call } from '../../core/signature.js';
import type { Duration } from '../../core/temporal-values.js';
import { PandasObject } from '../model/pandas-object.js';
import { ExponentialMoving, type EWM } from './exponential.js';
import { Expanding, Rolling } from './rolling.js';
import { checkRollingAsInSpark, type EXPANDING, type ROLLING, type RollingOptions } from './window-arguments.js';
import { wholeObject } from './window-source.js';

/** Windows follow the order of the rows, not of the index. */
export abstract class Windowing<Self> extends PandasObject<Self> {
  /**
   * Each row with the `window - 1` rows before it. A row's result is NaN until `min_periods` rows have passed,
   * missing or not; by default that is `window`. Beyond Spark, `window` may be a length of time such as `'7D'`.
   */
  rolling(window: number | string | Duration, options?: RollingOptions): Rolling<Self>;
  rolling(...args: Call<typeof ROLLING>): Rolling<Self>;
  rolling(...args: unknown[]): Rolling<Self> {
    return new Rolling(wholeObject(this), args);
  }

  /** Each row with all the rows before it. */
  expanding(...args: Call<typeof EXPANDING>): Expanding<Self> {
    return new Expanding(wholeObject(this), args);
  }

  /** Exponentially falling weights, given by one of `com`, `span`, `halflife` and `alpha`. */
  ewm(...args: Call<typeof EWM>): ExponentialMoving<Self> {
    return new ExponentialMoving(wholeObject(this), args);
  }

  /** @internal For ported code. */
  _checkRollingAsInSpark(args: readonly unknown[]): void {
    checkRollingAsInSpark(this._internal, args);
  }
}
