/** pandas' times have no zone. A Spark timestamp stands for its wall-clock time in the session's zone. */
import { isTimestamp, TIMESTAMP } from '../../core/data-type.js';
import type { Long } from '../../core/long.js';
import { vectorOf } from '../../core/vector-builder.js';
import type { Vector } from '../../core/vector.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { SparkSession } from '../../sql/session.js';
import { castTo, type Typed } from '../columns/conditions.js';
import { withNotes } from '../model/column-notes.js';
import type { Series } from '../series/series.js';

function epoch(): Column {
  return F.lit('1970-01-01').cast('timestamp_ntz');
}

/** Then an instant is its own wall-clock time, and needs no trip through the calendar. */
function isSessionInUtc(): boolean {
  return /^(?:Etc\/)?UTC$/.test(SparkSession.builder.getOrCreate()._zone.id);
}

/** A date or a timestamp as microseconds on the wall clock since 1970. */
export function wallMicros({ column }: Pick<Typed, 'column'>): Column {
  if (isSessionInUtc()) return F.unix_micros(column.cast('timestamp'));
  return F.timestamp_diff('MICROSECOND', epoch(), column.cast('timestamp_ntz'));
}

export function fromWallMicros(micros: Column): Column {
  if (isSessionInUtc()) return F.timestamp_micros(micros);
  return F.timestamp_add('MICROSECOND', micros, epoch()).cast('timestamp');
}

/** A column of timestamps from wall-clock times. */
export function timestampVector(times: readonly (Long | null)[]): Vector {
  const zone = SparkSession.builder.getOrCreate()._zone;
  return vectorOf(
    TIMESTAMP,
    times.map((time) => (time === null ? null : zone.toInstant(time))),
  );
}

/** Whole-number division that rounds down, and loses nothing to doubles. */
export function floorQuotient(dividend: Column, divisor: number): Column {
  return F.call_function('div', dividend.minus(F.pmod(dividend, F.lit(divisor))), F.lit(divisor));
}

/** Spark reports the timestamps that it has pandas compute as `datetime64`, without a unit. */
export function withUnitlessDtype(series: Series): Series {
  const { column, type } = series._slot;
  if (series._internal.flavor === 'pandas' || !isTimestamp(type)) return series;
  return series._mapped(() => withNotes(castTo(column, type), { dtype: 'datetime64' }));
}
