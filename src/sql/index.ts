/** `pyspark.sql`. */
import { reportingUnsupported } from '../core/unsupported.js';
import * as functions from './functions/index.js';
import * as types from './public-types.js';

export type { ColumnOrName, Operand } from './column-arguments.js';
export { Column } from './column.js';
export type { AsyncOptions } from './dataframe/actions.js';
export { DataFrame } from './dataframe/dataframe.js';
export { DataFrameNaFunctions, DataFrameStatFunctions } from './dataframe/namespaces.js';
export { GroupedData } from './grouped-data.js';
export { DataFrameReader } from './io/reader.js';
export { DataFrameWriter } from './io/writer.js';
export { Observation } from './observation.js';
export * from './public-types.js';
export { SparkSession } from './session.js';
export { StorageLevel } from './storage-level.js';
export { Window, WindowSpec } from './window.js';

/** `pyspark.sql.functions`. */
export const F: typeof functions = reportingUnsupported('pyspark.sql.functions', functions);

/** `pyspark.sql.types`. */
export const T: typeof types = reportingUnsupported('pyspark.sql.types', types);
