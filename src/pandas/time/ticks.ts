/** The times that a frequency falls on. */
import { addMonths, civilFromDays, MICROS_PER_DAY, weekdayOf } from '../../core/datetime/calendar.js';
import { addLongs, floorDivide, multiplyLongs, type Long } from '../../core/long.js';
import type { Frequency } from './frequency.js';

type CalendarFrequency = Exclude<Frequency, { kind: 'fixed' }>;

function isTickDay(frequency: CalendarFrequency, day: number): boolean {
  if (frequency.kind === 'business') return weekdayOf(day) < 5;
  if (frequency.kind === 'week') return weekdayOf(day) === frequency.weekday;
  const first = civilFromDays(frequency.edge === 'end' ? day + 1 : day);
  return first.day === 1 && (first.month - 1) % frequency.months === 0;
}

/** The time itself if the frequency falls on its day; or else the same time on the nearest such day in a direction. */
export function rolled(frequency: Frequency, time: Long, direction: 1 | -1): Long {
  if (frequency.kind === 'fixed') return time;
  const [day] = floorDivide(time, MICROS_PER_DAY);
  let days = 0;
  while (!isTickDay(frequency, day + days)) days += direction;
  return addLongs(time, days * MICROS_PER_DAY);
}

/** The tick after another, or before it. */
export function nextTick(frequency: Frequency, tick: Long, direction: 1 | -1): Long {
  const steps = frequency.count * direction;
  if (frequency.kind === 'fixed') return addLongs(tick, multiplyLongs(frequency.unit, steps));
  if (frequency.kind === 'months') {
    const [day] = floorDivide(tick, MICROS_PER_DAY);
    const first = frequency.edge === 'end' ? day + 1 : day;
    return addLongs(tick, multiplyLongs(addMonths(first, steps * frequency.months) - first, MICROS_PER_DAY));
  }
  let next = tick;
  for (let step = 0; step < frequency.count; step++)
    next = rolled(frequency, addLongs(next, direction * MICROS_PER_DAY), direction);
  return next;
}

export function followsFrequency(frequency: Frequency, times: readonly Long[]): boolean {
  return times.every((time, at) => at === 0 || time === nextTick(frequency, times[at - 1], 1));
}
