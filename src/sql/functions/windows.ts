/** Functions that need `.over(window)` with an order. */
import { optional, required } from '../../core/signature.js';
import { operand } from '../column/arguments.js';
import { col, nullary, sqlFunction } from './define.js';

/** 1, 2, 3 within each partition. */
export const row_number = nullary('row_number');

/** Ties share a rank, and leave a gap after it: 1, 1, 3. */
export const rank = nullary('rank');

/** Ties share a rank, and leave no gap: 1, 1, 2. */
export const dense_rank = nullary('dense_rank');

/** `(rank - 1) / (rows - 1)`. */
export const percent_rank = nullary('percent_rank');

/** The share of the partition's rows that come before this one or tie with it. */
export const cume_dist = nullary('cume_dist');

/** Which of `n` nearly equal slices of the partition the row is in, from 1. */
export const ntile = sqlFunction('ntile', required('n', operand));

/** The value `offset` rows earlier, or `default` where there is no such row. */
export const lag = sqlFunction('lag', col, optional('offset', operand, 1), optional('default', operand));

/** The value `offset` rows later, or `default` where there is no such row. */
export const lead = sqlFunction('lead', col, optional('offset', operand, 1), optional('default', operand));

/** The value at position `offset` of the frame, from 1. */
export const nth_value = sqlFunction(
  'nth_value',
  col,
  required('offset', operand),
  optional('ignoreNulls', operand, false),
);
