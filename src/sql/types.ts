/** `pyspark.sql.types`, and conversions from the engine's plain types. Each class can be called with or without `new`. */
export * from './types/public-names.js';
export { dataTypeArgument, schemaArgument, wrapType } from './types/data-type.js';
export { structArgument, wrapFields } from './types/struct.js';
