/** `sequence`, of integers, dates or timestamps. */
import { MICROS_PER_DAY } from '../../../core/datetime/calendar.js';
import { arrayType, isDateOrTimestamp, isIntegral, isInterval, type DataType } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { IllegalArgumentException } from '../../../core/errors.js';
import type { CalendarInterval } from '../../../core/datetime/interval-parsing.js';
import { addLongs, multiplyLongs, subtractLongs, type Long } from '../../../core/long.js';
import { TimeZone } from '../../../core/datetime/time-zone.js';
import { coerce } from '../casts/cast.js';
import { widestType } from '../casts/wider-type.js';
import { mismatch } from '../../expressions/mismatch.js';
import { strictNode } from '../../expressions/row-wise.js';
import * as arg from '../arguments.js';
import { siteText, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { asCalendarInterval, dayOfInstant, repeated, shiftInstant } from '../temporal/shifting.js';
import { lengthCheck } from './size-limit.js';

/** Counting with the shortest month never gives too few elements. */
const MICROS_PER_SHORTEST_MONTH = 28 * MICROS_PER_DAY;

interface Series {
  /** About how many elements there are. */
  length(start: Long, stop: Long, step?: Datum): number;
  elements(start: Long, stop: Long, step?: Datum): Datum[];
}

function stepCount(start: Long, stop: Long, step: Long): number {
  if (start === stop) return 1;
  if (start < stop ? step > 0 : step < 0) return Number(BigInt(subtractLongs(stop, start)) / BigInt(step)) + 1;
  throw new IllegalArgumentException(null, 'The step of a sequence must lead from its start to its stop.');
}

const unitStep = (start: Long, stop: Long): number => (start <= stop ? 1 : -1);

const integers: Series = {
  length: (start, stop, step = unitStep(start, stop)) => stepCount(start, stop, step as Long),
  elements(start, stop, step = unitStep(start, stop)) {
    const elements: Long[] = [start];
    const length = stepCount(start, stop, step as Long);
    for (let i = 1; i < length; i++) elements.push(addLongs(elements[i - 1], step as Long));
    return elements;
  },
};

/** Each element is measured from the start, so a month's step returns to the 31st after February. */
function times(type: DataType, stepType: DataType | undefined, zone: TimeZone): Series {
  const isDate = type.kind === 'date';
  const toMicros = (value: Long): Long => (isDate ? multiplyLongs(value, MICROS_PER_DAY) : value);
  const intervalOf = (start: Long, stop: Long, step: Datum = null): CalendarInterval => {
    const interval: CalendarInterval = stepType ? asCalendarInterval(step, stepType) : [0, unitStep(start, stop), 0];
    if (!isDate || interval[0] !== 0 || interval[1] !== 0) return interval;
    throw new IllegalArgumentException('_LEGACY_ERROR_TEMP_3242', 'A sequence of dates needs a step of whole days.');
  };
  const roughSize = ([months, days, micros]: CalendarInterval): Long =>
    addLongs(addLongs(multiplyLongs(months, MICROS_PER_SHORTEST_MONTH), multiplyLongs(days, MICROS_PER_DAY)), micros);
  return {
    length: (start, stop, step) => stepCount(toMicros(start), toMicros(stop), roughSize(intervalOf(start, stop, step))),
    elements(start, stop, step) {
      if (start === stop) return [start];
      const [interval, first, last] = [intervalOf(start, stop, step), toMicros(start), toMicros(stop)];
      const elements: Long[] = [];
      for (let time = first; first < last ? time <= last : time >= last;) {
        elements.push(isDate ? dayOfInstant(time, zone) : time);
        time = shiftInstant(first, repeated(interval, elements.length), zone);
      }
      return elements;
    },
  };
}

const sequence: FunctionDefinition = (site) => {
  arg.checkCount(site, 2, 3);
  const { settings, args } = site;
  const sql = siteText(site);
  const stepType = args.at(2)?.type;
  const hasInterval = stepType !== undefined && (isInterval(stepType) || stepType.kind === 'calendar_interval');
  const values = hasInterval ? args.slice(0, 2) : args;
  const type = widestType(
    values.map((node) => node.type),
    settings.ansi,
  );
  if (!type || !(isIntegral(type) ? !hasInterval : isDateOrTimestamp(type) && values.length === 2)) {
    throw mismatch('SEQUENCE_WRONG_INPUT_TYPES', sql, 'it takes integers, or two dates or timestamps and an interval');
  }
  const series = isIntegral(type)
    ? integers
    : times(type, stepType, type.kind === 'timestamp' ? settings.zone : TimeZone.UTC);
  const lengthOf = (...bounds: [Long, Long, Datum?]): number => (bounds.includes(null) ? 0 : series.length(...bounds));
  return strictNode({
    type: arrayType(type, false),
    sql,
    children: args.map((node) => (values.includes(node) ? coerce(node, type, settings) : node)),
    kernel: lengthCheck('PARAMETER', lengthOf),
    compute: series.elements,
  });
};

export const sequenceFunctions: FunctionTable = { sequence };
