/** `s.spark` and `df.spark`: the Spark objects beneath. */
import { PythonTypeError } from '../../core/errors.js';
import type { Call } from '../../core/signature.js';
import { Column } from '../../sql/column.js';
import type { DataFrame as SparkFrame } from '../../sql/dataframe/dataframe.js';
import { wrapType, type DataType, type StructType } from '../../sql/types.js';
import type { DataFrame } from '../frame/frame.js';
import type { TO_SPARK } from '../frame/structure.js';
import { frameOf, seriesOf } from '../model/pandas-object.js';
import type { Series } from '../series/series.js';

export class SparkSeriesMethods {
  readonly #series: Series;

  /** @internal */
  constructor(series: Series) {
    this.#series = series;
  }

  get column(): Column {
    return this.#series._slot.column;
  }

  get data_type(): DataType {
    return wrapType(this.#series._slot.type);
  }

  get nullable(): boolean {
    return this.#series._slot.nullable;
  }

  /** A Series of a Spark expression over this one: `s.spark.transform((c) => F.log(c))`. */
  transform(func: (column: Column) => Column): Series {
    const result = func(this.column);
    if (!(result instanceof Column)) throw new PythonTypeError('The function must return a Spark Column.');
    return seriesOf(this.#series._internal.mapData(() => result).resolved());
  }
}

type IndexColumns = Call<typeof TO_SPARK>;

export class SparkFrameMethods {
  readonly #frame: DataFrame;

  /** @internal */
  constructor(frame: DataFrame) {
    this.#frame = frame;
  }

  /** The same as `to_spark`. */
  frame(...args: IndexColumns): SparkFrame {
    return this.#frame.to_spark(...args);
  }

  schema(...args: IndexColumns): StructType {
    return this.frame(...args).schema;
  }

  print_schema(...args: IndexColumns): void {
    this.frame(...args).printSchema();
  }

  /** A frame from a function of the Spark DataFrame. The index survives only if `index_col` names it. */
  apply(func: (frame: SparkFrame) => SparkFrame, ...args: IndexColumns): DataFrame {
    return func(this.frame(...args)).pandas_api(...args);
  }

  /** Keeps the rows once they are computed. */
  cache(): DataFrame {
    return frameOf(this.#frame._internal.withRows((frame) => frame.cache()));
  }
}
