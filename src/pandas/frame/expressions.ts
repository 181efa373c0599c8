import * as is from '../../core/checkers.js';
import { NotSupportedError, PythonTypeError } from '../../core/errors.js';
import { pythonSignature, required, type Call } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import { freshName } from '../model/anchor.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { labelText } from '../model/labels.js';
import { PandasObject, seriesOf } from '../model/pandas-object.js';
import { withColumn } from '../operations/assignment.js';
import type { Series } from '../series/series.js';
import type { DataFrame } from './frame.js';

const QUERY = pythonSignature('query', required('expr', is.string), arg.INPLACE);
const EVAL = pythonSignature('eval', ...QUERY.parameters);

const QUOTED = /("[^"]*"|'[^']*'|`[^`]*`)/;
const ASSIGNMENT = /^\s*(\w+|`[^`]+`)\s*=(?!=)(.*)$/s;

/** What pandas' expressions have that SQL reads differently, or not at all. */
const NOT_SQL = /[@[~%]|!=|\*\*|\/\/|\bnot\b/;

function asSql(text: string): string {
  if (/!=\s*`/.test(text)) throw new NotSupportedError("'!=' between columns in a pandas expression");
  const translated = (given: string): string => {
    // A missing value is unequal to a constant, as in pandas. A quoted constant starts where the part ends.
    const part = given
      .replace(/!=(?=\s*(?:$|-?\d))/g, ' is distinct from ')
      .replace(/\bin\s*\[/g, 'in (')
      .replaceAll(']', ')');
    const [stranger] = NOT_SQL.exec(part) ?? [];
    if (stranger) throw new NotSupportedError(`'${stranger}' in a pandas expression`);
    return part.replaceAll('&', ' and ').replaceAll('|', ' or ');
  };
  return text
    .split(QUOTED)
    .map((part, at) => (at % 2 === 0 ? translated(part) : part))
    .join('');
}

/** The frame, over an anchor that has the value of SQL text in which the columns go by their labels. */
function withSql(internal: InternalFrame, text: string): [InternalFrame, Column] {
  if (internal.columnNames.length > 1) throw new PythonTypeError('An expression cannot name MultiIndex columns');
  const named = new Map(internal.data.map(({ label, column }) => [labelText(label), column]));
  const result = freshName();
  const anchor = internal.anchor.after((frame) =>
    frame
      .withColumns(named)
      .withColumn(result, F.expr(text))
      .drop(...named.keys()),
  );
  return [internal.with({ anchor }), F.col(result)];
}

/** Expressions as text. */
export abstract class Expressions extends PandasObject<DataFrame> {
  /** The rows where a condition in Spark SQL holds. */
  query<const Args extends Call<typeof QUERY>>(...args: Args): arg.Updated<Args, DataFrame> {
    const { expr, inplace } = this._bind(QUERY, args);
    const [internal, condition] = withSql(this._internal, this._internal.flavor === 'spark' ? expr : asSql(expr));
    return this._result<Args>(internal.filtered(condition), inplace);
  }

  /** The value of an expression such as `a + b`; or for `c = a + b`, the frame with that column. */
  eval(...args: Call<typeof EVAL>): Series | DataFrame | null {
    const { expr, inplace } = this._bind(EVAL, args);
    const [, target, formula = expr] = ASSIGNMENT.exec(expr) ?? [];
    const [internal, value] = withSql(this._internal, asSql(formula));
    if (target === undefined) return seriesOf(internal.withOnly(null, value));
    return this._result(withColumn(internal, [target.replaceAll('`', '')], value), inplace);
  }
}
