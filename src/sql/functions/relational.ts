/** Functions that go with particular DataFrame methods. */
import { required, signature, type Call } from '../../core/signature.js';
import { frameArgument } from '../dataframe/base.js';
import type { DataFrame } from '../dataframe/dataframe.js';
import { unary, variadic } from './define.js';

const BROADCAST = signature('broadcast', required('df', frameArgument));

/** Marks a frame as small enough for a join to hold in memory. */
export function broadcast(...args: Call<typeof BROADCAST>): DataFrame {
  return BROADCAST.bind(args).df.hint('broadcast');
}

/** In a rollup or a cube: 1 on the rows that total over this column, and otherwise 0. */
export const grouping = unary('grouping');

/** The `grouping` of every grouping column, as the bits of one number. */
export const grouping_id = variadic('grouping_id');
