import type { SparkSession } from '../session.js';

export class DataFrameReader {
  /** @internal */
  constructor(readonly _session: SparkSession) {}
}
