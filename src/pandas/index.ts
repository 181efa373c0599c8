import { reportingUnsupported } from '../core/unsupported.js';
import * as pandasMembers from './pd-module.js';
import * as members from './ps-module.js';
// Only a bare import carries the additions to Spark's DataFrame into the published types.
import './spark-extensions.js';

export type { DanfoObject } from './exchange/danfo.js';

/** `pyspark.pandas`. */
export const ps: typeof members = reportingUnsupported('pyspark.pandas', members);

/** `pandas`, for the small local frames that a notebook prints and plots. */
export const pd: typeof pandasMembers = reportingUnsupported('pandas', pandasMembers);

// A namespace is the only way to let `ps.Series` name a type as well as a value.
// eslint-disable-next-line @typescript-eslint/no-namespace
export declare namespace ps {
  type Series = members.Series;
  type DataFrame = members.DataFrame;
  type Index = members.Index;
}
