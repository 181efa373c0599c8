/** Functions of a group, or of a window's frame. They skip nulls unless they say otherwise. */
import { optional, required } from '../../core/signature.js';
import { columnList, columnOrName, operand, type ColumnOrName } from '../column-arguments.js';
import { Column } from '../column.js';
import { col, sqlFunction, unary } from './define.js';

function distinctCall(name: string, cols: readonly ColumnOrName[]): Column {
  return new Column({ kind: 'call', name, args: columnList(name, cols), distinct: true });
}

/** The number of values that are not null; `count('*')` counts rows. */
export const count = unary('count');

/** The number of distinct combinations that hold no null. */
export function count_distinct(col: ColumnOrName, ...cols: ColumnOrName[]): Column {
  return distinctCall('count', [col, ...cols]);
}

export const countDistinct = count_distinct;

/** The number of true values. */
export const count_if = unary('count_if');

export const sum = unary('sum');

export function sum_distinct(col: ColumnOrName): Column {
  return distinctCall('sum', [col]);
}

export const sumDistinct = sum_distinct;

/** `sum`, with null on overflow. */
export const try_sum = unary('try_sum');

export const avg = unary('avg');

export const mean = avg;

/** `avg`, with null on overflow. */
export const try_avg = unary('try_avg');

export const min = unary('min');

/** NaN counts as the largest number. */
export const max = unary('max');

/** The value in the row where `ord` is smallest. */
export const min_by = sqlFunction('min_by', col, required('ord', columnOrName));

/** The value in the row where `ord` is largest. */
export const max_by = sqlFunction('max_by', col, required('ord', columnOrName));

/** The first row's value, even if null, unless `ignorenulls`. */
export const first = sqlFunction('first', col, optional('ignorenulls', operand, false));

/** The last row's value, even if null, unless `ignorenulls`. */
export const last = sqlFunction('last', col, optional('ignorenulls', operand, false));

export const first_value = sqlFunction('first_value', col, optional('ignoreNulls', operand));

export const last_value = sqlFunction('last_value', col, optional('ignoreNulls', operand));

export const any_value = sqlFunction('any_value', col, optional('ignoreNulls', operand));

/** The sample standard deviation. */
export const stddev = unary('stddev');
export const std = unary('std');
export const stddev_samp = unary('stddev_samp');
export const stddev_pop = unary('stddev_pop');

/** The sample variance. */
export const variance = unary('variance');
export const var_samp = unary('var_samp');
export const var_pop = unary('var_pop');

export const skewness = unary('skewness');

/** The excess kurtosis: 0 for a normal distribution. */
export const kurtosis = unary('kurtosis');

export const bool_and = unary('bool_and');
export const every = unary('every');
export const bool_or = unary('bool_or');
export const some = unary('some');

/** The values as an array, in row order. */
export const collect_list = unary('collect_list');
export const array_agg = unary('array_agg');

const percentage = required('percentage', operand);

/** A value of the column, whose rank is within `1 / accuracy` of `percentage`. A list of percentages gives an array. */
export const percentile_approx = sqlFunction(
  'percentile_approx',
  col,
  percentage,
  optional('accuracy', operand, 10_000),
);

/** The same as `percentile_approx`. */
export const approx_percentile = sqlFunction(
  'approx_percentile',
  col,
  percentage,
  optional('accuracy', operand, 10_000),
);

/** The exact percentile, interpolated between the two nearest values. Each value counts `frequency` times. */
export const percentile = sqlFunction('percentile', col, percentage, optional('frequency', operand, 1));

/** `percentile(col, 0.5)`. */
export const median = unary('median');
