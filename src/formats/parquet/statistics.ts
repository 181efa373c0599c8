/** What a row group's footer says of a column. */
import type { ColumnMetaData, ParquetParsers, SchemaElement } from 'hyparquet';
import type { DataType } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { toLong } from '../../core/long.js';

export interface ColumnRange {
  /** No value lies outside these, but for NaN, which writers leave out. They need not occur themselves. */
  readonly bounds?: readonly [min: Datum, max: Datum];
  readonly mayHoldNulls: boolean;
  readonly mayHoldValues: boolean;
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Has the library leave a bound as we hold it. */
export const BOUND_PARSERS: Partial<ParquetParsers> = {
  dateFromDays: (days) => days,
  timestampFromMicroseconds: (micros) => micros,
  timestampFromMilliseconds: (millis) => millis * 1000n,
  stringFromBytes: (bytes) => decoder.decode(bytes),
};

/** More than the library's division of a decimal into a double can have lost. */
const DECIMAL_SLACK = 1e-14;

/** `outward` is -1 for a minimum and 1 for a maximum. */
function boundOf(stored: unknown, type: DataType, element: SchemaElement, outward: number): Datum | undefined {
  // A bound may have been cut inside a character.
  if (type.kind === 'string') return typeof stored === 'string' && !stored.includes('\ufffd') ? stored : undefined;
  if (typeof stored === 'boolean') return stored;
  if (typeof stored !== 'bigint' && (typeof stored !== 'number' || Number.isNaN(stored))) return undefined;
  if (type.kind !== 'decimal') return typeof stored === 'bigint' ? toLong(stored) : stored;
  if (element.converted_type !== 'DECIMAL') return BigInt(stored);
  const unscaled = Number(stored) * 10 ** type.scale;
  return BigInt(Math.round(unscaled + outward * Math.abs(unscaled) * DECIMAL_SLACK));
}

/** For a column that is not nested. The older `min` and `max` are left alone, as writers sorted them wrongly. */
export function rangeOf(
  { statistics, num_values }: ColumnMetaData,
  type: DataType,
  element: SchemaElement,
): ColumnRange {
  const min = boundOf(statistics?.min_value, type, element, -1);
  const max = boundOf(statistics?.max_value, type, element, 1);
  return {
    bounds: min === undefined || max === undefined ? undefined : [min, max],
    mayHoldNulls: statistics?.null_count !== 0n,
    mayHoldValues: statistics?.null_count !== num_values,
  };
}
