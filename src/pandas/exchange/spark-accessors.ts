/** `s.spark` and `df.spark`: the Spark objects beneath. */
import * as is from '../../core/checkers.js';
import { ValueError } from '../../core/errors.js';
import { optional, pythonSignature, required, type Call, type Forms } from '../../core/signature.js';
import { Column } from '../../sql/column.js';
import type { DataFrame as SparkFrame } from '../../sql/dataframe/dataframe.js';
import type { StorageLevel } from '../../sql/dataframe/storage-level.js';
import { wrapType, type DataType, type StructType } from '../../sql/types.js';
import { bindAs } from '../calling/keywords.js';
import type { DataFrame } from '../frame/frame.js';
import type { TO_SPARK } from '../frame/structure.js';
import { bindWithOptions, type WithOptions } from '../io/format-options.js';
import { FORMAT, MODE, PARTITION_COLS, writerOf } from '../io/spark-writer.js';
import { labelsOf } from '../model/labels.js';
import { frameOf, seriesOf } from '../model/pandas-object.js';
import type { Series } from '../series/series.js';
import { fromSpark, INDEX_COL } from './spark-frames.js';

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
    const result = this.#resultOf(func);
    return seriesOf(this.#series._internal.mapData(() => result).resolved());
  }

  /** `transform`, for an expression that may change the number of rows, such as an aggregate. The index is lost. */
  apply(func: (column: Column) => Column): Series {
    const { frame, data } = this.#series._internal;
    return seriesOf(fromSpark(frame.select(this.#resultOf(func)), [], labelsOf(data)));
  }

  /** The same Series. Spark uses this to cut a long expression short, which happens here unasked. */
  get analyzed(): Series {
    return this.#series.copy();
  }

  #resultOf(func: (column: Column) => Column): Column {
    const result = func(this.column);
    if (result instanceof Column) return result;
    throw new ValueError('The function must return a Spark Column.');
  }
}

const PERSIST = pythonSignature('persist', optional('storage_level', is.unchecked<StorageLevel>()));
const PARTITIONS = [required('num_partitions', is.integer)] as const;
const TO_SPARK_IO = pythonSignature(
  'to_spark_io',
  required('path', is.string),
  FORMAT,
  MODE,
  PARTITION_COLS,
  INDEX_COL,
);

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

  explain(...args: Parameters<SparkFrame['explain']>): void {
    this.frame().explain(...args);
  }

  /** The same frame. Spark uses this to cut long expressions short, which happens here unasked. */
  get analyzed(): DataFrame {
    return this.#frame.copy();
  }

  /** Keeps the rows once they are computed. */
  cache(): DataFrame {
    return this.#withRows((frame) => frame.cache());
  }

  /** `cache`, at some storage level. */
  persist(level?: StorageLevel | { storage_level: StorageLevel }): DataFrame {
    const { storage_level } = PERSIST.bind([level]);
    return this.#withRows((frame) => frame.persist(storage_level));
  }

  /** Undoes `cache` or `persist`, on the frame that they returned. */
  unpersist(): void {
    this.#frame._internal.frame.unpersist();
  }

  hint(...args: Parameters<SparkFrame['hint']>): DataFrame {
    return this.#withRows((frame) => frame.hint(...args));
  }

  repartition(...args: Forms<typeof PARTITIONS>): DataFrame {
    return this.#withRows((frame) => frame.repartition(bindAs('repartition', PARTITIONS, args).num_partitions));
  }

  coalesce(...args: Forms<typeof PARTITIONS>): DataFrame {
    return this.#withRows((frame) => frame.coalesce(bindAs('coalesce', PARTITIONS, args).num_partitions));
  }

  checkpoint(...args: Parameters<SparkFrame['checkpoint']>): DataFrame {
    return this.#withRows((frame) => frame.checkpoint(...args));
  }

  local_checkpoint(...args: Parameters<SparkFrame['checkpoint']>): DataFrame {
    return this.#withRows((frame) => frame.localCheckpoint(...args));
  }

  /** The same as the frame's own `to_table`. */
  to_table(...args: Parameters<DataFrame['to_table']>): null {
    return this.#frame.to_table(...args);
  }

  /** Writes files in any format that Spark's writer knows. */
  to_spark_io(...args: WithOptions<typeof TO_SPARK_IO>): null {
    const [given, options] = bindWithOptions(TO_SPARK_IO, args);
    writerOf(this.#frame._internal, given, options).save(given.path);
    return null;
  }

  #withRows(change: (frame: SparkFrame) => SparkFrame): DataFrame {
    return frameOf(this.#frame._internal.withRows(change));
  }
}
