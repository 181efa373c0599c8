/** `pyspark.sql.functions`. */
export * from './aggregates.js';
export * from './basic.js';
export * from './collections/index.js';
export * from './kll.js';
export * from './numeric/index.js';
export * from './relational.js';
export * from './sketches.js';
export * from './temporal/index.js';
export * from './text/index.js';
export * from './user-defined.js';
export * from './windows.js';
