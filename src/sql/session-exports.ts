/** What a session hands out, and the entry points of Spark's older APIs. */
export type { Catalog, ColumnInfo, DatabaseInfo, TableInfo } from './catalog.js';
export { RDD } from './rdd/rdd.js';
export type { Accumulator, Broadcast } from './rdd/shared-variables.js';
export type { StatCounter } from './rdd/statistics.js';
export { SparkConf } from './spark-conf.js';
export { SparkContext } from './spark-context.js';
export { SQLContext } from './sql-context.js';
export type { UserDefinedFunction } from './udf/user-defined-function.js';
