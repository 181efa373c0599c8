/** What a class says of a name that it lacks. */
import { isProbe } from '../../core/class-composition.js';
import { AttributeError } from '../../core/errors.js';
import { unsupportedMember } from '../../core/unsupported.js';
import { lacking } from '../errors.js';
import type { Flavor } from './internal-frame.js';

const OF_SERIES_AND_FRAMES = `
  asfreq attrs combine convert_dtypes flags infer_objects memory_usage reorder_levels set_axis set_flags to_period
  to_pickle to_sql to_timestamp tz_convert tz_localize`;

const OF_INDEXES = `
  argsort array diff duplicated get_indexer get_loc join memory_usage reindex searchsorted slice_indexer sortlevel
  str to_flat_index to_period tz_convert tz_localize where`;

const OF_GROUPS = 'boxplot corrwith groups hist indices ngroup ngroups ohlc pipe plot resample sample take';

/** The members that pandas has and pandas-on-Spark does not. */
const ONLY_IN_PANDAS = {
  DataFrame: `${OF_SERIES_AND_FRAMES} asof compare to_xml`,
  Series: `${OF_SERIES_AND_FRAMES} array case_when info list nbytes ravel struct view`,
  Index: OF_INDEXES,
  MultiIndex: OF_INDEXES,
  DataFrameGroupBy: OF_GROUPS,
  SeriesGroupBy: OF_GROUPS,
  StringMethods: 'casefold removeprefix removesuffix',
  DatetimeMethods: 'time to_period to_pydatetime tz tz_convert tz_localize',
};

/** For `onMissingMember`: tells a member that we lack from one that does not exist. */
export function missingMember(owner: keyof typeof ONLY_IN_PANDAS, flavor: Flavor, name: string): undefined {
  if (isProbe(name)) return undefined;
  unsupportedMember(`ps.${owner}`, name);
  if (ONLY_IN_PANDAS[owner].split(/\s+/).includes(name)) throw lacking(flavor, `${owner}.${name}`);
  throw new AttributeError(`'${owner}' object has no attribute '${name}'`);
}
