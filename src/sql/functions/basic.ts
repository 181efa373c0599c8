/** Columns, literals, conditions and sort orders. */
import * as is from '../../core/checkers.js';
import { required, signature, type Call } from '../../core/signature.js';
import { parseColumn } from '../../plan/column-path.js';
import { call } from '../../plan/expression.js';
import { columnList, operandExpression, type ColumnOrName, type Operand } from '../column-arguments.js';
import { Column, WHEN } from '../column.js';
import { nullary, unary, variadic } from './define.js';

const COL = signature('col', required('col', is.string));

/** The column of that name. A dot reaches into a struct; backticks protect a name that holds one. */
export function col(name: string): Column {
  return new Column(parseColumn(COL.bind([name]).col));
}

/** The same as `col`. */
export const column = col;

/** A constant. A whole number is an integer; write `float(1)` for `1.0`. */
export function lit(value: Operand): Column {
  return new Column(operandExpression(value));
}

/** An expression in SQL text. */
export function expr(text: string): Column {
  return new Column({ kind: 'sql', text: COL.bind([text]).col });
}

/** Calls a SQL function by name. */
export function call_function(funcName: string, ...cols: ColumnOrName[]): Column {
  return new Column(call(funcName, ...columnList('call_function', cols)));
}

/** The value where the condition holds. Chain `when` and `otherwise` for the other rows. */
export function when(...args: Call<typeof WHEN>): Column {
  const { condition, value } = WHEN.bind(args);
  return new Column(call('when', condition, value));
}

/** The first value that is not null. */
export const coalesce = variadic('coalesce');

export const isnull = unary('isnull');

export const isnotnull = unary('isnotnull');

export const isnan = unary('isnan');

/** A number that grows from row to row, but may skip on a cluster. */
export const monotonically_increasing_id = nullary('monotonically_increasing_id');

function ordering(method: `${'asc' | 'desc'}${'' | '_nulls_first' | '_nulls_last'}`): (col: ColumnOrName) => Column {
  return (name) => new Column(columnList(method, [name])[0])[method]();
}

/** Ascending, with nulls first. */
export const asc = ordering('asc');
export const asc_nulls_first = ordering('asc_nulls_first');
export const asc_nulls_last = ordering('asc_nulls_last');

/** Descending, with nulls last. */
export const desc = ordering('desc');
export const desc_nulls_first = ordering('desc_nulls_first');
export const desc_nulls_last = ordering('desc_nulls_last');
