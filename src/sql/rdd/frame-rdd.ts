import type { Row } from '../../core/row.js';
import { changesOnlyColumns, type Relation } from '../../plan/relation.js';
import type { DataFrame } from '../dataframe/dataframe.js';
import { isMarkingFloats, withFloatsMarked } from '../udf/float-marks.js';
import type { RDD } from './rdd.js';

/** As many as the plan last asked for, where only row-wise steps came after. */
function partitionCountOf(plan: Relation): number {
  let limit = Infinity;
  for (let step = plan; ; step = step.input) {
    if (step.kind === 'range') return Math.min(limit, step.partitions ?? 1);
    if (step.kind === 'repartition') {
      limit = Math.min(limit, step.partitions ?? 1);
      if (step.shuffle) return limit;
    } else if (step.kind !== 'filter' && !changesOnlyColumns(step)) {
      return 1;
    }
  }
}

/** `df.rdd`. One partition streams; several are even slices of the rows. */
export function frameRdd(frame: DataFrame): RDD<Row> {
  const marksFloats = isMarkingFloats();
  const rows = frame.sparkSession.sparkContext._rdd(1, () =>
    marksFloats ? withFloatsMarked(frame.toLocalIterator()) : frame.toLocalIterator(),
  );
  const count = partitionCountOf(frame._plan);
  return count > 1 ? rows.repartition(count) : rows;
}
