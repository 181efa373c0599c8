import { columnList, type ColumnOrName, type Columns } from '../column-arguments.js';
import { GroupedData, type AggregateArguments } from '../grouped-data.js';
import { DataFrameBase } from './base.js';
import type { DataFrame } from './dataframe.js';
import { byOrdinal } from './row-selection.js';

export abstract class Grouping extends DataFrameBase {
  /** Groups by columns, or by their positions from 1. */
  groupBy(...cols: Columns<ColumnOrName | number>): GroupedData {
    const keys = cols.flat().map((item) => byOrdinal(this._self, item));
    return new GroupedData(this._self, { keys: columnList('groupBy', keys) });
  }

  /** The same as `groupBy`. */
  groupby(...cols: Columns<ColumnOrName | number>): GroupedData {
    return this.groupBy(...cols);
  }

  /** Aggregates the whole frame to one row. */
  agg(...exprs: AggregateArguments): DataFrame {
    return this.groupBy().agg(...exprs);
  }
}
