/** The current date and time. */
import { DATE, STRING, TIMESTAMP, TIMESTAMP_NTZ } from '../../../core/data-type.js';
import { queryTime } from '../../expressions/query-clock.js';
import { scalar, type FunctionTable } from '../definition.js';
import { withSettings } from './define.js';
import { dayOfInstant } from './shifting.js';

const currentDate = withSettings(({ zone }) =>
  scalar([], DATE, () => dayOfInstant(queryTime(), zone), { name: 'current_date' }),
);

export const currentTimestamp = scalar([], TIMESTAMP, queryTime);

export const currentTimezone = withSettings(({ zone }) => scalar([], STRING, () => zone.id));

export const clockFunctions: FunctionTable = {
  current_date: currentDate,
  curdate: currentDate,
  current_timestamp: currentTimestamp,
  now: currentTimestamp,
  localtimestamp: withSettings(({ zone }) => scalar([], TIMESTAMP_NTZ, () => zone.toWallClock(queryTime()))),
  current_timezone: currentTimezone,
};
