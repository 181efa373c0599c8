import * as is from '../../core/checkers.js';
import { isTimestamp } from '../../core/data-type.js';
import { NotSupportedError, PythonTypeError, ValueError } from '../../core/errors.js';
import { pythonSignature, required, type Call, type Forms } from '../../core/signature.js';
import { Duration } from '../../core/temporal-values.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import * as arg from '../calling/arguments.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { PandasObject } from '../model/pandas-object.js';
import { aggregateValue } from '../operations/row-facts.js';

const CLOCK = /^(\d{1,2}):(\d\d)(?::(\d\d))?\s*([ap]m)?$/i;
const SECONDS_PER_UNIT: Readonly<Record<string, number>> = { D: 86_400, h: 3600, H: 3600, min: 60, T: 60, s: 1, S: 1 };

/** A time such as `9:30`, as text that sorts like the times of the rows. */
const clockTime = is.mapped(is.string, (text) => {
  const [, hours, minutes, seconds = '00', half] = CLOCK.exec(text) ?? [];
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hours);
  if (!(hour < 24 && Number(minutes) < 60 && Number(seconds) < 60))
    throw new ValueError(`Cannot convert '${text}' to a time`);
  return `${String(hour).padStart(2, '0')}:${minutes}:${seconds}.000000`;
});

const offset = is.mapped(is.string, (text) => {
  const [, count, unit] = /^(\d*)(\w+)$/.exec(text) ?? [];
  if (!Object.hasOwn(SECONDS_PER_UNIT, unit)) throw new NotSupportedError(`The offset '${text}'`);
  return new Duration(Number(count || 1) * SECONDS_PER_UNIT[unit] * 1e6);
});

const AT_TIME = pythonSignature('at_time', required('time', clockTime), arg.ROW_AXIS);
const BETWEEN_TIME = pythonSignature(
  'between_time',
  required('start_time', clockTime),
  required('end_time', clockTime),
  arg.INCLUSIVE,
  arg.ROW_AXIS,
);
const PERIOD = [required('offset', offset)] as const;

function timestamps(internal: InternalFrame): Column {
  const [{ column, type }, ...others] = internal.typed(internal.index);
  if (!isTimestamp(type) || others.length > 0) throw new PythonTypeError('Index must be DatetimeIndex');
  return column;
}

function clockOf(internal: InternalFrame): Column {
  return F.date_format(timestamps(internal), 'HH:mm:ss.SSSSSS');
}

/** Choosing rows from an index of timestamps. */
export abstract class TimeSelection<Self> extends PandasObject<Self> {
  /** The rows at a time of day, such as `'9:30'`. */
  at_time(...args: Call<typeof AT_TIME>): Self {
    return this._wrap(this._internal.filtered(clockOf(this._internal).equalTo(this._bind(AT_TIME, args).time)));
  }

  /** The rows between two times of day. If the start is the later, the span runs over midnight. */
  between_time(...args: Call<typeof BETWEEN_TIME>): Self {
    const { start_time, end_time, inclusive } = this._bind(BETWEEN_TIME, args);
    const clock = clockOf(this._internal);
    const isAfter = clock[inclusive === 'both' || inclusive === 'left' ? 'geq' : 'gt'](start_time);
    const isBefore = clock[inclusive === 'both' || inclusive === 'right' ? 'leq' : 'lt'](end_time);
    return this._wrap(this._internal.filtered(start_time <= end_time ? isAfter.and(isBefore) : isAfter.or(isBefore)));
  }

  /** The rows within a span, such as `'3D'`, of the earliest. */
  first(...args: Forms<typeof PERIOD>): Self {
    const [internal, times] = [this._internal, timestamps(this._internal)];
    const end = aggregateValue(internal, F.min(times).plus(this._bindAs('first', PERIOD, args).offset)) as Date | null;
    return this._wrap(internal.filtered(internal.flavor === 'spark' ? times.leq(end) : times.lt(end)));
  }

  /** The rows within a span, such as `'3D'`, of the latest. */
  last(...args: Forms<typeof PERIOD>): Self {
    const [internal, times] = [this._internal, timestamps(this._internal)];
    const start = aggregateValue(
      internal,
      F.max(times).minus(this._bindAs('last', PERIOD, args).offset),
    ) as Date | null;
    return this._wrap(internal.filtered(internal.flavor === 'spark' ? times.geq(start) : times.gt(start)));
  }
}
