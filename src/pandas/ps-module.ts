/** The names of `pyspark.pandas`. */
import { multiIndexConstructor } from './indexes/construction.js';
import { indexConstructor } from './indexes/row-index.js';
import type { Index as RowIndex } from './indexes/row-index.js';
import { dateRange, datetimeIndex, type DateRange, type DatetimeIndexConstructor } from './time/date-range.js';

export { from_pandas } from './exchange/local-pandas.js';
export { DataFrame } from './frame/frame.js';
export { concat } from './functions/concat.js';
export { get_dummies } from './functions/dummies.js';
export { broadcast, melt, merge, range } from './functions/frames.js';
export { isna, isna as isnull, notna, notna as notnull } from './functions/missing.js';
export { to_numeric } from './functions/to-numeric.js';
export { read_csv } from './io/read-csv.js';
export { sql } from './functions/sql.js';
export { NamedAgg } from './groupby/aggregate-requests.js';
export { read_json, read_parquet, read_spark_io, read_table } from './io/readers.js';
export { get_option, option_context, options, reset_option, set_option } from './options/ps-options.js';
export { Series } from './series/series.js';
export { to_datetime } from './time/to-datetime.js';
export { to_timedelta } from './time/timedelta.js';

export const date_range: DateRange = dateRange('spark');
export const DatetimeIndex: DatetimeIndexConstructor = datetimeIndex('spark');

/** `ps.Index(['a', 'b'], { name: 'key' })`. */
export const Index = indexConstructor('spark');
export type Index = RowIndex;

/** An Index with several levels: `ps.MultiIndex.from_tuples([['a', 1], ['a', 2]])`. */
export const MultiIndex = multiIndexConstructor('spark');
