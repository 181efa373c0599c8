import * as is from '../../core/checkers.js';
import { PySparkValueError } from '../../core/errors.js';
import { required, signature } from '../../core/signature.js';
import type { Expression } from '../../plan/expression.js';
import { columnList, type ColumnOrName, type Columns } from '../column/arguments.js';
import type { Column } from '../column.js';
import { GroupedData, type AggregateArguments } from './grouped-data.js';
import { Observation } from './observation.js';
import { DataFrameBase } from './base.js';
import type { DataFrame } from './dataframe.js';
import { byOrdinal } from './row-selection.js';

/** A column, or its position from 1. */
type Key = ColumnOrName | number;

type Sets = readonly (readonly Key[])[];

const GROUPING_SETS = signature('groupingSets', required('groupingSets', is.listOf(is.listOf(is.unchecked<Key>()))));
const observation = is.satisfying<Observation>('an Observation', (value) => value instanceof Observation);
const OBSERVE = signature('observe', required('observation', is.either(observation, is.string)));

function keysOf(frame: DataFrame, caller: string, cols: Columns<Key>): Expression[] {
  return columnList(
    caller,
    cols.flat().map((item) => byOrdinal(frame, item)),
  );
}

export abstract class Grouping extends DataFrameBase {
  /** Groups by columns, or by their positions from 1. */
  groupBy(...cols: Columns<Key>): GroupedData {
    return new GroupedData(this._self, { keys: keysOf(this._self, 'groupBy', cols) });
  }

  /** The same as `groupBy`. */
  groupby(...cols: Columns<Key>): GroupedData {
    return this.groupBy(...cols);
  }

  /** Groups by all of the columns, then by all but the last, and so on down to the grand total. */
  rollup(...cols: Columns<Key>): GroupedData {
    return new GroupedData(this._self, { keys: keysOf(this._self, 'rollup', cols), groupingSets: 'rollup' });
  }

  /** Groups by every subset of the columns. */
  cube(...cols: Columns<Key>): GroupedData {
    return new GroupedData(this._self, { keys: keysOf(this._self, 'cube', cols), groupingSets: 'cube' });
  }

  /** Groups by each of the sets in turn. `cols` are the key columns of the result. */
  groupingSets(groupingSets: Sets | { groupingSets: Sets }, ...cols: Key[]): GroupedData {
    const sets = GROUPING_SETS.bind([groupingSets]).groupingSets.map((set) => keysOf(this._self, 'groupingSets', set));
    return new GroupedData(this._self, { keys: keysOf(this._self, 'groupingSets', cols), groupingSets: sets });
  }

  /** Aggregates the whole frame to one row. */
  agg(...exprs: AggregateArguments): DataFrame {
    return this.groupBy().agg(...exprs);
  }

  /** The same frame, with aggregates of it to be read from `observation.get`. */
  observe(observation: Observation | string, ...exprs: Column[]): DataFrame {
    const receiver = OBSERVE.bind([observation]).observation;
    if (exprs.length === 0) throw new PySparkValueError('CANNOT_BE_EMPTY', 'observe() needs at least one aggregate.');
    const metrics = this.agg(...exprs);
    if (typeof receiver !== 'string') receiver._attach(metrics);
    return this._self;
  }
}
