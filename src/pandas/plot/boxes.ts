/** The statistics of a box plot, computed in the engine. */
import { ValueError } from '../../core/errors.js';
import type { Box } from '../../display/charts/summary-specs.js';
import type { Column } from '../../sql/column.js';
import * as F from '../../sql/functions/index.js';
import type { InternalFrame } from '../model/internal-frame.js';
import type { Settings } from './keywords.js';
import type { Measure } from './variables.js';

export const MAX_OUTLIERS = 1001;
const QUARTILES = [0.25, 0.5, 0.75];

/** Spark's quartiles are approximate and are values of the column; pandas' are exact and interpolated. */
function quartilesOf(internal: InternalFrame, value: Column, { precision = 0.01 }: Settings): number[] | null {
  if (!(precision > 0 && precision <= 1)) throw new ValueError("'precision' must be above 0 and at most 1");
  const quartiles =
    internal.flavor === 'spark'
      ? F.percentile_approx(value, QUARTILES, Math.trunc(1 / precision))
      : F.percentile(value, QUARTILES);
  return internal.compute([quartiles]).columns[0].get(0) as number[] | null;
}

/** The outliers farthest from the median, in ascending order. */
function outliersOf({ frame }: InternalFrame, value: Column, isInside: Column, median: number): number[] {
  const outliers = frame.filter(isInside.not()).select(value.alias('value'));
  const farthest = outliers.orderBy(F.abs(F.col('value').minus(median)).desc(), 'value').limit(MAX_OUTLIERS);
  return farthest.orderBy('value')._table().columns[0].toArray() as number[];
}

/** Undefined for a column without values. */
export function boxOf(internal: InternalFrame, { name, column }: Measure, settings: Settings): Box | undefined {
  const { whis = 1.5, showfliers = settings.boxpoints !== false } = settings;
  const quartiles = quartilesOf(internal, column, settings);
  if (!quartiles) return undefined;
  const [q1, median, q3] = quartiles;
  const isInside = column.between(q1 - whis * (q3 - q1), q3 + whis * (q3 - q1));
  const inside = F.when(isInside, column);
  // An interpolated quartile can lie beyond every value inside the fence, and a whisker never enters the box.
  const whiskers = internal.compute([F.least(F.min(inside), F.lit(q1)), F.greatest(F.max(inside), F.lit(q3))]);
  const [lowerWhisker, upperWhisker] = whiskers.columns.map((end) => end.get(0) as number);
  const outliers = showfliers ? outliersOf(internal, column, isInside, median) : [];
  return { series: name, lowerWhisker, q1, median, q3, upperWhisker, outliers };
}
