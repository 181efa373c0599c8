import * as is from '../core/checkers.js';
import { isProbe, onMissingMember } from '../core/class-composition.js';
import { IllegalArgumentException, PySparkValueError } from '../core/errors.js';
import { INSPECT } from '../core/python-repr.js';
import { optional, required, signature, splitKeywords, type Call } from '../core/signature.js';
import { Slice } from '../core/slice.js';
import { unsupportedMember } from '../core/unsupported.js';
import type { Dict } from '../core/value.js';
import { asAggregate, call, type Expression } from '../plan/expression.js';
import { column, operand, operandExpression, type Columns, type Operand } from './column/arguments.js';
import { ColumnOperators } from './column/operators.js';
import { DataFrameBase } from './dataframe/base.js';
import type { DataFrame } from './dataframe/dataframe.js';
import { expressionText } from './column/expression-text.js';
import { dataTypeArgument } from './types.js';
import { windowArgument } from './window.js';

const ALIAS = signature(
  'alias',
  required('alias', is.listOf(is.string)),
  optional('metadata', is.dictOf(is.unchecked<unknown>())),
);
const CAST = signature('cast', required('dataType', dataTypeArgument));
const BETWEEN = signature('between', required('lowerBound', operand), required('upperBound', operand));
const SUBSTR = signature('substr', required('startPos', operand), required('length', operand));
const MATCH = signature('match', required('other', is.unchecked<string | Column>()));
const GET_ITEM = signature('getItem', required('key', operand));
const GET_FIELD = signature('getField', required('name', operand));
const OTHERWISE = signature('otherwise', required('value', operand));
const OVER = signature('over', required('window', windowArgument));
const WITH_FIELD = signature('withField', required('fieldName', is.string), required('col', column));
export const WHEN = signature('when', required('condition', column), required('value', operand));

/** An expression over the rows of a frame. Python's operators are methods: `plus`, `gt`, `and`. */
export class Column extends ColumnOperators {
  /** Both bounds are included. */
  between(...args: Call<typeof BETWEEN>): Column {
    const { lowerBound, upperBound } = BETWEEN.bind(args);
    return this.geq(new Column(lowerBound)).and(this.leq(new Column(upperBound)));
  }

  /** Whether the value is one of these: given one by one, as a list, or as the rows of a frame. */
  isin(...values: Columns<Operand> | [ReadonlySet<Operand> | DataFrame]): Column {
    if (values.length === 1 && values[0] instanceof DataFrameBase) {
      const own = this._expression;
      const operands = own.kind === 'call' && own.name === 'struct' ? own.args : [own];
      return new Column({ kind: 'subquery', form: 'in', query: values[0]._plan, values: operands });
    }
    const isCollection = values.length === 1 && (Array.isArray(values[0]) || values[0] instanceof Set);
    const choices = Array.from((isCollection ? values[0] : values) as Iterable<Operand>, operandExpression);
    return new Column({ kind: 'call', name: 'in', args: [this._expression, ...choices] });
  }

  isNull(): Column {
    return this._call('isnull');
  }

  isNotNull(): Column {
    return this._call('isnotnull');
  }

  isNaN(): Column {
    return this._call('isnan');
  }

  contains(...args: Call<typeof MATCH>): Column {
    return this._call('contains', MATCH.bind(args).other);
  }

  startswith(...args: Call<typeof MATCH>): Column {
    return this._call('startswith', MATCH.bind(args).other);
  }

  endswith(...args: Call<typeof MATCH>): Column {
    return this._call('endswith', MATCH.bind(args).other);
  }

  /** Matches a SQL pattern, where `%` is any text and `_` any character. */
  like(...args: Call<typeof MATCH>): Column {
    return this._call('like', MATCH.bind(args).other);
  }

  /** `like`, ignoring case. */
  ilike(...args: Call<typeof MATCH>): Column {
    return this._call('ilike', MATCH.bind(args).other);
  }

  /** Whether a Java regular expression matches anywhere. */
  rlike(...args: Call<typeof MATCH>): Column {
    return this._call('rlike', MATCH.bind(args).other);
  }

  /** Positions count from 1. */
  substr(...args: Call<typeof SUBSTR>): Column {
    const { startPos, length } = SUBSTR.bind(args);
    return new Column(call('substr', this._expression, startPos, length));
  }

  /** An array's element, counted from 0, or a map's value. As in PySpark, `slice(start, length)` is `substr`. */
  getItem(...args: Call<typeof GET_ITEM> | [Slice<Operand>]): Column {
    if (args[0] instanceof Slice) {
      if (args[0].step !== null)
        throw new PySparkValueError('SLICE_WITH_STEP', 'A Column cannot be sliced with a step.');
      return this.substr(args[0].start, args[0].stop);
    }
    return new Column({ kind: 'extract', child: this._expression, key: GET_ITEM.bind(args).key });
  }

