import * as is from '../../core/checkers.js';
import { AssertionError } from '../../core/errors.js';
import { pythonTypeName } from '../../core/python-repr.js';
import { optional, required, signature, type Call } from '../../core/signature.js';
import { alias } from '../../plan/expression.js';
import { column, columnList, type ColumnOrName, type Columns } from '../column/arguments.js';
import { internalCall } from '../functions/define.js';
import { structArgument } from '../types.js';
import { DataFrameBase } from './base.js';
import type { DataFrame } from './dataframe.js';

const WITH_COLUMN = signature('withColumn', required('colName', is.string), required('col', column));
const WITH_COLUMNS = signature('withColumns', required('colsMap', is.dictOf(column)));
const RENAME = signature('withColumnRenamed', required('existing', is.string), required('new', is.string));
const RENAME_ALL = signature('withColumnsRenamed', required('colsMap', is.dictOf(is.string)));
const DROP = signature('drop', required('cols', is.listOf(is.either(is.string, column))));
const WITH_METADATA = signature(
  'withMetadata',
  required('columnName', is.string),
  required('metadata', is.dictOf(is.unchecked<unknown>())),
);
const TO = signature('to', required('schema', structArgument));
const ZIP_WITH_INDEX = signature('zipWithIndex', optional('indexColName', is.string, 'index'));
const TRANSFORM = signature('transform', required('func', is.callable<(...args: unknown[]) => unknown>()));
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

  /** Renames a column. A name that the frame lacks changes nothing. */
  withColumnRenamed(...args: Call<typeof RENAME>): DataFrame {
    const { existing, new: name } = RENAME.bind(args);
    return this._derive({ kind: 'rename', input: this._plan, renames: [[existing, name]] });
  }

  /** Renames several columns, one after another. */
  withColumnsRenamed(...args: Call<typeof RENAME_ALL>): DataFrame {
    return this._derive({ kind: 'rename', input: this._plan, renames: [...RENAME_ALL.bind(args).colsMap] });
  }

  /** Leaves out these columns. One that the frame lacks changes nothing. */
  drop(...cols: ColumnOrName[]): DataFrame {
    const given = DROP.bind([cols]).cols;
    const names = given.filter((item) => typeof item === 'string');
    return this._derive({
      kind: 'drop',
      input: this._plan,
      names,
      columns: given.filter((item) => typeof item !== 'string'),
    });
  }

  /** Renames every column. */
  toDF(...cols: string[]): DataFrame {
    return this._derive({ kind: 'to_df', input: this._plan, names: TO_DF.bind([cols]).cols });
  }

  /** Lets the columns be named as `alias.column`. */
  alias(...args: Call<typeof ALIAS>): DataFrame {
    return this._derive({ kind: 'alias', input: this._plan, name: ALIAS.bind(args).alias });
  }

  /** Replaces the metadata of a column. */
  withMetadata(...args: Call<typeof WITH_METADATA>): DataFrame {
    const { columnName, metadata } = WITH_METADATA.bind(args);
    const columns = [
      { ...alias(this._self.col(columnName)._expression, columnName), metadata: Object.fromEntries(metadata) },
    ];
    return this._derive({ kind: 'with_columns', input: this._plan, columns });
  }

  /** Reorders, drops and casts columns and struct fields by name to fit a schema. A missing one becomes null. */
  to(...args: Call<typeof TO>): DataFrame {
    return this._derive({ kind: 'to_schema', input: this._plan, schema: TO.bind(args).schema._plain.fields });
  }

  /** Adds a last column that numbers the rows from 0, without gaps. */
  zipWithIndex(...args: Call<typeof ZIP_WITH_INDEX>): DataFrame {
    return this.select('*', internalCall('distributed_sequence_id').alias(ZIP_WITH_INDEX.bind(args).indexColName));
  }

  /** Calls `func` with this frame and `args`, so that your own steps can be chained. */
  transform<Args extends unknown[]>(func: (df: DataFrame, ...args: Args) => DataFrame, ...args: Args): DataFrame {
    const result = TRANSFORM.bind([func]).func(this, ...args);
    if (result instanceof DataFrameBase) return result._self;
    throw new AssertionError(`transform(): the function must return a DataFrame, not ${pythonTypeName(result)}.`);
  }
}
