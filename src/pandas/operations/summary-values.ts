/** Small results, such as a statistic for each column, laid out as a Series or a frame. */
import { DOUBLE, isFloating, isIntegral, isNumeric, LONG, type DataType } from '../../core/data-type.js';
import { Decimal } from '../../core/decimal.js';
import { PythonTypeError } from '../../core/errors.js';
import { valuesOf } from '../../core/results.js';
import { sameType, simpleString } from '../../core/type-names.js';
import type { Value } from '../../core/value.js';
import { concatVectors } from '../../core/concat-vectors.js';
import { vectorOf } from '../../core/vector-builder.js';
import type { Vector } from '../../core/vector.js';
import type { Column } from '../../sql/column.js';
import { indexFromLabels, isMissing } from '../local/from-arrays.js';
import { isMixed, mixedColumn } from '../local/mixed-values.js';
import { InternalFrame, type Flavor } from '../model/internal-frame.js';
import { labelsOf, type Label } from '../model/labels.js';
import { seriesOf } from '../model/pandas-object.js';
import type { Slot } from '../model/slots.js';
import type { Series } from '../series/series.js';

function commonType(types: readonly DataType[]): DataType {
  const known = types.filter((type) => type.kind !== 'void');
  if (known.every((type) => sameType(type, known[0]))) return known[0] ?? DOUBLE;
  if (known.every(isIntegral)) return LONG;
  if (known.every((type) => isNumeric(type) || type.kind === 'boolean')) return DOUBLE;
  throw new PythonTypeError(`One column cannot hold ${[...new Set(known.map(simpleString))].join(' and ')} values.`);
}

/** pandas finds one type only for numbers. */
function formObjects(parts: readonly Vector[]): boolean {
  const known = parts.map((part) => part.type).filter((type) => type.kind !== 'void');
  return known.some(isMixed) || !(known.every(isNumeric) || known.every((type) => sameType(type, known[0])));
}

function asDouble(value: Value): number | null {
  return isMissing(value) ? null : Number(value instanceof Decimal ? value.toString() : value);
}

/** The values of several columns as one, in the type that holds them all. Only pandas can do without such a type. */
export function joinedValues(parts: readonly Vector[], flavor: Flavor = 'spark'): Vector {
  if (flavor === 'pandas' && formObjects(parts)) return mixedColumn(parts);
  const type = commonType(parts.map((part) => part.type));
  const converted = (part: Vector): Vector =>
    vectorOf(type, isFloating(type) ? valuesOf(part).map(asDouble) : part.toArray());
  return concatVectors(type, parts.map(converted));
}

/** A Series of computed values, labelled by a frame's columns. */
export function seriesByColumn(
  internal: InternalFrame,
  slots: readonly { label: Label }[],
  values: Vector,
  label: Label = null,
): Series {
  const index = indexFromLabels(labelsOf(slots), internal.columnNames);
  return seriesOf(
    InternalFrame.local({ index, data: [{ label, values }] }, { columnNames: [null], flavor: internal.flavor }),
  );
}

/** One aggregate of each of the columns. With no columns, the result has `emptyType`. */
export function aggregateEach<S extends Slot>(
  internal: InternalFrame,
  slots: readonly S[],
  aggregate: (slot: S) => Column,
  emptyType = DOUBLE,
): Series {
  const parts = slots.length === 0 ? [vectorOf(emptyType, [])] : internal.compute(slots.map(aggregate)).columns;
  return seriesByColumn(internal, slots, joinedValues(parts, internal.flavor));
}

/** A frame with a row for each of `rows`, in which `aggregate` gives each cell. All are computed in one pass. */
export function aggregateTable<S extends Slot>(
  internal: InternalFrame,
  rows: readonly Label[],
  slots: readonly S[],
  aggregate: (slot: S, row: number) => Column,
): InternalFrame {
  const cells = slots.flatMap((slot) => rows.map((_, row) => aggregate(slot, row)));
  const parts = cells.length === 0 ? [] : internal.compute(cells).columns;
  const data = slots.map(({ label }, at) => ({
    label,
    values: joinedValues(parts.slice(at * rows.length, (at + 1) * rows.length), internal.flavor),
  }));
  const levelNames = (rows[0] ?? [null]).map(() => null);
  return InternalFrame.local({ index: indexFromLabels(rows, levelNames), data }, internal);
}
