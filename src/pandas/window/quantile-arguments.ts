import * as is from '../../core/checkers.js';
import { PythonTypeError } from '../../core/errors.js';
import type { Float } from '../../core/float.js';
import { host } from '../../core/host.js';
import { optional, pythonSignature } from '../../core/signature.js';
import * as arg from '../calling/arguments.js';
import { INTERPOLATION, type Interpolation } from '../columns/exact-quantile.js';

export interface QuantileOptions {
  /** The rank may be off by `1 / accuracy` of the window. The default, 10000, is exact for windows below 5,000 rows. */
  accuracy?: number;
  /** Asks for pandas' exact quantile, and says what it gives between two values. Spark lacks this option. */
  interpolation?: Interpolation;
}

export interface QuantileKeywords extends QuantileOptions {
  /** From 0 to 1. */
  q: number | Float;
  quantile?: never;
}

export interface DeprecatedQuantileKeywords extends QuantileOptions {
  /** @deprecated Use `q`. */
  quantile: number | Float;
  q?: never;
}

const QUANTILE = pythonSignature(
  'quantile',
  optional('q', is.number),
  arg.ACCURACY,
  optional('quantile', is.number),
  INTERPOLATION,
);

let hasWarned = false;

export function quantileArguments(args: readonly unknown[]): {
  q: number;
  accuracy: number;
  interpolation?: Interpolation;
} {
  const { q, quantile, ...options } = QUANTILE.bind(args);
  if (q !== undefined && quantile !== undefined) {
    throw new PythonTypeError("quantile() got both 'q' and its deprecated alias 'quantile'");
  }
  if (q !== undefined) return { q, ...options };
  if (quantile === undefined) throw new PythonTypeError("quantile() is missing the argument 'q'");
  if (!hasWarned) host.deprecationWarning("The keyword 'quantile' of quantile() is deprecated. Use 'q'.");
  hasWarned = true;
  return { q: quantile, ...options };
}
