import { isIntegral } from '../../core/data-type.js';
import * as F from '../../sql/functions/index.js';
import { castTo } from '../columns/conditions.js';
import type { InternalFrame } from './internal-frame.js';

/**
 * In pandas, integers become floats the moment they get a gap, and stay floats once it is filled or dropped. Finding
 * the gaps takes a query, so a column without any is marked as such and never asked again.
 */
export function withGappyIntegersAsFloats(internal: InternalFrame): InternalFrame {
  if (internal.flavor === 'spark') return internal;
  const slots = internal.described();
  const doubtful = slots.filter(({ type, nullable }) => isIntegral(type) && nullable);
  if (doubtful.length === 0) return internal;
  const gapCounts = internal.compute(doubtful.map(({ column }) => F.count_if(column.isNull()))).columns;
  const data = slots.map((slot, at) => {
    if (!doubtful.includes(slot)) return internal.data[at];
    const { label, column, type } = slot;
    const hasGaps = gapCounts[doubtful.indexOf(slot)].get(0) !== 0;
    return { label, column: hasGaps ? column.cast('double') : F.coalesce(column, castTo(F.lit(0), type)) };
  });
  return internal.with({ data });
}
