import * as is from '../core/checkers.js';
import { isProbe, onMissingMember } from '../core/class-composition.js';
import { IllegalArgumentException, PySparkValueError } from '../core/errors.js';
import { INSPECT } from '../core/python-repr.js';
import { optional, required, signature, splitKeywords, type Call } from '../core/signature.js';
import type { Dict } from '../core/value.js';
import { call, type Expression } from '../plan/expression.js';
import {
  column,
  ExpressionHolder,
  operand,
  operandExpression,
  type Columns,
  type Operand,
} from './column-arguments.js';
import { expressionText } from './expression-text.js';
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
const OVER = signature('over', required('window', windowArgument));
const WITH_FIELD = signature('withField', required('fieldName', is.string), required('col', column));
export const WHEN = signature('when', required('condition', column), required('value', operand));

/** An expression over the rows of a frame. Python's operators are methods, under the names of Spark's Java API. */
export class Column extends ExpressionHolder {
  /** `+` */
  plus(other: Operand): Column {
    return this.#call('+', other);
  }

  /** `-` */
  minus(other: Operand): Column {
    return this.#call('-', other);
  }

  /** `*` */
  multiply(other: Operand): Column {
    return this.#call('*', other);
  }

  /** `/`, which never truncates. */
  divide(other: Operand): Column {
    return this.#call('/', other);
  }

  /** `%`; the result takes the sign of this column. */
  mod(other: Operand): Column {
    return this.#call('%', other);
  }

  /** `**` */
  pow(other: Operand): Column {
    return this.#call('power', other);
  }

  /** Unary `-` */
  negate(): Column {
    return this.#call('negative');
  }

  /** `==` */
  equalTo(other: Operand): Column {
    return this.#call('==', other);
  }

  /** `!=` */
  notEqual(other: Operand): Column {
    return this.equalTo(other).not();
  }

  /** Equality under which null equals null. */
  eqNullSafe(other: Operand): Column {
    return this.#call('<=>', other);
  }

  /** `>` */
  gt(other: Operand): Column {
    return this.#call('>', other);
  }

  /** `>=` */
  geq(other: Operand): Column {
    return this.#call('>=', other);
  }

  /** `<` */
  lt(other: Operand): Column {
    return this.#call('<', other);
  }

  /** `<=` */
  leq(other: Operand): Column {
    return this.#call('<=', other);
  }

  /** `&` */
  and(other: Operand): Column {
    return this.#call('and', other);
  }

  /** `|` */
  or(other: Operand): Column {
    return this.#call('or', other);
  }

  /** `~` */
  not(): Column {
    return this.#call('not');
  }

  bitwiseAND(other: Operand): Column {
    return this.#call('&', other);
  }

  bitwiseOR(other: Operand): Column {
    return this.#call('|', other);
  }

  bitwiseXOR(other: Operand): Column {
    return this.#call('^', other);
  }

  /** Both bounds are included. */
  between(...args: Call<typeof BETWEEN>): Column {
    const { lowerBound, upperBound } = BETWEEN.bind(args);
    return this.geq(new Column(lowerBound)).and(this.leq(new Column(upperBound)));
  }

  isin(...values: Columns<Operand> | [ReadonlySet<Operand>]): Column {
    const isCollection = values.length === 1 && (Array.isArray(values[0]) || values[0] instanceof Set);
    const choices = Array.from((isCollection ? values[0] : values) as Iterable<Operand>, operandExpression);
    return new Column({ kind: 'call', name: 'in', args: [this._expression, ...choices] });
  }

  isNull(): Column {
    return this.#call('isnull');
  }

  isNotNull(): Column {
    return this.#call('isnotnull');
  }

  isNaN(): Column {
    return this.#call('isnan');
  }

  contains(other: Operand): Column {
    return this.#call('contains', other);
  }

  startswith(other: Operand): Column {
    return this.#call('startswith', other);
  }

  endswith(other: Operand): Column {
    return this.#call('endswith', other);
  }

  /** Matches a SQL pattern, where `%` is any text and `_` any character. */
  like(pattern: string): Column {
    return this.#call('like', pattern);
  }

  /** `like`, ignoring case. */
  ilike(pattern: string): Column {
    return this.#call('ilike', pattern);
  }

  /** Whether a Java regular expression matches anywhere. */
  rlike(pattern: string): Column {
    return this.#call('rlike', pattern);
  }

  /** Positions count from 1. */
  substr(...args: Call<typeof SUBSTR>): Column {
    const { startPos, length } = SUBSTR.bind(args);
    return new Column(call('substr', this._expression, startPos, length));
  }

  /** An array's element, counted from 0, or a map's value. */
  getItem(key: Operand): Column {
    return new Column({ kind: 'extract', child: this._expression, key: operandExpression(key) });
  }

  getField(name: string | Column): Column {
    return this.getItem(name);
  }

  /** Adds or replaces a field of a struct. */
  withField(...args: Call<typeof WITH_FIELD>): Column {
    const { fieldName, col } = WITH_FIELD.bind(args);
    return new Column({ kind: 'update_field', child: this._expression, field: fieldName, value: col });
  }

  dropFields(...fieldNames: string[]): Column {
    const drop = (child: Expression, field: string): Expression => ({ kind: 'update_field', child, field });
    return new Column(fieldNames.reduce(drop, this._expression));
  }

  /** Names the column. A generator such as `posexplode` takes one name for each of its outputs. */
  alias(...args: string[] | [...names: string[], keywords: { metadata: Dict<unknown> }]): Column {
    const [names, keywords] = splitKeywords(args);
    const { alias, metadata } = ALIAS.bind([names, (keywords[0] as { metadata?: unknown } | undefined)?.metadata]);
    return new Column({
      kind: 'alias',
      child: this._expression,
      names: alias,
      metadata: metadata && Object.fromEntries(metadata),
    });
  }

  /** The same as `alias`. */
  name(...names: string[]): Column {
    return this.alias(...names);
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
  otherwise(value: Operand): Column {
    return new Column(call('when', ...this.#branches('otherwise'), operandExpression(value)));
  }

  /** Computes this aggregate or ranking function for each row, over its window. */
  over(...args: Call<typeof OVER>): Column {
    return new Column({ kind: 'window', child: this._expression, window: OVER.bind(args).window });
  }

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

  #call(name: string, ...others: Operand[]): Column {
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

onMissingMember<Column>(Column, (self, name) => (isProbe(name) ? undefined : self.getField(name)));
