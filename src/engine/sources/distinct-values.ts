/** Finds the repeats in a column, so that a writer encodes each value once. */
import { isFloating, isNested } from '../../core/data-type.js';
import { asNumbers } from '../../core/vector-builder.js';
import type { NumberVector, Vector } from '../../core/vector.js';
import type { DistinctValues } from '../../formats/parquet/flat-chunk.js';
import { groupRows } from '../kernels/ordering/group-rows.js';
import { hasNaNOrNegativeZero } from '../kernels/ordering/irregular-values.js';

/** Nothing for a column that is costly to compare, or that holds -0, which a grouping takes for 0. */
export function distinctValues(column: Vector): DistinctValues | undefined {
  if (isNested(column.type) || column.type.kind === 'binary') return undefined;
  if (isFloating(column.type) && hasNaNOrNegativeZero((asNumbers(column) as NumberVector).values)) return undefined;
  const { ids, firstRows } = groupRows([column], column.length);
  return { values: column.take(firstRows), codes: ids };
}
