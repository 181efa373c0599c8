/** KLL sketches estimate quantiles and can be merged. They are exact up to `k` values, by default 200. */
import { optional } from '../../core/signature.js';
import { operand } from '../column/arguments.js';
import { col, sqlFunction, unary } from './define.js';
import { ofColumns } from './parameters.js';

const k = optional('k', operand);

/** A KLL sketch of a group's integers. */
export const kll_sketch_agg_bigint = sqlFunction('kll_sketch_agg_bigint', col, k);
/** A group's sketches of integers, merged. */
export const kll_merge_agg_bigint = sqlFunction('kll_merge_agg_bigint', col, k);
/** Two sketches of integers, merged. */
export const kll_sketch_merge_bigint = ofColumns('kll_sketch_merge_bigint', 'left', 'right');
/** How many integers went into the sketch. */
export const kll_sketch_get_n_bigint = unary('kll_sketch_get_n_bigint');
/** The value at a rank from 0 to 1, or at each of an array of ranks. */
export const kll_sketch_get_quantile_bigint = ofColumns('kll_sketch_get_quantile_bigint', 'sketch', 'rank');
/** The share of the integers that are at most `quantile`. */
export const kll_sketch_get_rank_bigint = ofColumns('kll_sketch_get_rank_bigint', 'sketch', 'quantile');
/** A description of a sketch of integers. */
export const kll_sketch_to_string_bigint = unary('kll_sketch_to_string_bigint');

/** A KLL sketch of a group's floats. */
export const kll_sketch_agg_float = sqlFunction('kll_sketch_agg_float', col, k);
/** A group's sketches of floats, merged. */
export const kll_merge_agg_float = sqlFunction('kll_merge_agg_float', col, k);
/** Two sketches of floats, merged. */
export const kll_sketch_merge_float = ofColumns('kll_sketch_merge_float', 'left', 'right');
/** How many floats went into the sketch. */
export const kll_sketch_get_n_float = unary('kll_sketch_get_n_float');
/** The value at a rank from 0 to 1, or at each of an array of ranks. */
export const kll_sketch_get_quantile_float = ofColumns('kll_sketch_get_quantile_float', 'sketch', 'rank');
/** The share of the floats that are at most `quantile`. */
export const kll_sketch_get_rank_float = ofColumns('kll_sketch_get_rank_float', 'sketch', 'quantile');
/** A description of a sketch of floats. */
export const kll_sketch_to_string_float = unary('kll_sketch_to_string_float');

/** A KLL sketch of a group's doubles. */
export const kll_sketch_agg_double = sqlFunction('kll_sketch_agg_double', col, k);
/** A group's sketches of doubles, merged. */
export const kll_merge_agg_double = sqlFunction('kll_merge_agg_double', col, k);
/** Two sketches of doubles, merged. */
export const kll_sketch_merge_double = ofColumns('kll_sketch_merge_double', 'left', 'right');
/** How many doubles went into the sketch. */
export const kll_sketch_get_n_double = unary('kll_sketch_get_n_double');
/** The value at a rank from 0 to 1, or at each of an array of ranks. */
export const kll_sketch_get_quantile_double = ofColumns('kll_sketch_get_quantile_double', 'sketch', 'rank');
/** The share of the doubles that are at most `quantile`. */
export const kll_sketch_get_rank_double = ofColumns('kll_sketch_get_rank_double', 'sketch', 'quantile');
/** A description of a sketch of doubles. */
export const kll_sketch_to_string_double = unary('kll_sketch_to_string_double');
