/** The names of pandas itself: the same classes as `ps`, giving pandas' answers where those differ. */
import { frameConstructor } from './frame/frame.js';
import { multiIndexConstructor } from './indexes/construction.js';
import { indexConstructor } from './indexes/row-index.js';
import { seriesConstructor } from './series/series.js';
import { dateRange, datetimeIndex, type DateRange, type DatetimeIndexConstructor } from './time/date-range.js';

export { concat } from './functions/concat.js';
export { crosstab } from './functions/crosstab.js';
export { get_dummies } from './functions/dummies.js';
export { melt, merge, pivot_table } from './functions/frames.js';
export { isna, isna as isnull, notna, notna as notnull } from './functions/missing.js';
export { to_numeric } from './functions/to-numeric.js';
export { NamedAgg } from './groupby/aggregate-requests.js';
export { read_csv } from './io/local-csv.js';
export { get_option, option_context, options, reset_option, set_option } from './options/pd-options.js';
export { Timestamp } from './time/timestamp-constructor.js';
export { to_datetime } from './time/to-datetime.js';
export { Timedelta, to_timedelta } from './time/timedelta.js';

/** A missing timestamp. */
export const NaT = null;

export const date_range: DateRange = dateRange('pandas');
export const DatetimeIndex: DatetimeIndexConstructor = datetimeIndex('pandas');
export const DataFrame = frameConstructor('pandas');
export const Index = indexConstructor('pandas');
export const MultiIndex = multiIndexConstructor('pandas');
export const Series = seriesConstructor('pandas');
