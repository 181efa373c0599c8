import { reportingUnsupported } from '../core/unsupported.js';
import * as members from './module.js';

/** `pyspark.pandas`. */
export const ps: typeof members = reportingUnsupported('pyspark.pandas', members);

// A namespace is the only way to let `ps.Series` name a type as well as a value.
// eslint-disable-next-line @typescript-eslint/no-namespace
export declare namespace ps {
  type Series = members.Series;
  type DataFrame = members.DataFrame;
}
