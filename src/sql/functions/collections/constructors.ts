/** Functions that build arrays and structs. */
import { col, sqlFunction, variadic } from '../define.js';
import { columnParameter, numberParameter, optionalColumn } from '../parameters.js';

/** An array of the columns' values. */
export const array = variadic('array');

/** A struct with a field for each column, under the column's name. */
export const struct = variadic('struct');

/** A struct from literal names and values in turn: `named_struct(lit('x'), 'a')`. */
export const named_struct = variadic('named_struct');

/** An array that holds the value `count` times. */
export const array_repeat = sqlFunction('array_repeat', col, numberParameter('count'));

/** An array of structs: the first items of the arrays, then the second, with nulls for a shorter array. */
export const arrays_zip = variadic('arrays_zip');

/** The integers, dates or timestamps from `start` to `stop`, both included. The default step is one, or one day. */
export const sequence = sqlFunction(
  'sequence',
  columnParameter('start'),
  columnParameter('stop'),
  optionalColumn('step'),
);
