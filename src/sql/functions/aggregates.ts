/** Functions of a group, or of a window's frame. They skip nulls unless they say otherwise. */
import { optional, required, signature, type Call } from '../../core/signature.js';
import { columnList, columnOrName, operand, type ColumnOrName } from '../column/arguments.js';
import { Column } from '../column.js';
import { col, internalCall, sqlFunction, unary } from './define.js';
import { ofColumns } from './parameters.js';

type OneColumn = ColumnOrName | { col: ColumnOrName };

function distinctCall(name: string, first: OneColumn, rest: readonly ColumnOrName[] = []): Column {
  const args = [signature(name, col).bind([first]).col, ...columnList(name, rest)];
  return new Column({ kind: 'call', name, args, distinct: true });
}

/** The number of values that are not null; `count('*')` counts rows. */
export const count = unary('count');

/** The number of distinct combinations that hold no null. */
export function count_distinct(col: OneColumn, ...cols: ColumnOrName[]): Column {
  return distinctCall('count', col, cols);
}

/** The same as `count_distinct`. */
export const countDistinct = count_distinct;

/** The number of true values. */
export const count_if = unary('count_if');

/** The total, or null if there are no values. */
export const sum = unary('sum');

/** The total of the distinct values. */
export function sum_distinct(col: OneColumn): Column {
  return distinctCall('sum', col);
}

/** The older name of `sum_distinct`. */
export const sumDistinct = sum_distinct;

/** `sum`, with null on overflow. */
export const try_sum = unary('try_sum');

/** The mean. */
export const avg = unary('avg');

/** The same as `avg`. */
export const mean = avg;

/** `avg`, with null on overflow. */
export const try_avg = unary('try_avg');

/** The smallest value. */
export const min = unary('min');

/** NaN counts as the largest number. */
export const max = unary('max');

/** The value in the row where `ord` is smallest; with `k`, an array from the `k` smallest. */
export const min_by = sqlFunction('min_by', col, required('ord', columnOrName), optional('k', operand));

/** The value in the row where `ord` is largest; with `k`, an array from the `k` largest. */
export const max_by = sqlFunction('max_by', col, required('ord', columnOrName), optional('k', operand));

/** The first row's value, even if null, unless `ignorenulls`. */
export const first = sqlFunction('first', col, optional('ignorenulls', operand, false));

/** The last row's value, even if null, unless `ignorenulls`. */
export const last = sqlFunction('last', col, optional('ignorenulls', operand, false));

/** The same as `first`. */
export const first_value = sqlFunction('first_value', col, optional('ignoreNulls', operand));

/** The same as `last`. */
export const last_value = sqlFunction('last_value', col, optional('ignoreNulls', operand));

/** Some row's value; in the embedded engine, the first's. */
export const any_value = sqlFunction('any_value', col, optional('ignoreNulls', operand));

/** The sample standard deviation. */
export const stddev = unary('stddev');
/** The same as `stddev`. */
export const std = unary('std');
/** The same as `stddev`. */
export const stddev_samp = unary('stddev_samp');
/** The population standard deviation. */
export const stddev_pop = unary('stddev_pop');

/** The sample variance. */
export const variance = unary('variance');
/** The same as `variance`. */
export const var_samp = unary('var_samp');
/** The population variance. */
export const var_pop = unary('var_pop');

/** The population skewness. */
export const skewness = unary('skewness');

/** The excess kurtosis: 0 for a normal distribution. */
export const kurtosis = unary('kurtosis');

/** Whether every value is true. */
export const bool_and = unary('bool_and');
/** The same as `bool_and`. */
export const every = unary('every');
/** Whether any value is true. */
export const bool_or = unary('bool_or');
/** The same as `bool_or`. */
export const some = unary('some');

/** The values as an array, in row order. */
export const collect_list = unary('collect_list');
/** The same as `collect_list`. */
export const array_agg = unary('array_agg');

/** The distinct values as an array, in no promised order. */
export const collect_set = unary('collect_set');

/** The distinct elements of all the arrays, in no promised order. */
export const collect_union = unary('collect_union');

const JOINING = signature('listagg', col, optional('delimiter', operand));

function joining(name: string, distinct: boolean): (...args: Call<typeof JOINING>) => Column {
  const declared = signature(name, ...JOINING.parameters);
  return (...args) => {
    const { col: values, delimiter } = declared.bind(args);
    return new Column({ kind: 'call', name, args: delimiter ? [values, delimiter] : [values], distinct });
  };
}

/** The values joined into one string, with `delimiter` between them. */
export const listagg = joining('listagg', false);
/** `listagg` of the distinct values. */
export const listagg_distinct = joining('listagg', true);
/** The same as `listagg`. */
export const string_agg = joining('string_agg', false);
/** The same as `listagg_distinct`. */
export const string_agg_distinct = joining('string_agg', true);

/** The most frequent value. With `deterministic`, the lowest of those that tie. */
export const mode = sqlFunction('mode', col, optional('deterministic', operand, false));

const PRODUCT = signature('product', col);

/** The product, as a double. */
export function product(col: OneColumn): Column {
  return internalCall('product', new Column(PRODUCT.bind([col]).col));
}

/** The bits that are set in every value. */
export const bit_and = unary('bit_and');
/** The bits that are set in any value. */
export const bit_or = unary('bit_or');
/** The bits that are set in an odd number of values. */
export const bit_xor = unary('bit_xor');

/** The number of distinct values by HyperLogLog++, with a relative standard deviation of `rsd`, by default 0.05. */
export const approx_count_distinct = sqlFunction('approx_count_distinct', col, optional('rsd', operand));
/** The older name of `approx_count_distinct`. */
export const approxCountDistinct = approx_count_distinct;

/** An approximate histogram: up to `nBins` structs of a centre `x` and a height `y`. */
export const histogram_numeric = ofColumns('histogram_numeric', 'col', 'nBins');

/** Pearson's correlation coefficient. */
export const corr = ofColumns('corr', 'col1', 'col2');
/** The population covariance. */
export const covar_pop = ofColumns('covar_pop', 'col1', 'col2');
/** The sample covariance. */
export const covar_samp = ofColumns('covar_samp', 'col1', 'col2');
/** The number of rows where both are present. The other `regr_` functions use only those rows. */
export const regr_count = ofColumns('regr_count', 'y', 'x');
/** The mean of `x`. */
export const regr_avgx = ofColumns('regr_avgx', 'y', 'x');
/** The mean of `y`. */
export const regr_avgy = ofColumns('regr_avgy', 'y', 'x');
/** The slope of the least-squares line. */
export const regr_slope = ofColumns('regr_slope', 'y', 'x');
/** Where the least-squares line crosses `x = 0`. */
export const regr_intercept = ofColumns('regr_intercept', 'y', 'x');
/** The share of the variance of `y` that the least-squares line explains. */
export const regr_r2 = ofColumns('regr_r2', 'y', 'x');
/** The sum of the squared deviations of `x`. */
export const regr_sxx = ofColumns('regr_sxx', 'y', 'x');
/** The sum of the squared deviations of `y`. */
export const regr_syy = ofColumns('regr_syy', 'y', 'x');
/** The sum of the products of the deviations of `x` and `y`. */
export const regr_sxy = ofColumns('regr_sxy', 'y', 'x');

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
