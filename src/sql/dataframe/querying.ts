import * as is from '../../core/checkers.js';
import { AnalysisException } from '../../core/errors.js';
import { host } from '../../core/host.js';
import { required, signature, type Call } from '../../core/signature.js';
import { type Expression } from '../../plan/expression.js';
import { Column } from '../column.js';
import { DataFrameBase } from './base.js';
import type { DataFrame } from './dataframe.js';

const SELECT_EXPR = signature('selectExpr', required('expr', is.listOf(is.string)));
const VIEW = signature('createTempView', required('name', is.string));

function createView(frame: DataFrameBase, args: Call<typeof VIEW>, how: { global: boolean; replace: boolean }): void {
  const { name: written } = VIEW.bind(args);
  const match = /^\s*(?:([\p{L}\p{N}_]+)|`((?:[^`]|``)+)`)\s*$/u.exec(written);
  if (!match) {
    throw new AnalysisException(
      written.includes('.') ? 'TEMP_VIEW_NAME_TOO_MANY_NAME_PARTS' : '_LEGACY_ERROR_TEMP_1321',
      `A view's name is letters, digits and underscores, or stands in backticks: '${written}' will not do.`,
    );
  }
  const name = match[1] ?? match[2].replaceAll('``', '`');
  frame.sparkSession._engine.run({ kind: 'create_view', input: frame._plan, name, ...how });
}

/** Where a frame meets SQL: expressions as text, views and subqueries. */
export abstract class Querying extends DataFrameBase {
  /** Selects SQL expressions: `selectExpr('id', 'v * 2 AS twice')`. */
  selectExpr(...expr: string[] | [readonly string[]]): DataFrame {
    const texts = SELECT_EXPR.bind([expr.length === 1 && Array.isArray(expr[0]) ? expr[0] : expr]).expr;
    const columns = texts.map((text): Expression => ({ kind: 'sql', text }));
    return this._derive({ kind: 'project', input: this._plan, columns });
  }

  /** Names this frame for the session's SQL. It is an error if a view has that name. */
  createTempView(...args: Call<typeof VIEW>): void {
    createView(this, args, { global: false, replace: false });
  }

  /** Names this frame for the session's SQL. */
  createOrReplaceTempView(...args: Call<typeof VIEW>): void {
    createView(this, args, { global: false, replace: true });
  }

  /** Names this frame `global_temp.<name>` for every session. It is an error if a view has that name. */
  createGlobalTempView(...args: Call<typeof VIEW>): void {
    createView(this, args, { global: true, replace: false });
  }

  /** Names this frame `global_temp.<name>` for every session. */
  createOrReplaceGlobalTempView(...args: Call<typeof VIEW>): void {
    createView(this, args, { global: true, replace: true });
  }

  /** @deprecated Use `createOrReplaceTempView`. */
  registerTempTable(...args: Call<typeof VIEW>): void {
    host.deprecationWarning('registerTempTable is deprecated. Use createOrReplaceTempView.');
    this.createOrReplaceTempView(...args);
  }

  /** The one value of this frame, as a column of another. It is null if there is no row. */
  scalar(): Column {
    return new Column({ kind: 'subquery', form: 'scalar', query: this._plan });
  }

  /** Whether this frame has any row, as a column of another. */
  exists(): Column {
    return new Column({ kind: 'subquery', form: 'exists', query: this._plan });
  }
}
