/** The ways in which an argument can stand for a column. Each checker gives an `Expression`. */
import * as is from '../../core/checkers.js';
import { notExpectedType } from '../../core/signature.js';
import { pythonTypeName } from '../../core/python-repr.js';
import type { Scalar } from '../../core/value.js';
import { parseColumn } from '../../plan/column-path.js';
import { call, type Expression } from '../../plan/expression.js';
import type { Column } from '../column.js';
import { literalOf } from './literals.js';

/** What `Column` is built on, so that this module need not import it. */
export abstract class ExpressionHolder {
  /** @internal */
  readonly _expression: Expression;

  /** @internal */
  constructor(expression: Expression) {
    this._expression = expression;
  }
}

/** A column, or its name. */
export type ColumnOrName = Column | string;

/** A column, or a value: here a string is text, not a name. */
export type Operand = Column | Scalar | readonly Operand[];

export function operandExpression(value: unknown): Expression {
  if (value instanceof ExpressionHolder) return value._expression;
  if (value === undefined)
    throw notExpectedType('Expected a Column or a value, but got undefined. For None, pass null.');
  return Array.isArray(value) ? call('array', ...value.map(operandExpression)) : literalOf(value);
}

export const column = is.checker<Column, Expression>('a Column', (value) =>
  value instanceof ExpressionHolder ? value._expression : is.REJECTED,
);

export const columnOrName: is.Checker<ColumnOrName, Expression> = is.either(
  column,
  is.mapped(is.string, (name): Expression => parseColumn(name)),
);

export const operand = is.checker<Operand, Expression>('a Column or a value', operandExpression);

/** A string is a column's name; any other value is a literal. */
export const columnOrValue: is.Checker<Operand, Expression> = is.either(columnOrName, operand);

/** For `*cols`, which may also be given as one list. */
export type Columns<Item = ColumnOrName> = Item[] | [readonly Item[]];

export function columnList(caller: string, args: readonly unknown[]): Expression[] {
  const items = args.length === 1 && Array.isArray(args[0]) ? (args[0] as unknown[]) : args;
  return [...items].map((item) => {
    const expression = columnOrName.accept(item as ColumnOrName);
    if (expression !== is.REJECTED) return expression;
    throw notExpectedType(`${caller}(): each column must be a Column or a string, not ${pythonTypeName(item)}.`);
  });
}
