import * as is from '../../core/checkers.js';
import { required, signature, type Call } from '../../core/signature.js';
import { alias } from '../../plan/expression.js';
import { column, columnList, type Columns } from '../column-arguments.js';
import { DataFrameBase } from './base.js';
import type { DataFrame } from './dataframe.js';

const WITH_COLUMN = signature('withColumn', required('colName', is.string), required('col', column));
const WITH_COLUMNS = signature('withColumns', required('colsMap', is.dictOf(column)));
const TO_DF = signature('toDF', required('cols', is.listOf(is.string)));
const ALIAS = signature('alias', required('alias', is.string));

/** Choosing, adding and naming columns. */
export abstract class Projection extends DataFrameBase {
  select(...cols: Columns): DataFrame {
    return this._derive({ kind: 'project', input: this._plan, columns: columnList('select', cols) });
  }

  /** Adds a column, or replaces the one of that name. */
  withColumn(...args: Call<typeof WITH_COLUMN>): DataFrame {
    const { colName, col } = WITH_COLUMN.bind(args);
    return this._derive({ kind: 'with_columns', input: this._plan, columns: [alias(col, colName)] });
  }

  /** Adds or replaces several columns at once. */
  withColumns(...args: Call<typeof WITH_COLUMNS>): DataFrame {
    const columns = [...WITH_COLUMNS.bind(args).colsMap].map(([name, col]) => alias(col, name));
    return this._derive({ kind: 'with_columns', input: this._plan, columns });
  }

  /** Renames every column. */
  toDF(...cols: string[]): DataFrame {
    return this._derive({ kind: 'to_df', input: this._plan, names: TO_DF.bind([cols]).cols });
  }

  /** Lets the columns be named as `alias.column`. */
  alias(...args: Call<typeof ALIAS>): DataFrame {
    return this._derive({ kind: 'alias', input: this._plan, name: ALIAS.bind(args).alias });
  }
}
