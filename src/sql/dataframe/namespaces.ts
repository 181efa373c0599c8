/** `df.na` and `df.stat`, whose methods are the DataFrame's own. */
import type { DataFrame } from './dataframe.js';

/** `df.na`. */
export class DataFrameNaFunctions {
  /** The same as `df.dropna`. */
  readonly drop: DataFrame['dropna'];
  /** The same as `df.fillna`. */
  readonly fill: DataFrame['fillna'];
  readonly replace: DataFrame['replace'];

  constructor(df: DataFrame) {
    this.drop = df.dropna.bind(df);
    this.fill = df.fillna.bind(df);
    this.replace = df.replace.bind(df);
  }
}

/** `df.stat`. */
export class DataFrameStatFunctions {
  readonly approxQuantile: DataFrame['approxQuantile'];
  readonly corr: DataFrame['corr'];
  readonly cov: DataFrame['cov'];
  readonly crosstab: DataFrame['crosstab'];
  readonly freqItems: DataFrame['freqItems'];
  readonly sampleBy: DataFrame['sampleBy'];

  constructor(df: DataFrame) {
    this.approxQuantile = df.approxQuantile.bind(df);
    this.corr = df.corr.bind(df);
    this.cov = df.cov.bind(df);
    this.crosstab = df.crosstab.bind(df);
    this.freqItems = df.freqItems.bind(df);
    this.sampleBy = df.sampleBy.bind(df);
  }
}
