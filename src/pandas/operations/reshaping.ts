/** Moving values between rows and columns. */
import { isIntegral } from '../../core/data-type.js';
import { NotSupportedError, ValueError } from '../../core/errors.js';
import type { Scalar } from '../../core/value.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { anyOf, isAbsent, type Typed } from '../columns/conditions.js';
import { refuseMixedTypes } from '../columns/mixing.js';
import { indexFromLabels, isMissing, labelsFrom, partsFrom } from '../local/from-arrays.js';
import { asPandasHolds } from '../local/to-arrays.js';
import { freshName } from '../model/anchor.js';
import { InternalFrame } from '../model/internal-frame.js';
import { labelsOf, levelPosition, type Name } from '../model/labels.js';
import { frameOf } from '../model/pandas-object.js';
import { columnsOf, type Slot, type TypedSlot } from '../model/slots.js';
import { get_option } from '../options/ps-options.js';
import { hasRows } from './row-facts.js';
import { joinedValues } from './summary-values.js';

/** A row for each element of an array, and the column that holds the element. */
export function exploded(internal: InternalFrame, array: Column, keepsEmpty: boolean): [InternalFrame, Column] {
  const name = freshName();
  return [
    internal.withRows((frame) => frame.withColumn(name, keepsEmpty ? F.explode_outer(array) : F.explode(array))),
    F.col(name),
  ];
}

function refuseMixedFields(internal: InternalFrame, records: readonly (readonly Column[])[]): void {
  for (const at of records[0].keys()) {
    const slots = internal.described(records.map((fields) => ({ label: null, column: fields[at] })));
    refuseMixedTypes(slots.map(({ type }) => type));
  }
}

/** Each row repeated for each of `records`, and the columns that hold that record's fields. */
export function lengthened(
  internal: InternalFrame,
  records: readonly (readonly Column[])[],
): [InternalFrame, Column[]] {
  if (internal.flavor === 'pandas') refuseMixedFields(internal, records);
  const structs = records.map((fields) => F.struct(fields.map((field, at) => field.alias(`field${at}`))));
  const [rows, record] = exploded(internal, F.array(structs), false);
  return [rows, records[0].map((_, at) => record.getField(`field${at}`))];
}

/** An array column with a row for each element. Any other column stays as it is. */
export function withExploded(internal: InternalFrame, slot: Slot): InternalFrame {
  if (internal.typed([slot])[0].type.kind !== 'array') return internal;
  const [rows, element] = exploded(internal, slot.column, true);
  const data = internal.data.map((other) => (other === slot ? { label: slot.label, column: element } : other));
  return InternalFrame.over(rows.frame, rows.index, data, rows);
}

/** The distinct values of a column, in order, with a missing one first. */
export function distinctValues(internal: InternalFrame, slot: Slot): Scalar[] {
  const groups = internal.aggregated([slot], []);
  return partsFrom(groups.sorted(columnsOf(groups.index)).collect().index[0].values);
}

export interface Widening {
  /** The new index. */
  readonly keys: readonly Slot[];
  /** Its distinct values become the last level of the column labels. */
  readonly pivot: Slot;
  readonly values: readonly TypedSlot[];
  /** `slot` is null outside the cell. */
  readonly aggregate: (slot: TypedSlot) => Column;
  /** Whether the values' own labels stay, as the outer levels. */
  readonly keepsLabels: boolean;
}

/** A row for each group of keys and a column for each value of the pivot. A cell with no rows is missing. */
export function widened(
  internal: InternalFrame,
  { keys, pivot, values, aggregate, keepsLabels }: Widening,
): InternalFrame {
  const isPandas = internal.flavor === 'pandas';
  if (isPandas && hasRows(internal.filtered(anyOf([...keys, pivot].map(({ column }) => column.isNull()))))) {
    throw new NotSupportedError('Spreading a pandas object that has a missing label');
  }
  const headings = distinctValues(internal, pivot);
  const cells = values.flatMap((slot) =>
    headings.map((heading) => {
      const isInCell = isMissing(heading) ? pivot.column.isNull() : pivot.column.equalTo(heading);
      const column = F.when(F.count_if(isInCell).gt(0), aggregate({ ...slot, column: F.when(isInCell, slot.column) }));
      return { label: [...((keepsLabels && slot.label) || []), heading ?? 'null'], column };
    }),
  );
  const columnNames = [...(keepsLabels ? internal.columnNames : []), pivot.label];
  const wide = internal.aggregated(keys, cells).with({ columnNames });
  return isPandas ? wide.sorted(columnsOf(wide.index)) : wide;
}

export function firstPresent({ column }: Typed): Column {
  return F.first(column, true);
}

/** pandas fills the cells as it makes them, so integers never have a gap that would make them floats. */
function withIntegersFilled(table: InternalFrame, fill: Scalar): InternalFrame {
  if (table.flavor === 'spark' || typeof fill !== 'number') return table;
  return table.mapData((column, { type }) => (isIntegral(type) ? F.coalesce(column, F.lit(fill)) : column));
}

/** A widened table with its gaps filled. If they stay, pandas makes floats of all its integers. */
export function withGapsSettled(table: InternalFrame, fill: Scalar | undefined): InternalFrame {
  if (fill !== undefined) return frameOf(withIntegersFilled(table, fill)).fillna(fill)._internal;
  const whole = table.flavor === 'pandas' ? table.typed().filter(({ type }) => isIntegral(type)) : [];
  if (whole.length === 0 || !hasRows(table.filtered(anyOf(whole.map(isAbsent))))) return table;
  return table.mapData((column, { type }) => (isIntegral(type) ? column.cast('double') : column));
}

/** Moves a level of a MultiIndex into the column labels. */
export function unstacked(
  internal: InternalFrame,
  level: Name,
  { fill, ...cells }: Pick<Widening, 'values' | 'keepsLabels'> & { readonly fill: Scalar | undefined },
): InternalFrame {
  const { index } = internal;
  const position = levelPosition(labelsOf(index), level);
  const axes = { keys: index.toSpliced(position, 1), pivot: index[position] };
  return withGapsSettled(widened(internal, { ...axes, ...cells, aggregate: firstPresent }), fill);
}

/** Rows for columns. The frame is computed, so it may have at most `compute.max_rows` rows. */
export function transposed(internal: InternalFrame): InternalFrame {
  const limit = internal.flavor === 'spark' ? get_option('compute.max_rows') : null;
  const { index, data } = (limit === null ? internal : internal.limited(limit + 1)).collect();
  const labels = labelsFrom(index);
  if (limit !== null && labels.length > limit) {
    throw new ValueError(`The frame has more than ${limit} rows. Raise the option 'compute.max_rows' to transpose it.`);
  }
  const held = internal.flavor === 'pandas' ? data.map(asPandasHolds) : data;
  const columns = labels.map((label, row) => {
    const cells = held.map(({ values }) => values.slice(row, row + 1));
    return { label, values: joinedValues(cells, internal.flavor) };
  });
  const local = { index: indexFromLabels(labelsOf(data), internal.columnNames), data: columns };
  return InternalFrame.local(local, { columnNames: labelsOf(index), flavor: internal.flavor });
}
