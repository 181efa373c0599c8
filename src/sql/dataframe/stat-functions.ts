import type { DataFrame } from './dataframe.js';

/** `df.stat`. Each method is the DataFrame's own of the same name. */
export class DataFrameStatFunctions {
  readonly approxQuantile: DataFrame['approxQuantile'];

  constructor(df: DataFrame) {
    this.approxQuantile = df.approxQuantile.bind(df);
  }
}
