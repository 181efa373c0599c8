import { PySparkException } from '../../core/errors.js';

/** The `try_` form of a function: null wherever Spark's own would fail. What we lack still throws. */
export function orNull<Values extends unknown[], Result>(
  compute: (...values: Values) => Result,
): (...values: Values) => Result | null {
  return (...values) => {
    try {
      return compute(...values);
    } catch (error) {
      if (error instanceof PySparkException) return null;
      throw error;
    }
  };
}
