/** How a function of `F` is declared. Its behaviour lives in the engine's table of the same name. */
import { required, signature, type Forms, type Parameter } from '../../core/signature.js';
import { call, type Expression } from '../../plan/expression.js';
import { columnList, columnOrName, type ColumnOrName, type Columns } from '../column/arguments.js';
import { Column } from '../column.js';

type ExpressionParameter = Parameter<string, never, Expression | undefined>;

/** The usual first parameter. */
export const col = required('col', columnOrName);

/** Passes its arguments to Spark's function in order, without any that were left out and have no default. */
export function sqlFunction<const List extends readonly ExpressionParameter[]>(
  name: string,
  ...parameters: List
): (...args: Forms<List>) => Column {
  const declared = signature(name, ...parameters);
  return (...args) => {
    const bound = declared.bind(args) as Record<string, Expression | undefined>;
    return new Column(call(name, ...parameters.flatMap((parameter) => bound[parameter.name] ?? [])));
  };
}

export function nullary(name: string): () => Column {
  return sqlFunction(name);
}

export function unary(name: string): (col: ColumnOrName | { col: ColumnOrName }) => Column {
  return sqlFunction(name, col) as (col: unknown) => Column;
}

export function variadic(name: string): (...cols: Columns) => Column {
  return (...cols) => new Column({ kind: 'call', name, args: columnList(name, cols) });
}

/** One of Spark's functions for pandas-on-Spark, such as `ewm`. */
export function internalCall(name: string, ...args: Column[]): Column {
  return new Column({ kind: 'call', name, args: args.map((argument) => argument._expression), internal: true });
}
