import * as is from '../../core/checkers.js';
import type { Field } from '../../core/data-type.js';
import { required } from '../../core/signature.js';
import type { Table } from '../../core/table.js';
import type { Relation } from '../../plan/relation.js';
import type { SparkSession } from '../session.js';
import type { DataFrame } from './dataframe.js';

/** What every group of DataFrame methods builds on. Members start with `_` so that they hide no likely column. */
export abstract class DataFrameBase {
  readonly sparkSession: SparkSession;
  /** @internal */
  readonly _plan: Relation;
  /** @internal */
  readonly _fields: readonly Field[];

  /** @internal */
  constructor(session: SparkSession, plan: Relation) {
    this.sparkSession = session;
    this._plan = plan;
    // Resolving now makes the call that holds a mistake the one that throws, as in PySpark.
    this._fields = session._engine.schema(plan);
  }

  /** @internal This frame with all of its methods. */
  get _self(): DataFrame {
    return this as unknown as DataFrame;
  }

  /** @internal */
  _derive(plan: Relation): DataFrame {
    return this.sparkSession._frame(plan);
  }

  /** @internal Runs the plan. */
  _table(): Table {
    return this.sparkSession._engine.execute(this._plan);
  }
}

export const frameArgument = is.satisfying<DataFrame>('a DataFrame', (value) => value instanceof DataFrameBase);

export const otherFrame = required('other', frameArgument);
