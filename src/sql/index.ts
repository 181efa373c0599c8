/** `pyspark.sql`. */
import { reportingUnsupported } from '../core/unsupported.js';
import * as functions from './functions/index.js';
import * as types from './types/public-names.js';

export { Column } from './column.js';
export type { ColumnOrName, Operand } from './column/arguments.js';
export type { AsyncOptions } from './dataframe/actions.js';
export { DataFrame } from './dataframe/dataframe.js';
export { GroupedData } from './dataframe/grouped-data.js';
export { DataFrameNaFunctions, DataFrameStatFunctions } from './dataframe/namespaces.js';
export { Observation } from './dataframe/observation.js';
export { StorageLevel } from './dataframe/storage-level.js';
export { DataFrameReader } from './io/reader.js';
export { DataFrameWriter } from './io/writer.js';
export { RDD } from './rdd/rdd.js';
export type { Accumulator, Broadcast } from './rdd/shared-variables.js';
export type { StatCounter } from './rdd/statistics.js';
export { SparkSession } from './session.js';
export type { CatalogInfo, ColumnInfo, DatabaseInfo, TableInfo } from './session/catalog-entries.js';
export type { Catalog } from './session/catalog.js';
export { SparkConf } from './session/spark-conf.js';
export { SparkContext } from './session/spark-context.js';
export { SQLContext } from './session/sql-context.js';
export { assertDataFrameEqual, assertSchemaEqual, PySparkAssertionError } from './testing.js';
export * from './types/public-names.js';
export type { UserDefinedFunction } from './udf/user-defined-function.js';
export { Window, WindowSpec } from './window.js';

/** `pyspark.sql.functions`. */
export const F: typeof functions = reportingUnsupported('pyspark.sql.functions', functions);

/** `pyspark.sql.types`. */
export const T: typeof types = reportingUnsupported('pyspark.sql.types', types);
