/** Functions of arrays. Positions count from 1, or from -1 at the end, except in `get`. */
import { optional } from '../../../core/signature.js';
import { operand } from '../../column/arguments.js';
import { col, sqlFunction, unary } from '../define.js';
import { columnParameter, numberParameter, ofColumns, valueParameter } from '../parameters.js';

const value = valueParameter('value');

/** The number of items in an array or a map. For a null it is null, or -1 without ANSI. */
export const size = unary('size');

/** The same as `size`. */
export const cardinality = unary('cardinality');

/** The number of items in an array, or null for a null. */
export const array_size = unary('array_size');

/** An array's item at a position from 1, or a map's value for a key. A string is a key, not a column's name. */
export const element_at = sqlFunction('element_at', col, valueParameter('extraction'));

/** Like `element_at`, but null for a position outside the array. A string is a column's name. */
export const try_element_at = ofColumns('try_element_at', 'col', 'extraction');

/** The item at an index from 0, or null if there is none. */
export const get = sqlFunction('get', col, numberParameter('index'));

/** Whether the array holds the value. Null if it does not, but holds a null. */
export const array_contains = sqlFunction('array_contains', col, value);

/** The first position of the value, or 0 if it is absent. */
export const array_position = sqlFunction('array_position', col, value);

/** The largest item that is not null. */
export const array_max = unary('array_max');

/** The smallest item that is not null. */
export const array_min = unary('array_min');

/** The items as one string. Nulls are left out unless there is a replacement. */
export const array_join = sqlFunction(
  'array_join',
  col,
  valueParameter('delimiter'),
  optional('null_replacement', operand),
);

/** The array with the value at its end. */
export const array_append = sqlFunction('array_append', col, value);

/** The array with the value at its start. */
export const array_prepend = sqlFunction('array_prepend', col, value);

/** The array with the value at a position, padded with nulls if that lies outside it. */
export const array_insert = sqlFunction('array_insert', columnParameter('arr'), numberParameter('pos'), value);

/** The array without the items that equal `element`. */
export const array_remove = sqlFunction('array_remove', col, valueParameter('element'));

/** The array without its nulls. */
export const array_compact = unary('array_compact');

/** At most `length` items from position `start`. */
export const slice = sqlFunction('slice', columnParameter('x'), numberParameter('start'), numberParameter('length'));

/** Joins an array of arrays into one. */
export const flatten = unary('flatten');

/** The first of each item. */
export const array_distinct = unary('array_distinct');

/** The distinct items of either array. */
export const array_union = ofColumns('array_union', 'col1', 'col2');

/** The distinct items that are in both arrays. */
export const array_intersect = ofColumns('array_intersect', 'col1', 'col2');

/** The distinct items of the first array that are not in the second. */
export const array_except = ofColumns('array_except', 'col1', 'col2');

/** Whether the arrays share an item. Null if they do not, but one holds a null. */
export const arrays_overlap = ofColumns('arrays_overlap', 'a1', 'a2');

/** The items in order, with nulls as the smallest. */
export const sort_array = sqlFunction('sort_array', col, optional('asc', operand, true));

/** The items in random order. A seed gives Spark's order on one partition. */
export const shuffle = sqlFunction('shuffle', col, optional('seed', operand));
