import { variadic } from '../define.js';

/** An array of the columns' values. */
export const array = variadic('array');
