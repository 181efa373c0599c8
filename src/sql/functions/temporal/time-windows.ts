/** Grouping rows by spans of time. */
import * as is from '../../../core/checkers.js';
import { optional, required, signature, type Call } from '../../../core/signature.js';
import { call } from '../../../plan/expression.js';
import { column } from '../../column/arguments.js';
import { Column } from '../../column.js';
import { literalOf } from '../../column/literals.js';
import { sqlFunction } from '../define.js';
import { columnParameter, ofColumns } from '../parameters.js';

const timeColumn = columnParameter('timeColumn');
const duration = is.mapped(is.string, literalOf);

const WINDOW = signature(
  'window',
  timeColumn,
  required('windowDuration', duration),
  optional('slideDuration', duration),
  optional('startTime', duration, '0 seconds'),
);

/**
 * The `start` and `end` of the window, such as `'10 minutes'`, that holds a time. Windows are counted from 1970 in UTC
 * plus `startTime`. With a shorter `slideDuration` they overlap, and a row is repeated for each.
 */
export function window(...args: Call<typeof WINDOW>): Column {
  const { timeColumn: time, windowDuration, slideDuration = windowDuration, startTime } = WINDOW.bind(args);
  return new Column(call('window', time, windowDuration, slideDuration, startTime));
}

/** As a grouping key, the `start` and `end` of each run of rows that are no further apart than the gap. */
export const session_window = sqlFunction(
  'session_window',
  timeColumn,
  required('gapDuration', is.either(column, duration)),
);

/** The last microsecond of a window. */
export const window_time = ofColumns('window_time', 'windowColumn');
