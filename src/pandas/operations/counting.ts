/** How often each value occurs, for a Series, an Index or the rows of a frame. */
import * as is from '../../core/checkers.js';
import { NotImplementedError } from '../../core/errors.js';
import { optional, pythonSignature } from '../../core/signature.js';
import * as F from '../../sql/functions/index.js';
import { Window } from '../../sql/window.js';
import * as arg from '../calling/arguments.js';
import { bindFor } from '../calling/flavors.js';
import { allOf, isAbsent } from '../columns/conditions.js';
import type { InternalFrame } from '../model/internal-frame.js';
import { seriesOf } from '../model/pandas-object.js';
import type { Slot } from '../model/slots.js';
import type { Series } from '../series/series.js';

export const VALUE_COUNTS = pythonSignature(
  'value_counts',
  optional('normalize', is.boolean, false),
  optional('sort', is.boolean, true),
  optional('ascending', is.boolean, false),
  optional('bins', is.integer),
  arg.DROPNA,
);

/** The distinct values for the index, and how often each occurs for the data. pandas lists them as first met. */
export function tallied(internal: InternalFrame, slots: readonly Slot[], dropna: boolean): InternalFrame {
  const rows = dropna ? internal.filtered(allOf(internal.typed(slots).map((slot) => isAbsent(slot).not()))) : internal;
  const count = { label: ['count'], column: F.count('*') };
  if (internal.flavor === 'spark') return rows.unsorted().aggregated(slots, [count]);
  const counts = rows.aggregated(slots, [count, { label: null, column: F.min(rows.anchor.order) }]);
  return counts.sorted([counts.data[1].column]).with({ data: [counts.data[0]] });
}

export function valueCounts(internal: InternalFrame, slots: readonly Slot[], args: readonly unknown[]): Series {
  const { normalize, sort, ascending, bins, dropna } = bindFor(internal.flavor, VALUE_COUNTS, args);
  if (bins !== undefined) throw new NotImplementedError('value_counts currently does not support bins');
  const counts = tallied(internal, slots, dropna);
  const [{ column }] = counts.data;
  const sorted = sort ? counts.sorted([ascending ? column : column.desc()]) : counts;
  if (!normalize) return seriesOf(sorted.withOnly(['count'], column));
  return seriesOf(sorted.withOnly(['proportion'], column.divide(F.sum(column).over(Window.partitionBy()))).resolved());
}
