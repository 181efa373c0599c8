import * as is from '../../core/checkers.js';
import { PySparkValueError } from '../../core/errors.js';
import { required, signature, type Call } from '../../core/signature.js';
import { isPlainObject } from '../../core/value.js';
import { sortOrder, type Expression } from '../../plan/expression.js';
import { columnList, operandExpression } from '../column/arguments.js';
import type { ColumnOrName, Columns, Operand } from '../column/arguments.js';
import { DataFrameBase } from './base.js';
import type { DataFrame } from './dataframe.js';
import { sortOrders, type SortArguments } from './row-selection.js';

const numPartitions = required('numPartitions', is.integer);
const COALESCE = signature('coalesce', numPartitions);
const REPARTITION = signature('repartition', numPartitions);
const HINT = signature('hint', required('name', is.string));
const WATERMARK = signature('withWatermark', required('eventTime', is.string), required('delayThreshold', is.string));

type RepartitionArguments = [numPartitions: number, ...cols: Columns] | ColumnOrName[] | [{ numPartitions: number }];

function partitioning(args: RepartitionArguments): { partitions?: number; by: Expression[] } {
  const [first, ...rest] = args;
  if (args.length > 0 && typeof first !== 'number' && !isPlainObject(first))
    return { by: columnList('repartition', args) };
  return { partitions: REPARTITION.bind([first]).numPartitions, by: columnList('repartition', rest) };
}

/** How a cluster lays out and joins the rows. The embedded engine always has one partition. */
export abstract class Partitioning extends DataFrameBase {
  /** Merges partitions without a shuffle. */
  coalesce(...args: Call<typeof COALESCE>): DataFrame {
    const partitions = COALESCE.bind(args).numPartitions;
    return this._derive({ kind: 'repartition', input: this._plan, shuffle: false, partitions });
  }

  /** Shuffles into that many partitions, by the hash of these columns, or both. */
  repartition(...args: RepartitionArguments): DataFrame {
    return this._derive({ kind: 'repartition', input: this._plan, shuffle: true, ...partitioning(args) });
  }

  /** Shuffles so that each partition holds a range of these columns' values. */
  repartitionByRange(...args: RepartitionArguments): DataFrame {
    const { partitions, by } = partitioning(args);
    if (by.length === 0) throw new PySparkValueError('CANNOT_BE_EMPTY', 'repartitionByRange() needs a column.');
    return this._derive({ kind: 'repartition', input: this._plan, shuffle: true, partitions, by: by.map(sortOrder) });
  }

  /** Sorts each partition on its own. It takes the arguments of `orderBy`. */
  sortWithinPartitions(...args: SortArguments): DataFrame {
    return this._derive({
      kind: 'sort',
      input: this._plan,
      order: sortOrders(this._self, args),
      withinPartitions: true,
    });
  }

  /** Advises the planner, as in `hint('broadcast')`. */
  hint(name: string | { name: string }, ...parameters: Operand[]): DataFrame {
    const items = parameters.length === 1 ? parameters.flat() : parameters;
    return this._derive({
      kind: 'hint',
      input: this._plan,
      ...HINT.bind([name]),
      parameters: items.map(operandExpression),
    });
  }

  /** Changes nothing, as in Spark for a frame that is not a stream. */
  withWatermark(...args: Call<typeof WATERMARK>): DataFrame {
    WATERMARK.bind(args);
    return this._self;
  }
}
