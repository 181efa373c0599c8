/** The names of `pyspark.pandas`. */
import './indexes/row-index.js';

export { DataFrame } from './frame/frame.js';
export { concat } from './functions/concat.js';
export { read_csv } from './functions/read-csv.js';
export { get_option, option_context, options, reset_option, set_option } from './options.js';
export { Series } from './series/series.js';
