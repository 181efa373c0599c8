/** The table of `describe`, as pandas itself makes it. */
import { DOUBLE, isNumeric, isTimestamp } from '../../core/data-type.js';
import { float } from '../../core/float.js';
import { vectorOf } from '../../core/vector-builder.js';
import type { Vector } from '../../core/vector.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import { withoutNaN } from '../columns/conditions.js';
import { indexFromLabels } from '../local/from-arrays.js';
import { mixedColumn } from '../local/mixed-values.js';
import { InternalFrame } from '../model/internal-frame.js';
import type { LocalSlot, TypedSlot } from '../model/slots.js';
import { fromWallMicros, wallMicros } from '../time/wall-clock.js';
import { tallied } from './counting.js';
import { joinedValues } from './summary-values.js';

/** A column's statistics by name, each a column of one value. */
type Summary = Map<string, Vector>;

function computed(internal: InternalFrame, statistics: readonly (readonly [name: string, value: Column])[]): Summary {
  const { columns } = internal.compute(statistics.map(([, value]) => value));
  return new Map(statistics.map(([name], at) => [name, columns[at]]));
}

function spread(values: Column, percentiles: readonly number[]): [name: string, value: Column][] {
  const atPercentile = (q: number): [string, Column] => [
    `${Number((q * 100).toFixed(8))}%`,
    F.percentile(values, float(q)),
  ];
  return [['min', F.min(values)], ...percentiles.map(atPercentile), ['max', F.max(values)]];
}

function ofNumbers(internal: InternalFrame, slot: TypedSlot, percentiles: readonly number[]): Summary {
  const values = withoutNaN(slot).cast('double');
  const count = F.count(values).cast('double');
  return computed(internal, [
    ['count', count],
    ['mean', F.avg(values)],
    ['std', F.stddev(values)],
    ...spread(values, percentiles),
  ]);
}

function ofTimestamps(internal: InternalFrame, slot: TypedSlot, percentiles: readonly number[]): Summary {
  const micros = wallMicros(slot);
  const places: [string, Column][] = [['mean', F.avg(micros.cast('decimal(38,0)'))], ...spread(micros, percentiles)];
  const times = places.map(([name, place]) => [name, fromWallMicros(place.cast('long'))] as const);
  return computed(internal, [['count', F.count(micros)], ...times]);
}

/** Of values that are as common as each other, the first met is on top. */
function ofObjects(internal: InternalFrame, slot: TypedSlot): Summary {
  const counts = tallied(internal, [slot], true);
  const { index, data } = counts.sorted([counts.data[0].column.desc()]).limited(1).collect();
  const summary = computed(internal, [
    ['count', F.count(slot.column)],
    ['unique', F.count_distinct(slot.column)],
  ]);
  const orMissing = ({ values }: LocalSlot): Vector => (values.length > 0 ? values : missingNumber());
  return summary.set('top', orMissing(index[0])).set('freq', orMissing(data[0]));
}

function missingNumber(): Vector {
  return vectorOf(DOUBLE, [null]);
}

export function pandasDescription(
  internal: InternalFrame,
  slots: readonly TypedSlot[],
  percentiles: readonly number[],
): InternalFrame {
  const summaries = slots.map((slot) => {
    if (isNumeric(slot.type)) return ofNumbers(internal, slot, percentiles);
    return isTimestamp(slot.type) ? ofTimestamps(internal, slot, percentiles) : ofObjects(internal, slot);
  });
  // The rows are those of the shortest summary, and then those that longer ones add.
  const names = [
    ...new Set(summaries.toSorted((left, right) => left.size - right.size).flatMap((summary) => [...summary.keys()])),
  ];
  const data = slots.map(({ label, type }, at) => {
    const cells = names.map((name) => summaries[at].get(name) ?? missingNumber());
    return { label, values: isNumeric(type) ? joinedValues(cells) : mixedColumn(cells) };
  });
  const rows = names.map((name) => [name]);
  return InternalFrame.local({ index: indexFromLabels(rows, [null]), data }, internal);
}
