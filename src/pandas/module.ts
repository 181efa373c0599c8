/** The names of `pyspark.pandas`. */
export { DataFrame } from './frame/frame.js';
export { Series } from './series/series.js';
