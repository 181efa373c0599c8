/** Short ways to declare the parameters of `F`'s functions. */
import { optional, required, type Forms, type Parameter } from '../../core/signature.js';
import type { Expression } from '../../plan/expression.js';
import { columnOrName, columnOrValue, operand, type ColumnOrName, type Operand } from '../column/arguments.js';
import type { Column } from '../column.js';
import { sqlFunction } from './define.js';

type ColumnParameters<Names extends readonly string[]> = {
  [K in keyof Names]: Parameter<Names[K], ColumnOrName, Expression, false>;
};

/** A column, or its name. */
export function columnParameter<Name extends string>(name: Name): Parameter<Name, ColumnOrName, Expression, false> {
  return required(name, columnOrName);
}

export function optionalColumn<Name extends string>(
  name: Name,
): Parameter<Name, ColumnOrName, Expression | undefined, true> {
  return optional(name, columnOrName);
}

/** A column or a value, where a string is text. */
export function valueParameter<Name extends string>(name: Name): Parameter<Name, Operand, Expression, false> {
  return required(name, operand);
}

/** A column or a number, where a string is a column's name. */
export function numberParameter<Name extends string>(name: Name): Parameter<Name, Operand, Expression, false> {
  return required(name, columnOrValue);
}

/** A function whose parameters are all required columns. */
export function ofColumns<const Names extends readonly string[]>(
  name: string,
  ...names: Names
): (...args: Forms<ColumnParameters<Names>>) => Column {
  return sqlFunction(name, ...names.map(columnParameter)) as (...args: unknown[]) => Column;
}
