/** Which rows a window holds, and when it holds enough. */
import { ValueError } from '../../core/errors.js';
import type { WindowSpec } from '../../sql/window.js';
import { partsOf } from '../model/labels.js';
import type { Slot } from '../model/slots.js';
import { timeFrame } from './time-frame.js';
import { checkNotNegative, type EXPANDING, type ROLLING } from './window-arguments.js';
import { rowsSoFar, type WindowSource } from './window-source.js';

export interface Extent {
  readonly frame: WindowSpec;
  readonly minPeriods: number;
  /** What must reach `minPeriods`: the rows so far, as in Spark; the rows of the frame; or the values in it. */
  readonly counts: 'rowsSoFar' | 'rows' | 'values';
  /** The column of times, which the result keeps as it is. */
  readonly on?: Slot;
}

export function rollingExtent(source: WindowSource<unknown>, options: ReturnType<typeof ROLLING.bind>): Extent {
  const { window, center } = options;
  const on = options.on === undefined ? undefined : source.internal.slot(partsOf(options.on));
  const isTime = typeof window !== 'number';
  const minPeriods = checkNotNegative(
    'min_periods',
    options.min_periods ?? (isTime ? 1 : checkNotNegative('window', window)),
  );
  const counted = options.min_periods_counts ?? (isTime || source.internal.flavor === 'pandas' ? 'values' : 'rows');
  if (isTime) return { frame: timeFrame(source, window, center, on), minPeriods, counts: counted, on };
  const isAsInSpark = counted === 'rows' && !center;
  if (!isAsInSpark && minPeriods > window)
    throw new ValueError(`min_periods ${minPeriods} must be <= window ${window}`);
  const after = center ? (window - 1) >> 1 : 0;
  const frame = source.ordered.rowsBetween(after + 1 - checkNotNegative('window', window), after);
  return { frame, minPeriods, counts: isAsInSpark ? 'rowsSoFar' : counted, on };
}

export function expandingExtent(source: WindowSource<unknown>, options: ReturnType<typeof EXPANDING.bind>): Extent {
  const { min_periods, min_periods_counts = source.internal.flavor === 'pandas' ? 'values' : 'rows' } = options;
  return {
    frame: rowsSoFar(source),
    minPeriods: checkNotNegative('min_periods', min_periods),
    counts: min_periods_counts === 'rows' ? 'rowsSoFar' : 'values',
  };
}
