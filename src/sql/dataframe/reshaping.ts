import * as is from '../../core/checkers.js';
import { isNested, STRING, type Field } from '../../core/data-type.js';
import { AnalysisException } from '../../core/errors.js';
import { optional, required, signature, type Call } from '../../core/signature.js';
import { quoteIdentifier } from '../../core/type-names.js';
import { vectorOf } from '../../core/vector-builder.js';
import type { Vector } from '../../core/vector.js';
import { columnNamed } from '../../plan/expression.js';
import { columnOrName, type ColumnOrName } from '../column/arguments.js';
import { Column } from '../column.js';
import { DataFrameBase } from './base.js';
import type { DataFrame } from './dataframe.js';

const columns = is.oneOrMany(columnOrName);
const allOthers = is.checker<null, undefined>('null', (value) => (value === null ? undefined : is.REJECTED));

const UNPIVOT = signature(
  'unpivot',
  required('ids', columns),
  required('values', is.either(columns, allOthers)),
  required('variableColumnName', is.string),
  required('valueColumnName', is.string),
);
const TRANSPOSE = signature('transpose', optional('indexColumn', columnOrName));

const MAX_TRANSPOSED = 'spark.sql.transposeMaxValues';

/** The values of some columns row after row, in their common type. */
function cellsOf(frame: DataFrame, names: readonly string[]): Vector {
  if (names.length === 0) return vectorOf(STRING, []);
  try {
    return frame.unpivot([], names.map(quoteIdentifier), 'key', 'value').select('value')._table().columns[0];
  } catch (error) {
    if (!(error instanceof AnalysisException) || error.condition !== 'UNPIVOT_VALUE_DATA_TYPE_MISMATCH') throw error;
    throw new AnalysisException('TRANSPOSE_NO_LEAST_COMMON_TYPE', 'The columns to transpose have no common type.');
  }
}

/** Turning columns into rows. `groupBy(...).pivot(...)` does the reverse. */
export abstract class Reshaping extends DataFrameBase {
  /** A row for each of the `values` columns (all but the `ids`, if null), with that column's name and value. */
  unpivot(...args: Call<typeof UNPIVOT>): DataFrame {
    const { ids, values, variableColumnName: variableName, valueColumnName: valueName } = UNPIVOT.bind(args);
    return this._derive({ kind: 'unpivot', input: this._plan, ids, values, variableName, valueName });
  }

  /** The same as `unpivot`. */
  melt(...args: Call<typeof UNPIVOT>): DataFrame {
    return this.unpivot(...args);
  }

  /** Swaps rows and columns, at once. The values of the index column, the first by default, name the new columns. */
  transpose(indexColumn?: ColumnOrName | null | { indexColumn?: ColumnOrName | null }): DataFrame {
    const index = new Column(TRANSPOSE.bind([indexColumn]).indexColumn ?? columnNamed(this._fields[0].name));
    if (isNested(this._self.select(index)._fields[0].type)) {
      throw new AnalysisException(
        'TRANSPOSE_INVALID_INDEX_COLUMN',
        'The index column cannot be an array, map or struct.',
      );
    }
    const limit = Number(this.sparkSession.conf.get(MAX_TRANSPOSED, '500'));
    const rows = this._self
      .filter(index.isNotNull())
      .orderBy(index)
      .limit(limit + 1);
    const headings = rows.select(index.cast('string'))._table().columns[0].toArray() as string[];
    if (headings.length > limit) {
      const problem = `Cannot transpose more than ${limit} rows. If that is meant, raise ${MAX_TRANSPOSED}.`;
      throw new AnalysisException('TRANSPOSE_EXCEED_ROW_LIMIT', problem);
    }
    const keys = rows.drop(index).columns;
    const cells = cellsOf(rows, keys);
    const fields: Field[] = headings.map((name) => ({ name, type: cells.type, nullable: true }));
    const table = {
      fields: [{ name: 'key', type: STRING, nullable: false }, ...fields],
      columns: [vectorOf(STRING, keys), ...fields.map((_, i) => cells.slice(i * keys.length, (i + 1) * keys.length))],
      length: keys.length,
    };
    return this._derive({ kind: 'local', table });
  }
}