  /** A struct's field. `column.name` works too, unless a method has that name. */
  getField(...args: Call<typeof GET_FIELD>): Column {
    return this.getItem(new Column(GET_FIELD.bind(args).name));
  }

  /** Adds or replaces a field of a struct. */
  withField(...args: Call<typeof WITH_FIELD>): Column {
    const { fieldName, col } = WITH_FIELD.bind(args);
    return new Column({ kind: 'update_field', child: this._expression, field: fieldName, value: col });
  }

  /** Removes fields of a struct. */
  dropFields(...fieldNames: string[]): Column {
    const drop = (child: Expression, field: string): Expression => ({ kind: 'update_field', child, field });
    return new Column(fieldNames.reduce(drop, this._expression));
  }

  /** Names the column. A generator such as `posexplode` takes one name for each of its outputs. */
  alias(...args: string[] | [...names: string[], keywords: { metadata: Dict<unknown> }]): Column {
    const [names, keywords] = splitKeywords(args);
    const { alias, metadata } = ALIAS.bind([names, (keywords[0] as { metadata?: unknown } | undefined)?.metadata]);
    if (metadata && alias.length > 1) {
      throw new PySparkValueError('ONLY_ALLOWED_FOR_SINGLE_COLUMN', "alias(): 'metadata' goes with a single name.");
    }
    return new Column({
      kind: 'alias',
      child: this._expression,
      names: alias,
      metadata: metadata && Object.fromEntries(metadata),
    });
  }

  /** The same as `alias`. */
  name(...args: Parameters<Column['alias']>): Column {
    return this.alias(...args);
  }

  /** Converts to a type, given as a `DataType` or as DDL such as `'decimal(10,2)'`. */
  cast(...args: Call<typeof CAST>): Column {
    return new Column({ kind: 'cast', child: this._expression, type: CAST.bind(args).dataType._plain });
  }

  /** The same as `cast`. */
  astype(...args: Call<typeof CAST>): Column {
    return this.cast(...args);
  }

  /** `cast`, with null for a value that cannot be converted. */
  try_cast(...args: Call<typeof CAST>): Column {
    return new Column({ kind: 'cast', child: this._expression, type: CAST.bind(args).dataType._plain, lenient: true });
  }

  /** Ascending, with nulls first. */
  asc(): Column {
    return this.#order(true, true);
  }

  asc_nulls_first(): Column {
    return this.#order(true, true);
  }

  asc_nulls_last(): Column {
    return this.#order(true, false);
  }

  /** Descending, with nulls last. */
  desc(): Column {
    return this.#order(false, false);
  }

  desc_nulls_first(): Column {
    return this.#order(false, true);
  }

  desc_nulls_last(): Column {
    return this.#order(false, false);
  }

  /** Adds a branch to `F.when`. */
  when(...args: Call<typeof WHEN>): Column {
    const { condition, value } = WHEN.bind(args);
    return new Column(call('when', ...this.#branches('when'), condition, value));
  }

  /** The value where no branch of `F.when` applies. Without it, that is null. */
  otherwise(...args: Call<typeof OTHERWISE>): Column {
    return new Column(call('when', ...this.#branches('otherwise'), OTHERWISE.bind(args).value));
  }

  /** Computes this aggregate or ranking function for each row, over its window. */
  over(...args: Call<typeof OVER>): Column {
    return new Column({ kind: 'window', child: asAggregate(this._expression), window: OVER.bind(args).window });
  }

  /** Marks a column of the query around a subquery, for `scalar`, `exists` and `lateralJoin`. */
  outer(): Column {
    return this._expression.kind === 'column' ? new Column({ ...this._expression, outer: true }) : this;
  }

  /** Calls a function on this column, so that your own steps can be chained. */
  transform(change: (column: Column) => Column): Column {
    return change(this);
  }

  override toString(): string {
    return `Column<'${expressionText(this._expression)}'>`;
  }

  [INSPECT](): string {
    return this.toString();
  }

  /** `df.v > 1` would otherwise be `false` without a word. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === 'string') return this.toString();
    throw new PySparkValueError(
      null,
      "JavaScript's operators do not work on a Column. Use gt, plus, equalTo and so on.",
    );
  }

  /** @internal */
  _call(name: string, ...others: Operand[]): Column {
    return new Column(call(name, this._expression, ...others.map(operandExpression)));
  }

  #order(ascending: boolean, nullsFirst: boolean): Column {
    const child = this._expression.kind === 'sort_order' ? this._expression.child : this._expression;
    return new Column({ kind: 'sort_order', child, ascending, nullsFirst });
  }

  #branches(method: string): readonly Expression[] {
    const expression = this._expression;
    if (expression.kind === 'call' && expression.name === 'when' && expression.args.length % 2 === 0)
      return expression.args;
    throw new IllegalArgumentException(null, `${method}() must follow when(), and nothing can follow otherwise().`);
  }
}

onMissingMember<Column>(Column, (self, name) =>
  isProbe(name) ? undefined : (unsupportedMember('Column', name) ?? self.getField(name)),
);
