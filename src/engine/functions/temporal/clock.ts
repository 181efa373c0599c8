/** The current date and time. */
import { DATE, STRING, TIMESTAMP, TIMESTAMP_NTZ, type DataType } from '../../../core/data-type.js';
import type { TimeZone } from '../../../core/datetime/time-zone.js';
import type { Datum } from '../../../core/datum.js';
import { ConstantVector } from '../../../core/vector.js';
import * as arg from '../arguments.js';
import { scalar, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { withSettings } from './define.js';
import { dayOfInstant } from './shifting.js';

/** A function of the moment at which the query started. */
function clockReading(type: DataType, read: (now: number, zone: TimeZone) => Datum, name?: string): FunctionDefinition {
  return (site) => {
    arg.checkCount(site, 0);
    return {
      kind: 'compute',
      type,
      sql: `${name ?? site.name}()`,
      nullable: false,
      children: [],
      compute: (_, { query, length }) => new ConstantVector(type, read(query.startTime, site.settings.zone), length),
    };
  };
}

const currentDate = clockReading(DATE, dayOfInstant, 'current_date');

export const currentTimestamp = clockReading(TIMESTAMP, (now) => now);

export const currentTimezone = withSettings(({ zone }) => scalar([], STRING, () => zone.id));

export const clockFunctions: FunctionTable = {
  current_date: currentDate,
  curdate: currentDate,
  current_timestamp: currentTimestamp,
  now: currentTimestamp,
  localtimestamp: clockReading(TIMESTAMP_NTZ, (now, zone) => zone.toWallClock(now)),
  current_timezone: currentTimezone,
};
