import * as is from '../../core/checkers.js';
import { DOUBLE, isNumeric } from '../../core/data-type.js';
import { IllegalArgumentException, PySparkValueError } from '../../core/errors.js';
import { scalarResult } from '../../core/result-types.js';
import { optional, required, signature, type Call } from '../../core/signature.js';
import { simpleString } from '../../core/type-names.js';
import type { Columns } from '../column/arguments.js';
import type { Column } from '../column.js';
import * as F from '../functions/index.js';
import { DataFrameBase } from './base.js';
import type { DataFrame } from './dataframe.js';
import { DataFrameStatFunctions } from './namespaces.js';

const TWO_COLUMNS = [required('col1', is.string), required('col2', is.string)] as const;
const CORR = signature('corr', ...TWO_COLUMNS, optional('method', is.string, 'pearson'));
const COV = signature('cov', ...TWO_COLUMNS);
const CROSSTAB = signature('crosstab', ...TWO_COLUMNS);
const FREQ_ITEMS = signature('freqItems', required('cols', is.listOf(is.string)), optional('support', is.number));
const DESCRIBE = signature('describe', required('cols', is.listOf(is.string)));
const SUMMARY = signature('summary', required('statistics', is.listOf(is.string)));

const DEFAULT_SUPPORT = 0.01;

/** A numeric column as doubles. `caller` is for the error if it is not numeric. */
export function asDoubles(frame: DataFrame, name: string, caller: string): Column {
  const [{ type }] = frame.select(name)._fields;
  if (isNumeric(type)) return F.col(name).cast('double');
  throw new IllegalArgumentException(null, `${caller} needs numbers, but \`${name}\` is ${simpleString(type)}.`);
}

/** Unlike the functions of the same names, `corr` and `cov` take null for 0. */
function nullsAsZero(frame: DataFrame, names: readonly string[], caller: string): Column[] {
  return names.map((name) => F.coalesce(asDoubles(frame, name, caller), F.lit(0)));
}

function onlyRow(frame: DataFrame, ...aggregates: Column[]): (number | null)[] {
  return frame
    .select(aggregates)
    ._table()
    .columns.map((column) => column.get(0) as number | null);
}

/** Statistics of a whole frame. */
export abstract class Statistics extends DataFrameBase {
  /** The statistical methods, under their other names: `df.stat.corr` is `df.corr`. */
  get stat(): DataFrameStatFunctions {
    return new DataFrameStatFunctions(this._self);
  }

  /** The count, mean, standard deviation, minimum and maximum of numeric and string columns, as text. */
  describe(...cols: Columns<string>): DataFrame {
    return this._derive({ kind: 'describe', input: this._plan, columns: DESCRIBE.bind([cols.flat()]).cols });
  }

  /** `describe` with quartiles, or just the statistics named: `summary('count', '90%')`. */
  summary(...statistics: Columns<string>): DataFrame {
    return this._derive({ kind: 'summary', input: this._plan, ...SUMMARY.bind([statistics.flat()]) });
  }

  /** Pearson's correlation, with nulls counted as 0. NaN if a column is constant. */
  corr(...args: Call<typeof CORR>): number {
    const { col1, col2, method } = CORR.bind(args);
    if (method !== 'pearson') throw new PySparkValueError('VALUE_NOT_ALLOWED', "corr(): 'method' must be 'pearson'.");
    const [x, y] = nullsAsZero(this._self, [col1, col2], 'corr');
    // With ANSI on, the aggregate fails for a constant column.
    const spreads = onlyRow(this._self, F.var_pop(x), F.var_pop(y));
    const [correlation] = spreads.includes(0) ? [] : onlyRow(this._self, F.corr(x, y));
    return scalarResult(correlation ?? NaN, DOUBLE);
  }

  /** The sample covariance, with nulls counted as 0. */
  cov(...args: Call<typeof COV>): number {
    const { col1, col2 } = COV.bind(args);
    const [x, y] = nullsAsZero(this._self, [col1, col2], 'cov');
    return scalarResult(onlyRow(this._self, F.covar_samp(x, y))[0] ?? 0, DOUBLE);
  }

  /** How often each pair of values occurs: a row for each value of `col1`, and a column for each of `col2`. */
  crosstab(...args: Call<typeof CROSSTAB>): DataFrame {
    const { col1, col2 } = CROSSTAB.bind(args);
    return this._derive({ kind: 'crosstab', input: this._plan, rows: col1, columns: col2 });
  }

  /** For each column, the values that fill more than `support` (1% by default) of the rows, and perhaps some others. */
  freqItems(...args: Call<typeof FREQ_ITEMS>): DataFrame {
    const { cols, support } = FREQ_ITEMS.bind(args);
    return this._derive({
      kind: 'frequent_items',
      input: this._plan,
      columns: cols,
      support: support || DEFAULT_SUPPORT,
    });
  }
}
