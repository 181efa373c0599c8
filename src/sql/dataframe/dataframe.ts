import { addMethodGroups, isProbe, onMissingMember } from '../../core/class-composition.js';
import { PySparkAttributeError } from '../../core/errors.js';
import { unsupportedMember } from '../../core/unsupported.js';
import type { Relation } from '../../plan/relation.js';
import { Column } from '../column.js';
import type { SparkSession } from '../session.js';
import { Actions } from './actions.js';
import { DataFrameBase } from './base.js';
import { Caching } from './caching.js';
import { Combining } from './combining.js';
import { Grouping } from './grouping.js';
import { Inspection } from './inspection.js';
import { MissingValues } from './missing-values.js';
import { NearestJoin } from './nearest-join.js';
import { Partitioning } from './partitioning.js';
import { Projection } from './projection.js';
import { Quantiles } from './quantiles.js';
import { Querying } from './querying.js';
import { Reshaping } from './reshaping.js';
import { RowFunctions } from './row-functions.js';
import { RowSelection } from './row-selection.js';
import { Sampling } from './sampling.js';
import { Statistics } from './statistics.js';
import { Structure } from './structure.js';
import { Writing } from './writing.js';

/** The methods of a DataFrame. A higher layer declares its own here, and supplies them with `addMethodGroups`. */
export interface DataFrameMethods
  extends
    Actions,
    Caching,
    Combining,
    Grouping,
    Inspection,
    MissingValues,
    NearestJoin,
    Partitioning,
    Projection,
    Quantiles,
    Querying,
    Reshaping,
    RowFunctions,
    RowSelection,
    Sampling,
    Statistics,
    Structure,
    Writing {}

/** A table that is described now and computed when an action asks. `df.v` and `df['v']` are its column `v`. */
export type DataFrame = DataFrameMethods & { readonly [column: string]: Column };

const DataFrameClass = class DataFrame extends DataFrameBase {};

addMethodGroups(DataFrameClass, [
  Actions,
  Caching,
  Combining,
  Grouping,
  Inspection,
  MissingValues,
  NearestJoin,
  Partitioning,
  Projection,
  Quantiles,
  Querying,
  Reshaping,
  RowFunctions,
  RowSelection,
  Sampling,
  Statistics,
  Structure,
  Writing,
]);

onMissingMember<DataFrame>(DataFrameClass, (self, name) => {
  if (self._fields.some((field) => field.name === name))
    return new Column({ kind: 'column', path: [name], source: self._plan });
  if (/^-?\d+$/.test(name)) return self.col(Number(name));
  if (isProbe(name)) return undefined;
  unsupportedMember('DataFrame', name);
  throw new PySparkAttributeError('ATTRIBUTE_NOT_SUPPORTED', `The DataFrame has no column or attribute \`${name}\`.`);
});

/** For `instanceof`. Frames come from a `SparkSession`. */
export const DataFrame = DataFrameClass as unknown as abstract new () => DataFrame;

export function createDataFrame(session: SparkSession, plan: Relation): DataFrame {
  return new DataFrameClass(session, plan) as DataFrame;
}
