/** Columns as pandas would hold them, ready to print. */
import { isFloating, isIntegral, isTimestamp, type DataType } from '../../core/data-type.js';
import { Float, isWholeNumber } from '../../core/float.js';
import type { Long } from '../../core/long.js';
import { valuesOf } from '../../core/results.js';
import { CalendarDate, Duration, Timestamp } from '../../core/temporal-values.js';
import type { TimeZone } from '../../core/datetime/time-zone.js';
import type { Vector } from '../../core/vector.js';

export interface Cells {
  /** pandas' name for the type, such as `float64` or `object`. */
  readonly dtype: string;
  /** Timestamps are wall-clock times. Under `object`, a whole double is a `Float`. */
  readonly values: readonly unknown[];
}

/** An index or the column labels: one of these for each level. */
export interface Level extends Cells {
  readonly name: unknown;
}

export const DATETIME = 'datetime64[ns]';
export const TIMEDELTA = 'timedelta64[ns]';

const DTYPES: Partial<Record<DataType['kind'], string>> = {
  boolean: 'bool',
  byte: 'int8',
  short: 'int16',
  integer: 'int32',
  long: 'int64',
  float: 'float32',
  double: 'float64',
  timestamp: DATETIME,
  timestamp_ntz: DATETIME,
  day_time_interval: TIMEDELTA,
};

export function dtypeOf(type: DataType): string {
  return DTYPES[type.kind] ?? 'object';
}

/** pandas has no missing integer or boolean, so a gap makes the one a float and the other an object. */
export function cellsOf(vector: Vector, zone: TimeZone): Cells {
  const { type } = vector;
  const hasGap = vector.validity()?.includes(0) === true;
  if (isFloating(type) || (isIntegral(type) && hasGap)) {
    const dtype = type.kind === 'float' ? 'float32' : 'float64';
    return { dtype, values: vector.toArray().map((value) => Number(value ?? NaN)) };
  }
  if (isTimestamp(type)) {
    const wallClock = (micros: Long): Long => (type.kind === 'timestamp' ? zone.toWallClock(micros) : micros);
    const values = vector
      .toArray()
      .map((micros) => (micros === null ? null : new Timestamp(wallClock(micros as Long))));
    return { dtype: DATETIME, values };
  }
  return { dtype: type.kind === 'boolean' && hasGap ? 'object' : dtypeOf(type), values: valuesOf(vector) };
}

function dtypeOfValue(value: unknown): string {
  if (typeof value === 'number') return isWholeNumber(value) ? 'int64' : 'float64';
  if (typeof value === 'bigint') return 'int64';
  if (typeof value === 'boolean') return 'bool';
  if (value instanceof Float) return 'float64';
  if (value instanceof Duration) return TIMEDELTA;
  return value instanceof Date && !(value instanceof CalendarDate) ? DATETIME : 'object';
}

/** The dtype that pandas infers for loose values, such as labels. */
export function inferredCells(values: readonly unknown[]): Cells {
  const dtypes = new Set(values.map(dtypeOfValue));
  if (dtypes.has('float64')) dtypes.delete('int64');
  const dtype = dtypes.size === 1 ? [...dtypes][0] : 'object';
  return { dtype, values: dtype === 'float64' ? values.map(Number) : values };
}

/** The first and last `count` values. */
export function endsOf<T extends Cells>(cells: T, count: number): T {
  return { ...cells, values: [...cells.values.slice(0, count), ...cells.values.slice(-count)] };
}
