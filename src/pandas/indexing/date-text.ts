/** To pandas, `'2024-03'` in an index of timestamps is the whole month, and likewise a year or a day. */
import { isTimestamp } from '../../core/data-type.js';
import { NotSupportedError } from '../../core/errors.js';
import { repr } from '../../core/python-repr.js';
import { Slice } from '../../core/slice.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { allOf } from '../columns/conditions.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { missingKey } from '../model/labels.js';
import { hasRows, isMonotonic } from '../operations/row-facts.js';

const PERIOD = /^\d{4}(-\d\d?)?(-\d\d?)?$/;

/** The first moment of the period, and the first after it. */
function periodOf(label: unknown): [start: Column, end: Column] {
  const match = typeof label === 'string' ? PERIOD.exec(label) : null;
  if (!match) throw new NotSupportedError(`Selecting the rows of a pandas object by the date ${repr(label)}`);
  const [text, month, day] = match;
  const start = F.lit(text).cast('date');
  return [start, day ? F.date_add(start, 1) : F.add_months(start, month ? 1 : 12)];
}

function rowsBetween(internal: InternalFrame, { start, stop, step }: Slice<unknown>): Column {
  const [{ column }] = internal.index;
  if (step !== null || !isMonotonic(internal, internal.index, 'increasing')) {
    throw new NotSupportedError('A slice of dates as text, with a step or of times that do not rise');
  }
  const bounds = [start !== null && column.geq(periodOf(start)[0]), stop !== null && column.lt(periodOf(stop)[1])];
  return allOf(bounds.filter((bound) => bound !== false));
}

/** Undefined if the key is not such text, or names one label: a day, where every time is a midnight. */
export function rowsByDateText(internal: InternalFrame, key: unknown): Column | undefined {
  const isText = typeof (key instanceof Slice ? (key.stop ?? key.start) : key) === 'string';
  if (internal.flavor === 'spark' || !isText) return undefined;
  const [{ column, type }, ...inner] = internal.typed(internal.index);
  if (!isTimestamp(type)) return undefined;
  if (inner.length > 0) throw new NotSupportedError('Selecting the rows of a MultiIndex by the text of a date');
  if (key instanceof Slice) return rowsBetween(internal, key);
  const [start, end] = periodOf(key);
  const isDay = PERIOD.exec(key as string)?.[2] !== undefined;
  if (isDay && !hasRows(internal.filtered(column.notEqual(F.to_date(column))))) return undefined;
  const condition = column.geq(start).and(column.lt(end));
  if (!hasRows(internal.filtered(condition))) throw missingKey(key);
  return condition;
}
