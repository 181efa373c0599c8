/** `interpolate`: filling gaps along the straight line between their neighbours. */
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import type { WindowSpec } from '../../sql/window.js';
import { allOf, withoutNaN, type Typed } from './conditions.js';
import { nearest, type Direction } from './sequences.js';

interface Reach {
  readonly limit?: number;
  readonly limit_direction: Direction | 'both';
  readonly limit_area?: 'inside' | 'outside';
}

export function interpolated(slot: Typed, ordered: WindowSpec, options: Reach): Column {
  const { limit, limit_direction, limit_area } = options;
  const value = withoutNaN(slot).cast('double');
  const position = F.row_number().over(ordered);
  const [before, after] = (['forward', 'backward'] as const).map((direction) => {
    const place = nearest(F.when(value.isNotNull(), position), ordered, direction);
    const distance = F.abs(place.minus(position));
    const isAllowed = limit_direction === 'both' || limit_direction === direction;
    const reaches = allOf([F.lit(isAllowed), limit === undefined ? place.isNotNull() : distance.leq(limit)]);
    return { value: nearest(value, ordered, direction), distance, reaches };
  });
  const isInside = before.value.isNotNull().and(after.value.isNotNull());
  const slope = after.value.minus(before.value).divide(after.distance.plus(before.distance));
  const between = slope.multiply(before.distance).plus(before.value);
  const isInArea = limit_area ? isInside.equalTo(limit_area === 'inside') : F.lit(true);
  return F.when(value.isNotNull(), value).when(
    isInArea.and(before.reaches.or(after.reaches)),
    F.coalesce(between, before.value, after.value),
  );
}
