/** Unresolved expressions. They follow Spark Connect's protocol closely, so that both engines read the same tree. */
import type { DataType } from '../core/data-type.js';
import type { Datum } from '../core/datum.js';
import type { Value } from '../core/value.js';
import type { Vector } from '../core/vector.js';
import type { Relation } from './relation.js';

export type Expression =
  | Literal
  | ColumnReference
  | Star
  | ColumnPattern
  | Call
  | Alias
  | Cast
  | SortOrder
  | WindowCall
  | Extract
  | UpdateField
  | Lambda
  | LambdaVariable
  | Subquery
  | UserFunctionCall
  | SqlExpression;

export interface Literal {
  readonly kind: 'literal';
  readonly type: DataType;
  readonly value: Datum;
}

export interface ColumnReference {
  readonly kind: 'column';
  /** `a.b` is `['a', 'b']`: a column of table `a`, or a field of struct `a`. */
  readonly path: readonly string[];
  /** The frame that `df.col(name)` was called on. */
  readonly source?: Relation;
  /** `outer()`: it may be a column of a query that the frame is yet to become a subquery of. */
  readonly outer?: boolean;
}

export interface Star {
  readonly kind: 'star';
  /** The table or struct before `.*`; empty for a bare star. */
  readonly path: readonly string[];
  readonly source?: Relation;
  /** SQL's `* EXCEPT (...)`. */
  readonly except?: readonly (readonly string[])[];
}

/** `df.colRegex`. */
export interface ColumnPattern {
  readonly kind: 'column_pattern';
  readonly pattern: string;
  readonly source?: Relation;
}

/**
 * A function or an operator, by the lower-case name that Spark Connect knows it by: `+`, `==`, `<=>`, `and`, `not`,
 * `negative`, `isnull`, `in`, `like`. `when` takes conditions and values in turn, then an optional default.
 */
export interface Call {
  readonly kind: 'call';
  readonly name: string;
  readonly args: readonly Expression[];
  readonly distinct?: boolean;
  /** One of Spark's functions for pandas-on-Spark, such as `ewm`, which SQL text cannot name. */
  readonly internal?: boolean;
  /** SQL's `FILTER (WHERE ...)`. */
  readonly filter?: Expression;
  /** SQL's `IGNORE NULLS`. */
  readonly ignoreNulls?: boolean;
  /** SQL's `WITHIN GROUP (ORDER BY ...)`. */
  readonly withinGroup?: readonly SortOrder[];
}

export interface Alias {
  readonly kind: 'alias';
  readonly child: Expression;
  /** Several only for a generator with several outputs. */
  readonly names: readonly string[];
  readonly metadata?: Readonly<Record<string, unknown>>;
}

export interface Cast {
  readonly kind: 'cast';
  readonly child: Expression;
  readonly type: DataType;
  /** `try_cast`: null instead of an error. */
  readonly lenient?: boolean;
}

export interface SortOrder {
  readonly kind: 'sort_order';
  readonly child: Expression;
  readonly ascending: boolean;
  readonly nullsFirst: boolean;
}

/** An offset is signed: `3 PRECEDING` is -3. */
export type FrameBound = 'unbounded' | 'current' | Expression;

export interface WindowFrame {
  readonly unit: 'rows' | 'range';
  readonly lower: FrameBound;
  readonly upper: FrameBound;
}

export interface WindowDefinition {
  readonly partitionBy: readonly Expression[];
  readonly orderBy: readonly SortOrder[];
  readonly frame?: WindowFrame;
}

export interface WindowCall {
  readonly kind: 'window';
  readonly child: Expression;
  readonly window: WindowDefinition;
}

/** A struct's field, an array's element or a map's value. */
export interface Extract {
  readonly kind: 'extract';
  readonly child: Expression;
  readonly key: Expression;
}

/** Sets a struct's field, or drops it if there is no `value`. */
export interface UpdateField {
  readonly kind: 'update_field';
  readonly child: Expression;
  readonly field: string;
  readonly value?: Expression;
}

export interface Lambda {
  readonly kind: 'lambda';
  readonly parameters: readonly string[];
  readonly body: Expression;
}

/** Made by the API. In SQL text a lambda's parameter is a plain column reference. */
export interface LambdaVariable {
  readonly kind: 'lambda_variable';
  readonly name: string;
}

export interface Subquery {
  readonly kind: 'subquery';
  readonly form: 'scalar' | 'exists' | 'in';
  readonly query: Relation;
  /** The left side of `IN`. */
  readonly values?: readonly Expression[];
  /** Set by the embedded engine on an `IN` that stands under an odd number of NOTs. */
  readonly isNegated?: boolean;
}

/** A JavaScript function, which only the embedded engine can run. */
export type UserFunction = RowWiseFunction | BatchFunction;

/** A pandas UDF. It gives a value of `returnType` for each row, or as an aggregate one for them all. */
export interface BatchFunction {
  readonly name: string;
  readonly returnType: DataType;
  readonly map: (columns: readonly Vector[], length: number) => Vector;
  readonly reduce: (columns: readonly Vector[]) => Datum;
}

export interface RowWiseFunction {
  readonly name: string;
  readonly returnType: DataType;
  /** Takes the arguments as users see them, with their types, and gives a value of `returnType`. */
  readonly invoke: (args: readonly Value[], types: readonly DataType[]) => Datum;
}

export interface UserFunctionCall {
  readonly kind: 'user_function';
  readonly function: UserFunction;
  /** Whether a `BatchFunction` is to reduce its rows. */
  readonly aggregates?: boolean;
  readonly args: readonly Expression[];
}

/** `F.expr(text)`. Each engine parses it itself. */
export interface SqlExpression {
  readonly kind: 'sql';
  readonly text: string;
}

export function literal(type: DataType, value: Datum): Literal {
  return { kind: 'literal', type, value };
}

export function call(name: string, ...args: Expression[]): Call {
  return { kind: 'call', name, args };
}

export function columnNamed(...path: string[]): ColumnReference {
  return { kind: 'column', path };
}

/** Python's type hints say whether a pandas UDF aggregates. Without them, its place in `agg` or `over` does. */
export function asAggregate(expression: Expression): Expression {
  if (expression.kind === 'alias') return { ...expression, child: asAggregate(expression.child) };
  return expression.kind === 'user_function' ? { ...expression, aggregates: true } : expression;
}

export function alias(child: Expression, ...names: string[]): Alias {
  return { kind: 'alias', child, names };
}

/** Ascending with nulls first, unless the expression already has an order. */
export function sortOrder(child: Expression): SortOrder {
  return child.kind === 'sort_order' ? child : { kind: 'sort_order', child, ascending: true, nullsFirst: true };
}
