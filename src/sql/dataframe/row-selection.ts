import * as is from '../../core/checkers.js';
import { PySparkIndexError, PySparkValueError } from '../../core/errors.js';
import { optional, required, signature, splitKeywords, type Call } from '../../core/signature.js';
import { sortOrder, type Expression, type SortOrder } from '../../plan/expression.js';
import { column, columnList, type ColumnOrName } from '../column/arguments.js';
import { Column } from '../column.js';
import { DataFrameBase } from './base.js';
import type { DataFrame } from './dataframe.js';

const sqlText = is.mapped(is.string, (text): Expression => ({ kind: 'sql', text }));
const flag = is.either(is.boolean, is.mapped(is.integer, Boolean));

const FILTER = signature('filter', required('condition', is.either(column, sqlText)));
const LIMIT = signature('limit', required('num', is.integer));
const SORT = signature('sort', optional('ascending', is.either(flag, is.listOf(flag)), true));
const DROP_DUPLICATES = signature('dropDuplicates', optional('subset', is.listOf(is.string)));

/** A column, or its position from 1; a negative position sorts descending. */
type SortColumn = ColumnOrName | number;
type Ascending = { ascending?: boolean | number | readonly (boolean | number)[] };
export type SortArguments = SortColumn[] | [...SortColumn[], Ascending] | [readonly SortColumn[], Ascending?];

/** A column given by its position from 1, as `groupBy` and `sort` allow. */
export function byOrdinal(frame: DataFrame, item: unknown): unknown {
  if (typeof item !== 'number') return item;
  if (item === 0) throw new PySparkIndexError('INDEX_NOT_POSITIVE', 'Column positions count from 1.');
  return item > 0 ? frame.col(item - 1) : frame.col(-item - 1).desc();
}

export function sortOrders(frame: DataFrame, args: SortArguments): SortOrder[] {
  const [cols, keywords] = splitKeywords(args);
  const { ascending } = SORT.bind(keywords);
  const keys = columnList(
    'sort',
    cols.flat().map((item) => byOrdinal(frame, item)),
  );
  if (keys.length === 0) throw new PySparkValueError('CANNOT_BE_EMPTY', 'sort() needs at least one column.');
  // As in PySpark, a list of directions that is too short drops the columns past its end.
  const directions = Array.isArray(ascending) ? ascending.slice(0, keys.length) : keys.map(() => ascending);
  return directions.map((isAscending, i) => sortOrder(isAscending ? keys[i] : new Column(keys[i]).desc()._expression));
}

/** Choosing and ordering rows. */
export abstract class RowSelection extends DataFrameBase {
  /** The rows where the condition, a Column or SQL text, is true. */
  filter(...args: Call<typeof FILTER>): DataFrame {
    return this._derive({ kind: 'filter', input: this._plan, condition: FILTER.bind(args).condition });
  }

  /** The same as `filter`. */
  where(...args: Call<typeof FILTER>): DataFrame {
    return this.filter(...args);
  }

  /** Sorts the rows: `orderBy('a', F.desc('b'))`, or `orderBy(['a', 'b'], { ascending: [true, false] })`. */
  orderBy(...args: SortArguments): DataFrame {
    return this._derive({ kind: 'sort', input: this._plan, order: sortOrders(this._self, args) });
  }

  /** The same as `orderBy`. */
  sort(...args: SortArguments): DataFrame {
    return this.orderBy(...args);
  }

  limit(...args: Call<typeof LIMIT>): DataFrame {
    return this._derive({ kind: 'limit', input: this._plan, count: LIMIT.bind(args).num });
  }

  /** Skips the first rows. */
  offset(...args: Call<typeof LIMIT>): DataFrame {
    return this._derive({ kind: 'offset', input: this._plan, count: LIMIT.bind(args).num });
  }

  /** One copy of each row. */
  distinct(): DataFrame {
    return this.dropDuplicates();
  }

  /** One row for each value of the `subset` columns, or of all of them. */
  dropDuplicates(...args: Call<typeof DROP_DUPLICATES>): DataFrame {
    return this._derive({ kind: 'deduplicate', input: this._plan, columns: DROP_DUPLICATES.bind(args).subset });
  }

  /** The same as `dropDuplicates`. */
  drop_duplicates(...args: Call<typeof DROP_DUPLICATES>): DataFrame {
    return this.dropDuplicates(...args);
  }
}
