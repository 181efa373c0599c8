/** What the date and time functions are declared with. */
import { isTimestamp, TIMESTAMP_NTZ, type DataType } from '../../../core/data-type.js';
import { TimeZone } from '../../../core/datetime/time-zone.js';
import type { Long } from '../../../core/long.js';
import type { Settings } from '../../expressions/settings.js';
import * as arg from '../arguments.js';
import type { FunctionDefinition } from '../definition.js';

export const timestampNtz = arg.ofType<Long>(TIMESTAMP_NTZ);

/** Either kind of timestamp as it is; a date or a string becomes one with a zone. */
export const anyTimestamp = arg.either<Long>(arg.timestamp, timestampNtz);

export const exactTimestamp = arg.matching<Long>('TIMESTAMP', (type) => isTimestamp(type) || type.kind === 'void');

/** For a function that depends on the session's time zone or ANSI mode. */
export function withSettings(define: (settings: Settings) => FunctionDefinition): FunctionDefinition {
  return (site) => define(site.settings)(site);
}

/** The zone that turns a timestamp of that type into wall-clock time. */
export function zoneOf(type: DataType, settings: Settings): TimeZone {
  return type.kind === 'timestamp_ntz' ? TimeZone.UTC : settings.zone;
}
