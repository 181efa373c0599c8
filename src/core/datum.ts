import type { Long } from './long.js';

/**
 * One value as the engine holds it. Its `DataType` says how to read it:
 *
 * | type | held as |
 * | --- | --- |
 * | byte, short, integer, float, double | number |
 * | long | `Long` |
 * | decimal | bigint, unscaled |
 * | date | number of days since 1970-01-01 |
 * | timestamp, timestamp_ntz, day-time interval | `Long` of microseconds |
 * | year-month interval | number of months |
 * | calendar interval | `[months, days, microseconds]` |
 * | array, struct | array of its elements or fields |
 * | map | `MapDatum` |
 */
export type Datum = null | boolean | Long | string | Uint8Array | readonly Datum[] | MapDatum;

export interface MapDatum {
  readonly keys: readonly Datum[];
  readonly values: readonly Datum[];
}
