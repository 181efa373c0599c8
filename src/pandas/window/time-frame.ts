/** The frame of a window that spans a length of time. */
import { isDateOrTimestamp } from '../../core/data-type.js';
import { ValueError } from '../../core/errors.js';
import { addLongs, multiplyLongs, type Long } from '../../core/long.js';
import { valuesOf } from '../../core/results.js';
import type { Duration } from '../../core/temporal-values.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { Window, type WindowSpec } from '../../sql/window.js';
import type { InternalFrame } from '../model/internal-frame.js';
import type { Slot } from '../model/slots.js';
import { aggregateValue } from '../operations/row-facts.js';
import { wallMicros } from '../time/wall-clock.js';
import type { WindowSource } from './window-source.js';

interface TimeLine {
  /** Microseconds from the first row, rising even if the times fall. */
  readonly elapsed: Column;
  /** The most rows of one group that share a time. */
  readonly ties: number;
}

function largestGroup(internal: InternalFrame, keys: readonly Column[]): number {
  const counts = internal.aggregated(
    keys.map((column) => ({ label: null, column })),
    [{ label: null, column: F.count('*') }],
  );
  return aggregateValue(counts, F.max(counts.data[0].column)) as number;
}

function timeLine({ internal, ordered, groups }: WindowSource<unknown>, on: Slot | undefined): TimeLine {
  const [slot, ...others] = internal.typed(on ? [on] : internal.index);
  if (others.length > 0 || !isDateOrTimestamp(slot.type)) {
    throw new ValueError("A window of time needs an index of dates or timestamps, or such a column as 'on'");
  }
  const time = wallMicros(slot);
  const timed = internal.withOnly(null, time).stored();
  const [{ column: micros }] = timed.data;
  const measured = timed.withOnly(null, micros.minus(F.lag(micros).over(ordered))).stored();
  const [{ column: step }] = measured.data;
  const facts = [F.count_if(micros.isNull()), F.max(step), F.min(step), F.count_if(step.equalTo(0)), F.min(micros)];
  const [gaps, longest, shortest, repeats, earliest] = measured
    .compute(facts)
    .columns.map((fact) => (valuesOf(fact)[0] ?? 0) as Long);
  if (gaps > 0) throw new ValueError('The times of a window must not be missing');
  if (longest > 0 && shortest < 0) throw new ValueError('The times of a window must be in order. Sort the rows first.');
  const elapsed = time.minus(earliest);
  return {
    elapsed: shortest < 0 ? F.negative(elapsed) : elapsed,
    ties: repeats > 0 ? largestGroup(internal, [...groups, time]) : 1,
  };
}

/** The rows later than `span` before each row, up to that row; or, centred, within half of it on either side. */
export function timeFrame(
  source: WindowSource<unknown>,
  span: Duration,
  center: boolean,
  on: Slot | undefined,
): WindowSpec {
  const { elapsed, ties } = timeLine(source, on);
  const within = Window.partitionBy(source.groups);
  const length = Number(span.micros);
  if (center) return within.orderBy(elapsed).rangeBetween(1 - Math.ceil(length / 2), Math.floor(length / 2));
  if (ties === 1) return within.orderBy(elapsed).rangeBetween(1 - length, 0);
  // A range would take in the later rows of the same time, which pandas leaves out. So each time becomes a run of
  // keys, with a gap as long after it, and the frame starts in a gap.
  const place = F.row_number().over(
    Window.partitionBy([...source.groups, elapsed]).orderBy(source.internal.anchor.order),
  );
  const start = addLongs(multiplyLongs(-length, 2 * ties), ties);
  return within.orderBy(elapsed.multiply(2 * ties).plus(place)).rangeBetween(start, 0);
}
