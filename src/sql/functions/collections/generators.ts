/** Functions that make several rows of one. */
import { unary, variadic } from '../define.js';

/** A row for each item of an array (`col`) or entry of a map (`key`, `value`). */
export const explode = unary('explode');

/** Like `explode`, but an empty or null collection gives a row of nulls. */
export const explode_outer = unary('explode_outer');

/** Like `explode`, with the index from 0 in a first column, `pos`. */
export const posexplode = unary('posexplode');

/** Like `posexplode`, but an empty or null collection gives a row of nulls. */
export const posexplode_outer = unary('posexplode_outer');

/** A row for each struct of an array, with a column for each field. */
export const inline = unary('inline');

/** Like `inline`, but an empty or null array gives a row of nulls. */
export const inline_outer = unary('inline_outer');

/** Deals the other arguments into as many rows as the first says: `stack(lit(2), 'a', 'b')`. */
export const stack = variadic('stack');
