/**
 * Theta sketches estimate the sizes of sets, and of their unions, intersections and differences. Tuple sketches also
 * keep a number for each key. Both are exact up to `2 ** lgNomEntries` keys, and are held as DataSketches' bytes.
 */
import { optional } from '../../core/signature.js';
import { operand } from '../column/arguments.js';
import { col, sqlFunction, unary } from './define.js';
import { columnParameter } from './parameters.js';

const pair = [columnParameter('col1'), columnParameter('col2')] as const;
const keyed = [columnParameter('key'), columnParameter('summary')] as const;
const size = optional('lgNomEntries', operand, 12);
/** How the numbers of one key combine: `'sum'`, `'min'`, `'max'` or `'alwaysone'`. */
const mode = optional('mode', operand, 'sum');

/** A theta sketch of a group's values. */
export const theta_sketch_agg = sqlFunction('theta_sketch_agg', col, size);
/** The number of distinct values behind a theta sketch. */
export const theta_sketch_estimate = unary('theta_sketch_estimate');
/** The union of two theta sketches. */
export const theta_union = sqlFunction('theta_union', ...pair, size);
/** The intersection of two theta sketches. */
export const theta_intersection = sqlFunction('theta_intersection', ...pair);
/** What the first theta sketch has and the second lacks. */
export const theta_difference = sqlFunction('theta_difference', ...pair);
/** The union of a group's theta sketches. */
export const theta_union_agg = sqlFunction('theta_union_agg', col, size);
/** The intersection of a group's theta sketches. */
export const theta_intersection_agg = unary('theta_intersection_agg');

/** A tuple sketch of a group's keys, with a double for each. */
export const tuple_sketch_agg_double = sqlFunction('tuple_sketch_agg_double', ...keyed, size, mode);
/** The number of distinct keys behind a tuple sketch of doubles. */
export const tuple_sketch_estimate_double = unary('tuple_sketch_estimate_double');
/** The doubles that a tuple sketch holds, combined into one. */
export const tuple_sketch_summary_double = sqlFunction('tuple_sketch_summary_double', col, mode);
/** The share of the keys that a tuple sketch of doubles holds. */
export const tuple_sketch_theta_double = unary('tuple_sketch_theta_double');
/** The union of two tuple sketches of doubles. */
export const tuple_union_double = sqlFunction('tuple_union_double', ...pair, size, mode);
/** The intersection of two tuple sketches of doubles. */
export const tuple_intersection_double = sqlFunction('tuple_intersection_double', ...pair, mode);
/** What the first tuple sketch of doubles has and the second lacks. */
export const tuple_difference_double = sqlFunction('tuple_difference_double', ...pair);
/** The union of a tuple sketch of doubles and a theta sketch. */
export const tuple_union_theta_double = sqlFunction('tuple_union_theta_double', ...pair, size, mode);
/** The intersection of a tuple sketch of doubles and a theta sketch. */
export const tuple_intersection_theta_double = sqlFunction('tuple_intersection_theta_double', ...pair, mode);
/** What a tuple sketch of doubles has and a theta sketch lacks. */
export const tuple_difference_theta_double = sqlFunction('tuple_difference_theta_double', ...pair);
/** The union of a group's tuple sketches of doubles. */
export const tuple_union_agg_double = sqlFunction('tuple_union_agg_double', col, size, mode);
/** The intersection of a group's tuple sketches of doubles. */
export const tuple_intersection_agg_double = sqlFunction('tuple_intersection_agg_double', col, mode);

/** A tuple sketch of a group's keys, with an integer for each. */
export const tuple_sketch_agg_integer = sqlFunction('tuple_sketch_agg_integer', ...keyed, size, mode);
/** The number of distinct keys behind a tuple sketch of integers. */
export const tuple_sketch_estimate_integer = unary('tuple_sketch_estimate_integer');
/** The integers that a tuple sketch holds, combined into one. */
export const tuple_sketch_summary_integer = sqlFunction('tuple_sketch_summary_integer', col, mode);
/** The share of the keys that a tuple sketch of integers holds. */
export const tuple_sketch_theta_integer = unary('tuple_sketch_theta_integer');
/** The union of two tuple sketches of integers. */
export const tuple_union_integer = sqlFunction('tuple_union_integer', ...pair, size, mode);
/** The intersection of two tuple sketches of integers. */
export const tuple_intersection_integer = sqlFunction('tuple_intersection_integer', ...pair, mode);
/** What the first tuple sketch of integers has and the second lacks. */
export const tuple_difference_integer = sqlFunction('tuple_difference_integer', ...pair);
/** The union of a tuple sketch of integers and a theta sketch. */
export const tuple_union_theta_integer = sqlFunction('tuple_union_theta_integer', ...pair, size, mode);
/** The intersection of a tuple sketch of integers and a theta sketch. */
export const tuple_intersection_theta_integer = sqlFunction('tuple_intersection_theta_integer', ...pair, mode);
/** What a tuple sketch of integers has and a theta sketch lacks. */
export const tuple_difference_theta_integer = sqlFunction('tuple_difference_theta_integer', ...pair);
/** The union of a group's tuple sketches of integers. */
export const tuple_union_agg_integer = sqlFunction('tuple_union_agg_integer', col, size, mode);
/** The intersection of a group's tuple sketches of integers. */
export const tuple_intersection_agg_integer = sqlFunction('tuple_intersection_agg_integer', col, mode);
