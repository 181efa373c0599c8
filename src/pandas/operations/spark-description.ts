/** The table of `describe`, as pandas-on-Spark makes it. */
import { isNumeric, isTimestamp } from '../../core/data-type.js';
import { exactDecimal } from '../../core/exact-decimal.js';
import { float } from '../../core/float.js';
import { fixedText } from '../../core/python-digits.js';
import { str } from '../../core/python-repr.js';
import { valuesOf } from '../../core/results.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { castTo, withoutNaN } from '../columns/conditions.js';
import { quantileOf } from '../columns/statistics.js';
import { indexFromLabels, localColumn } from '../local/from-arrays.js';
import { InternalFrame } from '../model/internal-frame.js';
import type { TypedSlot } from '../model/slots.js';
import { aggregateTable } from './summary-values.js';

type Statistics = readonly (readonly [name: string, of: (slot: TypedSlot) => Column])[];

function tabulated(internal: InternalFrame, slots: readonly TypedSlot[], statistics: Statistics): InternalFrame {
  const rows = statistics.map(([name]) => [name]);
  return aggregateTable(internal, rows, slots, (slot, row) => statistics[row][1](slot));
}

function describeNumbers(
  internal: InternalFrame,
  slots: readonly TypedSlot[],
  percentiles: readonly number[],
): InternalFrame {
  const over = (aggregate: (column: Column) => Column) => (slot: TypedSlot) =>
    aggregate(withoutNaN(slot)).cast('double');
  const atPercentile = (q: number): Statistics[number] => {
    // Spark names each percentile by a whole number, and then computes what it has named.
    const percent = Number(fixedText(exactDecimal(q * 100), 0));
    return [`${percent}%`, (slot) => quantileOf({ ...slot, column: withoutNaN(slot) }, percent / 100, internal)];
  };
  return tabulated(internal, slots, [
    ['count', over(F.count)],
    ['mean', over(F.avg)],
    ['std', over(F.stddev)],
    ['min', over(F.min)],
    ...percentiles.map(atPercentile),
    ['max', over(F.max)],
  ]);
}

/** A timestamp's statistics are text, and each mean has its column's type. */
function describeTimestamps(
  internal: InternalFrame,
  slots: readonly TypedSlot[],
  percentiles: readonly number[],
): InternalFrame {
  const over = (aggregate: (slot: TypedSlot) => Column) => (slot: TypedSlot) =>
    isTimestamp(slot.type) ? F.coalesce(aggregate(slot).cast('string'), F.lit('None')) : aggregate(slot);
  const deviation: Statistics = [
    ['std', over(({ column, type }) => (isNumeric(type) ? F.stddev(column) : F.first(F.lit(null))))],
  ];
  return tabulated(internal, slots, [
    ['count', over(({ column }) => F.count(column))],
    ['mean', over(({ column, type }) => castTo(F.avg(column.cast('double')), type))],
    ['min', over(({ column }) => F.min(column))],
    ...percentiles.map((q): Statistics[number] => [
      `${fixedText(exactDecimal(q * 100), 0)}%`,
      over(({ column }) => F.percentile_approx(column, float(q))),
    ]),
    ['max', over(({ column }) => F.max(column))],
    ...(slots.some(({ type }) => isNumeric(type)) ? deviation : []),
  ]);
}

function describeObjects(internal: InternalFrame): InternalFrame {
  const breaksTiesByValue = internal.data.length > 1;
  // Spark counts with `summary`, which skips dates and booleans, and then takes the frame for empty.
  const hasText = internal.typed().some(({ type }) => type.kind === 'string');
  const data = internal.data.map((slot) => {
    const [count, unique] = internal
      .compute([F.count(slot.column), F.count_distinct(slot.column)])
      .columns.map(valuesOf);
    const counts = internal.aggregated([slot], [{ label: null, column: F.count('*') }]);
    const top = counts
      .sorted([counts.data[0].column.desc(), ...(breaksTiesByValue ? [counts.index[0].column] : [])])
      .limited(1)
      .collect();
    const [value, frequency] = [top.index[0], top.data[0]].map(({ values }) => valuesOf(values)[0]);
    const cells =
      !hasText || count[0] === 0 ? [0, 0, NaN, NaN] : [count[0], unique[0], value, frequency].map((cell) => str(cell));
    return { label: slot.label, values: localColumn(cells, 'describe') };
  });
  const index = indexFromLabels([['count'], ['unique'], ['top'], ['freq']], [null]);
  return InternalFrame.local({ index, data }, internal);
}

export function sparkDescription(internal: InternalFrame, percentiles: readonly number[]): InternalFrame {
  const slots = internal.typed().filter(({ type }) => isNumeric(type) || isTimestamp(type));
  if (slots.length === 0) return describeObjects(internal);
  const describe = slots.some(({ type }) => isTimestamp(type)) ? describeTimestamps : describeNumbers;
  return describe(internal, slots, percentiles);
}
