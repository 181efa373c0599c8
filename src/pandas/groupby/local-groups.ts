/** Groups computed in full, for the user's functions to run on, and their results put together again. */
import { NotSupportedError } from '../../core/errors.js';
import type { Vector } from '../../core/vector.js';
import * as F from '../../sql/functions/index.js';
import { labelsFrom, localColumn } from '../local/from-arrays.js';
import { RowValues } from '../local/row-values.js';
import { asPandasHolds } from '../local/to-arrays.js';
import { InternalFrame } from '../model/internal-frame.js';
import { labelsOf, sameLabels, type Label } from '../model/labels.js';
import { isFrame, isSeries } from '../model/pandas-object.js';
import { columnsOf, type LocalFrame, type LocalSlot, type Slot } from '../model/slots.js';
import { joinedValues } from '../operations/summary-values.js';
import type { Groups } from './groups.js';

export interface LocalGroups {
  /** The keys, with a row for each group, in pandas' order. */
  readonly keys: readonly LocalSlot[];
  /** For each group, the positions of its rows in the whole frame. */
  readonly rows: readonly Int32Array[];
  /** Each group as one of pandas' own objects. */
  readonly frames: readonly InternalFrame[];
  readonly rowCount: number;
}

function taken(slots: readonly LocalSlot[], rows: Int32Array): LocalSlot[] {
  return slots.map(({ label, values }) => ({ label, values: values.take(rows) }));
}

export function localGroups({ internal, keys, dropna, sort }: Groups, data: readonly Slot[]): LocalGroups {
  const whole = internal.with({ data: [...keys, ...data] }).collect();
  const keyValues = whole.data.slice(0, keys.length);
  const values = whole.data.slice(keys.length).map(asPandasHolds);
  const traits = { columnNames: internal.columnNames, flavor: 'pandas' } as const;
  const numbered = InternalFrame.local({ index: [], data: keyValues }, traits);
  const grouped = numbered.aggregated(numbered.data, [
    { label: null, column: F.sort_array(F.collect_list(numbered.index[0].column)) },
  ]);
  const present = columnsOf(dropna ? grouped.index : []).reduce((all, key) => all.filtered(key.isNotNull()), grouped);
  const order = sort ? present.index.map((key) => key.column.asc_nulls_last()) : columnsOf(present.data);
  const groups = present.sorted(order).collect();
  const rows = groups.data[0].values.toArray().map((positions) => Int32Array.from(positions as number[]));
  const frameAt = (positions: Int32Array): InternalFrame =>
    InternalFrame.local({ index: taken(whole.index, positions), data: taken(values, positions) }, traits);
  return { keys: groups.index, rows, frames: rows.map(frameAt), rowCount: whole.index[0].values.length };
}

function stackedSlots(parts: readonly (readonly LocalSlot[])[]): LocalSlot[] {
  if (!parts.every((part) => sameLabels(labelsOf(part), labelsOf(parts[0])))) {
    throw new NotSupportedError('A function that gives other columns or index levels for different groups');
  }
  return parts[0].map(({ label }, at) => ({ label, values: joinedValues(parts.map((part) => part[at].values)) }));
}

/** The frames one below another, each under its group's keys. */
function underKeys(keys: readonly LocalSlot[], parts: readonly LocalFrame[]): LocalFrame {
  const owners = Int32Array.from(
    parts.flatMap((part, group) => Array<number>(part.index[0].values.length).fill(group)),
  );
  return {
    index: [...taken(keys, owners), ...stackedSlots(parts.map((part) => part.index))],
    data: stackedSlots(parts.map((part) => part.data)),
  };
}

/** A row for each group, if all the Series have the same labels. */
function asRows(keys: readonly LocalSlot[], parts: readonly LocalFrame[]): LocalFrame | undefined {
  const labels = parts.map((part) => labelsFrom(part.index));
  if (!labels.every((own) => sameLabels(own, labels[0]))) return undefined;
  const columnAt = (at: number): Vector => joinedValues(parts.map((part) => part.data[0].values.slice(at, at + 1)));
  return { index: keys, data: labels[0].map((label, at) => ({ label, values: columnAt(at) })) };
}

/** What `apply` makes of a result for each group. `name` is that of the grouped Series, or undefined for a frame. */
export function combinedResults(
  keys: readonly LocalSlot[],
  given: readonly unknown[],
  name: Label | undefined,
): LocalFrame & { readonly isSeries: boolean } {
  const results = given.map((result) => (result instanceof RowValues ? result._asSeries() : result));
  if (results.length > 0 && results.every(isFrame)) {
    const frames = results.map((frame) => frame._internal.collect());
    return { ...underKeys(keys, frames), isSeries: false };
  }
  if (results.length === 0 || !results.every(isSeries)) {
    return { index: keys, data: [{ label: name ?? null, values: localColumn(results, 'apply') }], isSeries: true };
  }
  const parts = results.map((series) => series._internal.collect());
  const rows = name === undefined ? asRows(keys, parts) : undefined;
  if (rows) return { ...rows, isSeries: false };
  const label = name ?? parts[0].data[0].label;
  const named = parts.map(({ index, data }) => ({ index, data: [{ label, values: data[0].values }] }));
  return { ...underKeys(keys, named), isSeries: true };
}
