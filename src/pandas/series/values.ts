import type { Value } from '../../core/value.js';
import { listOf, numpyArrayOf, type NumpyArray } from '../numpy-values.js';
import { PandasObject } from '../pandas-object.js';
import type { Series } from './series.js';

/** Getting a Series' values out. */
export abstract class SeriesValues extends PandasObject<Series> {
  /** A new typed array of the dtype, with NaN for a missing number; a plain array for other dtypes. */
  to_numpy(): NumpyArray {
    return numpyArrayOf(this._internal.dataValues()[0]);
  }

  /** The values as a plain array. */
  tolist(): Value[] {
    return listOf(this._internal.dataValues()[0]);
  }

  /** The same as `tolist`. */
  to_list(): Value[] {
    return this.tolist();
  }
}
