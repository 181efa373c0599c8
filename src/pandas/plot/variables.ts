/** The columns that a chart draws, and their values as a chart holds them. */
import { isDateOrTimestamp, isNumeric, type DataType } from '../../core/data-type.js';
import type { TimeZone } from '../../core/datetime/time-zone.js';
import { PythonTypeError } from '../../core/errors.js';
import type { Vector } from '../../core/vector.js';
import type { Scale } from '../../display/charts/figure.js';
import { labelTexts } from '../../display/pandas/cell-text.js';
import { cellsOf } from '../../display/pandas/cells.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { labelOf, labelText, missingKey, sameLabel, type Name } from '../model/labels.js';
import type { Slot, TypedSlot } from '../model/slots.js';

const LABEL_PRECISION = 6;

/** A numeric column. Its values are doubles, and null where they cannot be drawn. */
export interface Measure {
  readonly name: string;
  readonly column: Column;
}

export function finite(column: Column): Column {
  const value = column.cast('double');
  // Spark ranks NaN above infinity.
  return F.when(F.abs(value).lt(Infinity), value);
}

export function titleOf(slots: readonly Slot[]): string | null {
  return slots.flatMap(({ label }) => (label === null ? [] : [labelText(label)])).join(', ') || null;
}

/** Numbers the repeats, which a chart would otherwise draw as one. */
export function madeDistinct(texts: readonly string[]): string[] {
  const taken = new Set<string>();
  return texts.map((text) => {
    let candidate = text;
    for (let repeat = 2; taken.has(candidate); repeat++) candidate = `${text} (${repeat})`;
    taken.add(candidate);
    return candidate;
  });
}

export function findSlot(internal: InternalFrame, name: Name): TypedSlot | undefined {
  const found = [...internal.data, ...internal.index].find(({ label }) => sameLabel(label, labelOf(name)));
  return found && internal.typed([found])[0];
}

/** A column or an index level. As in pandas, a number that names none is a position. */
export function slotNamed(internal: InternalFrame, name: Name): TypedSlot {
  const found = findSlot(internal, name) ?? (typeof name === 'number' ? internal.typed().at(name) : undefined);
  if (!found) throw missingKey(name);
  return found;
}

/** The named columns, which must be numeric; or else every numeric one but those `taken`. */
export function measuresOf(internal: InternalFrame, chosen?: readonly Name[], taken: readonly Slot[] = []): Measure[] {
  const isFree = (slot: Slot): boolean => taken.every(({ column }) => column !== slot.column);
  const slots =
    chosen?.map((name) => slotNamed(internal, name)) ??
    internal.typed().filter((slot) => isNumeric(slot.type) && isFree(slot));
  const other = slots.find((slot) => !isNumeric(slot.type));
  if (other) throw new PythonTypeError(`Cannot plot '${labelText(other.label)}', which is not numeric`);
  if (slots.length === 0) throw new PythonTypeError('no numeric data to plot');
  const names = madeDistinct(slots.map((slot) => titleOf([slot]) ?? ''));
  return slots.map((slot, at) => ({ name: names[at], column: finite(slot.column) }));
}

export function scaleOf(types: readonly { readonly type: DataType }[]): Scale {
  if (types.length !== 1) return 'nominal';
  const [{ type }] = types;
  if (isNumeric(type)) return 'quantitative';
  return isDateOrTimestamp(type) ? 'temporal' : 'nominal';
}

/** One text for each row, whether there is one level or several. */
export function textsOf(levels: readonly Vector[], zone: TimeZone): string[] {
  const texts = levels.map((level) => labelTexts(cellsOf(level, zone), LABEL_PRECISION).map((text) => text.trim()));
  return texts[0].map((text, row) => (texts.length === 1 ? text : `(${texts.map((level) => level[row]).join(', ')})`));
}

/** Numbers, wall-clock times in milliseconds, or texts. Null where a row has no place on the axis. */
export function placesOf(levels: readonly Vector[], scale: Scale, zone: TimeZone): (number | string | null)[] {
  if (scale === 'nominal') return textsOf(levels, zone);
  return cellsOf(levels[0], zone).values.map((value) => {
    const place = value instanceof Date ? value.getTime() : Number(value ?? NaN);
    return Number.isFinite(place) ? place : null;
  });
}
