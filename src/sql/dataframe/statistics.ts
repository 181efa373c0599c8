import { DataFrameBase } from './base.js';
import { DataFrameStatFunctions } from './stat-functions.js';

export abstract class Statistics extends DataFrameBase {
  /** The statistical methods, under their other names: `df.stat.corr` is `df.corr`. */
  get stat(): DataFrameStatFunctions {
    return new DataFrameStatFunctions(this._self);
  }
}
