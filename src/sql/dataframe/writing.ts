import { arrowCodec } from '../io/arrow-codec.js';
import { DataFrameWriter } from '../io/writer.js';
import { DataFrameBase } from './base.js';

export abstract class Writing extends DataFrameBase {
  /** Saves the frame as files: `df.write.mode('overwrite').parquet(path)`. */
  get write(): DataFrameWriter {
    return new DataFrameWriter(this.sparkSession, this._plan);
  }

  /** Every row, as the bytes of an Arrow IPC stream. `spark.read.arrow` reads them back. */
  toArrow(): Uint8Array {
    return arrowCodec.encode(this._table());
  }
}
